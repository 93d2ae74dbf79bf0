# Further English wordings for machines that work on a material. Model-written.
# A wording whose machine the rule base does not know is passed over.
format: 1
descriptions:
  names:
    crusher: >-
      lump breaker, clinker breaker, feeder breaker, clinker grinder, coal breaker, ring granulator, coal granulator,
      jaw breaker, stone breaker, ore breaker, delumper, lump buster, slag breaker, sinter breaker, cake breaker, ash
      grinder, coke cutter, roll breaker, impact breaker, rotary breaker, lump grinder, ash breaker, clinker roller,
      cone breaker, gyratory breaker, bradford breaker, nibbler, kibbler, prebreaker, pre breaker, flake breaker, ice
      breaker, salt breaker, scale breaker, mineral sizer, rock breaker, cake cracker, deagglomerator, frozen coal
      cracker, coal cracker, clinker hammer
    vibrating screen: >-
      shaker screen, banana screen, oscillating screen, shale shaker, vibrating grizzly, flip flow screen, sugar vibro,
      vibrating separator, vibrating cleaner, vibrating grader, vibrating sorter, shakeout, shake out, shaker deck,
      sizing deck, gyratory screen, stack sizer, derrick sizer, mogensen sizer, deck sizer, shakeout deck, knock out
      grid, dewatering deck, vibrating deck, rotex, sweco, screener, vibrating screener, scalping deck, flip flop,
      liwell, finger deck, vibrating centrifuge, knock out deck
    sludge collector: >-
      tank scraper, bridge scraper, clarifier scraper, scum scraper, grit scraper, basin scraper, chain scraper, scraper
      bridge, sludge rake, bottom scraper, scum skimmer, scum collector, detritor, grit removal scraper, flight
      collector, cross collector, detritor scraper, surface skimmer, flotation skimmer, float skimmer, clarifier
      skimmer, chain flight collector, longitudinal collector, sludge remover, sludge scraping, grease skimmer, oil
      skimmer, travelling bridge, rotating bridge, half bridge, suction scraper, picket fence, scum rake, sludge plough,
      desludging bridge, suction bridge, scum beach, rotary distributor, filter distributor
    classifier: >-
      mill separator, dynamic separator, cement separator, high efficiency separator, grit separator, grit washer, raw
      mill separator, coal mill separator, cage separator, rotary separator, turbo separator, whizzer, sand washer,
      screw washer, rake classifier, cyclopol, akins, hydrosizer, windshifter, wind sifter
    packaging machine: >-
      packer, wrapper, cartoner, bagging machine, case packer, case erector, carton erector, cartoning machine, wrapping
      machine, strapping machine, sealing machine, stitching machine, bag closer, bag sewing machine, capping machine,
      seamer, seaming machine, crowner, corker, shrink tunnel, form fill seal, blister machine, rotopacker, bundler,
      bundling machine, tying machine, uncaser, decrater, crater, vffs bagger, vffs, hffs, flowrapper, flow wrapper,
      flowwrap, stretch hooder, thermoformer, sleever, bander, pouch machine, sachet machine, multihead weigher, bag
      placer, bag applicator, lidder, lidding machine, overwrapper, case former, box former, tray former, carton former,
      tray erector, cartonator, strapping head, wire tyer, wire tier, bale tyer, hooder, decaser, clipper machine,
      bagging scale, collator, taping machine, banding machine, bag flattener, blister packing
    filling machine: >-
      filler, rinser, racker, depositor, filler crowner, filler capper, filler seamer, piston filler, encapsulator,
      encapsulation machine, stuffer, sausage stuffer
    rolling mill: >-
      roughing stand, finishing stand, mill stand, intermediate stand, rolling stand, roughing mill, sizing stand,
      sizing mill, wire rod block, finishing block, no twist mill, pinion stand, hot finishing mill, strip finishing
      mill, rougher stand, horizontal stand, vertical stand, reducing mill, stretch reducing mill, tandem mill,
      reversing mill, steckel mill, structural mill, rail mill, rebar mill, billet mill, strip mill, mandrel mill, plug
      mill, pilger mill, cluster mill, sendzimir mill, foil mill, breakdown mill, intermediate mill, universal mill,
      universal stand, edging stand, kocks block, sizing block, work roll, cogging mill, edger stand, ring rolling
      machine, elongator, cold pilger
    centrifuge: >-
      oil purifier, oil separator, cream separator, milk separator, centrifugal separator, continuous centrifugal, batch
      centrifugal, sugar centrifugal, fore worker centrifugal, after worker centrifugal, massecuite centrifugal, knelson
      concentrator, falcon concentrator, hydro extractor, bactofuge, whey separator, milk clarifier, yeast separator,
      disc separator, tricanter, basket centrifugal, centrifugal basket, centrifugal clarifier, centrifugal extractor,
      centrifugal concentrator, centrifugal filter, lube purifier, fuel purifier, fuel separator, diesel purifier,
      diesel separator, beer separator, wort separator, starch separator, stack separator, nozzle separator, butter
      separator, quark separator, skimming separator, hydroextractor, fugal, curer, gravity concentrator, desludger,
      salad spinner, solid bowl, centridry, cream clarifier, sludge separator, screen bowl
    shredder: >-
      hammer shredder, swing hammer shredder,
      fibriser, sewage grinder, sludge grinder, channel grinder, muncher, unigrator, cane disintegrator, disintegrator,
      screenings grinder, waste grinder, rubbish grinder, inline grinder, scum grinder, septage grinder, tub grinder,
      pallet grinder, bag opener, bag splitter, bag ripper, rasper, fragmentiser, hogger, rechipper, bale dewirer,
      fibrator, defibrator, cane preparator
    paper reel: pope reel, reel drum
    clarifier: clariflocculator, clarifier bridge, settler, settling tank rake, clarifier rake
    cane knife: >-
      cane chopper, cane cutter, cane kicker, cane equaliser, cane leveller knife, cane leveler knife, cane leveller
    agitator: >-
      pan circulator, attrition scrubber, attrition cell, grit paddle, flow maker, flowmaker, flow booster, tank paddle,
      stirring gear, stirring device, tank impeller, tank rotor, rouser, yeast rouser, reactor impeller, banana blade,
      evaporator rotor
    screen: sugar grader, scalper, knotter, sizer grader, bolter
    refiner: deflaker, conflo, tickler
    calender: >-
      calender stack, calendering machine, ironer, flatwork ironer, roller ironer, soft nip, softnip, polishing stack,
      roll stack
    winder: >-
      pay off reel, tension reel, decoiler, recoiler, slitter winder, payoff reel, pay off, take-up reel, unwind,
      rewind, unwind stand, unreeler, reeler, spooling machine, coiling machine, uncoiling machine, rewinding machine,
      film winder, surface winder, payoff, reel stand, windup, letoff, stranding machine, buncher, bunching machine,
      cabler, cabling machine, laying up machine, armouring machine, drum twister, winder drum
    roller straightener: >-
      straightening machine, straightener, plate leveller, tension leveller, strip leveller, roller leveller, leveller,
      flattener, levelling machine, leveling machine, withdrawal straightener, withdrawal unit, withdrawal roll,
      straightening unit
    kneader: sigma mixer, dough kneading, masticator, plodder, disperger, co kneader, sigma kneader, sigma blade mixer
    rubber mill: two roll mill, mixing roll, dump mill, sheeting mill, batch off mill, creper, creping machine
    spinning machine: ring frame, speed frame, spinning frame
    pelletiser: >-
      pelletiser cutter, balling drum, balling disc, pelletising disc, pelletising drum, disc granulator, pellet press,
      pelleting press, cuber, pan granulator, drum granulator, granulating drum, granulation drum, prilling bucket,
      strand cutter, die face cutter, pelleter, pelletizing pan, balling pan, nodulizer, noduliser, pastillator,
      rotoform, spheroniser, spheronizer, prill bucket, priller, agglomerating disc
    hammer: drop hammer, power hammer, pneumatic hammer, steam hammer, forge hammer, air hammer
    banbury mixer: rubber mixer, banbury kneader, intermix
    vacuum filter: >-
      vacuum filter drum, oliver filter, mud filter, disc filter, drum filter, rotary filter, dregs filter, belt vacuum
      filter, belt filter, pan filter, table filter, ceramic filter, precoat filter, horizontal belt filter, disc
      saveall, filter drum, filter disc, rvdf, rvf, filter table
    sugar beet washer: beet washer
    drying cylinder: dryer cylinder, drying can, drying section, dryer can, dryer roll
    pinch roll: >-
      bridle roll, bridle, tension roll, pull roll, draw roll, deflector roll, wringer roll, haul off, caterpillar
      puller, pinch wheel, capstan roll, godet
    mixer: >-
      churn, mingler, slaker, pugger, paddle conditioner, ash conditioner, dust conditioner, dasher, rapid mix, flash
      mix, butter making machine, masher, premasher, mixer conditioner, steam conditioner, feed conditioner, conche,
      emulsifier, blunger, mixing screw, mixing paddle, dustless unloader, ash unloader, dampener, damping screw,
      malaxer, whisk, mixing screw conveyor, polymer blending unit, polymer mixing system, flocculant mixing system,
      rapid mixer granulator, turbulizer, ploughshare, nauta, henschel, paddle wetter, ash wetter, ash humidifier, dust
      humidifier, liquidiser, preconditioner, massager, votator, tempering machine, hydrator, lime hydrator, mingling
      screw
    flotation cell: >-
      rougher cell, scavenger cell, cleaner cell, float cell, tank cell, froth cell, flotation rotor, flotation bank,
      rougher bank, scavenger bank, flotation agitator, cell rotor, froth paddle, froth crowder, skimair, deinking cell
    roller mill: >-
      grinding table, bowl pulveriser, pendulum mill, raymond mill, loesche mill, break roll, reduction roll, ball race
      mill, ball ring mill, ring roller mill, table mill, rollstand, crimper mill, corrugated roll stand
    mill: >-
      agitator mill, bead mill, attritor, drum scrubber, rotary scrubber, pin mill, disc mill, knife mill, jet mill,
      colloid mill, sand mill, tower mill, stirred mill, regrind mill, attrition mill, cage mill, drum mill, microniser,
      stirred media detritor, ore scrubber, log washer, lime slaking mill, flaker, flaking roll, cracking roll,
      vibrating mill, mill pulveriser, micropulveriser, comil, fitzmill, five roll refiner, chocolate refiner, ripple
      mill, hicom, horomill, higmill, comitrol, rotorvane, ctc roller, ctc machine
    roller press: polycom, grinding roll
    jaw crusher: primary jaw
    cone crusher: secondary cone, tertiary cone, hydrocone
    impact crusher: barmac, vertical shaft impactor, horizontal shaft impactor, vertical shaft crusher
    filter press: >-
      larox filter, pressure plate filter, plate filter, pressure filter, chamber filter, membrane filter press, plate
      frame filter, tower press, belt dewaterer, plate shifter, plate press, chamber press, membrane press, plate frame
      press
    edger drive (rolling mill): vertical edger, mill edger, slab edger
    coiler: laying head, spooler, coil box, downcoiler, down coiler, upcoiler, up coiler, pouring reel, coiler mandrel
    continuous casting plant: >-
      mould oscillator, continuous caster, billet caster, slab caster, mould oscillation, casting machine
    drum mixer: mixing drum, nodulising drum, agglomeration drum, agglomerator
    air preheater: >-
      regenerative air heater, rotary air heater, gas gas heater, ljungstrom, heat wheel, thermal wheel, energy recovery
      wheel, heat recovery wheel, enthalpy wheel, desiccant wheel
    paper machine: >-
      wire turning roll, wire roll, forming roll, board machine, tissue machine, pulp machine, breast roll, felt roll,
      dandy roll, former roll, cylinder mould, fabric roll, top former, gap former, sheet former
    suction roll: pick up roll
    paper cutter: sheet cutter, paper sheeter, cross cutter, cutter layboy, layboy
    pulp washer: stock washer, bleach washer, brown stock washer, wash press, twin roll wash press
    textile machine: >-
      drying range, draw frame, drawframe, simplex frame, roving frame, autoconer, comber, twister, warping machine,
      warper, sizing machine, blow room beater, bale opener, bale plucker, lap former, unilap, merceriser, mercerising
      machine, singeing machine, sanforiser, raising machine, doubling machine, texturising machine, open end machine,
      jigger, dyeing jigger, blowroom, bale breaker, fine opener, gill box, lapper, sliver lap, ribbon lap, combing
      machine, twisting machine, winding frame, doubler, beaming machine, beamer, tufting machine, needling machine,
      sueding machine, brushing machine, shearing range, decatiser, compacting machine, scutcher, gin, ginning machine,
      cotton gin, gin stand, delinter, bleaching range, wash range, dyeing range, rope opener, jet dyeing, soft flow
      machine, stentering machine, cone winder, cheese winder, pirn winder, roving machine, texturiser, crimper, rotor
      spinning, ring spinning, fabric inspection machine, embroidery machine, sewing machine, braiding machine, braider,
      blendomat, unifloc, unimix, uniclean, drawing frame, kier, jet dyer, pad steam range, peaching machine, emerising
      machine, napping machine, cropping machine, needle punch, garnett, willowing machine, rag puller, draw texturing
      machine, dty machine, plaiter, quilting machine, flyer frame, doffer, lickerin, softener machine, jute spreader,
      wool scour, desizer, zero finishing machine, zero machine, lint cleaner, overhead travelling cleaner, ohtc, step
      cleaner, axiflow cleaner
    thickener: >-
      thickener rake, gravity belt thickener, drum thickener, decker, picket fence thickener, thickener picket fence,
      mud settler
    grate cooler: clinker cooler, cooler grate
    cooling drum: rotary cooler, drum cooler, cooler drum
    washing machine: >-
      can washer, crate washer, washer extractor, bottle washer, tunnel washer, keg washer, tray washer, parts washer,
      cask washer, dish washer, bottle rinser, laundry extractor
    baler: baling machine
    trimming shears: side trimmer, edge trimmer
    screw press: >-
      washpactor, screenings wash press, screenings press, washer compactor, screenings washer, screw compactor,
      dewatering screw press, plug screw, sludge dehydrator, volute dehydrator, strainpress, wash compactor, volute
      press, reject compactor
    carding machine: carding cylinder, card cylinder, card, carding, carding engine
    vibrator: >-
      bin activator, vibrating discharger, vibrating bottom, bin shaker, rapping hammer, rapping gear, compaction table,
      tumbling hammer, jolter, jolt table, vibrating compactor
    briquetting machine: briquette press, roll compactor, roller compactor
    grinder: >-
      roll grinder, surface grinder, tool grinder, bench grinder, pedestal grinder, cylindrical grinder, knife grinder,
      belt grinder, centreless grinder, angle grinder, cutter grinder, polishing machine, buffing machine, honing
      machine, lapping machine, linisher, grinding spindle, grinding wheel, deburring machine, edge polisher, saw
      sharpener, sharpener, knife sharpener
    machine tool: >-
      machining centre, shaping machine, shaper, slotting machine, slotter, hobbing machine, gear hobber, broaching
      machine, threading machine, cnc machine, turning machine, chamfering machine, facing machine, bevelling machine,
      turret punch, keyseater, work head, workhead, headstock, end facer, pipe threader, reamer
    drilling machine: >-
      radial drill, pillar drill, bench drill, boring mill, borer, radial arm drill, drill press, column drill, gun
      drill
    milling machine: >-
      cnc mill, vertical milling machine, knee mill, turret mill, bed mill, bridgeport mill, horizontal milling machine
    press: >-
      stamping machine, tablet machine, compression machine, moulding machine, moulding press,
      tabletting machine, vulcaniser, block machine, block making machine, paver machine, stamper, bolt former, nail
      machine, riveter, riveting machine, body maker, bodymaker, cupper, necker, die casting machine, core shooter, edge
      former
    saw: >-
      hacksaw, hack saw, resaw, ripsaw, sawing machine, cut off machine, slasher saw, slasher deck, chop saw, gang rip,
      multirip, quad band, twin band, scragg, flying cut off
    shears: guillotine, shearing machine, scrap chopper, flying cutter, nibbling machine
    plate bending machine: plate roll, plate rolling machine
    metal forming machine: >-
      roll former, roll forming machine, swaging machine, upsetter, thread rolling machine, bender, bending machine,
      ironworker, beader, flanger, swager, spinning lathe, slip roll, wire former, spring coiler, press brake, brake press
    woodworking machine: >-
      sander, sanding machine, spindle moulder, tenoner, jointer, router, edge bander, finger jointer, veneer peeler,
      veneer slicer, veneer clipper, canter, profiler, mortiser, four sider, dowel machine, log splitter, wood splitter,
      profiling unit, cutterblock, edgebander, veneer lathe, peeler lathe, panel sizer, wood moulder, timber moulder,
      lumber moulder
    wood chipper: chipper canter, chipping head, chipping machine, waferiser, strander, ring flaker
    wood planer: thicknesser, planer matcher, planer moulder
    head rig: headrig, log carriage, head saw carriage, headrig band saw, head rig band saw, headrig saw, head saw
    log turner: log kicker, log loader, log stop
    debarking drum: drum barker, barker drum
    wire drawing machine: >-
      drawing block, drawing capstan, rod breakdown machine, wire drawer, rod breakdown, multiwire machine, multi wire
      drawing, drawing machine, draw block, fine wire machine, wire block
    roll adjustment drive: screw down, roll gap adjustment
    drilling rig: >-
      drill rig, blasthole drill, drill jumbo, raise borer, rock drill, roof bolter, tap hole drill, taphole drill,
      drill head, piling rig, coring rig, boring rig
    mining machine: >-
      continuous miner, shearer, longwall shearer, roadheader, road header, coal plough, tunnel boring machine, coal
      cutter, surface miner
    mineral jig: jig, baum jig, batac jig, coal jig
    magnetic separator: >-
      drum magnet, overband magnet, eddy current separator, tramp iron separator, metal separator, iron separator, lims,
      whims
    dust collector: bag filter, dust filter, cartridge collector, vent filter, fabric filter, jet filter
    grit collector: grit chamber, grit rake, grit king, pista grit, vortex grit, jeta, grit bridge, grit remover
    bar screen: >-
      trash rake, bar rake, raked screen, rake screen, step screen, climber screen, trash rack cleaner, trash rack rake,
      screen cleaner, raking machine, trash raker, multirake, rack cleaning machine
    rotary screen: rotary strainer, drum strainer, microstrainer, rotosieve, reel screen, screen drum
    surface aerator: >-
      aeration rotor, brush rotor, ditch rotor, mammoth rotor, aeration brush, oxidation rotor, aeration disc,
      paddlewheel, kessener brush, orbal disc
    drum (any kind): biological contactor, biodisc, coating drum, coating pan, seasoning drum, tanning drum
    flocculator: flocculation paddle, floc paddle, slow mix
    pulper: repulper, broke beater, detrasher
    extruder: >-
      compounder, compounding machine, extrusion machine, extruder screw conveyor, expander cooker, mud gun, clay gun,
      side stuffer
    rubber cracker: cracker mill
    paper press: shoe press, nip press
    converting machine: >-
      corrugator, embosser, laminator, folder gluer, die cutter, perforator, single facer, double backer, double facer,
      slitter scorer, bag machine, bag making machine, tuber machine, bottomer, envelope machine, interfolder, napkin
      folder, core machine, gluer, stitcher gluer, cup machine
    coater: coating machine, enrober
    padder: padding mangle, padding machine, foulard
    printing and dyeing machine: >-
      rotary printing machine, screen printing machine, textile printing machine, flat bed printing machine
    palletiser: depalletiser, depalletizer, palletising machine, palletizing machine
    meat grinder: meat mincer, bowl cutter, bowl chopper
    cutter (any kind): >-
      cutting machine, slicing machine, dicing machine, chopping machine, grater, portioner, shaver, snipper, deboner,
      skinner, derinder, filleter, filleting machine, header machine, trimming machine
    huller: >-
      sheller, dehuller, husker, dehusker, decorticator, whitener, rice polisher, silky polisher, mist polisher,
      pearler, scourer, degerminator, bran finisher, entoleter, thresher, depericarper, nut cracker, dehulling machine,
      debranner, destemmer, destalker, pitter, deawner, debearder, defeatherer, plucker, dehairer, dehairing machine,
      bean cracker, depulper
    grain cleaner: >-
      pre cleaner, precleaner, seed cleaner, paddy cleaner, wheat cleaner, corn cleaner, paddy separator, gravity
      separator, gravity table, trieur, indent cylinder, length grader, winnower, semolina purifier, grain separator,
      milling separator, scalperator, combi cleaner, cockle cylinder, dry stoner, stoner, corn scalper, grain scalper,
      wheat scalper
    sugar beet cutter: cossette slicer, beet cutter
    cane mill: milling tandem
    dryer: >-
      fluid bed dryer, drying machine, drying tunnel, desolventiser, desolventiser toaster, coffee roaster, drum roaster,
      rotary paddle dryer, rotary vacuum dryer, rotary vacuum paddle dryer
    drying drum: dryer drum, dryer shell, kiln dryer
    rotary kiln: >-
      kiln shell, kiln girth gear, rotary furnace, rotary calciner, rotary hearth, rotary incinerator, rotary reactor,
      rabble arm, multiple hearth furnace, rotary smelter, tbrc
    stoker: >-
      chain grate, boiler grate, reciprocating grate, moving grate, vibrating grate, dumping grate, grate stoker,
      combustion grate, travelling grate, furnace grate, travagrate, coal thrower, fuel distributor
    cable reel: cable reeling drum, reeling drum, cable drum, cable reeler, hose reel
    tumbling barrel: >-
      tumblast, deburring barrel, barrel finisher, shot blasting machine, shot blast machine, shot blaster,
      wheelabrator, shotblast, tumble blast, rumbler, vibratory finisher, vibratory bowl
    clay working machine: clay roll, brick machine, brick making machine, soft mud machine, clay preparer
    dynamometer: dyno, rolling road
    pug mill: pug mill mixer
    trimmer: trimmer saw
    edger: edger saw, board edger, gang edger
    roll crusher: crushing roll, high speed roll, crumbler, crumbler roll
    muller: pan mill, edge runner, edge mill
    warming mill: warm up mill
    slitter: slitter rewinder
    rotary frequency converter: rotary converter, ward leonard
    paper winder: paper plant winder
    hammer crusher: hammer breaker
    coke oven door opener: door extractor
    sideguard: entry side guard
    wire rod mill: no twist block, wire rod block mill
    labelling machine: sleeve applicator, label applicator
    lauter tub: raking gear, lauter tun raking machine
    dough mixer: dough divider, dough moulder, dough rounder
    injection moulding machine: injection machine
    blow moulder: bottle blower, preform blower
    cooker: blancher, screw blancher, rotary blancher, rotary steriliser, rotary retort
    cooling bed: rake bed, walking beam bed, turnover bed, cooling bank
    barker: rosser head, rosser, cambio
    loom: projectile machine, jacquard, dobby
    printing press: flexo printer, flexo, rotogravure, can decorator, printer slotter, flexo folder gluer
    pulp thickener: saveall disc, polydisc, polydisk
    plastics granulator: densifier, plastcompactor
    dredger cutter head: cutterhead dredge, cutter suction head
    cane carrier: cane table, cane feeder table
    larry car: coal charging car, charger car
    tyre building machine: tyre builder
    road construction machine: asphalt paver, chip spreader
    cold rolling mill: cold mill, skin pass
    glazing cylinder: yankee cylinder, yankee dryer, mg cylinder, yankee
    line shaft: lineshaft
    lathe: turning centre
    separator (any kind): heavy media vessel, dense media drum, dense media bath
    filter (any kind): screen changer, cloth disc filter, cloth filter, filter dryer
