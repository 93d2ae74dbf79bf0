format: 1
title: What is particular to Wrapflex
quantities:
  hub.undisputed_bore: {title: Largest bore on which the guide agrees with itself, unit: mm, with_size: rises}
  hub.shaft_hub_size:  {title: Shaft hub, type: text, order: each hub}
  hub.shortest_gap:    {title: Shortest gap with this hub, unit: mm, limit: yes}
rules:
  - id: required-torque
    title: Required rated torque
    source: {document: falk-491-110, at: p. 5}
    sets: required_torque
    formula: service_factor * drive_torque

  - id: hot-and-heavy
    title: A heavy duty in the heat goes to Falk
    source: {document: falk-491-110, at: p. 5}
    when: 79 < temperature <= element.max_temperature and service_factor > 1.5
    effect: refer
    advice: Falk wants to be asked about a service factor of {service_factor} at {temperature}.

  - id: misalignment-share
    title: Sum of the radial and angular shares
    source: {document: falk-491-110, at: p. 8}
    if_given: offset_radial and offset_angular
    sets: misalignment_share
    formula: radial_share + angular_share

  - id: misalignment
    title: Offset and angle together
    source: {document: falk-491-110, at: p. 8}
    remark: They trade off along a straight line.
    if_given: offset_radial and offset_angular
    check: misalignment_share <= 1

  - id: hub-gap
    title: Shortest shaft gap with this hub, within 0.5 mm
    source: {document: falk-m491-110, at: p. 11}
    if_given: shaft_gap
    when: known(hub.shortest_gap)
    check: shaft_gap >= hub.shortest_gap - 0.5

  - id: disputed-bore
    title: The metric guide gives two largest bores
    source: {document: falk-m491-110, at: pp. 6 and 8}
    when: known(hub.undisputed_bore) and known(shaft.diameter) and not inch_shaft and shaft.diameter > hub.undisputed_bore
    effect: provisional
    advice: Falk gives this hub's largest bore as {hub.max_bore} on p. 8, but {hub.undisputed_bore} on p. 6. Confirm {shaft.diameter} with Falk.

  - id: disputed-inch-bore
    title: The guides disagree on the largest bore of 30R
    source: {document: falk-491-110, at: p. 8}
    when: coupling.size == "30R10" and known(shaft.diameter) and inch_shaft and shaft.diameter > hub.max_bore
    effect: provisional
    advice: Falk's inch guide bores this hub to {hub.max_bore_inch}, but its metric guide stops at {hub.max_bore}. Confirm {shaft_inches} with Falk.

  - id: long-hubs
    title: Long hubs and an interference fit
    source: {document: falk-491-110, at: p. 5}
    basis: reading
    reason: Near the largest bore is read as over 85 % of it.
    when: coupling.design == "close-coupled" and shaft.diameter > 0.85 * hub.max_bore and (starts_per_hour > 10 or service_factor >= 2)
    effect: warning
    advice: So near the largest bore, with frequent starts or a heavy duty, Falk advises long hubs and an interference fit.

  - id: alignment
    title: Alignment at installation
    source: {document: falk-491-110, at: p. 8}
    effect: order
    advice: Align to {coupling.install_radial} of offset and an angle of {coupling.install_angular}.

  - id: edition
    title: The edition of the guides
    source: {document: falk-491-110, at: p. 5}
    advice: >-
      The figures are from Falk's guides 491-110 of June 2007 and M491-110 of July 2007. Compare them with the current
      edition before you order.
