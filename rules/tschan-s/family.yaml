format: 1
family:
  id: tschan-s
  name: TSCHAN S
  description: Jaw coupling
  incomplete: The range on file is incomplete, so a smaller or larger size may exist.
  symbols: {service_factor: S_f, table_factor: S_f_table, applied_temperature_factor: S_ϑ, table_temperature_factor: S_ϑ_table}
  not_on_file:
    coupling.max_radial: The selection guide gives no misalignment limits.
    coupling.max_axial: The selection guide gives no misalignment limits.
    coupling.max_angular: The selection guide gives no misalignment limits.
    hub.length: The selection guide gives no dimensions.
uses:
  - facts/couplings/tschan-s
  - rules/common/drive
  - rules/common/not-for-servos
  - rules/common/load-class
  - rules/common/service-factor
  - rules/common/temperature-factor-printed
  - rules/common/rated-torque
  - rules/common/peak-limit
  - rules/common/surroundings
  - rules/common/bore-limits
  - rules/common/misalignment-sum
  - rules/common/no-alternating-rating
  - rules/common/shaft-gap
