format: 1
title: What is particular to Steelflex
quantities:
  hub.set_screw_bore: {title: Largest bore with an interference fit and a set screw, unit: mm, with_size: rises}
  hub.bush_torque:    {title: Rated torque with the bush, symbol: T_bush, unit: Nm, with_size: rises, limit: yes}
  steelflex_has_shocks: {title: Shocks or reversals are stated, type: yes/no}
rules:
  - id: peak-multiple
    title: Rating needed for each unit of peak torque
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: reversing or not absent(acting_peak)
    table:
      columns: [reversing, rare_peaks, falk_peak_multiple]
      rows:
        -      [no,        no,         1]
        -      [no,        yes,        0.5]
        -      [yes,       any,        2]

  - id: bush-torque
    title: Rated torque with a Taper-Lock bush
    source: {document: falk-m421-110, at: p. 39}
    when: hub.kind == taper_bush
    check: hub.bush_torque >= required_torque

  - id: shocks-stated
    title: Shocks or reversals
    source: {document: falk-m421-110, at: p. 39}
    sets: steelflex_has_shocks
    formula: reversing or shock_under_load or given(shock) or given(load_peak_torque)

  - id: bush-shocks
    title: No Taper-Lock bush with shocks or reversals
    source: {document: falk-m421-110, at: p. 39}
    when: hub.kind == taper_bush
    check: not steelflex_has_shocks

  - id: bush-factor
    title: No Taper-Lock bush from a service factor of 1.75
    source: {document: falk-m421-110, at: p. 39}
    when: hub.kind == taper_bush
    check: service_factor < 1.75

  - id: bush-bores-not-on-file
    title: The bush's bores are not on file
    source: {document: falk-m421-110, at: p. 39}
    when: hub.kind == taper_bush and known(shaft.diameter)
    effect: provisional
    advice: Only the range of bush {hub.bush} is on file. Confirm that it is made with a bore of {shaft.diameter}.

  - id: clearance-fit
    title: Standard fit up to 1090T
    source: {document: falk-m421-110, at: pp. 7 and 8}
    remark: 1090T is rated 3730 Nm.
    when: coupling.rated_torque <= 3730
    effect: order
    advice: Bored hubs have a clearance fit and a set screw, unless ordered otherwise.

  - id: interference-fit
    title: Standard fit from 1100T
    source: {document: falk-m421-110, at: pp. 7 and 8}
    when: coupling.rated_torque > 3730
    effect: order
    advice: Bored hubs have an interference fit, unless ordered otherwise.

  - id: set-screw-bore
    title: Too large a bore for an interference fit with a set screw
    source: {document: falk-m421-110, at: "p. 37, tables 15 and 16"}
    when: known(hub.set_screw_bore) and shaft.diameter > hub.set_screw_bore
    advice: With both an interference fit and a set screw, this hub takes only {hub.set_screw_bore}.

  - id: alignment
    title: Alignment at installation
    source: {document: falk-m421-110, at: p. 40}
    effect: order
    advice: Align to {coupling.install_radial} of offset and {coupling.install_angular_gap} of difference in the gap.

  - id: edition
    title: The edition of the guide
    source: {document: falk-m421-110, at: pp. 7 and 8}
    advice: The figures are from Falk's guide M421-110 of February 2007. Compare them with the current edition before you order.
