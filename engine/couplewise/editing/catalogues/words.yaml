# How headers in makers' tables are read. Word order, case and accents do not count.
# German and Polish are model-translated.

# Words that mean the same; the first of each stands for the others below.
same:
  - [max, maximum, maximal, maximale, largest, highest, greatest, maks, maksymalny, maksymalna]
  - [min, minimum, minimal, minimale, smallest, lowest, minimalny, minimalna]
  - [diameter, dia, diam, durchmesser, srednica]
  - [torque, moment, drehmoment]
  - [rated, nominal, continuous, nom, rating, znamionowy, nominalny]
  - [speed, drehzahl, obroty, predkosc]
  - [bore, bores, bohrung, fertigbohrung, otwor]
  - [length, lange, dlugosc]
  - [outer, outside, zewnetrzna]
  - [temperature, temp, temperatur, temperatura]
  - [angular, angle, winkel, katowe]
  - [radial, parallel, promieniowe]
  - [axial, osiowe]
  - [hub, hubs, nabe, piasta]
  - [bush, bushing, buchse, tuleja]
  - [mass, weight, wt, gewicht, masse, masa]

# These add nothing to the header of a figure.
fillers: [max, of, the, in, at, per, and, plus, minus, permissible, permitted, allowable, limit, misalignment, displacement,
          offset, coupling, hub, approx, capacity, finish, finished, dimension, no, number, tkn, tn, nmax, dmax, dmin, kn, kr, ka, kw,
          power, operating, obrotowy]

# A column that says which row is which. The first that a table has counts.
keys:
  expected: [expected size, expected, erwartete Größe]
  size: [size, coupling size, Größe, Baugröße, rozmiar, wielkość, size no, model, coupling, type, coupling type, Typ, designation]
  element: [element, spider, insert, Zahnkranz, wkładka]
  hub: [hub, hub type, Nabe, piasta]
  machine: [machine, driven machine, application, driven equipment, equipment, Arbeitsmaschine, Maschine, maszyna]
  heading: [group, heading, industry, category, Gruppe, Branche, grupa, branża]
  class: [load class, class, load, load type, type of load, load classification, duty, duty class, Belastungsklasse, klasa]

# Each figure's title counts too. The phrase with the most words wins.
figures:
  coupling.rated_torque: [rated torque, torque, tkn, t kn, Nenndrehmoment, Nennmoment]
  coupling.max_torque: [max torque, peak torque, overload torque, tkmax, t kmax, Maximaldrehmoment]
  coupling.alternating_torque: []
  coupling.power_per_100: [100rpm, 100 rpm]
  coupling.max_speed: [max speed, speed, rpm, nmax, Höchstdrehzahl]
  coupling.max_radial: [radial, offset]
  coupling.max_axial: [axial, end float, axial offset]
  coupling.max_angular: [angular, angular offset]
  coupling.outer_diameter: [outer diameter, od, Außendurchmesser]
  coupling.overall_length: [total length, Gesamtlänge]
  coupling.gap: [gap]
  coupling.min_gap: [min gap, min dbse]
  coupling.max_gap: [max gap, max dbse]
  coupling.mass: [mass]
  coupling.inertia: [inertia, wr2, torque inertia, Trägheitsmoment]
  coupling.design: []
  hub.max_bore: [max bore, dmax]
  hub.min_bore: [min bore, pilot bore, rough bore, dmin, Vorbohrung]
  hub.bush: [bush, taper bush, bush size]
  hub.length: [hub length, length through bore]
  hub.diameter: [hub diameter]
  element.min_temperature: [min temperature]
  element.max_temperature: [max temperature]
  element.torsionally_stiff: [torsionally stiff]
  element.needs_grease: [needs grease]
  element.fail_safe: [fail safe]
  element.changed_in_place: [changed in place]
  element.takes_spacer: []
  element.oil_resistant: [oil resistant]
  element.fire_resistant: [fire resistant]
  element.atex_rated: [atex]

# No shared rule checks the first, so it is kept as a plain figure under its own header.
not_checked: [alternating, vibratory, reversing, friction, tightening, screw, bolt, Wechseldrehmoment]
# A header need not state these, as catalogues use no other for the figure.
usual_units: [rpm, °]
# A cell such as 12-45 under one of these is a smallest and a largest figure.
ranges: [bore, temperature]
taper_bush: [taper, bush, tl]

factor: [factor, sf, Faktor, Betriebsfaktor, współczynnik, adder, add, addition, surcharge]
added: [adder, add, addition, added, surcharge, Zuschlag, dodatek]
totals: [total, sum, summe, razem]
refer: [refer, consult, ask, request, contact, anfrage]
bands:
  over: [over, above, more than, greater than, ">", über, powyżej]
  from: [from, "≥", ">=", and over, or more, and above, "+", ab, od]
  under: [under, below, less than, "<", unter, poniżej]
  up to: [up to, to, "≤", "<=", max, or less, bis, do]
# What a band is about, where only its unit says so.
band_units: {hours_per_day: [h, hr, hrs, hours], temperature: [c, f], starts_per_hour: [starts]}
# "engine, 4 to 6 cylinders" in a column of drivers.
counted: {input: cylinders, of: driver, choice: piston_engine, words: [cyl, zyl], one: [single, one], several: [multi, multiple]}
# The maker's service factor is made of the tables that go by these. The others multiply it.
service: [driver, cylinders, hours_per_day, load_character]

# The facts that the tables are written with.
names:
  rating: coupling.rated_torque
  max_bore: hub.max_bore
  min_bore: hub.min_bore
  bush: hub.bush
  type: coupling_type
  machine: machine
  industry: industry
  driver: driver
  common_class: load_class
  listed_class: listed_class
  stated_class: stated_class
  factor_in_list: factor_in_list
  factor_for_class: factor_for_class
  machine_factor: machine_factor
