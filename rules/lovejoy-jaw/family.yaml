format: 1
family:
  id: lovejoy-jaw
  name: Lovejoy Jaw
  description: Jaw coupling of types L, AL and C, or with a spacer (RRS)
uses:
  - facts/couplings/lovejoy-jaw
  - facts/couplings/lovejoy-jaw-hubs
  - rules/common/duty
  - rules/machine-factor/by-class
  - rules/common/service-factor
  - rules/common/rated-torque
  - rules/common/peaks
  - rules/common/limits
  - rules/common/inch-bores
  - rules/common/shaft-gap
  - rules/common/misalignment-sum
  - rules/common/surroundings
  - rules/common/no-alternating-rating
  - rules/common/not-for-servos
