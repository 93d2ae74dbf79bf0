format: 1
family:
  id: pneumabloc
  name: PNEUMABLOC
  description: Tyre coupling
  options:
    service_factor: [1, 1.5, 2, 2.5, 3, 3.5]
  not_on_file:
    hub.bores: The catalogue gives only the largest bore of each VECOBLOC bush.
    hub.shallow_bores: The catalogue gives only the largest bore of each VECOBLOC bush.
uses:
  - facts/couplings/pneumabloc
  - rules/common/drive
  - rules/common/not-for-servos
  - rules/common/limits
  - rules/common/surroundings
  - rules/common/bores
  - rules/common/flange-bore
  - rules/common/misalignment-sum
  - rules/common/din-740-shock
  - rules/common/din-740-temperature
  - rules/common/vibration
  - rules/common/no-alternating-rating
  - rules/common/hub-gap
