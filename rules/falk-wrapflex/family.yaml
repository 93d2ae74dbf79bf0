format: 1
family:
  id: falk-wrapflex
  name: Falk Wrapflex
  description: Coupling with a wrap-around elastomer, close-coupled (R10) or with a spacer (R31)
uses:
  - facts/couplings/falk-wrapflex
  - rules/falk/method
  - rules/falk/engines
  - rules/common/temperature-limit
  - rules/common/misalignment-each
  - rules/common/misalignment-shares
