format: 1
title: The speed limit
rules:
  - id: speed
    title: Speed
    source: {document: couplewise, at: common to all}
    check: top_speed <= coupling.max_speed
