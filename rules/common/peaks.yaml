format: 1
title: Peaks, brakes and reversals, where the maker has no rule for them
uses: [rules/common/peak-limit]
rules:
  - id: peak-torque
    title: Peak torque
    source: {document: couplewise, at: stated loads}
    if_given: peak_torque or load_peak_torque or shock or shock_under_load
    when: not absent(acting_peak)
    check: peak_limit >= acting_peak

  - id: required-peak-torque
    title: Required peak torque
    source: {document: couplewise, at: stated loads}
    when: not absent(highest_stated_peak)
    sets: required_peak_torque
    formula: highest_stated_peak
