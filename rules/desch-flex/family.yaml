format: 1
family:
  id: desch-flex
  name: DESCH Flex
  description: Tyre coupling
  symbols: {service_factor: f_B, table_factor: f_B_table, coupling.rated_torque: T_N}
uses:
  - facts/couplings/desch-flex
  - rules/common/drive
  - rules/common/not-for-servos
  - rules/common/desch-factors
  - rules/common/rated-torque
  - rules/common/limits
  - rules/common/surroundings
  - rules/common/bores
  - rules/common/flange-bore
  - rules/common/misalignment-shares
  - rules/common/din-740-shock
  - rules/common/din-740-temperature
  - rules/common/vibration
  - rules/common/shaft-gap
