format: 1
family:
  id: falk-steelflex
  name: Falk Steelflex
  description: Grid coupling, close-coupled (T10) or with a spacer (T31)
uses:
  - facts/couplings/falk-steelflex
  - facts/couplings/falk-steelflex-hubs
  - rules/falk/method
  - rules/falk/engines
  - rules/falk/peaks
  - rules/common/misalignment-each
  - rules/common/no-temperature-range
