format: 1
family:
  id: renold-spiderflex
  name: Renold Spiderflex
  description: Jaw coupling
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
  not_on_file:
    hub.length: The figures on file give no dimensions.
uses:
  - facts/couplings/renold-spiderflex
  - rules/renold/method
