format: 1
family:
  id: desch-hrc
  name: DESCH HRC
  description: Jaw coupling
  symbols: {temperature_factor: S_T, applied_temperature_factor: S_T, table_temperature_factor: S_T_table, start_surcharge: ΔS}
  borrows:
    listed-load-class: The HRC page with S is missing, so DESCH Flex's tables are used.
    service-factor-table: The HRC page with S is missing, so DESCH Flex's tables are used.
    start-surcharge: The HRC page with S is missing, so DESCH Flex's tables are used.
uses:
  - facts/couplings/desch-hrc
  - rules/common/drive
  - rules/common/not-for-servos
  - rules/common/desch-factors
  - rules/common/temperature-factor-borrowed
  - rules/common/rated-torque
  - rules/common/limits
  - rules/common/surroundings
  - rules/common/bores
  - rules/common/misalignment-shares
  - rules/common/din-740-shock
  - rules/common/vibration
  - rules/common/no-alternating-rating
  - rules/common/hub-gap
