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
    ripper, shovel, miner, shearer, mandrel, deduster, devolatiliser, harrow, aftercooler, intercooler, weigher
  undriven: >-
    lighting, lamp, heater, heating, socket, transformer, panel, charger, battery, actuator, valve, door, shutter,
    switchgear, switchboard, instrumentation, sensor, transmitter, meter, analyser, detector, solenoid, brake,
    rectifier, capacitor, computer, camera, alarm, ups, plc, controls, tracing, switch, welder, chlorinator, siren,
    pull-cord, rail, relay, display, printer, monitor, beacon, thermostat, geyser, fryer, electrolyser, electrode,
    earthing, cable, telemetry, scada, cctv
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
    forebay, stope, adit, drift, portal, bund, trench, retort, crucible, tuyere, windbox, plenum, atrium, strand
  materials: >-
    water, oil, air, gas, steam, fuel, diesel, petrol, kerosene, naphtha, crude, residue, bitumen, tar, grease, slurry,
    sludge, mud, sewage, effluent, scum, grit, screenings, tailings, concentrate, underflow, froth, pulp, stock, broke,
    liquor, juice, syrup, molasses, massecuite, magma, melt, sugar, cane, beet, bagasse, cake, coal, coke, lignite, ash,
    slag, scale, sinter, ore, rock, stone, gravel, sand, aggregate, limestone, lime, gypsum, clay, shale, clinker,
    cement, concrete, meal, dust, powder, pellet, chip, bark, wood, log, sawdust, paper, grain, wheat, corn, rice, malt,
    flour, dough, milk, cream, beer, wort, mash, yeast, chocolate, starch, salt, brine, acid, caustic, alkali, chemical,
    polymer, alum, ferric, chlorine, hypochlorite, ammonia, urea, phosphate, sulphur, soda, amine, glycol, methanol,
    ethanol, solvent, resin, paint, glue, ink, latex, rubber, plastic, condensate, filtrate, permeate, leachate,
    coolant, refrigerant, nitrogen, oxygen, hydrogen, propane, lpg, biogas, fume, smoke, vapour, product, material,
    scrap, billet, slab, bloom, ingot, strip, coil, bar, wire, steel, iron, copper, bag, bottle, carton, pallet,
    reagent, additive, catalyst, flocculant, foam, liquid, fluid, solids, fines, reject, rubbish, biomass, fertiliser,
    ballast, bilge, cargo, slop, emulsion, hydrazine, antiscalant, inhibitor, carbon, dolomite, bauxite, pebble, ice,
    meat, fish, fruit, food, soap, wax, paste, dye, electrolyte, solution, supernatant, centrate, hydrocarbon, glass,
    kaolin, silica, magnetite, zinc, nickel, gold, aluminium, alumina, potash, cyanide, xanthate, frother, sodium,
    calcium, chloride, sulphate, hydroxide, bisulphite, carbonate, peroxide, ozone, fluoride, coagulant, biocide,
    defoamer, antifoam, nutrient, phosphoric, nitric, acetone, benzene, toluene, xylene, butane, ethylene, propylene,
    gasoline, gasoil, distillate, asphalt, alcohol, spirit, vinasse, whey, butter, cheese, sauce, oilseed, seed, bean,
    nut, maize, barley, bran, husk, straw, hay, potato, tomato, tea, coffee, cocoa, tobacco, cotton, fibre, yarn,
    fabric, film, sheet, plate, pipe, lumber, timber, veneer, shavings, cullet, brick, tile, briquette, char, soot,
    trash, debris, refuse, compost, manure, septage, rag, silt, soil, overburden, marl, laterite, pyrite, scats,
    middlings, oversize, undersize, lump, granule, flake, crystal, tyre, case, crate, parcel, baggage, luggage, argon,
    helium, methane, lng, freon, sulphide, nitrate, chlorate, lye, butanol, glycerine, lactose, curd, yoghurt, ghee,
    pitch, pozzolana, petcoke, feldspar, quartz, granite, basalt, chromite, manganese, matte, calcine, dross, slime,
    gangue, backfill, lint, wool, cloth, peat, rdf, digestate, raffinate, reformate, isomerate, alkylate, resid
  designs: >-
    centrifugal, axial, radial, piston, plunger, reciprocating, diaphragm, peristaltic, gear, screw, vane, lobe, roots,
    scroll, turbo, belt, chain, drag, apron, slat, bucket, vibrating, oscillating, jaw, cone, gyratory, impact, ball,
    rod, sag, tube, ribbon, paddle, rotary, pneumatic, positive-displacement, progressive-cavity, liquid-ring, banbury,
    flight, disc, band, pug, triplex, sigma, end-suction
  duties: >-
    feed, discharge, lube, cooling, seal, flushing, wash, backwash, spray, transfer, circulating, booster, supply,
    return, extraction, exhaust, ventilation, drain, dewatering, dosing, injection, loading, unloading, filling,
    charge, inlet, outlet, intake, suction, delivery, hydraulic, vacuum, jacking, priming, purge, cleaning, make-up,
    overflow, recycle, reflux, bottoms, quench, aeration, scour, sampling, dedusting, spillage, reclaim, lifting,
    tilting, tensioning, adjustment, positioning, distribution, collecting, removal, disposal, recovery, combustion
  plain: >-
    primary, secondary, tertiary, final, first, second, third, upper, lower, top, bottom, left, right, front, rear,
    north, south, east, west, central, middle, inner, outer, new, old, existing, future, common, emergency, auxiliary,
    big, large, small, high, low, medium, long, short, hot, cold, warm, chilled, cooled, raw, clean, clear, dirty,
    fresh, treated, filtered, clarified, potable, drinking, domestic, service, process, utility, general, industrial,
    demineralised, soft, sea, storm, rain, ground, surface, fire, jockey, sprinkler, hydrant, irrigation, instrument,
    waste, wet, dry, fine, coarse, thick, thin, white, black, green, weak, strong, lean, rich, mixed, activated,
    digested, thickened, surplus, excess, finished, crushed, vertical, horizontal, inclined, overhead, underground,
    submersible, portable, mobile, fixed, single, double, twin, multistage, stage, inline, split-case, monobloc, geared,
    reversing, shuttle, cross, intermediate, day, storage, holding, buffer, surge, balance, equalisation, batch, mixing,
    blending, grinding, crushing, drying, packing, handling, conveying, preparation, neutralisation, flash, rapid, slow,
    anoxic, anaerobic, biological, reverse-osmosis, flue, roof, wall, shell, nose, jet, pilot, start-up, flameproof,
    inverter-driven, high-pressure, low-pressure, descaling, test, closed, open, loop, circuit, bulk, bypass, export,
    import, trunk, overland, weigh, travelling, fighting, forwarding, pumping, scavenge, control, starting, working,
    port, starboard, forward, aft, bow, stern, gland, head, tail, entry, exit, up, down, out, off, pre, post, re, de,
    non, sub, semi, self, mini, heat, thermal, light, heavy, natural, compressed, dilution, inching, barring, flotation,
    leach, bleach, shower, imbibition, refrigeration, cryogenic, magnetic, sanitary, bore, finishing, roughing,
    regeneration, fluidising, oxidation, dissolving, sealed, lined, lubricated, stainless, pressure, half, settlement,
    sedimentation, roto, inter, girth, gravity, aerobic, aerated, alkaline, acidic, neutral, basic, organic, inorganic,
    mineral, settled, screened, pure, purified, softened, recycled, reclaimed, reuse, reused, recovered, returned,
    spent, sour, sweet, saline, brackish, grey, gray, brown, red, blue, yellow, heated, tempered, tepid, boiling,
    frozen, molten, dense, dilute, diluted, concentrated, saturated, refined, bleached, unbleached, washed, dried,
    milled, blended, prepared, sized, graded, internal, external, indoor, outdoor, local, remote, far, centre, center,
    mid, upstream, downstream, uphill, downhill, incline, decline, elevated, deep, shallow, wide, narrow, fourth, fifth,
    one, two, three, four, five, six, major, minor, master, slave, normal, essential, critical, additional, extra,
    other, special, standard, dual, tandem, multi, triple, constant, variable, continuous, intermittent, speed, flow,
    volume, temperature, temp, efficiency, city, town, municipal, village, street, road, park, lake, creek, hill,
    valley, spring, source, shipping, receiving, dispatch, delivering, production, processing, polishing, softening,
    filtration, clarification, flocculation, coagulation, chlorination, disinfection, nitrification, denitrification,
    digestion, thickening, settling, equalization, neutralization, evaporation, condensing, distillation, fermentation,
    crystallisation, absorption, stripping, scrubbing, quenching, pickling, plating, coating, painting, annealing,
    casting, melting, welding, cutting, forming, moulding, milling, screening, sorting, bagging, bottling, packaging,
    weighing, stacking, reclaiming, pulping, refining, bleaching, leaching, cooking, baking, brewing, chilling,
    freezing, humidification, suppression, protection, relief, blowdown, letdown, drawoff, decant, wasting, desludge,
    emptying, topping, pressurising, circulated, odour, odor, scanner, reverse, forced, induced, rougher, scavenger,
    regrind, sacrificial, shaftless, troughed, telescopic, retractable, movable, stationary, suspended, floating,
    mounted, cantilever, gantry, jib, monorail, provision, mooring, anchor, hydrophore, hydropneumatic, membrane,
    ultrafiltration, nuisance, wobbler, slide, trunnion, pinion, nip, felt, trim, pay, run, runout, fin, ring, dynamic,
    static, diffused, jetting, motive, power, energy, solar, stator, hp, non-reversing, safe-area, turbine-driven,
    engine-driven, passenger, people, person, personnel, man, men, manriding, worker, rider, fore, tailgate, maingate,
    tramp, hard, evaporative, atmospheric, stripped, unscreened, sulphured, limed, weighed, strained, drip,
    attemperation, offsite, onsite, inbye, outbye, inboard, outboard, ceiling, cascade, modulating, withdrawal, hydro,
    regenerative, gravimetric, volumetric, turning, pick, mother, simplex, upcast, downcast
  fillers: >-
    motor, drive, driven, electric, main, number, spare, standby, duty, assist, unit, set, system, package, skid,
    assembly, type, line, train, stream, phase, tag, item, the, each, coupling, gearbox, inverter, starter, kw, rpm,
    volt, mm, tph, ton, dia, capacity, complete, section, zone, level, block, group, equipment, side-note, load,
    mechanism, arrangement, mechanical, motorised, motorized, operated, automatic, auto, manual, make, model, size,
    sets, lead, lag, running, proposed, replacement, temporary, optional, approx, ref, pos, bank, module, series,
    version, maker
  units: kw, hp, bhp, ps, mw, kv, rpm, mm, cm, inch, ft, tph, tpd, mld, mgd, gpm, cfm, lps, kl, kg, psi, hz

  and: and
  with: with
  for: for
  to: to
  at: at

  serving: pump, fan, blower, conveyor, feeder, elevator, agitator, compressor
  fitted: pump, fan, blower, agitator
  areas: mill, kiln, dryer, filter, cooler, thickener, clarifier, turbine, preheater, extruder, pulper, diffuser
  served: >-
    crusher, press, centrifuge, pulveriser, calender, chiller, engine, burner, compressor, transformer, rectifier,
    refiner, stacker, reclaimer
  auxiliary: >-
    lube, oil, hydraulic, cooling, seal, grease, jacking, coolant, ventilation, spray, wash, cleaning, flushing
  parts: >-
    roll, rotor, drum, pulley, shaft, impeller, rake, spindle, stand, gear, screw, belt, chain, vane, mandrel, machine,
    carriage, roller, harrow, countershaft, exciter, bridge, arm
  leading_on: feeding, supplying, discharging, charging, filling
  implied:
    conveyor: belt, screw, chain
    pump: submersible, end-suction, split-case, jockey
    mixer: banbury
    fan: exhaust
    crusher: gyratory
  agent_endings: er, or, ers, ors
  ambiguous: grinder, hammer, lift, generator, breaker, granulator, reel, beater, winder, elevator
  heavy: reciprocating, piston, plunger, triplex, vibrating, oscillating, banbury, sigma
  named_by_service: >-
    water pump, exhaust fan, boiler feed pump, oil pump, submersible pump, sewage pump, cooling tower fan, sump pump,
    supply air fan, air cooler fan, multistage pump
  doubtful: >-
    high-pressure, descaling, test, jet, injection, slurry, sludge, mud, ash, scale, grit, sand, lime, pulp, stock,
    dust, sewage, tailings, mine, kiln, furnace, sinter, flue, heavy, crude, jetting, blast, hydrotest, hp
  giving_way: >-
    submersible pump, water pump, oil pump, sump pump, supply air fan, exhaust fan, centrifugal pump, multistage pump,
    centrifugal fan, axial fan, sewage pump, boiler feed pump, proportioning pump, slurry pump, hydraulic pump,
    refrigeration compressor

  # Wordings that the machine list lacks. One whose machine the rule base does not know is passed over.
  names:
    water pump: condensate pump, hydrant pump, sprinkler pump, irrigation pump, fire fighting pump, water booster
    boiler feed pump: boiler feed water pump, feed water pump
    slurry pump: >-
      tailings pump, underflow pump, grit pump, sand pump, gravel pump, froth pump, sludge pump, cyclone feed pump, mill
      discharge pump, thickener discharge pump
    hydraulic pump: hydraulic oil pump, hydraulic fluid pump, hydraulics, walking beam hydraulic pump
    centrifugal pump: end-suction pump
    piston pump: triplex pump, ram pump
    screw pump: progressive-cavity pump
    vacuum pump: >-
      liquid-ring pump, vane vacuum pump, screw vacuum pump, rotary vacuum pump, rotary vane vacuum pump, roots vacuum
      pump
    exhaust fan: >-
      extraction fan, exhaust air fan, extraction air fan, fume extraction fan, smoke extraction fan, roof extractor,
      vapour extractor, fume extractor, air extractor, toilet extraction, kitchen extraction
    bucket elevator: >-
      clinker elevator, cement elevator, meal elevator, grain elevator, coal elevator, sugar elevator, ash elevator,
      limestone elevator, feed elevator, reject elevator, discharge elevator, circulating elevator, bagasse elevator,
      chain elevator, belt elevator, product elevator, sand elevator, silo elevator, mill elevator, gypsum elevator,
      grain leg, elevator leg, wheat elevator, flour elevator, rice elevator, malt elevator, coke elevator, lime
      elevator, slag elevator, salt elevator, chip elevator, pellet elevator, material elevator, bucket lift, packing
      plant elevator, packer elevator, seed elevator, ore elevator, dust elevator, powder elevator, fines elevator,
      stone elevator, aggregate elevator, clay elevator, sinter elevator, fertiliser elevator, urea elevator, phosphate
      elevator, corn elevator, maize elevator, barley elevator, bran elevator, husk elevator, cake elevator, bean
      elevator, additive elevator, return elevator, transfer elevator, loading elevator
    lift: elevator
    chain conveyor: drag conveyor, drag chain conveyor, rake carrier, bagasse carrier, rake elevator, rake conveyor
    apron conveyor: deep bucket conveyor
    belt conveyor: overland conveyor, band conveyor, tripper belt
    crusher: >-
      lump breaker, rock breaker, clinker breaker, feeder breaker, clinker grinder, coal breaker, ring granulator, coal
      granulator, jaw breaker, stone breaker, ore breaker, delumper, lump buster, slag breaker, sinter breaker, cake
      breaker, ash grinder, coke cutter, hammer breaker, roll breaker, impact breaker, rotary breaker
    vibrating screen: >-
      shaker screen, banana screen, oscillating screen, shale shaker, vibrating grizzly, flip flow screen, sugar vibro
    rotary piston blower: positive-displacement blower
    sludge collector: >-
      tank scraper, bridge scraper, clarifier scraper, scum scraper, grit scraper, basin scraper, chain scraper, scraper
      bridge, sludge rake, bottom scraper, scum skimmer, scum collector, detritor, grit removal scraper, flight
      collector, cross collector, detritor scraper, surface skimmer, flotation skimmer, float skimmer, clarifier skimmer
    classifier: >-
      mill separator, dynamic separator, cement separator, high efficiency separator, grit separator, grit washer, raw
      mill separator, coal mill separator, cage separator, rotary separator, turbo separator
    packaging machine: packer, wrapper, cartoner, bagging machine
    filling machine: filler
    rolling mill: >-
      roughing stand, finishing stand, mill stand, intermediate stand, rolling stand, roughing mill, sizing stand,
      sizing mill, wire rod block, finishing block, no twist mill, pinion stand, hot finishing mill, strip finishing
      mill
    centrifuge: >-
      oil purifier, oil separator, cream separator, milk separator, centrifugal separator, continuous centrifugal, batch
      centrifugal, sugar centrifugal, fore worker centrifugal, after worker centrifugal, massecuite centrifugal, knelson
      concentrator, falcon concentrator, hydro extractor, bactofuge, whey separator, milk clarifier, yeast separator,
      disc separator, tricanter
    shredder: >-
      fibriser, sewage grinder, sludge grinder, channel grinder, muncher, unigrator, comminutor, cane disintegrator
    paper reel: pope reel, reel drum
    clarifier: clariflocculator, clarifier bridge
    mine hoist: >-
      shaft winder, man winder, rock winder, koepe winder, cage winder, skip winder, friction winder, shaft hoist, cage
      hoist
    cane knife: cane chopper, cane cutter, cane kicker, cane equaliser, cane leveller knife, cane leveler knife
    agitator: pan circulator, mechanical circulator, attrition scrubber, attrition cell, grit paddle
    screen: sugar grader, scalper, knotter, sizer grader
    refiner: deflaker
    calender: calender stack, calendering machine
    winder: pay off reel, tension reel, uncoiler, decoiler, recoiler, slitter winder
    roller straightener: >-
      straightening machine, straightener, plate leveller, tension leveller, strip leveller, roller leveller
    air cooler fan: >-
      air fin cooler, air cooled exchanger, air cooled heat exchanger, air cooled condenser, effluent air cooler,
      overhead air cooler, product air cooler, process air cooler
    rotary feeder: star discharger, rotary discharger, rotary gate
    pump: >-
      circulator, pumping machinery, pumping set, oil transfer, water transfer, fuel transfer, diesel transfer, acid
      transfer, milk transfer, sludge transfer, oil circulation, water circulation, amine circulation, glycol
      circulation, brine circulation, sludge circulation, chemical dosing, polymer dosing, alum dosing, acid dosing,
      caustic dosing, hypochlorite dosing
    kneader: sigma mixer
    rubber mill: two roll mill, open mill
    spinning machine: ring frame, speed frame, spinning frame
    pelletiser: pelletiser cutter, balling drum, balling disc, pelletising disc, pelletising drum, disc granulator
    induced draught fan: kiln exhaust fan, boiler exhaust fan, furnace exhaust fan, exhaust gas fan, waste gas fan
    fan: mill exhaust fan, cooler exhaust fan, gas exhaust fan, sinter exhaust fan, preheater exhaust fan
    man lift: man riding winch, man riding hoist, man hoist, personnel lift, passenger hoist
    generator: diesel generator, turbine generator
    hammer: drop hammer, power hammer
    banbury mixer: rubber mixer
    archimedean screw: archimedes screw pump, archimedean screw pump
    vacuum filter: >-
      vacuum filter drum, oliver filter, mud filter, disc filter, drum filter, rotary filter, dregs filter, belt vacuum
      filter
    sugar beet washer: beet washer
    drying cylinder: yankee cylinder, yankee dryer, dryer cylinder, mg cylinder, drying can
    travel gear: travel gear, tundish car, ladle car, transfer car, coil car, slag car, charging car
    slewing gear: slewing gear
    luffing gear: luffing gear
    roller table: >-
      table roller, table roll, run out table, runout table, approach table, entry table, exit table, roller way
    pinch roll: bridle roll, bridle
    mixer: >-
      churn, mingler, slaker, pugger, paddle conditioner, ash conditioner, dust conditioner, dasher, rapid mix, flash
      mix, butter making machine
    flotation cell: rougher cell, scavenger cell, cleaner cell, float cell, tank cell
    cooling tower fan: cooling tower cell
    car puller: wagon pusher, wagon puller, wagon positioner, car positioner
    compressor: gas booster, air booster
    roller mill: grinding table, bowl pulveriser, pendulum mill, raymond mill, loesche mill
    mill: agitator mill, bead mill, attritor, drum scrubber, rotary scrubber
    roller press: polycom, grinding roll
    jaw crusher: primary jaw
    cone crusher: secondary cone, tertiary cone, hydrocone
    impact crusher: barmac
    filter press: larox filter, pressure plate filter, plate filter
    feeder: feeder table, feed table, bin activator, bin discharger, plough extractor, rotor scale, rotor weigher
    edger drive (rolling mill): vertical edger, mill edger, slab edger
    coiler: laying head, spooler, coil box
    ingot pusher: billet pusher, bloom pusher
    continuous casting plant: mould oscillator, continuous caster, billet caster, slab caster
    drum mixer: mixing drum, nodulising drum, agglomeration drum, agglomerator
    bucket wheel: reclaimer bucket wheel
    air preheater: regenerative air heater, rotary air heater, gas gas heater, ljungstrom
    paper machine: wire turning roll, forward drive roll, wire roll, forming roll, wire section
    suction roll: pick up roll
    paper cutter: sheet cutter, paper sheeter, cross cutter
    pulp washer: stock washer, bleach washer
    textile machine: >-
      draw frame, drawframe, simplex frame, roving frame, autoconer, comber, twister, warping machine, warper, sizing
      machine, blow room beater, bale opener, bale plucker, lap former, unilap, merceriser, mercerising machine,
      singeing machine, sanforiser, raising machine, doubling machine, texturising machine, open end machine, jigger,
      dyeing jigger
    thickener: thickener rake, gravity belt thickener
    grate cooler: clinker cooler, cooler grate
    cooling drum: rotary cooler, drum cooler
    car dumper: wagon tippler, truck tippler, rotary tippler
    hauling winch: rope haulage, direct haulage, endless haulage, haulage winch
    vibrating conveyor: vibrating fluidiser
    washing machine: can washer, crate washer
    baler: baling machine
    sewage pump: sewage ejector
    trimming shears: side trimmer, edge trimmer
    screw press: washpactor, screenings press
    carding machine: carding cylinder, card cylinder
    piston compressor: reciprocating chiller, piston chiller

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
