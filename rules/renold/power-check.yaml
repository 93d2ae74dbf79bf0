# For all of Renold's families. Each sets selection_power and required_torque, most through rules/renold/rating.
format: 1
title: Renold's power check
uses:
  - rules/renold/factors
  - rules/common/drive
  - rules/common/not-for-servos
  - rules/common/peaks
  - rules/common/no-alternating-rating
quantities:
  selection_power:            {title: Selection power at 100 rpm, symbol: P_S, unit: kW/100rpm}
  coupling.printed_stiffness: {title: Torsional stiffness as printed, unit: Nm/°}
rules:
  - id: power
    title: Power at 100 rpm
    source: {document: renold, at: selection}
    when: not given(coupling.rated_torque)
    essential: yes
    check: coupling.power_per_100 >= selection_power

  - id: torque
    title: Rated torque
    source: {document: couplewise, at: Renold}
    remark: Where the user gives the rating as a torque.
    when: given(coupling.rated_torque)
    essential: yes
    check: coupling.rated_torque >= required_torque

  - id: above-nominal-torque
    title: Within the power rating, but above the nominal torque
    source: {document: couplewise, at: Renold}
    when: required_torque > coupling.rated_torque and selection_power <= coupling.power_per_100
    effect: warning
    advice: This size meets Renold's power rating, but {required_torque} is just above its printed nominal torque of {coupling.rated_torque}.

  - id: balancing
    title: Balancing is advised above 80 % of the speed limit
    source: {document: renold, at: selection}
    when: top_speed > 0.8 * coupling.max_speed
    advice: Balancing is advised, as the speed is above 80 % of the limit of {coupling.max_speed}.
