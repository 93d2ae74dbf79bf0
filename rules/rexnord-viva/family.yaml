format: 1
family:
  id: rexnord-viva
  name: Rexnord Viva
  description: Split tyre coupling, close-coupled (V) or with a spacer (VS)
uses:
  - facts/couplings/rexnord-viva
  - rules/rexnord/method
  - rules/rexnord/split-tyre
  - rules/common/drive
