format: 1
title: What Thomas, Omega and Viva have in common
uses:
  - rules/rexnord/factors
  - rules/common/rated-torque
  - rules/common/peaks
  - rules/common/speed-limit
  - rules/common/inch-bores
  - rules/common/shaft-gap
  - rules/common/misalignment-sum
  - rules/common/surroundings
  - rules/common/not-for-servos
  - rules/common/no-alternating-rating
quantities:
  coupling.hub_length: {title: Length of the standard hub, symbol: l_hub, unit: mm}
