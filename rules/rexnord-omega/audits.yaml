format: 1
title: Audits of this catalogue
uses: [rules/rexnord/audits]
audits:
  - id: metric-against-inch
    title: The metric sheet against the inch catalogue
    remark: The inch catalogue decides a selection.
    tolerance_percent: 1
    equal:
      coupling.sheet_torque: coupling.rated_torque
      coupling.sheet_speed: coupling.max_speed
