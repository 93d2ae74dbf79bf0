format: 1
family:
  id: thomas-52
  name: Thomas Series 52
  description: Disc coupling with a spacer
uses:
  - facts/couplings/thomas-52
  - rules/thomas/method
