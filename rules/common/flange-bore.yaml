format: 1
title: A flange may take less than its bush
rules:
  - id: flange-bore
    title: Largest bush bore
    source: {document: couplewise, at: common to all}
    when: hub.kind == taper_bush
    check: shaft.diameter <= hub.max_bore
