format: 1
family:
  id: rotex-gs
  name: KTR ROTEX GS
  description: Backlash-free jaw coupling for servo drives
  not_on_file:
    coupling.max_speed: KTR's speed limits are not in the documents at hand.
uses:
  - facts/couplings/rotex-gs
  - facts/couplings/rotex-gs-friction
  - rules/common/drive
  - rules/common/temperature-factor-printed
  - rules/common/rated-torque
  - rules/common/limits
  - rules/common/surroundings
  - rules/common/bore-limits
  - rules/common/inertia
  - rules/common/misalignment-shares
  - rules/common/no-alternating-rating
  - rules/common/shaft-gap
