format: 1
title: Audits of the Renold catalogues
uses: [rules/common/audit-bushes]
audits:
  - id: power-against-torque
    title: The power column against the torque column
    remark: The power column decides a selection, so a cell that lies above lets through more than the nominal torque.
    tolerance_percent: 1
    equal:
      coupling.power_per_100: coupling.rated_torque * 100 / 9550
