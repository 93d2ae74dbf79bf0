format: 1
family:
  id: thomas-71
  name: Thomas Series 71
  description: Disc coupling with a spacer
uses:
  - facts/couplings/thomas-71
  - rules/thomas/method
