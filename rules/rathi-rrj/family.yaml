format: 1
family:
  id: rathi-rrj
  name: Rathi RRJ
  description: Curved jaw coupling (Curve-Flex)
  symbols: {service_factor: SF1, table_factor: SF1_table, table_temperature_factor: SF2, start_factor: SF3}
uses:
  - facts/couplings/rathi-rrj
  - rules/common/drive
  - rules/common/load-class
  - rules/common/service-factor
  - rules/common/rated-torque
  - rules/common/peak-limit
  - rules/common/limits
  - rules/common/inch-bores
  - rules/common/shaft-gap
  - rules/common/misalignment-sum
  - rules/common/surroundings
  - rules/common/no-alternating-rating
  - rules/common/not-for-servos
documents:
  rathi-rrj:
    title: Curve-Flex Couplings, Type RRJ, sheet R-J-14/2A-05/13
    publisher: Rathi Transpower
