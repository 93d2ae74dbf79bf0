# How the cells of a plant list are read. Words other than English are model-translated.
#
# essential   A drive needs one input of each group. They tell a list from a cover sheet, and a drive from a heading.
# cells       By input:
#   unreadable     invalid, confirm or note: what a cell that cannot be read does to its row. Otherwise it is
#                  invalid under the input's own name, and a point to confirm under any other header
#   worst          highest or lowest: which of several values counts
#   agree_within   the share by which two values may differ and still be one
#   times          `2 x 15` is two drives of 15
#   pair, range    the inputs that take the ends of `1450/2900` and of `300-1500`, and what goes with them
#   typical        bands that settle `1,750`, and that tell a column without a known header
#   stands_for     the input that it gives if the row lacks that one, `unless_given` others. A value that agrees with that one is dropped
#   code           the choice is found inside a longer code. `otherwise` is taken if there is none
#   other_unit     the unit of a column that names none, if all its values lie in this band
#   suspect        if all values lie in this band, the column is not read unless it is mapped or headed by the key
# too_small   An input that is far too small for another cell of its row is a point to confirm. The limits are our own.
#   beside, may    the term that the other cell's header has, and those that it may have besides
#   from           the figure in that cell from which the limit holds
#   under, for_each   the limit in the input's unit: fixed, or for each 1 of that figure
# statements  Words in any text cell, or in the header over a yes. `#` stands for a number.
#             In a description only those with a figure set inputs; the others are points to confirm.
#   words, alone   phrases that count anywhere in a cell, and those that must be the whole cell
#   set            the inputs that they give, unless a column does
#   confirm, note  what is said on the row, `unless_given` one of some inputs
#   in_headings    in a title, a heading or a footnote, it is a point to confirm on the rows concerned
format: 1
title: Cells of plant lists
plant_lists:
  essential:
    - [power, torque]
    - [speed, poles, output_speed]
  cells:
    power: {unreadable: invalid, worst: highest, agree_within: 0.15, times: yes}
    torque: {worst: highest}
    speed:
      unreadable: invalid
      worst: lowest
      agree_within: 0.07
      # At constant power the torque is highest at the lower speed, and the speed limit is held at the higher.
      pair: {lowest: speed, highest: speed_max, with: {torque_law: constant_power}}
      range: {lowest: speed_min, highest: speed}
      typical: [from 690 up to 750, from 850 up to 1000, from 1130 up to 1200, from 1350 up to 1500, from 1680 up to 1800,
                from 2700 up to 3000, from 3400 up to 3600]
    output_speed: {worst: lowest, agree_within: 0.07, stands_for: speed, unless_given: [poles, ratio]}
    speed_max: {worst: highest}
    speed_min: {worst: lowest}
    ratio: {worst: highest}
    poles: {unreadable: note, worst: highest}
    supply_frequency: {unreadable: note, worst: lowest}
    temperature: {worst: highest}
    starts_per_hour: {worst: highest}
    hours_per_day: {unreadable: note, worst: highest}
    atex: {unreadable: confirm, worst: highest}
    driver: {unreadable: confirm}
    starting: {unreadable: note}
    position: {unreadable: note}
    coupling_type: {unreadable: note}
    shaft_driver: {other_unit: {unit: in, values: from 0.3 up to 7}}
    shaft_driven: {other_unit: {unit: in, values: from 0.3 up to 7}}
    motor_frame:
      unreadable: confirm
      code: {otherwise: other, special_endings: [Y, Z]}  # NEMA's letters for a special mounting or shaft
    service_factor:
      suspect: {values: from 1 up to 1.4, warning: "it may be the motor's service factor, which is not the coupling's"}

  too_small:
    # A thousandth of the power of any motor up to 15 kV lies under this, and the power of one for 115 V over it.
    - {input: power, beside: amperes, may: [motor, rated, load, absorbed], from: 15, for_each: 0.035}
    # Below the weakest 8-pole motor that facts/motor-shafts.yaml has for the shaft of such a frame, IEC or NEMA.
    - {input: power, beside: frame, may: [motor, standard, capacity, number, type], from: 250, under: 2}
    - {input: power, beside: frame, may: [motor, standard, capacity, number, type], from: 315, under: 10}

  words:
    undecided: ["?", "??", "*", TBA, TBC, TBD, TBF, hold, later, by vendor, vendor, vendor to advise, VTA, VTS, by bidder, bidder to specify, by supplier,
                not available, not known, not legible, illegible, not readable, not visible, not mentioned, not measured, NM, n/m, missing,
                no nameplate, no name plate, nameplate missing, name plate missing, unleserlich, nieczytelna, brak danych, b.d,
                as required, as per design, unknown, offen, unbekannt, do ustalenia]
    total: [sub total, carried forward, brought forward, Übertrag, Teilsumme, podsuma, sous total, totale, subtotale, totaal]
    nothing: ["null", "<null>", "(null)", "(blank)", none, nil, not applicable, keine, kein, ohne, nie dotyczy]
    ditto: ['"', "''", 〃, do, -do-, ditto, same as above, dto, dito, desgl, jw, j.w, idem]
    # These are a ditto mark even at the start of a longer cell, as in `-do- No. 3`.
    ditto_before_words: [-do-, ditto, dto, dito, desgl, jw, j.w]
    # A text with one of these, above the headers, is the sheet's title and heads no column.
    title: [list, schedule, register, inventory, annexure, appendix, rev, revision, Liste, Motorenliste, Antriebsliste, Verbraucherliste, wykaz,
            zestawienie, załącznik]
    estimate: ["~", ≈, approx, approximately, appr, about, abt, ca, circa, etwa, ok, około, env, aprox, est, estimated, min, minimum, prelim, assumed]
    # Before a figure, these give its limit. It is taken only where the true value can call for no larger size.
    at_most: ["<", ≤, "<=", "=<", up to, upto, below, less than, bis]
    at_least: [">", ≥, ">=", above, over]
    count: [nos, "no", off, pcs, set, sets, unit, units, motors, Stk, Stück, szt]  # 2 nos 15 kW
    # Beside a figure, these leave it as it is.
    harmless: [each, ea, nom, nominal, rated, sync, syn, synchronous, FL, max, var, variable, je, nos, "no", off, pcs, set, sets, unit, units, Stk, Stück, szt, kpl,
               motor, motors, VFD, VSD, AC, DC, CW, CCW, per fan, per pump, per motor, per unit, per cell, /fan, / fan, /pump, / pump,
               /motor, / motor, /unit, / unit, /each, / each]
    # INPUT_after: in another input's cell, the figure before one of these is not that input's, as in `1460 (4P)`.
    poles_after: [P, pole, poles, polig]
    # INPUT_before: in a cell of words and figures, the label of this input's value, as in `Frame: 280M`.
    motor_frame_before: [frame size, frame no, frame, frm, fr, Baugröße, BG, wielkość mechaniczna]
    speed_before: [speed, rpm, r.p.m, Drehzahl, obroty, prędkość obrotowa]
    # After one of these, the 1 of `No. 1 200 kW` is the machine's number and no thousand.
    numbered: ["no", nr, number]
    # A column with these holds something else, though its header names the input: a breaker's poles, or pairs of poles.
    poles_never: ["1", "3", "5", 1P, 3P, TP, TPN]
    # How the motor drives its machine. Alone in a cell, these name no machine.
    transmission: [belt, belts, belt drive, belt driven, V belt, V belts, V belt drive, flat belt, pulley, direct, direct drive, direct driven,
                   direct coupled, coupled, coupling, chain, chain drive, geared, gearbox, Riemen, Keilriemen, direkt, Kette, pasowy, bezpośredni]
    # Alone in a column of types, these may be of a pump, a compressor or a conveyor alike.
    qualifiers: [screw, gear, roller, drum, disc, vane, lobe, paddle, propeller, turbine, Schnecke, Schraube]
    # With one of these, the machine's own speed is not that of a gearbox. A single word must be the whole cell.
    belt_drive: [belt, belts, belt drive, belt driven, V belt, V belts, Riemen, Keilriemen, Riemenantrieb, pasowy, napęd pasowy, przekładnia pasowa]
    # A description that ends with one of these goes on in the next line.
    unfinished: [for, of, to, and, with, at, cum, "&", für, und, do]
    page: [page, pg, Seite, Blatt, strona, str]
    range: [to, bis, do, "...", "..", …, ÷, "~", "-"]
    negation: ["no", non, not, without, nicht, kein, keine, ohne, nie, bez]
    # INPUT_yes and INPUT_no answer that input's column. A yes counts first, as in B3/V1.
    vertical_yes: [vertical, vert, vertikal, senkrecht, pionowy, pionowa, V1, V2, V3, V4, V5, V6, V15, V18, V19, V35, V36, IMV1, IMV3]
    vertical_no: [horizontal, horiz, waagerecht, poziomy, pozioma, B3, B5, B6, B7, B8, B14, B34, B35, IMB3, IMB5, IMB35]
    # In a column that asks for a yes or a no.
    safe: [safe, safe area, safe zone, non hazardous, non hazardous area, non haz, NH, unclassified, non classified, not classified, general purpose, GP,
           normal, standard, ordinary, non Ex, non ATEX, non FLP, nicht Ex, Ex frei, keine Zone, niezagrożona, bezpieczna]

  statements:
    - set: {atex: "yes"}
      words: [zone 0, zone 1, zone 2, zone 20, zone 21, zone 22, zone I, zone II, strefa 0, strefa 1, strefa 2, strefa 20, strefa 21, strefa 22,
              ATEX, IECEx, EEx, Ex d, Ex db, Ex de, Ex e, Ex eb, Ex ec, Ex n, Ex nA, Ex p, Ex t, Ex tb, Ex tc, Ex tD, Ex h, Ex II, Exd, Exde, Exe, Exn, ExnA,
              "II # G", "II # D", "II # GD", IIA, IIB, IIC, IIIB, IIIC, "div #", "division #", flameproof, flame proof, FLP, explosion proof, explosionproof,
              TEXP, XP, EXP proof, hazardous, Ex Bereich, Ex Schutz, explosionsgeschützt, przeciwwybuchowy, przeciwwybuchowe]
      alone: [Ex]
      in_headings: yes
    - set: {starting: inverter}
      words: [VFD, VSD, VVVF, ASD, AFD, inverter, adjustable speed, adjustable frequency,
              variable speed, variable frequency, frequency converter, Frequenzumrichter, Umrichter, falownik, falownikiem,
              przemiennik częstotliwości, variador, variateur]
      alone: [FU]
    - {set: {starting: direct}, words: [DOL, direct on line, direct online, FVNR, Direktanlauf]}
    - {set: {starting: star_delta}, words: [star delta, Stern Dreieck, gwiazda trójkąt]}
    - {set: {starting: soft}, words: [soft starter, soft start, softstart, softstarter, Sanftanlauf, Sanftstarter]}
    - set: {gearmotor: "yes"}
      words: [geared, gearmotor, gearmotors, gear motor, gear motors, Getriebemotor, Getriebemotoren, motoreduktor, motoreduktory, motorreductor,
              motoréducteur, motoriduttore]
      in_headings: yes
    - {set: {reversing: "yes"}, words: [reversing, reversible, RDOL, FVR, reversierend, Reversierbetrieb, Wendeschütz, nawrotny, rewersyjny]}
    - words: [vertical, vertikal, senkrecht, pionowy, pionowa, IM V 1]
      alone: [V 1]
      unless_given: [vertical]
      confirm: If the coupling's shafts are vertical, its maker has to release it for that.
    - set: {driver: piston_engine}
      words: [diesel engine, diesel driven, engine driven, petrol engine, gas engine, Dieselmotor, silnik spalinowy, silnik diesla]
      alone: [diesel, engine]
    - {set: {driver: turbine}, words: [turbine driven], alone: [steam turbine, Dampfturbine, turbina parowa]}
    - set: {driver: piston_engine, cylinders: "#"}
      words: ["# cylinder diesel", "# cyl diesel", "diesel # cylinder", "diesel # cylinders", "diesel # cyl", "# cylinder engine", "# cyl engine",
              "engine # cylinder", "engine # cylinders", "engine # cyl", "# cylinder petrol", "# cylinder gas engine", "V # diesel", "diesel V #",
              "# Zylinder Diesel", "# Zylinder Dieselmotor", "Dieselmotor # Zylinder", "Diesel # Zylinder", "diesel # cylindrowy", "# cylindrowy diesel"]
    - set: {driver: piston_engine, cylinders: "1"}
      words: [single cylinder diesel, single cyl diesel, one cylinder diesel, single cylinder engine, single cylinder petrol, Einzylinder Diesel]
    - {set: {driver: piston_engine, cylinders: "2"}, words: [twin cylinder diesel, two cylinder diesel, twin cylinder engine, two cylinder engine]}
    - {set: {driver: piston_engine}, words: [cylinder diesel, cyl diesel]}
    - {words: [Ex], unless_given: [atex], confirm: "If that is an Ex marking, give atex."}
    - {set: {poles: "#"}, words: ["# pole", "# poles", "# polig", "# biegunowy", "kW # P", "HP # P"], alone: ["# P"]}
    - {set: {ratio: "#"}, words: ["ratio #", "gearbox i #", "Getriebe i #", "Übersetzung #", "przełożenie #"], alone: ["i #"]}
    - set: {ratio: "#"}
      words: ["gearbox #:1", "gear box #:1", "reducer #:1", "gear unit #:1", "reduction #:1", "Getriebe #:1", "przekładnia #:1", "reduktor #:1",
              "gearbox 1:#", "gear box 1:#", "reducer 1:#", "gear unit 1:#", "reduction 1:#", "Getriebe 1:#", "przekładnia 1:#", "reduktor 1:#",
              "#:1 gearbox", "#:1 gear box", "#:1 reducer", "#:1 gear unit", "#:1 reduction", "#:1 ratio", "reducer i #", "przekładnia i #"]
    - words: [gearbox, gear box, reducer, gear unit, gear drive, Getriebe, przekładnia, reduktor]
      unless_given: [ratio, output_speed, gearmotor]
      confirm: Only the coupling at the speed in this row is sized. Give the ratio for the one on the gearbox's other side.
    - words: [brake, brake motor, Bremse, Bremsmotor, hamulec, hamulcem]
      unless_given: [brake_torque]
      confirm: A brake may load the coupling more than the motor does. Give brake_torque.
    - words: [ambient, Umgebungstemperatur, temperatura otoczenia]
      unless_given: [temperature]
      confirm: Give temperature.
      in_headings: yes
    - words: [frequent starts, frequent starting, starts per hour, starts an hour, starts h, starts hr, jogging, inching, plugging, Tippbetrieb, częste rozruchy]
      unless_given: [starts_per_hour]
      confirm: Give starts_per_hour.
      in_headings: yes
    - words: [heavy shock, heavy shocks, shock load, shock loads, high inertia, Schweranlauf, ciężki rozruch]
      confirm: The load may be heavier than the machine's name suggests.
    - words: [V belt, V belts, belt drive, belt driven, Keilriemen, Riemenantrieb, pasowy, pasowa, close coupled, monobloc, monoblock, submersible]
      note: Such a drive may have no coupling.
