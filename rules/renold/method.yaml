# For Spiderflex, Tyreflex and Discflex.
format: 1
title: Renold selection
uses:
  - facts/couplings/renold-bushes
  - rules/renold/rating
  - rules/common/limits
  - rules/common/surroundings
  - rules/common/bores
  - rules/common/flange-bore
  - rules/common/misalignment-sum
  - rules/common/shaft-gap
