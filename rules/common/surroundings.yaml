format: 1
title: Oil, fire and explosive atmospheres
rules:
  - id: oil
    title: Oil resistance
    source: {document: couplewise, at: common to all}
    when: oil and known(element.oil_resistant)
    check: element.oil_resistant

  - id: oil-not-covered
    title: The text does not cover contact with oil
    source: {document: couplewise, at: common to all}
    when: oil and not known(element.oil_resistant)
    effect: refer
    advice: The maker's text does not cover contact with oil. Ask the maker.

  - id: fire
    title: Fire resistance
    source: {document: couplewise, at: common to all}
    when: fire and known(element.fire_resistant)
    check: element.fire_resistant

  - id: fire-not-covered
    title: The text does not cover fire resistance
    source: {document: couplewise, at: common to all}
    when: fire and not known(element.fire_resistant)
    effect: refer
    advice: The maker's text does not cover fire resistance. Ask the maker.

  - id: atex
    title: ATEX suitability
    source: {document: couplewise, at: common to all}
    when: atex and known(element.atex_rated)
    check: element.atex_rated

  - id: atex-not-covered
    title: The text does not cover explosive atmospheres (ATEX)
    source: {document: couplewise, at: common to all}
    when: atex and not known(element.atex_rated)
    effect: refer
    advice: The maker's text does not cover explosive atmospheres (ATEX). Ask the maker.
