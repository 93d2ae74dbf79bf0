# How a header that is not the name of an input is read. Words other than English are model-translated.
#
# terms    Words that mean the same in a header. Case, accents and dots do not count, `moc*` takes any ending,
#          and a German compound is split into its words. Words under `filler` are passed over.
# columns  The first entry that fits a header counts. It fits if the header has each term under `needs` (a|b is
#          either) and no term that is under neither `needs` nor `may`.
#            other_words   words that are in no term are allowed too
#            input         what the column gives; without it the column is only carried through
#            rank          of several columns for one input, the lowest rank that a row fills counts
#            needs_unit, cells_have_unit   the header, or else the cells, must name the input's unit
#            confirm       a point to confirm on each row that uses the column, or fills a carried one
#            warning       why a carried column is not read
format: 1
title: Headers of plant lists
plant_lists:
  terms:
    filler: [of, the, in, at, for, and, or, per, an, i, data, details, detail, value, approx, technical, specification, spec,
             information, info, parameters, main, list, electrical, electric, elec, mechanical, mech, new, proposed, offered,
             der, des, die, je, pro, daten, technische, elektrische, w, na, z, dane, parametry, techniczne, de, du, del, la, di, da, do,
             mm, inch, inches, zoll, nm, knm, c, f, degc, degf, deg, y n, yes no, ja nein, tak nie]
    kw: [kw, kws, hp, mw, kilowatt, kilowatts, horsepower, watts]
    brake_power: [bkw, bhp, brake power, brake kw, brake hp, brake horsepower]
    power: [power, pwr, rating, ratings, leistung, moc, mocy, puissance, potencia, potenza, vermogen, vykon, effekt, teho, guc, gucu]
    capacity: [capacity, size, output rating, groesse, grosse, wielkosc, rozmiar]
    rpm: [rpm, rpms, 1 min, min 1, u min, upm, r min, rev min, obr min, tr min, tr mn, rev per min, rev rpm,
          umdr min, giri min, ot min, omw min, d dk]
    speed: [speed, speeds, spd, revs, revolutions, nn, drehzahl, obrot*, predkosc*, vitesse, velocidad, velocidade, rotacao, velocita, giri, toerental,
            otacky, varvtal, devir]
    motor: [motor, motors, mtr, mot, driver, drive, engine, prime mover, motoren, antrieb, silnik*, naped, napedu, napedow*, moteur, motore, driving]
    rated: [rated, pu, pn, p2, nominal, nom, nameplate, name plate, full load, fl, selected, nenn, bemessung, znamionow*, nominaln*, nominale, asynchronous]
    each: [each, per unit, unit, units, single, einzel, jednostkow*, unitaire, unitaria]
    installed: [installed, inst, connected, existing, fitted, present, current coupling, installiert*, eingebaut*, vorhanden*, anschluss, zainstalowan*,
                istniejac*, installee, instalada, installata]
    absorbed: [absorbed, abs, pabs, gemessen*, zmierzon*, consumed, consumption, demand, operating, running, actual, required, req, reqd, hydraulic,
               measured, calculated, design, aufgenommen*, aufnahme, bedarf, betrieb, pobieran*, pobor, zapotrzebowan*, obliczeniow*, szczytow*,
               absorbee, absorbida, assorbita]
    total: [total, tot, sum, overall, gesamt, summe, laczn*, razem, calkowit*, suma, totale]
    load: [load, loads, last, obciazeni*]
    working: [working, duty, continuous, intermittent, normal, w s, praca]
    standby: [standby, stand by, spare, reserve, rezerw*]
    synchronous: [synchronous, sync, syn, synch, synchron, synchroniczn*]
    driven: [driven, coupled to, coupled with, pump, pumps, fan, blower, compressor, agitator, mixer, conveyor, impeller, drum, pulley, screw, mill, crusher, rotor,
             supply fan, return fan, exhaust fan, relief fan, water pump, oil pump, air compressor,
             pumpe, ventilator, lufter, verdichter, ruhrwerk, trommel, arbeitsmaschine, angetrieben*, pomp*, wentylator*, napedzan*, mieszadl*, bebna, bomba]
    equipment: [equipment, equipments, equip, eqpt, eqp, eqt, machine, machines, machinery, asset, device, consumer, maschine, aggregat, verbraucher,
                betriebsmittel, maszyn*, urzadze*, odbior*, equipo, equipamento, equipement, maquina, macchina, utenza]
    description: [description, descriptions, desc, descr, name, designation, service, application, function, particulars, purpose, title, use, usage,
                  nomenclature, bezeichnung, benennung, beschreibung, verwendung, funktion, nazwa, opis, przeznaczenie, wyszczegolnienie,
                  descripcion, descricao, descrizione, denominacion, servicio, libelle, omschrijving]
    type: [type, kind, category, art, typ, bauart, rodzaj, tipo]
    tag: [tag, tags, mark, id, ident, code, ref, reference, kks, akz, bmk, kennzeichen, kennzeichnung, oznaczenie, symbol, repere, codigo, sigla]
    number: ["no", nr, number, num, nummer, numer]
    item: [item, pos, position, poz, pozycja]
    serial: [sl no, s no, sr no, s n, ser no, serial, sl, sr, lfd, lp]
    quantity: [qty, q ty, quantity, nos, no off, no of, nos of, number of, count, pcs, sets, anzahl, menge, stuck, stueck, stk, ilosc, liczba,
               szt, sztuk, quantite, qte, cantidad, cant, quantidade, qtd, quantita, aantal]
    frequency: [hz, hertz, freq, frequency, frequenz, czestotliwosc]
    poles: [pole, poles, pol, polzahl, polig, biegun*, polos, poli]
    frame: [frame, frames, frame size, iec size, baugrosse, baugroesse, bg, achshohe, wielkosc mechaniczna, wznios, carcasa, carcaca, grandezza,
            hauteur d axe]
    standard: [iec, nema]
    shaft: [shaft, shafts, shaft end, bore, welle, wellenende, wal, walu, wale, czop*, arbre, eje, eixo, albero]
    diameter: [diameter, dia, diam, durchmesser, srednic*, diametre, diametro]
    gearbox: [gearbox, gear box, gear, gears, gear unit, reducer, gb, getriebe, przekladni*, reduktor*, reducteur, reductor, riduttore]
    ratio: [ratio, reduction, ubersetzung, uebersetzung, untersetzung, verhaltnis, przelozeni*, rapport, relacion, rapporto,
            gearbox i, getriebe i, przekladnia i]
    input: [input, hs, hss, high speed, eingang, eintrieb, wejsci*, szybkoobrotow*]
    output: [output, out, o p, ls, lss, low speed, slow speed, final, n2, abtrieb, ausgang, wyjsci*, wolnoobrotow*, sortie, salida, uscita]
    side: [side, end, seite, seitig, stron*]
    max: [max, maximum, top, highest, hochst, maximal*, maks, maksymaln*]
    min: [min, minimum, lowest, mindest, minimal*]
    torque: [torque, drehmoment, moment, momentu, couple, coppia]
    peak: [peak, breakdown, pull out, stall, locked rotor, kipp, spitzen, krytyczn*]
    brake: [brake, braking, brems, bremse, hamul*, hamowania]
    starting: [starting, starter, start, start up, anlauf, anzug, rozruch, rozruchu, rozruchow*, demarrage, arranque, avviamento]
    method: [method, mode, control, feeder, sposob]
    starts: [starts, start ups, schaltungen, anlaufe, zalacze*, rozruchy]
    hour: [hour, hours, hr, hrs, h, stunde, stunden, std, godz*]
    day: [day, a day, daily, d, tag h, dobe, dzien]
    ambient: [ambient, amb, surrounding, room, site, umgebung, otoczenia, ambiante, ambiente]
    temperature: [temperature, temp, temperatur, temperatur*]
    hazard: [hazardous, hazard, haz, atex, ex, explosion, explosion proof, flameproof, flp, area classification, area class, explosionsschutz,
             wybuch*, zagrozeni*]
    zone: [zone, strefa, zona]
    marking: [marking, classification, class, protection, certification, proof, schutz]
    service_factor: [service factor, sf, betriebsfaktor, wspolczynnik pracy, factor de servicio, fator de servico]
    coupling: [coupling, couplings, cplg, kupplung, sprzegl*, accouplement, acoplamiento, giunto]
    make: [make, maker, manufacturer, brand, family, series, hersteller, fabrikat, baureihe, producent]
    model: [model, modell]
    gap: [dbse, bse, spacer, gap]
    mounting: [mounting, orientation, mount, arrangement, bauform, einbaulage, montaz*]
    place: [area, location, building, section, plant, system, department, line, process, mcc, panel, board, switchboard, bus, substation, from, to,
            bereich, ort, standort, einbauort, anlage, gebaude, obszar, lokalizacja, obiekt, wydzial, miejsce, ubicacion, local]
    remarks: [remarks, remark, notes, note, comments, comment, bemerkung*, anmerkung*, hinweis*, uwagi, observaciones, observations, remarques]
    amperes: [a, amp, amps, ampere, amperes, current, fla, flc, strom, prad*, intensite, corriente, courant]
    # Figures that have nothing to do with a coupling. A header with one of them is never read.
    other: [a, ka, kva, kvar, kwh, mwh, mva, va, v, kv, volt, volts, voltage, amp, amps, ampere, amperes, current, fla, flc, percent, factor, pf, cos, efficiency,
            eff, phase, phases, ph, supply, source, cable, fuse, breaker, contactor, relay, heater, heat, heating, saving, savings, loss, losses, reactive, apparent, energy,
            flow, head, pressure, bar, m3, m3 h, l s, l min, gpm, cfm, t h, tph, m s, m min, fpm, ft min, belt speed, tip, specific, critical,
            weight, mass, kg, price, cost, amount, rate, noise, sound, db, dba, ip, insulation, enclosure, rise, winding, bearing, fluid, liquid, medium,
            gas, oil, water, air, inlet, outlet, length, height, width, key, keyway, material, year, annual, date, rev, revision, drawing, dwg, status,
            pair, pairs, seal, spannung, strom, faktor, wirkungsgrad, kabel, gewicht, schutzart, blind, schein, polpaar*, napieci*, prad*, wspolczynnik,
            sprawnosc, masa, wydajnosc, cisnienie, bierna, pozorna, par, tension, corriente, courant]

    # Not even as the list's only column in kW or rpm is one of these read.
    foreign: [heater, heat, heating, cooling capacity, thermal, lighting, loss, losses, saving, savings, critical, specific, reactive, apparent, cost,
              price, transformer, generator, solar, kwh, heizung, verlust*, grzal*, straty]

  term_groups:
    never_read: [foreign]
    # In a data sheet, a heading with one of these says whose particulars follow.
    parts: [motor, driven, gearbox, coupling]
    # A row under the header with one of these is a further line of the header.
    figure: [kw, power, brake_power, rpm, speed, rated, absorbed, frame, poles, number, quantity, shaft, torque, ratio, temperature, diameter, min, max]
    # Under one of these, the name of an input means something else.
    elsewhere: [other, driven, gearbox, service_factor]
    # Such a column never gives the machine: a fan in the area 'Ball mill' is no mill.
    no_description: [place, remarks, other, make, coupling]
    # But a column of these does, after all others, where each drive has a place of its own that names a machine.
    last_description: [place]
    # A header with one of these says whose figure it is. One without gives way to a heavier figure of the next rank.
    rating: [motor, rated, each]
    # With one of these, a header is the speed's if motor speeds stand under it. At the start of a row, they
    # show that a sheet may have a drive to a column.
    speeds: [rpm, speed, poles]
    # A column of types in which a cell is only this term sorts electrical loads, where a feeder is a cable.
    electrical: [motor]
    # Nor is such a column told by its cells.
    not_by_cells: [other, remarks, absorbed, total, driven, output, gearbox, max, min, tag, number, serial]

  columns:
    # The driver's rated power comes first. What the machine absorbs only stands in for it.
    - {input: power, needs: [kw|power, motor|rated|each], may: [capacity, load, shaft, output, equipment, max]}
    - {input: power, needs: [kw|power, motor], may: [rated, installed, driven, capacity, each]}
    - {input: power, needs: [kw|power], may: [capacity, output]}
    - {input: power, needs: [kw, motor|rated], may: [power, capacity, output, each], other_words: yes}
    - {input: power, rank: 2, needs: [kw|power, installed], may: [rated, each, load, capacity, equipment]}
    - {input: power, rank: 2, needs: [capacity|output|load], may: [motor, rated, installed], cells_have_unit: yes}
    - input: power
      rank: 3
      needs: [kw|power|brake_power, absorbed|shaft|driven|input|brake_power]
      may: [motor, rated, each, load, equipment, max, working, standby]
      other_words: yes
      confirm: This is the power absorbed. The motor's rating, which the coupling must carry, may be larger.
    - {input: power, rank: 2, needs: [kw], may: [power, load, equipment, capacity, each, max, working, standby], other_words: yes}
    - {input: power, rank: 2, needs: [power, equipment|load|max], may: [rated]}
    - input: power
      rank: 4
      needs: [kw|power, total]
      may: [motor, rated, installed, load]
      confirm: This is a total, and is taken as the power of one drive.

    - {input: speed_max, needs: [rpm|speed, max], may: [motor, absorbed]}
    - {input: speed_min, needs: [rpm|speed, min], may: [motor, absorbed]}
    - {input: speed, needs: [rpm|speed], may: [motor, rated]}
    - {input: speed, needs: [rpm|speed, motor], may: [rated, driven, shaft, output, load, poles]}
    - {input: speed, rank: 2, needs: [rpm|speed, input], may: [gearbox, shaft, rated]}
    - {input: output_speed, needs: [rpm|speed, driven|output|equipment|gearbox], may: [rated, shaft, absorbed, max]}
    - {input: output_speed, needs: [rpm, driven|output], may: [speed, rated, shaft, gearbox], other_words: yes}
    - {input: speed, rank: 2, needs: [rpm|speed], may: [motor, rated, synchronous, absorbed, shaft, load, poles, coupling]}
    - {input: speed, rank: 3, needs: [rpm], may: [speed, motor, rated], other_words: yes}
    - {input: poles, needs: [poles], may: [motor, number, quantity]}
    - {input: supply_frequency, needs: [frequency], may: [motor, rated]}
    - {input: ratio, needs: [ratio], may: [gearbox, total, rated, speed]}

    - {input: motor_frame, needs: [frame], may: [motor, standard, capacity, number, type]}
    - {input: motor_frame, needs: [standard|motor, capacity]}
    - {input: shaft_gearbox_input, needs: [shaft, input], may: [gearbox, diameter, capacity]}
    - {input: shaft_gearbox_output, needs: [shaft, output], may: [gearbox, diameter, capacity]}
    - {input: shaft_driver, needs: [shaft, motor], may: [diameter, capacity, side]}
    - {input: shaft_driven, needs: [shaft, driven|equipment|load], may: [diameter, capacity, side]}
    # Taken as the driven shaft, it is checked and cannot displace the motor's, which may be thicker.
    - input: shaft_driven
      rank: 2
      needs: [shaft]
      may: [diameter, capacity]
      confirm: The header does not say whose shaft this is. It is taken as the driven one.
    - {input: shaft_gap, needs: [gap], may: [shaft, coupling]}

    - {input: brake_torque, needs: [torque, brake], may: [rated, max]}
    - {input: peak_torque, needs: [torque, peak|max|starting], may: [motor], needs_unit: yes}
    - {input: torque, rank: 2, needs: [torque], may: [motor, rated], needs_unit: yes}
    - {input: starts_per_hour, needs: [starts|starting, hour], may: [number, quantity, max, motor]}
    - {input: hours_per_day, needs: [hour, day], may: [absorbed, working]}
    - {input: temperature, needs: [ambient], may: [temperature, max, absorbed]}
    - {input: starting, needs: [starting], may: [method, type, motor]}
    - {input: atex, needs: [hazard], may: [zone, marking, place, power, type, motor, absorbed]}
    - {input: atex, needs: [zone], may: [marking]}
    - {input: service_factor, needs: [service_factor, coupling], may: [absorbed, min]}
    - {needs: [service_factor], may: [motor, rated, gearbox], other_words: yes, warning: it is not the coupling's service factor}

    - {input: installed_size_input, needs: [coupling, input|motor], may: [installed, capacity, model, type, side]}
    - {input: installed_size_output, needs: [coupling, output|driven], may: [installed, capacity, model, type, side, gearbox]}
    - {input: installed_family, needs: [coupling, make], may: [installed]}
    - {input: installed_size, needs: [coupling], may: [installed, capacity, model, type, make]}
    - {input: quantity, needs: [quantity], may: [total, installed, number, motor, equipment, driven, each, absorbed]}
    - {input: quantity, rank: 2, needs: [quantity, working|standby], may: [number, motor, equipment]}

    - {input: tag, needs: [tag], may: [number, equipment, motor, item, load, driven]}
    - {input: tag, rank: 2, needs: [number, equipment|motor|load|driven]}
    - {input: tag, rank: 3, needs: [item], may: [number]}
    - {input: machine_kind, needs: [type], may: [equipment, driven, load]}
    - {input: description, needs: [description|equipment|driven], may: [motor, load, item, working, place, tag, method], other_words: yes}
    - {input: description, needs: [description, equipment|driven], may: [place, installed, type, make, model], other_words: yes}
    - {input: description, rank: 2, needs: [motor|load|working]}

    # What is left of these could call for a larger size.
    - needs: [torque]
      may: [motor, rated, peak, max, starting, output, gearbox, driven, load, absorbed, ratio, brake, other]
      other_words: yes
      confirm: It may state a load that is not checked.
    - {needs: [temperature], may: [max, min, absorbed, ambient], confirm: It may be the ambient temperature.}
    - {needs: [starts], may: [day, number, quantity, max], confirm: It may mean more starts an hour than assumed.}
    - {needs: [shaft, gearbox], may: [diameter, capacity], confirm: The hubs are not checked against this shaft.}
