# Tags, bare nouns, and further English wordings for machines that pump, blow, convey or lift. Model-written.
# A wording whose machine the rule base does not know is passed over.
format: 1
descriptions:
  # A tag may stand for more than one machine, so most lead to the general word.
  tags:
    exhaust fan: ef
    fan: sf, rf, fn
    cooling tower fan: ct
    air-handler: ah
    conveyor: bc, cv, bslashc, sslashc
    feeder: vslashf, rslashv
    bucket elevator: be
    pump: pp, pu

  handling:
    bucket elevator: elevator
    crusher: breaker
    packaging machine: bagger
    winder: winder, reel

  otherwise:
    separator (any kind): separator, purifier, sorter, grader
    filter (any kind): filter, strainer
    cooler (any kind): cooler
    washer (any kind): washer
    cutter (any kind): cutter, chopper, slicer, knife, dicer, sheeter
    scraper (any kind): scraper, rake, skimmer
    grinder (any kind): grinder
    granulator (any kind): granulator
    bucket elevator: leg
    edger (any kind): edger
    moulder (any kind): moulder
    drill (any kind): drill
    bagger (any kind): bagger
    roll (any kind): roll, roller
    drum (any kind): drum, tumbler
    magnetic separator: magnet
    dust collector: deduster
    vibrator: rapper, shaker
    conveyor: carrier, tripper
    fan: burner
    travel gear: trolley, carriage
    shifting device: pusher, kicker, tilter, turner, positioner
    bulk loader: loader, unloader
    feeder: discharger, activator
    mixer: conditioner
    grate (any kind): grate
    rolling mill: stand
    ship propeller: propeller
    grain cleaner: destoner
    classifier: degritter
    huller: peeler
    rotary atomiser: atomiser
    packaging machine: capper, sealer, stitcher, strapper

  names:
    water pump: >-
      condensate pump, hydrant pump, sprinkler pump, irrigation pump, fire fighting pump, water booster, hotwell pump
    boiler feed pump: boiler feed water pump, feed water pump
    slurry pump: >-
      tailings pump, underflow pump, grit pump, froth pump, sludge pump, cyclone feed pump, mill discharge pump,
      thickener discharge pump, lime mud pump, red mud pump, clarifier mud pump, filter mud pump, concentrate pump,
      thickener pump, heavy media pump, dense media pump, ash pump, scale pump, magnetite pump
    hydraulic pump: >-
      hydraulic oil pump, hydraulic fluid pump, hydraulics, walking beam hydraulic pump, steering gear pump
    centrifugal pump: end-suction pump, split-case pump
    piston pump: triplex pump, ram pump, concrete pump, grout pump, cementing pump, frac pump
    screw pump: progressive-cavity pump
    vacuum pump: >-
      liquid-ring pump, vane vacuum pump, screw vacuum pump, rotary vacuum pump, rotary vane vacuum pump, roots vacuum
      pump, vacuum booster, vacuum generator
    exhaust fan: >-
      extraction fan, exhaust air fan, extraction air fan, fume extraction fan, smoke extraction fan, roof extractor,
      vapour extractor, fume extractor, air extractor, toilet extraction, kitchen extraction
    bucket elevator: >-
      feed elevator, discharge elevator, circulating elevator, chain elevator, belt elevator, silo elevator, mill
      elevator, grain leg, elevator leg, bucket lift, packing plant elevator, packer elevator, return elevator, transfer
      elevator, loading elevator, recycle elevator, reclaim elevator, charge elevator, intake elevator, unloading
      elevator, spillage elevator, receiving leg, loadout elevator, bin elevator, hopper elevator, dryer elevator, kiln
      elevator, crusher elevator, screen elevator, hot elevator, dry elevator, wet elevator, raw elevator, clean
      elevator, fine elevator, coarse elevator, inclined elevator, mixer elevator, cooler elevator, filter elevator,
      separator elevator, bypass elevator, storage elevator, centrifugal elevator, continuous elevator, receiving
      elevator, shipping elevator, filler elevator
    lift: >-
      elevator, dumbwaiter, dumb waiter, hydraulic elevator, traction elevator, service lift, hospital lift, building
      lift, hospital elevator, car lift, stores lift, bed lift, bed elevator, boiler lift, boiler elevator, chimney
      lift, stack elevator, preheater lift, elevator machine, hotel elevator, building elevator, lobby elevator, garage
      elevator, office elevator
    apron conveyor: deep bucket conveyor, deep pan conveyor, apron elevator, slat chain
    belt conveyor: >-
      overland conveyor, band conveyor, tripper belt, pipe conveyor, belt tripper, boom belt, belt loader, belt thrower,
      slinger, sorting belt, picking belt, checkweigher, check weigher
    rotary piston blower: positive-displacement blower, roots booster, roots exhaust fan
    mine hoist: >-
      shaft winder, man winder, rock winder, koepe winder, cage winder, skip winder, friction winder, shaft hoist, cage
      hoist, ore winder, coal winder, service winder, production winder, sinking winder, material winder, stage winder
    air cooler fan: >-
      air fin cooler, air cooled exchanger, air cooled heat exchanger, air cooled condenser, effluent air cooler,
      overhead air cooler, product air cooler, process air cooler, air cooled cooler, air fin exchanger, air fin
      condenser, fin fan exchanger, fin fan condenser, evaporative condenser
    rotary feeder: >-
      star discharger, rotary discharger, rotary gate, cell wheel, rotary lock, rotary seal, rotary vane feeder, pocket
      feeder, blowing seal, cellular wheel, double flap valve, double dump valve
    pump: >-
      circulator, pumping machinery, pumping set, oil transfer, water transfer, fuel transfer, diesel transfer, acid
      transfer, milk transfer, sludge transfer, oil circulation, water circulation, amine circulation, glycol
      circulation, brine circulation, sludge circulation, chemical dosing, polymer dosing, alum dosing, acid dosing,
      caustic dosing, hypochlorite dosing, fan pump, vacuum bottoms pump, vacuum reflux pump, vacuum overhead pump,
      vacuum feed pump, vacuum charge pump, vacuum return pump, vacuum drain pump, vacuum discharge pump, hydrophore
      unit, pressure washer, jet washer, lubricator, water injection, chemical injection, lime dosing, ferric dosing,
      chlorine dosing, coagulant dosing, ammonia dosing, phosphate dosing, hydrazine dosing, antiscalant dosing,
      fluoride dosing, brine transfer, caustic transfer, juice transfer, slurry transfer, chemical transfer, condensate
      transfer, condensate return, sludge return, water return, water supply, water intake, water make-up, fuel booster,
      oil booster, pressure booster, sewage transfer, sewage lift, hydroblaster, mud mixing pump, mud charge pump, mud
      transfer pump, mud circulating pump, mud cleaner pump, pumping unit, dosing head, oil console, water blaster, oil
      conditioner, kidney loop, filter cart, foam concentrate pump, juice concentrate pump, milk concentrate pump
    induced draught fan: >-
      kiln exhaust fan, boiler exhaust fan, furnace exhaust fan, exhaust gas fan, waste gas fan, incinerator exhaust
      fan, reformer exhaust fan, stack exhaust fan, flue exhaust fan, flue gas exhaust fan, precipitator exhaust fan,
      scrubber exhaust fan
    fan: >-
      mill exhaust fan, cooler exhaust fan, sinter exhaust fan, preheater exhaust fan, man cooler, air curtain, unit
      heater fan, fan filter, air washer, dehumidifier, air mover, air circulator, air circulation, smoke ventilation,
      destratifier, evaporative cooler, desert cooler, swamp cooler, fluid cooler, dry cooler, radiator cooler, gas
      extractor, dust extractor, chip extractor, dust extraction, fume extraction, smoke extraction, air extraction,
      fume scrubber, kiln burner, aspirator, draught inducer, mist collector, fume collector, oil mist extractor, air
      shower, punkah, door curtain
    man lift: man riding winch, man riding hoist, man hoist, personnel lift, passenger hoist
    generator: >-
      diesel generator, turbine generator, dg set, motor generator, shaft generator, emergency diesel, dynamo,
      turbogenerator, turbo generator, engine generator, hydro generator, wind generator, gas engine generator, power
      generator, wind turbine, chp engine
    archimedean screw: >-
      archimedes screw pump, archimedean screw pump, screw lifting pump, influent screw pump, inlet screw pump, lifting
      screw
    travel gear: >-
      travel gear, tundish car, ladle car, transfer car, coil car, slag car, charging car, torpedo car, scrap car,
      bucket car, quench car, quenching car, coke guide car, scale car, shuttle car, kiln car, ladle trolley, transfer
      trolley, tripper car, tripper carriage, bogie, traverser, travelling drive, gantry drive, transfer cart, coke car,
      hot car, guide car
    slewing gear: slewing gear, swing gear, boom rotation
    luffing gear: luffing gear, luffing gear winch, luffing gear hoist, boom lift
    roller table: >-
      table roller, table roll, run out table, runout table, approach table, entry table, exit table, roller way,
      delivery table, charge table, discharge table, furnace table, transfer table, mill approach table, shears table,
      roll table, roller bed, roller track, hearth roll, furnace roll, roller hearth, delay table, run in table, runin
      table, piler table, front table, back table, ingoing table, outgoing table, cooling table, tilting table
    cooling tower fan: cooling tower cell
    car puller: >-
      wagon pusher, wagon puller, wagon positioner, car positioner, railcar puller, railcar mover, car haul, car
      spotter, wagon hauler, car indexer, beetle charger, inhaul charger, indexer, cage indexer
    compressor: >-
      gas booster, air booster, nitrogen booster, oxygen booster, hydrogen booster, air separation compressor, vapour
      recovery unit
    feeder: >-
      feeder table, feed table, bin discharger, plough extractor, rotor scale, rotor weigher, silo discharger, bunker
      discharger, silo extractor, bunker extractor, hopper discharger, paddle extractor, rotary extractor, rotary
      plough, walking floor, moving floor, push floor, dosing scale, coal spreader, bagasse spreader, screw discharger,
      screw extractor, live bottom, batch charger, furnace charger, chip meter, stoker ram, feed ram, charging ram, bin
      unloader, silo unloader, bin sweep, doser, volumetric doser, reclaim plough, bunker plough, sliding frame, scrap
      charger, coal charger, billet charger
    ingot pusher: billet pusher, bloom pusher, car pusher
    bucket wheel: reclaimer bucket wheel, sand wheel, dewatering wheel, scoop wheel
    car dumper: wagon tippler, truck tippler, rotary tippler, railcar tippler, tipper, truck tipper, wagon tipper
    hauling winch: rope haulage, direct haulage, endless haulage, haulage winch
    vibrating conveyor: >-
      vibrating fluidiser, vibrating trough, vibrating tube, shaker pan, vibrating pan, vibrating elevator, vibrating
      spiral elevator, vibrating cooler, vibrating dryer
    sewage pump: sewage ejector
    piston compressor: reciprocating chiller, piston chiller
    submersible pump: well submersible pump, well water pump
    liquid ring compressor: liquid-ring blower
    refrigeration compressor: >-
      condensing unit, refrigeration unit, refrigeration machine, chilling unit, chilling machine, ice machine,
      refrigerant compressor, refrigerated dryer, refrigerated air dryer, freezer compressor, water chiller, ammonia
      chiller, ice maker, icemaker, refrigeration pack, fridge compressor, ammonia compressor, cold room compressor,
      refrigeration booster
    mine fan: >-
      mine exhaust fan, mine supply fan, mine air fan, tunnel ventilation fan, tunnel exhaust fan, tunnel jet fan
    flight conveyor: >-
      bagasse elevator, flight drive, flight chain, scraper chain, drag flight, rake elevator, rake conveyor, rake
      carrier, bagasse carrier, inter carrier, intermediate carrier, slat elevator
    ash conveyor: >-
      submerged scraper conveyor, ash extractor, slag extractor, ash discharger, deslagger, ash chain conveyor, ash drag
      chain conveyor, slag chain conveyor, slag drag chain conveyor, ash scraper conveyor, slag scraper conveyor, ash
      belt conveyor, slag conveyor
    screw conveyor: screw elevator, screw lift, spiral elevator, sandscrew, screw loader, auger loader
    conveyor: >-
      baggage carousel, luggage carousel, sinter machine, sinter strand, pig casting machine, charge grid, spiral
      cooler, spiral prover, prover, proofer, accumulation table, accumulator table, carousel, crossbelt sorter, tilt
      tray sorter, shoe sorter, towline, casting wheel, indurating machine, lowerator, tubular drag, cable drag,
      cableveyor, head pulley, tail pulley, head drum, tail drum
    lumber chain transfer: landing chain, sorter chain, lug chain, lug loader
    shifting device: >-
      side guide, coil pusher, slab extractor, billet extractor, kick off, upender, downender, coil upender, kickout,
      kick out, stripper arm, transfer arm, peel bar, looper, looper car, loop car, centring guide, disappearing stop,
      piler, slab piler, plate piler, depiler, destacker, dummy bar, billet lifter, furnace extractor
    turntable: >-
      ladle turret, turn table, rotary table, indexing table, coil turnstile, turnstile, rotary indexer, index table,
      revolving stage
    crane trolley travel: crane trolley, crane crab, hoist trolley
    crane: davit, derrick, goliath, grab unloader, ship unloader, cane unloader, rtg, crane grab
    hoist: >-
      monorail hoist, lifting table, lift table, scissor lift, gate lift, skip lift, lance lift, tirfor, lifting jack,
      screw jack, rake lift, rake lifting, dock leveller, electrode lift, roof lift, door lift, sublance, stock rod,
      stockline winch, chain fall, lifting platform, lifting beam, elevating table, jacking gear, skip car
    winch: >-
      tugger, take-up winch, cathead, scraper winch, slusher, mooring gear, haulage engine, net hauler, pot hauler, line
      hauler
    windlass: anchor winch, anchor capstan
    bulk loader: >-
      ship loader, shiploader, barge loader, wagon loader, truck loader, train loader, wagon loading machine, truck
      loading machine, loading spout, telescopic chute, loading bellows, bulk spout, loading chute, loading head,
      telescopic spout, loading boom, trimmer spout
    stacker: overburden spreader, radial stacker, stacking machine, stockpiler, radial stockpiler, telestacker
    reclaimer: >-
      portal scraper, side scraper, reclaim scraper, reclaiming machine, reclaimer scraper chain, continuous ship
      unloader
    excavator: >-
      dragline, face shovel, rope shovel, backhoe, shovel, bucket ladder, bucket dredge, dredge ladder, clamshell,
      trencher
    shaking table: >-
      concentrating table, wilfley table, gemini table, gemeni table, gold table, densimetric table, air table
    soot blower: sootblower, wall deslagger, soot lance
    turning gear: turning-gear, inching gear, turning device
    ship propeller: propulsion, propeller shaft, azipod, waterjet, water jet propulsion
    steering gear: rudder, steering machine, steering engine
    goods lift: freight lift, cargo lift, material lift, pallet lift, goods elevator, cargo elevator, pallet elevator
    hoisting winch: drawworks, draw works
    crane hoisting gear: grab winch, holding winch, hold winch, closing winch, grab hoist
    log deck: log feed deck, log feed deck chain, log deck chain, feed deck
    chain transfer: >-
      transfer chain, transfer deck, sorter deck, outfeed deck, lumber deck, storage deck, surge deck, jump chain, skid
      transfer
    furnace pusher: kiln pusher
    dust extraction fan: baghouse exhaust fan, filter exhaust fan
    oil well pump: beam pumping unit, sucker rod pump, nodding donkey
    barge haul puller: barge haul winch
    sump pump: sump water pump, pit water pump
    coke pusher ram: pusher ram, pusher car ram, coke pusher
    vibrating feeder: vibrating charger, vibrating furnace charger, vibrating tray, vibrating chute, vibrating extractor
    lifting machine: >-
      bowl tipper, bin tipper, bin lifter, bowl lifter, tote tipper, drum tipper, column lift, pallet lifter, box
      tipper, vat tipper, skip tipper, tote lifter, drum lifter, vacuum lifter, container tipper, crate tipper
    log haul: jack ladder, jackladder, log ladder, log chain
    escalator: moving stair, moving staircase, moving stairway
    moving walkway: autowalk, moving walk
    ski lift: gondola lift, drag lift, bullwheel, bull wheel, funicular
    log conveyor: log chain conveyor
    skip hoist: skip charger
    welding generator: generator welder, welder generator, engine-driven welder
