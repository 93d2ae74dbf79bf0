# The closed list of units. A value in a unit is (value × factor + offset) in the first unit of its kind.
#
# On a kind:  dimension        base dimensions with exponents; 1 for angles and counts
#             si               its first unit in SI units and radians, so that formulas can be checked
#             prefixes, fits   marks before and after a value that leave it as it is (Ø60, 32 k6)
#             vague            spellings that stand for the unit of the column or input (25°)
# On a unit:  also             other spellings; case, spaces, dots, hyphens and raised digits do not count
#             exact_case       case does count, because mW is not MW
#             us               the unit that --units us shows beside it
#             fractions        may be written 1 7/8
#             thousands_up_to  a larger value is not plausible, so 1.875 in is a decimal in any file
format: 1
units:
  power:
    dimension: kg m2 s-3
    si: 1000
    source: {document: pint, at: default_en.txt}
    units:
      kW: {factor: 1, us: hp, also: [kilowatt, kilowatts, kilowat]}
      W: {factor: 0.001, us: hp, also: [watt, watts]}
      MW: {factor: 1000, us: hp, exact_case: true, also: [megawatt, megawatts, Megawatt]}
      hp: {factor: 0.74569987158227, fractions: true, also: [bhp, horsepower]}
      PS: {factor: 0.73549875, also: [KM, CV, ch, pk, metric hp, metric horsepower]}

  torque:
    dimension: kg m2 s-2
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      Nm: {factor: 1, us: lbf·in, also: [newton metre, newton metres, newton meter, newton meters]}
      kNm: {factor: 1000, us: lbf·in}
      daNm: {factor: 10}
      mNm: {factor: 0.001, exact_case: true}
      Ncm: {factor: 0.01}
      Nmm: {factor: 0.001}
      kgf·m: {factor: 9.80665, also: [kpm, kgm]}
      kgf·cm: {factor: 0.0980665, also: [kpcm, kgcm]}
      lbf·ft:
        factor: 1.3558179483314
        also: [lb ft, lbs ft, ft lbf, ft lb, ft lbs, foot pound, foot pounds, pound feet, pound foot]
      lbf·in:
        factor: 0.112984829027617
        also: [lb in, lbs in, in lbf, in lb, in lbs, inch pound, inch pounds, pound inch, pound inches, inch lbs]
      ozf·in: {factor: 0.00706155181422604, also: [oz in, in oz]}

  power_per_speed:
    dimension: kg m2 s-2
    si: 95.4929658551
    source: {document: pint, at: default_en.txt}
    units:
      kW/100rpm: {factor: 1, us: hp/100rpm, also: [kW per 100 rpm, kW at 100 rpm]}
      hp/100rpm: {factor: 0.74569987158227, also: [hp per 100 rpm]}

  speed:
    dimension: s-1
    si: 0.10471975512
    source: {document: pint, at: default_en.txt}
    units:
      rpm:
        factor: 1
        also: [1/min, /min, min-1, r/min, rev/min, revs/min, U/min, Upm, Umdr/min, obr/min, tr/min, giri/min, ot/min, omw/min, obr, cpm]
      rad/s: {factor: 9.54929658551372}

  frequency:
    dimension: s-1
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      Hz: {factor: 1, also: [hertz]}

  hourly_rate:
    dimension: s-1
    si: 0.000277777777778
    source: {document: pint, at: default_en.txt}
    units:
      1/h: {factor: 1, also: [/h, h-1, /hr, /hour, per hour, per h, starts/h, x/h, 1/Std, /Std, 1/godz, /godz]}

  time:
    dimension: s
    si: 3600
    source: {document: pint, at: default_en.txt}
    units:
      h:
        factor: 1
        also: [hr, hrs, hour, hours, h/d, h/day, hours/day, Std, Stunden, h/Tag, godz, godzin, godziny, h/dobę]
      min: {factor: 0.0166666666666666667, also: [minutes]}
      s: {factor: 0.000277777777777777778, also: [sec, seconds]}

  temperature:
    dimension: K
    si: 1
    source: {document: pint, at: default_en.txt}
    vague: [°, deg, degrees, Grad, st, stopni]
    units:
      °C:
        factor: 1
        us: °F
        thousands_up_to: 0
        also: [C, oC, degC, degrees C, Celsius, °Celsius, degrees Celsius, Grad C, Grad Celsius, st C]
      °F:
        factor: 0.555555555555555556
        offset: -17.7777777777777778
        thousands_up_to: 0
        also: [F, oF, degF, degrees F, Fahrenheit, degrees Fahrenheit]

  length:
    dimension: m
    si: 0.001
    source: {document: pint, at: default_en.txt}
    prefixes: [Ø, ⌀, ∅, Φ, ϕ, fi, dia, dia., d=]
    fits:
      letters: [c, d, e, f, g, h, j, js, k, m, n, p, r, s, t, u]
      grades: [4, 5, 6, 7, 8, 9, 10, 11]
    units:
      mm:
        factor: 1
        us: in
        thousands_up_to: 9999
        also: [millimetre, millimetres, millimeter, millimeters]
      cm: {factor: 10}
      m: {factor: 1000, thousands_up_to: 0}
      µm: {factor: 0.001, also: [um]}
      in: {factor: 25.4, fractions: true, thousands_up_to: 0, also: ['"', "''", inch, inches, Zoll, cal, cala, cale, cali]}

  angle:
    dimension: 1
    si: 0.0174532925199
    source: {document: pint, at: default_en.txt}
    units:
      °: {factor: 1, thousands_up_to: 0, also: [deg, degree, degrees, Grad, st, stopni, stopnia]}
      arcmin: {factor: 0.0166666666666666667, also: ["'"]}
      rad: {factor: 57.2957795130823, thousands_up_to: 0}
      mrad: {factor: 0.0572957795130823}

  mass:
    dimension: kg
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      kg: {factor: 1, us: lb}
      g: {factor: 0.001}
      t: {factor: 1000}
      lb: {factor: 0.45359237, also: [lbs]}

  inertia:
    dimension: kg m2
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      kg·m²: {factor: 1, us: lb·ft²}
      kg·cm²: {factor: 0.0001}
      kg·mm²: {factor: 0.000001}
      g·cm²: {factor: 0.0000001}
      lb·ft²: {factor: 0.0421401100938048}
      lb·in²: {factor: 0.0002926396534292}

  velocity:
    dimension: m s-1
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      m/s: {factor: 1, us: ft/min}
      m/min: {factor: 0.0166666666666666667}
      ft/min: {factor: 0.00508, also: [fpm]}

  force:
    dimension: kg m s-2
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      N: {factor: 1, us: lbf}
      kN: {factor: 1000, us: lbf}
      lbf: {factor: 4.4482216152605}

  stress:
    dimension: kg m-1 s-2
    si: 1000000
    source: {document: pint, at: default_en.txt}
    units:
      N/mm²: {factor: 1, us: psi, also: [MPa]}
      psi: {factor: 0.00689475729316836}

  torsional_stiffness:
    dimension: kg m2 s-2
    si: 1
    source: {document: pint, at: default_en.txt}
    units:
      Nm/rad: {factor: 1, us: lbf·in/rad}
      kNm/rad: {factor: 1000}
      Nm/°: {factor: 57.2957795130823, us: lbf·in/°, also: [Nm/deg]}
      lbf·in/rad: {factor: 0.112984829027617}
      lbf·in/°: {factor: 6.47355385228963, also: [lbf·in/deg]}
