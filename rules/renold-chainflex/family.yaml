format: 1
family:
  id: renold-chainflex
  name: Renold Chainflex
  description: Duplex chain coupling
  symbols: {service_factor: f_D, table_factor: f_D_table, start_factor: f_S}
uses:
  - facts/couplings/renold-chainflex
  - facts/couplings/renold-bushes
  - rules/renold/rating
  - rules/common/speed-limit
  - rules/common/no-temperature-range
  - rules/common/surroundings
  - rules/common/bores
  - rules/common/flange-bore
  - rules/common/misalignment-sum
  - rules/common/shaft-gap
rules:
  - id: order
    title: What to order, and from which edition
    source: {document: renold, at: p. 35}
    when: known(coupling.rated_torque)
    effect: order
    advice: With its cover, for which the figures in Renold's catalogue of 06/2010 hold.
