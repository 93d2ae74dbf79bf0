format: 1
family:
  id: renold-tyreflex
  name: Renold Tyreflex
  description: Tyre coupling
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
  not_on_file:
    hub.length: The figures on file give no dimensions.
uses:
  - facts/couplings/renold-tyreflex
  - rules/renold/method
