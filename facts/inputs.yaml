# What an application may state. Forms, spreadsheet columns and help are made from this list.
# German and Polish names under `also` and `choices` are model-translated.
format: 1
title: Inputs
input_groups: [Duty, Driver, Load, Gearbox, Fit]
inputs:
  tag:
    title: Tag
    group: Duty
    type: text
    names_the_drive: yes
    help: Your name for this drive. It is printed on sheets and decides nothing.
    also: [tag no, equipment tag, Kennzeichen, Anlagenkennzeichen, Bezeichnung, oznaczenie,
           tag number, equipment no, AKZ, KKS, nr urządzenia]
  power:
    title: Power
    symbol: P
    group: Duty
    reported_as: power_kw
    main: yes
    unit: kW
    range: over 0 up to 1000000
    help: The driver's rated power.
    instead: [torque]
    vary: range
    also: [motor power, rated power, Leistung, Motorleistung, Nennleistung, moc, moc silnika, moc znamionowa,
           driver power, motor rating, Antriebsleistung, moc napędu]
  power_in_hp:
    title: Power is stated in horsepower
    group: Duty
    type: yes/no
    default: no
    help: Set by typing the power in hp. A maker with an inch method then uses that method's constant.
    set_by_unit: {input: power, units: [hp]}
  torque:
    title: Torque
    symbol: T_given
    group: Duty
    unit: Nm
    range: over 0 up to 100000000
    help: The driver's rated torque, in place of power.
    instead: [power]
    vary: range
    also: [motor torque, Drehmoment, Nenndrehmoment, Nennmoment, moment, moment obrotowy, moment znamionowy]
  speed:
    title: Speed
    symbol: n
    group: Duty
    reported_as: speed_rpm
    main: yes
    unit: rpm
    range: from 0.001 up to 200000
    help: The driver's speed. On an inverter, the rated point at which the power holds.
    vary: range
    also: [motor speed, Drehzahl, Motordrehzahl, Nenndrehzahl, obroty, prędkość, prędkość obrotowa,
           rated speed, Antriebsdrehzahl, obroty silnika]
  speed_min:
    title: Lowest speed
    symbol: n_min
    group: Duty
    reported_as: speed_min_rpm
    unit: rpm
    range: from 0 up to 200000
    help: The bottom of an inverter's range.
    vary: lever
    also: [min speed, minimum speed, min rpm, Mindestdrehzahl, minimale Drehzahl, Drehzahl min, obroty minimalne, prędkość minimalna]
  speed_max:
    title: Highest speed
    symbol: n_top
    group: Duty
    reported_as: speed_max_rpm
    must_be_checked: yes
    unit: rpm
    range: from 0.001 up to 200000
    help: The top of an inverter's range. The torque follows torque_law up to it, so vary this to see how fast a fan may run.
    vary: range
    also: [max speed, maximum speed, top speed, max rpm, Höchstdrehzahl, maximale Drehzahl, Drehzahl max, obroty maksymalne, prędkość maksymalna]
  torque_law:
    title: Torque law
    group: Duty
    reported_as: load_law
    type: choice
    assume: not_known
    assumes_worst: yes
    help: How the load's torque goes with speed, between speed_min and speed_max.
    also: [load law, torque characteristic, Lastkennlinie, Momentenkennlinie, charakterystyka obciążenia, charakterystyka momentu]
    choices:
      constant_torque: ["constant torque (conveyors, hoists, screw compressors)", constant, CT, konstantes Moment, Konstantmoment, stały moment, stałomomentowa]
      quadratic: ["rising with the square of the speed (fans, centrifugal pumps)", fan law, square, variable torque, VT, quadratisch, Lüfterkennlinie, kwadratowa, wentylatorowa]
      constant_power: ["constant power (winders, spindles)", CP, konstante Leistung, Konstantleistung, stała moc]
      not_known: [the worst of the three, unknown, unbekannt, nieznana]
  peak_torque:
    title: Peak torque of the driver
    symbol: T_AS
    group: Duty
    demand: yes
    must_be_checked: yes
    unit: Nm
    range: over 0 up to 100000000
    help: Starting, pull-out or acceleration torque.
    vary: lever
    also: [Spitzenmoment, Spitzendrehmoment, Kippmoment, moment szczytowy]
  brake_torque:
    title: Brake torque
    symbol: T_B
    group: Duty
    must_be_checked: yes
    unit: Nm
    range: over 0 up to 100000000
    help: Of a brake whose torque passes through the coupling. With a gearbox, on the motor's side.
    vary: lever
    also: [braking torque, Bremsmoment, moment hamowania, moment hamujący, moment hamulca]
  reversing:
    title: The torque reverses
    group: Duty
    must_be_checked: yes
    type: yes/no
    default: no
    also: [reversing duty, reversible, Reversierbetrieb, reversierend, Drehrichtungswechsel, praca nawrotna, nawrotny, rewersyjny]
  starts_per_hour:
    title: Starts an hour
    symbol: Z
    group: Duty
    main: yes
    unit: 1/h
    range: from 0 up to 1000000
    assume: 5
    as_condition: there are {} starts an hour
    vary: range
    also: [starts, starts/h, starts/hour, Anläufe pro Stunde, Anläufe, Anläufe/h, Starts pro Stunde, Schaltungen pro Stunde, Schalthäufigkeit,
           rozruchy na godzinę, rozruchy, rozruchy/h, ilość rozruchów na godzinę, liczba rozruchów, załączenia na godzinę]
  hours_per_day:
    title: Hours a day
    group: Duty
    unit: h
    range: over 0 up to 24
    assume: 24
    assumes_worst: yes
    as_condition: it runs {} a day
    vary: lever
    also: [hours, hours/day, h/day, Stunden pro Tag, Stunden/Tag, Betriebsstunden pro Tag, godziny na dobę, godziny pracy na dobę]
  temperature:
    title: Ambient temperature
    symbol: ϑ
    group: Duty
    demand: yes
    main: yes
    unit: °C
    range: over -273.15 up to 1000
    assume: 20
    as_condition: the ambient is {}
    vary: range
    also: [temp, ambient, ambient temp, Temperatur, Umgebungstemperatur, temperatura, temperatura otoczenia]

  driver:
    title: Driver
    group: Driver
    reported_as: driver
    main: yes
    type: choice
    assume: electric_motor
    as_condition: the driver is an {}
    also: [prime mover, driver type, drive type, Antriebsart, Antrieb, Antriebsmaschine, napęd, maszyna napędowa, rodzaj napędu]
    choices:
      electric_motor: [electric motor, electric, motor, e-motor, induction motor, AC motor, DC motor, three-phase motor, servo motor, servo,
                       VFD, VSD, VVVF, ASD, inverter, inverter motor, variable speed drive, variable frequency drive, frequency converter,
                       DOL, direct on line, star delta, soft starter, squirrel cage motor, slip ring motor, synchronous motor, SCIM, TEFC,
                       Frequenzumrichter, Umrichter, FU, Käfigläufer, Synchronmotor, Gleichstrommotor, falownik, silnik klatkowy, silnik indukcyjny,
                       gearmotor, geared motor, Getriebemotor, motoreduktor,
                       Elektromotor, Drehstrommotor, Asynchronmotor, Servomotor, silnik elektryczny, silnik trójfazowy, silnik asynchroniczny, serwosilnik]
      turbine: [turbine, steam turbine, water turbine, gas turbine, Gasturbine, turbina gazowa, Dampfturbine, Wasserturbine, turbina, turbina parowa, turbina wodna]
      hydraulic_motor: [hydraulic motor, hydraulic, Hydraulikmotor, Hydromotor, silnik hydrauliczny]
      piston_engine: [piston engine, engine, diesel, diesel engine, petrol, gasoline, petrol engine, gasoline engine, gas engine, combustion engine, internal combustion engine,
                      Kolbenmaschine, Kolbenmotor, Verbrennungsmotor, Dieselmotor, Benzinmotor, Ottomotor,
                      silnik spalinowy, silnik tłokowy, silnik diesla, silnik wysokoprężny, maszyna tłokowa]
  cylinders:
    title: Number of cylinders
    group: Driver
    type: whole
    range: from 1 up to 64
    help: For a piston engine.
    also: [Zylinder, Zylinderzahl, cylindry, liczba cylindrów]
  poles:
    title: Number of poles
    group: Driver
    type: whole
    range: from 2 up to 48
    help: Of an electric motor. Without a speed, a standard motor's is assumed.
    also: [pole, no of poles, motor poles, Polzahl, bieguny, liczba biegunów]
  supply_frequency:
    title: Supply frequency
    symbol: f_supply
    group: Driver
    unit: Hz
    range: from 10 up to 400
    assume: 50
    help: With poles, it gives the speed.
    also: [frequency, mains frequency, line frequency, Frequenz, Netzfrequenz, częstotliwość, częstotliwość sieci]
  starting:
    title: Starting
    group: Driver
    type: choice
    help: A motor is taken to start direct on line, with a peak of 2.5 times its torque, unless you say otherwise.
    also: [starter, starting method, start method, method of starting, Anlauf, Anlaufart, Einschaltart, rozruch, sposób rozruchu, rodzaj rozruchu]
    choices:
      direct: [direct on line, DOL, across the line, full voltage, FVNR, direkt, Direktanlauf, Direktstart, bezpośredni]
      star_delta: [star-delta, wye-delta, Y/D, Y-Δ, S/D, Stern-Dreieck, gwiazda-trójkąt]
      soft: [soft starter, soft start, RVSS, Sanftanlauf, Sanftanlasser, łagodny rozruch]
      inverter: [inverter, VFD, VSD, VVVF, ASD, variable speed drive, variable frequency drive, frequency converter,
                 Frequenzumrichter, Umrichter, FU, falownik, przemiennik częstotliwości]

  machine:
    title: Driven machine
    group: Load
    main: yes
    type: machine
    narrowed_by: industry
    help: In English, German or Polish.
    also: [Maschine, Arbeitsmaschine, maszyna, maszyna robocza, maszyna napędzana, machine type, driven equipment, angetriebene Maschine]
  load_class:
    title: Load class
    group: Load
    type: choice
    help: >-
      In place of the machine. G is a uniform load (a centrifugal pump for thin liquids), M has moderate shocks (a mixer),
      and S heavy shocks (a crusher).
    overrides: [machine]
    instead: [machine, service_factor]
    also: [Belastungsklasse, Belastungskennwert, Lastklasse, klasa obciążenia, parametr obciążenia]
    lightest_first: [G, M, S]
    choices:
      G: [G (uniform load), uniform load, uniform, gleichmäßige Belastung, obciążenie równomierne]
      M: [M (moderate shocks), moderate shocks, moderate, mittlere Belastung, obciążenie średnie]
      S: [S (heavy shocks), heavy shocks, heavy, schwere Belastung, obciążenie ciężkie]
  load_character:
    title: Load character
    group: Load
    type: choice
    help: How the load torque varies.
    overrides: [machine, load_class]
    instead: [machine, load_class, service_factor]
    also: [Lastcharakter, Belastungsart, charakter obciążenia]
    lightest_first: [constant, uniform, non_uniform, pulsating]
    choices:
      constant: [constant, konstant, stały]
      uniform: [uniform with light shocks, gleichmäßig, równomierny]
      non_uniform: [non-uniform with medium shocks, ungleichmäßig, nierównomierny]
      pulsating: [pulsating with heavy shocks, pulsierend, pulsacyjny]
  service_factor:
    title: Service factor
    symbol: S
    group: Load
    range: over 0 up to 100
    help: Replaces the maker's factor for driver and load. Start and temperature factors still apply.
    overrides: always
    per_family: yes
    also: [SF, Betriebsfaktor, współczynnik pracy]
  temperature_factor:
    title: Temperature factor
    symbol: S_t
    group: Load
    range: from 1 up to 100
    help: For where the maker's own factor is not on file.
    per_family: yes
    also: [Temperaturfaktor, współczynnik temperaturowy]

  shaft_driver:
    title: Driver shaft
    symbol: d_1
    group: Fit
    main: yes
    unit: mm
    range: from 0.5 up to 2000
    shaft: driver
    standard: standard_shaft
    instead: [motor_frame]
    vary: lever
    also: [motor shaft, driving shaft, Antriebswelle, Motorwelle, Welle Antrieb, wał napędowy, wał silnika, średnica wału silnika,
           driver shaft diameter, motor shaft diameter, Wellendurchmesser Antrieb, Wellendurchmesser Motor, średnica wału napędowego]
  shaft_driven:
    title: Driven shaft
    symbol: d_2
    group: Fit
    main: yes
    unit: mm
    range: from 0.5 up to 2000
    shaft: driven
    vary: lever
    also: [machine shaft, Abtriebswelle, Maschinenwelle, Welle Abtrieb, wał napędzany, wał maszyny, średnica wału maszyny,
           driven shaft diameter, machine shaft diameter, Wellendurchmesser Abtrieb, Wellendurchmesser Maschine, średnica wału napędzanego]
  shaft_driver_in_inches:
    title: The driver shaft is an inch size
    group: Fit
    type: yes/no
    default: no
    help: Set by typing the shaft in inches. It then takes an ANSI key.
    set_by_unit: {input: shaft_driver, units: [in]}
  shaft_driven_in_inches:
    title: The driven shaft is an inch size
    group: Fit
    type: yes/no
    default: no
    help: Set by typing the shaft in inches. It then takes an ANSI key.
    set_by_unit: {input: shaft_driven, units: [in]}
  shaft_gap:
    title: Gap between the shaft ends
    symbol: DBSE
    group: Fit
    reported_as: shaft_gap_mm
    must_be_checked: yes
    unit: mm
    range: from 0 up to 20000
    help: It picks the design that spans it, with or without a spacer.
    vary: lever
    also: [dbse, shaft gap, distance between shaft ends, shaft separation, spacer length, Wellenabstand, Wellenendabstand, Ausbaulänge,
           odstęp wałów, odległość między wałami, rozstaw czopów]
  max_diameter:
    title: Largest diameter that fits
    symbol: D_max
    group: Fit
    must_be_checked: yes
    unit: mm
    range: over 0 up to 20000
    help: The room for the coupling, as inside a guard or a bell housing.
    vary: lever
    also: [maximum diameter, max outer diameter, max OD, größter Außendurchmesser, maximaler Durchmesser, maksymalna średnica]
  vertical:
    title: The shafts are vertical
    group: Fit
    must_be_checked: yes
    type: yes/no
    default: no
    also: [vertical shaft, vertical mounting, senkrecht, vertikal, senkrechte Welle, pionowy, wał pionowy]
  hub:
    title: Kind of hub
    group: Fit
    type: choice
    default: any
    picks: hub.kind
    vary: lever
    also: [hub type, Nabe, Nabenart, piasta]
    choices:
      any: [any, beliebig, dowolna]
      bored: [bored, keyed, pilot bore, gebohrt, Fertigbohrung, rozwiercana]
      taper_bush: [taper bush, taper, taper lock, bush, Spannbuchse, Taper-Spannbuchse, tuleja, tuleja stożkowa]
      clamping: [clamping, clamping hub, Klemmnabe, zaciskowa, piasta zaciskowa]
      clamping_ring: [clamping ring, Spannring, Spannringnabe, pierścień zaciskowy]
  element:
    title: Flexible element
    group: Fit
    type: choice
    help: Leave it out to get the standard element, or another where the surroundings demand it.
    picks: element.name
    vary: lever
    also: [spider, tyre, Zahnkranz, Reifen, wkładka, opona]
    # The elements in the catalogues join this list by themselves.
    choices:
      natural rubber: [natural rubber, rubber, NR, Naturkautschuk, kauczuk naturalny]
      neoprene: [neoprene, chloroprene, CR, Neopren]
      NBR: [NBR, SOX, nitrile, Buna-N, Nitrilkautschuk]
      red: [red, 95 ShA, 95 Shore A, rot, czerwona]
      yellow: [yellow, gelb, żółta]
      98 ShA: [98 ShA, 98 ShA-GS, 98 Shore A]
      92 ShA: [92 ShA, 92 ShA-GS, 92 Shore A]
      80 ShA: [80 ShA, 80 ShA-GS, 80 Shore A]
      64 ShD: [64 ShD, 64 ShD-GS, 64 Shore D]
      72 ShD: [72 ShD, 72 ShD-GS, 72 Shore D]
  oil:
    title: Exposed to oil
    group: Fit
    demand: yes
    must_be_checked: yes
    type: yes/no
    default: no
    also: [Öl, olej]
  fire:
    title: Must resist fire
    group: Fit
    demand: yes
    must_be_checked: yes
    type: yes/no
    default: no
    also: [fire resistant, flammwidrig, niepalny]
  atex:
    title: Explosive atmosphere (ATEX)
    group: Fit
    demand: yes
    must_be_checked: yes
    type: yes/no
    default: no
    also: [Ex-Bereich, strefa Ex]
  offset_radial:
    title: Radial offset
    symbol: ΔW_r
    group: Fit
    demand: yes
    must_be_checked: yes
    unit: mm
    range: from 0 up to 1000
    default: 0
    vary: lever
    also: [radial misalignment, Radialversatz, przesunięcie promieniowe]
  offset_axial:
    title: Axial offset
    symbol: ΔW_a
    group: Fit
    demand: yes
    must_be_checked: yes
    unit: mm
    range: from -1000 up to 1000
    default: 0
    help: Plus when the gap opens, minus when it closes.
    vary: lever
    also: [axial misalignment, end float, Axialversatz, przesunięcie osiowe]
  offset_angular:
    title: Angular offset
    symbol: ΔW_w
    group: Fit
    demand: yes
    must_be_checked: yes
    unit: °
    range: from 0 up to 90
    default: 0
    vary: lever
    also: [angular misalignment, Winkelversatz, przesunięcie kątowe]

  coupling_type:
    title: Type of coupling
    group: Demands
    must_be_checked: yes
    type: choice
    help: Rules out every other type.
    also: [Kupplungsart, Kupplungsbauart, rodzaj sprzęgła]
    choices:
      tyre: [tyre, tire, tyre coupling, tire coupling, split tyre, Reifenkupplung, Reifen, oponowe, sprzęgło oponowe]
      jaw: [jaw, claw, spider, jaw coupling, Klauenkupplung, Klauen, kłowe, sprzęgło kłowe]
      wrap: [wrap-around elastomer, wrap coupling]
      pin: [pin, pin and buffer, pin and bush, pin coupling, Bolzenkupplung, Bolzen, sworzniowe, palcowe]
      grid: [grid, grid coupling, spring grid, Schlangenfederkupplung, Federkupplung, sprężynowe, wężykowe]
      gear: [gear, gear coupling, Zahnkupplung, zębate, sprzęgło zębate]
      disc: [disc, disk, disc coupling, steel disc, membrane, Lamellenkupplung, Lamellen, płytkowe, membranowe]
      chain: [chain, chain coupling, Kettenkupplung, Kette, łańcuchowe]
  fail_safe:
    title: Must still drive when its element fails
    group: Demands
    must_be_checked: yes
    type: yes/no
    default: no
    also: [durchschlagsicher, durchdrehsicher, odporne na zerwanie wkładki]
  torsionally_stiff:
    title: Must be torsionally stiff
    group: Demands
    must_be_checked: yes
    type: yes/no
    default: no
    also: [torsionally rigid, drehsteif, drehstarr, skrętnie sztywne]
  lubrication_free:
    title: Must need no grease
    group: Demands
    must_be_checked: yes
    type: yes/no
    default: no
    also: [non-lubricated, no grease, grease free, schmierungsfrei, schmierfrei, bezsmarowe, bez smarowania]

  inertia_driver:
    title: Inertia of the driver
    symbol: J_1
    group: Dynamics
    unit: kg·m²
    range: over 0 up to 100000000
    also: [motor inertia, Trägheitsmoment Antrieb, moment bezwładności napędu]
  inertia_driven:
    title: Inertia of the driven machine
    symbol: J_2
    group: Dynamics
    unit: kg·m²
    range: over 0 up to 100000000
    help: At the speed of the coupling.
    also: [load inertia, Trägheitsmoment Last, moment bezwładności maszyny]
  load_peak_torque:
    title: Peak torque of the load
    symbol: T_LS
    group: Dynamics
    demand: yes
    must_be_checked: yes
    unit: Nm
    range: over 0 up to 100000000
    vary: lever
    also: [Laststoßmoment, moment szczytowy obciążenia]
  shock:
    title: Shocks
    group: Dynamics
    type: choice
    assume: heavy
    assumes_worst: yes
    must_be_checked: yes
    help: How sharply the peak torques strike.
    vary: lever
    also: [Stöße, udary]
    lightest_first: [light, medium, heavy]
    choices:
      light: [light, leicht, lekkie]
      medium: [medium, mittel, średnie]
      heavy: [heavy, schwer, stark, silne]
  shock_under_load:
    title: Shocks come on top of the running torque
    group: Dynamics
    must_be_checked: yes
    type: yes/no
    default: no
    also: [Stoß unter Last, udar pod obciążeniem]
  alternating_torque:
    title: Alternating torque
    symbol: T_W
    group: Dynamics
    demand: yes
    must_be_checked: yes
    unit: Nm
    range: over 0 up to 100000000
    help: Its amplitude at the coupling.
    vary: lever
    also: [Wechseldrehmoment, moment zmienny]
  excitation_order:
    title: Excitation order
    symbol: i
    group: Dynamics
    must_be_checked: yes
    range: from 0.01 up to 1000
    help: Torque pulses in one turn of the coupling.
    also: [Erregerordnung, rząd wzbudzenia]

  servo_application:
    title: Servo application
    group: Servo
    type: choice
    instead: [stiffness_factor]
    also: [Servoanwendung, zastosowanie serwo]
    choices:
      spindle: [machine-tool spindle, Spindel, Hauptspindel, wrzeciono]
      positioning: [positioning axis, Positionierung, Positionierantrieb, pozycjonowanie, napęd pozycjonujący]
      encoder: [encoder, Drehgeber, enkoder]
  backlash_free:
    title: Must be free of backlash
    group: Servo
    demand: yes
    type: yes/no
    default: no
    also: [spielfrei, bezluzowe]
  stiffness_factor:
    title: Torsional stiffness factor
    symbol: S_d
    group: Servo
    range: from 1 up to 1000
    vary: lever
    also: [Drehsteifigkeitsfaktor, współczynnik sztywności]
  slide_mass:
    title: Mass of slide and workpiece
    symbol: m
    group: Servo
    unit: kg
    range: over 0 up to 10000000
    also: [Schlittenmasse, masa wózka]
  screw_lead:
    title: Lead of the screw
    symbol: s
    group: Servo
    unit: mm
    range: over 0 up to 10000
    also: [Spindelsteigung, Steigung, skok gwintu]

words:
  # For inputs of type yes/no.
  "yes": [y, "true", "1", "on", x, ja, j, wahr, tak, t, prawda]
  "no": [n, "false", "0", "off", nein, falsch, nie, fałsz]
  # Dropped from the end of each word when a name is not found as typed, so that plurals match.
  endings: [s, e, n, a, i, y]
  # For plant lists: two headers, cells that count as empty, and the label of a row of sums.
  installed_family: [installed type, installed coupling family, coupling family, fitted family, existing family,
                     eingebaute Baureihe, eingebaute Familie, eingebauter Typ, Kupplungsbaureihe, Kupplungsfamilie,
                     zainstalowana rodzina, zainstalowany typ, rodzina sprzęgła]
  installed_size: [installed coupling size, coupling size, fitted size, existing size,
                   eingebaute Größe, eingebaute Baugröße, Kupplungsgröße,
                   zainstalowany rozmiar, zainstalowana wielkość, rozmiar sprzęgła, wielkość sprzęgła]
  not_given: ["-", "--", n/a, n.a., na, k.A., k. A., entfällt, brak, nd., n/d, b.d.]
  total: [total, totals, grand total, subtotal, sum, Summe, Gesamt, Gesamtsumme, Zwischensumme, Ergebnis, Gesamtergebnis, razem, suma, ogółem, łącznie]
