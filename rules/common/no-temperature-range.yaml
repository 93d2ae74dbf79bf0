format: 1
title: All-steel families whose temperature range is not on file
rules:
  - id: ordinary-ambient
    title: Temperature within an ordinary ambient
    source: {document: couplewise, at: common to all}
    remark: Every elastomer on file takes this range, so a coupling without one is taken to do so too.
    when: -15 <= temperature <= 50
    check: -15 <= temperature <= 50

  - id: temperature-not-covered
    title: The temperature range is not on file
    source: {document: couplewise, at: common to all}
    when: temperature < -15 or temperature > 50
    effect: refer
    advice: No temperature range is on file for this coupling. Ask the maker about {temperature}.
