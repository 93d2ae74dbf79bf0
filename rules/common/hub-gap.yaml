# In place of rules/common/shaft-gap, for a close-coupled family whose gap depends on its hubs.
format: 1
title: The gap between the shaft ends, by hub
if_given: shaft_gap
quantities:
  coupling.shafts_may_stand_in: {title: The shaft ends may stand into the coupling, type: yes/no}
rules:
  - id: close-coupled-gap
    title: Shaft gap, within 0.5 mm
    source: {document: couplewise, at: fit}
    check: shaft_gap <= hub.gap + 0.5

  - id: shafts-stand-in
    title: The shaft ends stand into the coupling
    source: {document: couplewise, at: fit}
    when: shaft_gap < hub.gap - 0.5 and not (known(coupling.shafts_may_stand_in) and coupling.shafts_may_stand_in)
    effect: provisional
    advice: Two such hubs stand {hub.gap} apart, so shafts at {shaft_gap} reach into the coupling. Confirm that they clear it.
