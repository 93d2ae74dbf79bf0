format: 1
title: Audits of the PNEUMABLOC catalogue
audits:
  - id: power-against-torque
    title: The six power columns against the torque column
    remark: >-
      The power columns as a whole lie about 3 % below the torque column, which is the safe side, as they decide a
      selection. A cell that lies above its counterpart lets through more than the rated torque.
    offset_percent: -3.3
    tolerance_percent: 1
    equal:
      coupling.power_at_1:   coupling.rated_torque * 100 / 9550
      coupling.power_at_1_5: coupling.rated_torque * 100 / 9550 / 1.5
      coupling.power_at_2:   coupling.rated_torque * 100 / 9550 / 2
      coupling.power_at_2_5: coupling.rated_torque * 100 / 9550 / 2.5
      coupling.power_at_3:   coupling.rated_torque * 100 / 9550 / 3
      coupling.power_at_3_5: coupling.rated_torque * 100 / 9550 / 3.5
