format: 1
title: Lovejoy selection
quantities:
  element.spider_damping:      {title: Damping of the spider, type: text}
  element.chemical_resistance: {title: Resistance to chemicals, type: text}
  lovejoy_cyclic:              {title: Cyclic or start-stop duty, type: yes/no}
rules:
  - id: drive-torque
    title: Nominal torque
    source: {document: lovejoy-jw, at: JW-6}
    when: not given(torque) and not power_in_hp
    sets: drive_torque
    formula: 9550 * drive_power / speed

  - id: drive-torque-from-hp
    title: Nominal torque, by the inch formula
    source: {document: lovejoy-jw, at: JW-6}
    remark: Lovejoy's 63,025 hp / rpm in lbf·in. One lbf·in is 0.112984829 Nm, and one hp is 0.745699872 kW.
    when: not given(torque) and power_in_hp
    sets: drive_torque
    formula: 63025 * 0.112984829 / 0.745699872 * drive_power / speed

  - id: required-torque
    title: Design torque
    source: {document: lovejoy-jw, at: JW-6}
    sets: required_torque
    formula: service_factor * drive_torque

  - id: cyclic-duty
    title: Cyclic or start-stop duty
    source: {document: lovejoy-jw, at: JW-6}
    basis: reading
    reason: Lovejoy names no figure. Reversals, a brake and more than 10 starts an hour are taken for such duty.
    when: element.name == "urethane" or element.name == "Hytrel"
    sets: lovejoy_cyclic
    formula: reversing or given(brake_torque) or starts_per_hour > 10

  - id: spider-in-cyclic-duty
    title: Urethane and Hytrel are advised against in cyclic duty
    source: {document: lovejoy-jw, at: JW-6}
    when: known(lovejoy_cyclic) and lovejoy_cyclic
    effect: provisional
    advice: Lovejoy advises against {element.name} for cyclic or start-stop duty. Confirm it with Lovejoy.

  - id: spider
    title: What the spider is like
    source: {document: lovejoy-jw, at: JW-10 chart 2}
    effect: order
    advice: "{element.name} gives {element.spider_damping} damping and {element.chemical_resistance} resistance to chemicals."

  - id: solid-centre
    title: A fast NBR spider needs a solid centre
    source: {document: lovejoy-jw, at: JW-5}
    remark: L276 has only the open centre, and its own speed limit allows for that.
    when: >-
      element.name == "NBR" and top_speed > 1750 and coupling.size != "L276"
      and (coupling.design == "L" or coupling.design == "AL (aluminium)")
    effect: order
    advice: Order the spider with a solid centre. The open centre may run at 1750 rpm only.

  - id: fast-urethane
    title: The documents disagree on the speed of a urethane spider
    source: {document: lovejoy-guide, at: tables 4 and 5}
    when: element.name == "urethane" and top_speed > 1800
    effect: provisional
    advice: Lovejoy's catalogue lets a urethane spider run at 3600 rpm, but its guide of 2012 limits open centres to 1800 rpm. Confirm {top_speed} with Lovejoy.

  - id: fast-misalignment
    title: The misalignment limits hold up to 3600 rpm
    source: {document: lovejoy-guide, at: tables 4 and 5}
    if_given: offset_radial or offset_angular
    when: top_speed > 3600 and (offset_radial > 0 or offset_angular > 0)
    effect: refer
    advice: Lovejoy's misalignment limits hold up to 3600 rpm. Ask Lovejoy about {top_speed}.

  - id: no-keyway
    title: The largest bore of size 050 has no keyway
    source: {document: lovejoy-jw, at: JW-25}
    when: (coupling.size == "L050" or coupling.size == "AL050") and known(shaft.diameter) and shaft.diameter >= 15.875
    effect: provisional
    advice: This hub has no keyway at its largest bore. Confirm that a set screw will do, or take the next size.

  - id: aluminium
    title: Type AL has aluminium hubs
    source: {document: lovejoy-jw, at: JW-26}
    when: coupling.design == "AL (aluminium)"
    advice: "{coupling.size} has aluminium hubs."

  - id: edition
    title: The edition of the catalogue
    source: {document: lovejoy-jw, at: JW-1 to JW-28}
    advice: The figures are from Lovejoy's catalogue section JW (2025).
documents:
  lovejoy-guide:
    title: Lovejoy L-Line jaw coupling installation guide, version of 23 July 2012
    publisher: Lovejoy
    remark: Text copy.
