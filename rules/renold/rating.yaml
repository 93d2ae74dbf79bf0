format: 1
title: The rating that Renold asks for
uses: [rules/renold/power-check]
rules:
  - id: selection-power
    title: Selection power at 100 rpm
    source: {document: renold, at: selection}
    sets: selection_power
    formula: 100 * drive_power * service_factor * start_factor / speed

  - id: required-torque
    title: Required rated torque
    source: {document: renold, at: selection}
    sets: required_torque
    formula: service_factor * start_factor * drive_torque
