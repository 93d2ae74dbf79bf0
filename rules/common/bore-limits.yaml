format: 1
title: Hubs that are bored to order, where the smallest bore may not be on file
uses: [rules/common/keys]
rules:
  - id: bore
    title: Bore
    source: {document: couplewise, at: common to all}
    when: known(hub.min_bore)
    check: hub.min_bore <= shaft.diameter <= hub.max_bore

  - id: largest-bore
    title: Largest bore
    source: {document: couplewise, at: common to all}
    when: not known(hub.min_bore)
    check: shaft.diameter <= hub.max_bore

  - id: smallest-bore-not-on-file
    title: The smallest bore is not on file
    source: {document: couplewise, at: common to all}
    when: not known(hub.min_bore)
    effect: provisional
    advice: The hub's smallest bore is not on file. Confirm it with the maker.
