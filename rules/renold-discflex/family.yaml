format: 1
family:
  id: renold-discflex
  name: Renold Discflex
  description: Pin and disc coupling
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
  not_on_file:
    hub.length: The figures on file give no dimensions.
    coupling.max_axial: The figures on file give no end float.
uses:
  - facts/couplings/renold-discflex
  - rules/renold/method
