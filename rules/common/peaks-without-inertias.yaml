# As rules/common/peaks, but it leaves the peaks to the shock check where both inertias are given.
format: 1
title: Peaks, brakes and reversals, where the shock check cannot run
uses: [rules/common/peak-limit]
rules:
  - id: peak-torque
    title: Peak torque
    source: {document: couplewise, at: stated loads}
    if_given: peak_torque or load_peak_torque or shock or shock_under_load
    when: >-
      not absent(acting_peak)
      and not (given(inertia_driver) and given(inertia_driven) and (given(peak_torque) or given(load_peak_torque)))
    check: peak_limit >= acting_peak

  - id: required-peak-torque
    title: Required peak torque
    source: {document: couplewise, at: stated loads}
    when: >-
      not absent(highest_stated_peak)
      and not (given(inertia_driver) and given(inertia_driven) and (given(peak_torque) or given(load_peak_torque)))
    sets: required_peak_torque
    formula: highest_stated_peak
