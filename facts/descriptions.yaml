# How a plant's words are read; docs/descriptions.md explains each list. All of it is model-written.
# Every language is first put into the English words of this file. A hyphen makes one word of two.
format: 1
descriptions:
  machines: >-
    pump, fan, blower, compressor, conveyor, feeder, elevator, crusher, mill, mixer, agitator, screen, press, hoist,
    crane, winch, lift, kiln, dryer, extruder, centrifuge, generator, saw, shears, grinder, shredder, calender, kneader,
    hammer, aerator, excavator, lathe, planer, loom, chipper, granulator, coiler, pulveriser
  equipment: >-
    separator, classifier, filter, thickener, clarifier, scraper, rake, skimmer, flocculator, chiller, cooler, washer,
    cutter, breaker, stacker, reclaimer, tripper, tippler, sampler, magnet, vibrator, pulper, refiner, winder, reel,
    roll, roller, drum, table, wheel, machine, turbine, engine, gate, damper, compactor, baler, macerator, collector,
    purifier, crystalliser, pelletiser, burner, stoker, preheater, slaker, diffuser, trolley, carriage, car, pusher,
    spreader, cleaner, brush, sweeper, loader, unloader, packer, wrapper, palletiser, filler, capper, labeller,
    homogeniser, slicer, chopper, peeler, sifter, slitter, uncoiler, leveller, straightener, stand, knife, rotor,
    spindle, propeller, thruster, capstan, turntable, shaker, sealer, atomiser, rapper, doctor, oscillator, tensioner,
    take-up, diverter, plough, bridge, boom, arm, grab, drill, ram, robot, tumbler, decanter, air-handler, hydraulics,
    sootblower, strainer, distributor, extractor, activator, carrier, kicker, shaft, pulley, comminutor, detritor,
    agglomerator, conditioner, expeller, impeller, paddle-wheel, steering-gear, clamp, turning-gear, air-conditioner,
    circulator, grader, humidifier, ejector, eductor, destoner, degritter, sorter, scalper, stitcher, strapper,
    inspector, opener, former, folder, lifter, tilter, tractor, locomotive, sprayer, splitter, dispenser, digger,
    ripper, shovel, miner, shearer, mandrel, deduster, devolatiliser, harrow, aftercooler, intercooler, weigher, dicer,
    masher, polisher, positioner, handler, manipulator, puller, turner, discharger, disintegrator, aspirator, sweep,
    whip, ragger, flaker, applicator, accelerator, grate, leg, arbor, bagger, charger, moulder
  undriven: >-
    lighting, lamp, heater, heating, socket, transformer, panel, battery, actuator, valve, door, shutter, switchgear,
    switchboard, instrumentation, sensor, transmitter, meter, analyser, detector, solenoid, brake, rectifier, capacitor,
    computer, camera, alarm, ups, plc, controls, tracing, switch, welder, chlorinator, siren, pull-cord, rail, relay,
    display, printer, monitor, beacon, thermostat, geyser, fryer, electrolyser, electrode, earthing, cable, telemetry,
    scada, cctv, busbar, elcb, ngr, kiosk, lightning, server, telephone, intercom, radio, floodlighting, signage,
    controller, indicator, gauge, flowmeter, thermocouple, ignitor, igniter, electrolysis, weighbridge, trap, louvre,
    loudspeaker, hooter, horn, autotransformer, busduct, fridge, microwave, scanner, pyrometer, opacimeter, annunciator
  buildings: house, room, bay, hall, building, station, area, shed, floor, shop, side, end, gallery, yard, deck, shelter
  vessels: >-
    tank, silo, hopper, bin, bunker, sump, pit, well, basin, pond, lagoon, reservoir, vessel, reactor, digester, boiler,
    furnace, oven, tower, column, chest, vat, kettle, pan, cell, chamber, channel, chute, cyclone, stack, duct, hood,
    evaporator, exchanger, deaerator, absorber, stripper, reboiler, still, receiver, fermenter, autoclave, stockpile,
    plant, works, treatment, mine, tunnel, quarry, dam, river, canal, jetty, wharf, ship, truck, wagon, warehouse,
    workshop, office, kitchen, toilet, laboratory, canteen, store, basement, stairwell, garage, cabin, baghouse,
    calciner, converter, ladle, mould, tundish, caster, economiser, softener, radiator, bearing, gearbox-case, jacket,
    pipeline, header, nozzle, bath, booth, trough, box, ditch, lane, hold, cabinet, enclosure, desalter, coker, tun,
    tub, pot, cistern, pool, manhole, culvert, sewer, outfall, headworks, lock, dock, berth, terminal, depot, farm,
    site, pile, heap, dump, bed, launder, flume, spout, airslide, manifold, riser, flare, fractionator, regenerator,
    reformer, hydrotreater, degasser, saturator, contactor, carbonator, sulphiter, melter, pasteuriser, steriliser,
    freezer, incinerator, oxidiser, gasifier, smelter, roaster, cupola, stove, headbox, saveall, lobby, corridor, stair,
    washroom, restroom, gym, auditorium, classroom, cafeteria, galley, accommodation, substation, school, hospital,
    condenser, scrubber, precipitator, demister, debutaniser, depropaniser, deethaniser, demethaniser, stabiliser,
    accumulator, coalescer, superheater, reheater, desuperheater, recuperator, calorifier, hydrocracker, visbreaker,
    neutraliser, dissolver, concentrator, desorber, hydrocyclone, vaporiser, liquefier, causticiser, biofilter, weir,
    forebay, stope, adit, drift, portal, bund, trench, retort, crucible, tuyere, windbox, plenum, atrium, strand,
    colony, township, ward, theatre, surgery, pharmacy, laundry, locker, lounge, library, hangar, hotel, mall,
    apartment, stairway, staircase, attic, vault, cellar, loft, porch, barn, dairy, brewery, distillery, bakery,
    foundry, forge, brewhouse, wetland, aquifer, spillway, tailrace, standpipe, fountain, spa, jacuzzi, sauna,
    cofferdam, forepeak, void, wheelhouse, messroom, hull, hatch, wellhead, flowline, slugcatcher, treater, dehydrator,
    effect, calandria, defecator, carbonatation, whirlpool, underback, steep, lehr, forehearth, casthouse, stockhouse,
    highline, raise, winze, crosscut, heading, longwall, face, seam, bench, pad, embankment, tsf, sluiceway, hotbox,
    quencher, downcomer, downpipe, ductwork, chimney, fireplace, dishwasher, isomerisation, alkylation, platformer,
    firebox, drainpit, catchpit, interceptor, soakaway, septic, bioreactor, aerotank, biotower, lamella, ultrafilter,
    demineraliser, decarbonator, degasifier, wing, annex, penthouse, mezzanine, plantroom, suite, department, woodyard,
    stockyard, switchyard, loadout, doghouse, blr, hotwell
  fillers: >-
    motor, drive, driven, electric, main, number, spare, standby, duty, assist, unit, set, system, package, skid,
    assembly, type, line, train, stream, phase, tag, item, the, each, coupling, gearbox, inverter, starter, kw, rpm,
    volt, mm, tph, ton, dia, capacity, complete, section, zone, level, block, group, equipment, side-note, load,
    mechanism, arrangement, mechanical, motorised, motorized, operated, automatic, auto, manual, make, model, size,
    sets, lead, lag, running, proposed, replacement, temporary, optional, approx, ref, pos, bank, module, series,
    version, maker, ac, dc, mv, lv, hv, ie, ip, induction, squirrel, slipring, synchronous, ecm, mtd, lhs, rhs, lh, rh,
    lb, lbs, kva, amp, amps, pole, poles, pkg, sys, equip, eqpt, typ, typical, option, alt, alternate, nde, installed,
    array, suitable, driving, installation, commissioning, procurement, purchase, providing, sitc, used, required,
    rated, mounting, style, design
  units: >-
    kw, hp, bhp, ps, mw, kv, rpm, mm, cm, inch, ft, tph, tpd, mld, mgd, gpm, cfm, lps, kl, kg, psi, hz, lb, lbs, ton,
    tons, tr, mbh, bar, psig, kva, scfm, acfm, gal, gph, tpy, mt, cum, nm, mtr, mtrs, deg, lpm, lph, kld, tcd, dia, bph,
    feet, gpd, dn, liter, litre, liters, litres, ltr, micron, mesh, gallon, tonne, tonnes, meter, metre

  and: and
  with: with
  for: for
  to: to
  at: at

  serving: >-
    pump, fan, blower, conveyor, feeder, elevator, agitator, compressor, travel gear, slewing gear, luffing gear, hoist
    gear
  fitted: pump, fan, blower, agitator, travel gear, slewing gear, luffing gear, hoist gear
  areas: >-
    mill, kiln, dryer, filter, cooler, thickener, clarifier, turbine, preheater, extruder, pulper, diffuser,
    air-handler, air-conditioner
  attendants: >-
    crusher, press, shears, saw, coiler, edger, classifier, separator, hoist, crane, winch, collector, sampler, roller
    table, vibrator, magnet, rotary valve, cooling bed, winder, straightener, pinch roll, pusher, manlift, turning-gear
  served: >-
    crusher, press, centrifuge, pulveriser, calender, chiller, engine, burner, compressor, transformer, rectifier,
    refiner, stacker, reclaimer, machine, shredder, baler, generator, granulator, chipper, tippler, winder, coiler,
    lathe, saw, shears, kneader, pelletiser, homogeniser, excavator, stand
  auxiliary: >-
    lube, oil, hydraulic, cooling, seal, grease, jacking, coolant, ventilation, spray, wash, cleaning, flushing
  oil_systems: lube, hydraulic, jacking, seal
  lines: line, plant, circuit, train, section
  type_words: type, style, design
  parts: >-
    roll, rotor, drum, pulley, shaft, impeller, rake, spindle, stand, gear, screw, belt, chain, vane, mandrel, machine,
    carriage, roller, harrow, countershaft, exciter, bridge, arm, paddle-wheel, grate, leg, arbor, lineshaft
  streams: >-
    oversize, undersize, underflow, product, reject, fines, cake, filtrate, centrate, scats, maintenance, overs, unders,
    thrus
  leading_on: feeding, supplying, discharging, charging, filling
  implied:
    conveyor: belt, band, screw, chain, drag
    pump: submersible, end-suction, split-case, jockey, non-clog, progressive-cavity, peristaltic
    mixer: banbury
    fan: exhaust
    blower: blr
    hoist: skip
    crusher: gyratory
  left_out:
    fan: >-
      cooling tower, exhaust air, supply air, fume hood, fume cupboard, return air, combustion air, primary air, secondary
      air, forced draught, induced draught, roof ventilation, room ventilation, general ventilation, aspiration
    pump: >-
      water booster, fire booster, spray booster, cleaning supply, cleaning return, wort transfer, glycol supply, filtrate
      return, backwash supply, reflux, column bottoms, tower bottoms, tower spray, sump drain, scrubber circulating
    compressor: gas booster, biogas booster
    vibrating feeder: vibrating feed, vibrating discharge
    conveyor: spiral freezer, cooling tunnel, tunnel freezer, tunnel pasteuriser, baggage reclaim, shackle
    agitator: stir, stirring, agitation, cheese vat, paddle, conditioning tank
    slewing gear: swing, yaw, azimuth
    travel gear: tramming, traction, propel
    winch: haulage, crowd
    crusher: cone, jaw
    vibrator: rapping
    hoist: monorail
  agent_endings: er, or, ers, ors
  ambiguous: >-
    grinder, hammer, lift, generator, breaker, granulator, reel, beater, winder, elevator, sheeter, edger, bagger
  heavy: reciprocating, piston, plunger, triplex, vibrating, oscillating, banbury, sigma
  named_by_service: >-
    water pump, exhaust fan, boiler feed pump, oil pump, submersible pump, sewage pump, cooling tower fan, sump pump,
    supply air fan, air cooler fan, multistage pump
  doubtful: >-
    high-pressure, descaling, test, jet, injection, slurry, sludge, mud, ash, scale, grit, sand, lime, pulp, stock,
    dust, sewage, tailings, mine, kiln, furnace, sinter, flue, heavy, crude, jetting, blast, hydrotest, hp, blasting,
    cutting, hydroblast, scum, bitumen, molasses, muddy, abrasive, viscous, thick, reformer, incinerator, cupola,
    smelter, roaster, converter, clinker, hydraulic, dredge, pipeline
  giving_way: >-
    small fan, water pump, centrifugal pump, multistage pump, axial flow pump, submersible pump, oil pump, sump pump,
    centrifugal fan, axial fan, propeller fan, supply air fan, exhaust fan, sewage pump, boiler feed pump, slurry pump,
    refrigeration compressor

  # Both readings fit the words, so the heavier counts, or the general word that covers both.
  heavier:
    - words: log, pulpwood
      instead_of: >-
        conveyor, belt conveyor, chain conveyor, flight conveyor, apron conveyor, plate conveyor, troughed chain conveyor,
        screw conveyor
      value: log conveyor
    - {words: slab, instead_of: "belt conveyor, chain conveyor, flight conveyor, apron conveyor, screw conveyor", value: slab conveyor}
    - {words: "lumber, timber, plank", instead_of: "belt conveyor, chain conveyor, flight conveyor, apron conveyor, screw conveyor", value: lumber conveyor}
    - {words: "ash, slag", instead_of: "belt conveyor, chain conveyor, flight conveyor, apron conveyor, screw conveyor", value: ash conveyor}
    - {words: "oven, lehr", instead_of: "belt conveyor, chain conveyor, flight conveyor, apron conveyor, screw conveyor", value: oven conveyor, anywhere: "yes"}
    - {words: "dewatering, washer, classifier, press", instead_of: screw conveyor, value: conveyor}
    - {words: "bunker, hopper", instead_of: "apron conveyor, plate conveyor", value: conveyor, anywhere: "yes"}
    - words: >-
        ladle, teeming, casting, charge, scrap, magnet, grab, slab, billet, bloom, ingot, furnace, converter, stripper,
        slag, molten, hot, heavy, forge, foundry, tundish, clinker, coal, rubbish, refuse, ore
      instead_of: crane hoisting gear
      value: crane hoisting gear (heavy duty)
      anywhere: "yes"
    - {words: "skip, davit, lifeboat, crane, lifting, hoist, gate, boom", instead_of: winch, value: hoisting winch, anywhere: "yes"}
    - {words: "lauter, lauter tun, lauter tub", instead_of: agitator, value: lauter tub, anywhere: "yes"}
    - {words: "mash, mash tun, mash tub", instead_of: agitator, value: mash tub, anywhere: "yes"}
    - {words: wall, instead_of: blower, value: soot blower}
    - {words: "belt, screw, chain", instead_of: "packaging machine, filling machine, labelling machine, palletiser", value: conveyor}
    - {words: thickener, instead_of: "sludge collector, clarifier", value: thickener, anywhere: "yes"}
    - {words: "hot, down, up", instead_of: coiler (strip and wire), value: winder, anywhere: "yes"}
    - {words: "well, bore, submersible", instead_of: water pump, value: submersible pump}
    - {words: "drain, dewatering", instead_of: water pump, value: sump pump}
    - words: slurry, sludge, ash, scale, grit, sand, lime, tailings, scum, underflow, heavy
      instead_of: centrifugal pump, multistage pump, centrifugal pump (thin liquid)
      value: slurry pump
    - words: dust, kiln, furnace, sinter, flue, heavy, clinker, mill, cooler, incinerator, mine, scrubber, baghouse, boiler
      instead_of: centrifugal fan, axial fan, propeller fan
      value: fan
      anywhere: "yes"
    - {words: caster, instead_of: "roller straightener", value: continuous casting plant, anywhere: "yes"}

  states:
    # Whatever else the words say, these carry people.
    - words: passenger, people, person, personnel, man, men, manriding, worker, rider
      of: lift, elevator
      input: machine
      value: passenger lift
    - words: passenger, people, person, personnel, man, men, manriding, worker, rider
      of: hoist, winch, winder, crane, conveyor, car, carriage, carrier, trolley
      input: machine
      value: passenger transport
    - {words: geared, input: gearmotor, value: "yes"}
    - {words: flameproof, input: atex, value: "yes", anywhere: "yes"}
    - {words: engine-driven, input: driver, value: piston_engine}
    - {words: "inverter-driven, inverter", input: starting, value: inverter}
    - {words: reversing, of: "conveyor, feeder, mill, roller table, mixer, fan", input: reversing, value: "yes"}
    - {words: rubber, of: "extruder, mixer, calender, kneader", input: industry, value: rubber}
    - {words: plastic, of: "extruder, mixer, calender", input: industry, value: plastics}
    - {words: paper, of: calender, input: industry, value: paper}
