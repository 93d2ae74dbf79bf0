format: 1
family:
  id: rathi-rsk
  name: Rathi RSK
  description: Steel disc coupling with a drop-out spacer (Disc-O-Flex)
uses:
  - facts/couplings/rathi-rsk
  - rules/common/drive
  - rules/machine-factor/by-class
  - rules/common/service-factor
  - rules/common/peaks
  - rules/common/speed-limit
  - rules/common/no-temperature-range
  - rules/common/inch-bores
  - rules/common/shaft-gap
  - rules/common/misalignment-sum
  - rules/common/surroundings
  - rules/common/no-alternating-rating
  - rules/common/not-for-servos
