# In place of rules/common/bore-limits. It holds for any kind of hub, so a bush takes any bore in its range.
format: 1
title: Bores, where the maker prints limits for inch shafts too
uses: [rules/common/keys]
rules:
  - id: largest-bore
    title: Largest bore
    source: {document: couplewise, at: common to all}
    when: not known(hub.max_bore_inch) or not known(inch_shaft) or not inch_shaft
    check: shaft.diameter <= hub.max_bore

  - id: smallest-bore
    title: Smallest bore
    source: {document: couplewise, at: common to all}
    when: known(hub.min_bore) and known(inch_shaft) and not (inch_shaft and known(hub.min_bore_inch))
    check: hub.min_bore <= shaft.diameter

  - id: largest-inch-bore
    title: Largest inch bore
    source: {document: couplewise, at: keys}
    when: known(hub.max_bore_inch) and known(inch_shaft) and inch_shaft
    check: shaft_inches <= hub.max_bore_inch

  - id: smallest-inch-bore
    title: Smallest inch bore
    source: {document: couplewise, at: keys}
    when: known(hub.min_bore_inch) and known(inch_shaft) and inch_shaft
    check: hub.min_bore_inch <= shaft_inches

  - id: smallest-bore-not-on-file
    title: A thin shaft, and the smallest bore is not on file
    source: {document: couplewise, at: common to all}
    when: >-
      not known(hub.min_bore) and known(shaft.diameter) and known(hub.max_bore) and shaft.diameter < hub.max_bore / 3
      and not (inch_shaft and known(hub.min_bore_inch))
    effect: provisional
    advice: The hub's smallest bore is not on file, and {shaft.diameter} is under a third of its largest. Confirm it with the maker.
