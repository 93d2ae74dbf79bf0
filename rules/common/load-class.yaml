format: 1
title: A load class from the user replaces the listed one
uses: [rules/common/load-classes]
quantities:
  character_is_heavier: {title: The given load character is heavier than the listed class, type: yes/no}
rules:
  - id: load-class
    title: Load class
    source: {document: couplewise, at: common to all}
    when: not absent(listed_class) and not given(load_character)
    sets: load_class
    formula: listed_class

  - id: character-is-heavier
    title: The load character against the listed class
    source: {document: couplewise, at: common to all}
    if_given: load_character
    when: not absent(listed_class)
    sets: character_is_heavier
    formula: (load_character == pulsating and listed_class != S) or (load_character == non_uniform and listed_class == G)

  - id: load-class-beside-character
    title: Load class
    source: {document: couplewise, at: common to all}
    if_given: load_character
    when: not absent(character_is_heavier) and not character_is_heavier
    sets: load_class
    formula: listed_class

  - id: load-class-from-character
    title: Load class
    source: {document: couplewise, at: common to all}
    basis: borrowed
    reason: The given load character is heavier than the machine's listed class, so it counts.
    if_given: load_character
    when: not absent(character_is_heavier) and character_is_heavier
    table:
      otherwise: none
      columns: [load_character, load_class]
      rows:
        -      [non_uniform,    M]
        -      [pulsating,      S]
