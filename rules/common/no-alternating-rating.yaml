format: 1
title: Families with no rating for alternating torque
rules:
  - id: alternating-not-rated
    title: No rating for alternating torque
    source: {document: couplewise, at: shock and vibration}
    if_given: alternating_torque
    effect: refer
    advice: The alternating torque of {alternating_torque} cannot be checked, as the maker's text gives no limit for it. Ask the maker.
