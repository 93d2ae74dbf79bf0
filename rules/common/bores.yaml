format: 1
title: Bored hubs and taper bushes
uses: [rules/common/keys]
quantities:
  nearest_bore: {title: Nearest stocked bore, unit: mm}
rules:
  - id: bore
    title: Bore
    source: {document: couplewise, at: common to all}
    when: hub.kind == bored
    check: hub.min_bore <= shaft.diameter <= hub.max_bore

  - id: bush-bore
    title: Stocked bush bore
    source: {document: couplewise, at: common to all}
    when: hub.kind == taper_bush and known(hub.bores)
    check: shaft.diameter in hub.bores

  - id: bush-bores-not-on-file
    title: The bush's bores are not on file
    source: {document: couplewise, at: common to all}
    when: hub.kind == taper_bush and not known(hub.bores)
    effect: provisional
    advice: The bores of this bush are not on file. Confirm that the bore is made.

  - id: shallow-keyway
    title: Shallow keyway
    source: {document: couplewise, at: common to all}
    when: hub.kind == taper_bush and shaft.diameter in hub.shallow_bores
    advice: Bush {hub.bush} has a shallow keyway at {shaft.diameter}, so it needs a low key.

  - id: nearest-bore
    title: Nearest stocked bore
    source: {document: couplewise, at: common to all}
    when: hub.kind == taper_bush
    sets: nearest_bore
    formula: nearest(shaft.diameter, hub.bores)

  - id: near-a-stocked-bore
    title: The shaft is within a hair of a stocked bore
    source: {document: couplewise, at: common to all}
    when: 0 < abs(nearest_bore - shaft.diameter) <= 0.05
    also_for_rejected_hubs: yes
    advice: "{shaft.diameter} is within a hair of the stocked bush bore of {nearest_bore}. If that is the shaft's nominal size, give it."
