format: 1
family:
  id: falk-lifelign
  name: Falk Lifelign
  description: Gear coupling, close-coupled (G20) or with a spacer (G32)
uses:
  - facts/couplings/falk-lifelign
  - facts/couplings/falk-lifelign-hubs
  - rules/falk/method
  - rules/falk/peaks
  - rules/common/misalignment-each
  - rules/common/misalignment-shares
  - rules/common/no-temperature-range
