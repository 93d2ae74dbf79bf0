format: 1
title: What Gearflex adds to Renold's method
inputs:
  gearflex_angle:
    title: Angle that each Gearflex half is kept within
    symbol: α
    group: Fit
    unit: °
    range: from 0 up to 1.5
    default: 1.5
    help: Renold raises the rating where alignment stays better than 1.5° in service. A stated offset alone does not raise it.
    vary: lever
quantities:
  gearflex_angle_factor:              {title: Rating factor for the angle, symbol: f_α, usual: 0.5 to 5}
  gearflex_raised_torque:             {title: Rated torque at this angle, symbol: T_α, unit: Nm}
  gearflex_ordinary_bore:             {title: Largest bore for ordinary duty, unit: mm}
  coupling.gap_one_hub_reversed:      {title: Gap with one hub reversed, unit: mm}
  coupling.length_one_hub_reversed:   {title: Overall length with one hub reversed, unit: mm}
  coupling.length_both_hubs_reversed: {title: Overall length with both hubs reversed, unit: mm}
rules:
  - id: angle-factor
    title: Rating factor for the angle
    source: {document: renold, at: p. 40}
    basis: reading
    reason: An angle between two printed ones takes the factor of the larger.
    table:
      columns: [gearflex_angle,       gearflex_angle_factor]
      rows:
        -      [0,                    2.00]
        -      [over 0 up to 0.5,     1.55]
        -      [over 0.5 up to 0.75,  1.30]
        -      [over 0.75 up to 1,    1.15]
        -      [over 1 up to 1.5,     1.00]

  - id: selection-power
    title: Selection power at 100 rpm and 1.5°
    source: {document: renold, at: "pp. 11, 40"}
    sets: selection_power
    formula: 100 * drive_power * service_factor * start_factor / (speed * gearflex_angle_factor)

  - id: required-torque
    title: Required rated torque at 1.5°
    source: {document: renold, at: "pp. 11, 40"}
    sets: required_torque
    formula: service_factor * start_factor * drive_torque / gearflex_angle_factor

  - id: raised-torque
    title: Rated torque at this angle
    source: {document: renold, at: p. 40}
    if_given: gearflex_angle
    sets: gearflex_raised_torque
    formula: coupling.rated_torque * gearflex_angle_factor

  - id: keep-the-angle
    title: The raised rating holds at this angle only
    source: {document: renold, at: p. 40}
    if_given: gearflex_angle
    when: gearflex_angle_factor > 1
    effect: warning
    advice: The rating of {gearflex_raised_torque} holds only while each half stays within {gearflex_angle}.

  - id: offsets-within-the-angle
    title: Stated offsets, as an angle in each half
    source: {document: renold, at: p. 40}
    basis: reading
    reason: The printed offset is taken to use up the whole 1.5°.
    if_given: gearflex_angle and (offset_radial or offset_angular)
    check: offset_angular + radial_share * coupling.max_angular <= gearflex_angle

  - id: smaller-angle
    title: A small angle would allow a higher rating
    source: {document: renold, at: p. 40}
    if_given: offset_radial or offset_angular
    when: not given(gearflex_angle) and offset_angular + radial_share * coupling.max_angular <= 1
    advice: Renold raises the rating at so small an angle. If it is kept in service, give it as gearflex_angle.

  - id: ordinary-bore
    title: For ordinary duty the hub is 1.5 times as wide as its bore
    source: {document: renold, at: p. 40}
    sets: gearflex_ordinary_bore
    formula: coupling.hub_diameter / 1.5

  - id: extreme-bore
    title: The bore is an extreme one
    source: {document: renold, at: p. 40}
    when: known(shaft.diameter) and shaft.diameter > gearflex_ordinary_bore
    effect: provisional
    advice: For ordinary duty Renold bores this hub to {gearflex_ordinary_bore}. Confirm {shaft.diameter} with them, or take a larger size.

  - id: one-hub-reversed
    title: One hub is reversed to span the gap
    source: {document: renold, at: p. 40}
    if_given: shaft_gap
    when: coupling.gap + 0.5 < shaft_gap <= coupling.gap_one_hub_reversed + 0.5
    effect: order
    advice: One hub reversed, for a gap of {coupling.gap_one_hub_reversed} and a length of {coupling.length_one_hub_reversed}.

  - id: both-hubs-reversed
    title: Both hubs are reversed to span the gap
    source: {document: renold, at: p. 40}
    if_given: shaft_gap
    when: shaft_gap > coupling.gap_one_hub_reversed + 0.5
    effect: order
    advice: Both hubs reversed, for a gap of {coupling.max_gap} and a length of {coupling.length_both_hubs_reversed}.

  - id: order
    title: What to order, and from which edition
    source: {document: renold, at: p. 40}
    effect: order
    advice: Product number {coupling.renold_number} in Renold's catalogue of 06/2010.
