format: 1
family:
  id: renold-gearflex
  name: Renold Gearflex DA
  description: Gear coupling, flexing on both sides
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
uses:
  - facts/couplings/renold-gearflex
  - rules/renold/power-check
  - rules/common/speed-limit
  - rules/common/no-temperature-range
  - rules/common/surroundings
  - rules/common/inch-bores
  - rules/common/misalignment-sum
  - rules/common/shaft-gap
