# A family states its type, and whatever else its maker says, in a catalogue table `of: element`.
format: 1
title: What a family is like, and the demands that rule it out
quantities:
  family_type:         {title: Type, like: coupling_type, trait: yes, reported_as: type}
  is_stiff:            {title: Torsionally stiff, type: yes/no, trait: yes, reported_as: torsionally_stiff}
  needs_grease:        {title: Needs grease, type: yes/no, trait: yes, reported_as: needs_grease}
  is_fail_safe:        {title: Still drives when its element fails, type: yes/no, trait: yes, reported_as: fail_safe}
  is_changed_in_place: {title: Element changed without moving the hubs, type: yes/no, trait: yes, reported_as: changed_in_place}
rules:
  - id: family-type
    title: Type of coupling
    source: {document: couplewise, at: traits}
    when: known(element.coupling_type)
    sets: family_type
    formula: element.coupling_type

  - id: trait-stiff
    title: Torsionally stiff, as the maker says
    source: {document: couplewise, at: traits}
    when: known(element.torsionally_stiff)
    sets: is_stiff
    formula: element.torsionally_stiff

  - id: trait-stiff-by-type
    title: Torsionally stiff, by its type
    source: {document: couplewise, at: traits}
    basis: reading
    reason: An elastomer or a spring grid winds up under torque. Steel teeth, discs and chains hardly do.
    when: known(element.coupling_type) and not known(element.torsionally_stiff)
    table:
      otherwise: none
      columns: [element.coupling_type,              is_stiff]
      rows:
        -      [tyre or jaw or wrap or pin or grid, no]
        -      [gear or disc or chain,              yes]

  - id: trait-grease
    title: Needs grease, as the maker says
    source: {document: couplewise, at: traits}
    when: known(element.needs_grease)
    sets: needs_grease
    formula: element.needs_grease

  - id: trait-grease-by-type
    title: Needs grease, by its type
    source: {document: couplewise, at: traits}
    basis: reading
    reason: Grease is needed where steel slides on steel.
    when: known(element.coupling_type) and not known(element.needs_grease)
    table:
      otherwise: none
      columns: [element.coupling_type,              needs_grease]
      rows:
        -      [tyre or jaw or wrap or pin or disc, no]
        -      [grid or gear or chain,              yes]

  - id: trait-fail-safe
    title: Still drives when its element fails, as the maker says
    source: {document: couplewise, at: traits}
    when: known(element.fail_safe)
    sets: is_fail_safe
    formula: element.fail_safe

  - id: trait-fail-safe-by-type
    title: Still drives when its element fails, by its type
    source: {document: couplewise, at: traits}
    basis: reading
    reason: Jaws interlock, and meet when the spider is gone. A tyre, wrap, grid or chain is all that joins its hubs.
    when: known(element.coupling_type) and not known(element.fail_safe)
    table:
      otherwise: none
      columns: [element.coupling_type,         is_fail_safe]
      rows:
        -      [jaw,                           yes]
        -      [tyre or wrap or grid or chain, no]

  - id: trait-changed-in-place
    title: Element changed without moving the hubs, as the maker says
    source: {document: couplewise, at: traits}
    when: known(element.changed_in_place)
    sets: is_changed_in_place
    formula: element.changed_in_place

  - id: trait-changed-in-place-by-type
    title: Element changed without moving the hubs, by its type
    source: {document: couplewise, at: traits}
    basis: reading
    reason: A wrap, grid or chain is laid round the hubs from outside.
    when: known(element.coupling_type) and not known(element.changed_in_place)
    table:
      otherwise: none
      columns: [element.coupling_type, is_changed_in_place]
      rows:
        -      [wrap or grid or chain, yes]

  - id: other-type
    title: Another type of coupling is demanded
    source: {document: couplewise, at: traits}
    if_given: coupling_type
    when: not (known(family_type) and family_type == coupling_type)
    effect: not_applicable
    advice: A {coupling_type} coupling is demanded, and this is not listed as one.

  - id: not-fail-safe
    title: It is not fail-safe
    source: {document: couplewise, at: traits}
    if_given: fail_safe
    when: fail_safe and known(is_fail_safe) and not is_fail_safe
    effect: not_applicable
    advice: It stops driving when its element fails, and a fail-safe coupling is demanded.

  - id: not-fail-safe-unknown
    title: It is not known to be fail-safe
    source: {document: couplewise, at: traits}
    if_given: fail_safe
    when: fail_safe and not known(is_fail_safe)
    effect: not_applicable
    advice: Nothing on file says that it still drives when its element fails, and a fail-safe coupling is demanded.

  - id: not-stiff
    title: It is not torsionally stiff
    source: {document: couplewise, at: traits}
    if_given: torsionally_stiff
    when: torsionally_stiff and not (known(is_stiff) and is_stiff)
    effect: not_applicable
    advice: A torsionally stiff coupling is demanded, and this is not listed as one.

  - id: not-lubrication-free
    title: It needs grease
    source: {document: couplewise, at: traits}
    if_given: lubrication_free
    when: lubrication_free and not (known(needs_grease) and not needs_grease)
    effect: not_applicable
    advice: A coupling that needs no grease is demanded, and this is not listed as one.
