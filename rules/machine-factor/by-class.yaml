# For a maker whose list gives factors and who has no load classes. The family sets factor_in_list where its list
# has the machine, and factor_for_class from stated_class `when: class_counts`. It reads machine_factor.
format: 1
title: A load class in place of a maker's machine list, or beside it
quantities:
  stated_class:     {title: Load class as stated, like: load_class}
  class_counts:     {title: The load class has a say, type: yes/no}
  factor_in_list:   {title: Factor from the machine list, symbol: S_list, usual: 0.5 to 5}
  factor_for_class: {title: Factor for the load class, symbol: S_class, usual: 0.5 to 5}
  machine_factor:   {title: Factor for the driven machine, symbol: S_machine, usual: 0.5 to 5}
rules:
  - id: stated-class
    title: Load class as stated
    source: {document: couplewise, at: further makers}
    when: not given(load_character)
    sets: stated_class
    formula: load_class

  - id: class-from-character
    title: Load class from the load character
    source: {document: couplewise, at: further makers}
    when: given(load_character) and not given(load_class)
    table:
      columns: [load_character,      stated_class]
      rows:
        -      [constant or uniform, G]
        -      [non_uniform,         M]
        -      [pulsating,           S]

  - id: heavier-stated-class
    title: The heavier of load class and load character
    source: {document: couplewise, at: further makers}
    when: given(load_character) and given(load_class)
    table:
      columns: [load_class, load_character,                     stated_class]
      rows:
        -      [G,          constant or uniform,                G]
        -      [G,          non_uniform,                        M]
        -      [M,          constant or uniform or non_uniform, M]
        -      [G or M,     pulsating,                          S]
        -      [S,          any,                                S]

  - id: class-counts
    title: The class counts for a machine that the list lacks, and where it states shocks
    source: {document: couplewise, at: further makers}
    sets: class_counts
    formula: absent(factor_in_list) or ((given(load_class) or given(load_character)) and stated_class != G)

  - id: listed-machine
    title: The maker lists the machine
    source: {document: couplewise, at: further makers}
    when: not class_counts
    sets: machine_factor
    formula: factor_in_list

  - id: unlisted-machine
    title: The load class stands in for the machine
    source: {document: couplewise, at: further makers}
    when: class_counts and absent(factor_in_list)
    sets: machine_factor
    formula: factor_for_class

  - id: listed-machine-with-shocks
    title: Stated shocks count even for a listed machine
    source: {document: couplewise, at: further makers}
    when: class_counts and not absent(factor_in_list)
    sets: machine_factor
    formula: max(factor_in_list, factor_for_class)
