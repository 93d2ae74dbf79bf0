format: 1
family:
  id: rexnord-omega
  name: Rexnord Omega
  description: Split tyre coupling, close-coupled (E) or with a spacer (ES)
uses:
  - facts/couplings/rexnord-omega
  - facts/couplings/rexnord-omega-hubs
  - rules/rexnord/method
  - rules/rexnord/inch-method
  - rules/rexnord/split-tyre
  - rules/common/temperature-limit
documents:
  omega-metric:
    title: Omega standard version, metric sheet 97C2E00001
    publisher: Rexnord
    remark: Undated.
