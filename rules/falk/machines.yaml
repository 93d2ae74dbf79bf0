# Factors for electric motors and turbines. Lifelign (451-110, p. 14) and Wrapflex (491-110, p. 7) print the same.
# Each row's printed wording follows it as a comment.
format: 1
title: Falk service factor of the driven machine
documents:
  falk-m421-110:
    title: Steelflex Grid Couplings (English-Metric), Selection Guide M421-110, February 2007
    publisher: Falk
    remark: An old edition. Ask Rexnord whether its figures still hold.
quantities:
  falk_listed_factor: {title: "Service factor in Falk's list"}
rules:
  - id: falk-machines
    title: Service factor in Falk's list
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    if_given: machine
    table:
      columns: [machine, industry, falk_listed_factor]
      otherwise: none
      rows:
        - [surface aerator,                            any,             2.0]        # aerator
        - [agitator,                                   any,             1.0]        # agitators: vertical and horizontal screw, propeller, paddle
        - [barge haul puller,                          any,             1.5]        # barge haul puller
        - [centrifugal blower,                         any,             1.0]        # blowers: centrifugal
        - [rotary piston blower,                       any,             1.25]       # blowers: lobe or vane
        - [vane blower,                                any,             1.25]       # the same row
        - [car dumper,                                 any,             2.5]        # car dumpers
        - [car puller,                                 any,             1.5]        # car pullers
        - [clarifier,                                  any,             1.0]        # clarifier or classifier
        - [classifier,                                 any,             1.0]        # the same row
        - [centrifugal compressor,                     any,             1.0]        # compressors: centrifugal
        - [lobe compressor,                            any,             1.25]       # compressors: rotary, lobe or vane
        - [vane compressor,                            any,             1.25]       # the same row
        - [screw compressor,                           any,             1.0]        # compressors: rotary, screw
        - [piston compressor (direct connected),       any,             refer ^a]   # compressors: reciprocating: direct connected
        - [piston compressor (no flywheel),            any,             refer ^a]   # compressors: reciprocating: without flywheel
        - ["piston compressor (flywheel and gear, 1 cylinder) ^b", any,             3.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 1 cylinder, single acting
        - ["piston compressor (flywheel and gear, 1 cylinder) ^b", any,             3.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 1 cylinder, double acting
        - ["piston compressor (flywheel and gear, 2 cylinders) ^b", any,             3.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 2 cylinders, single acting
        - ["piston compressor (flywheel and gear, 2 cylinders) ^b", any,             3.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 2 cylinders, double acting
        - ["piston compressor (flywheel and gear, 3 cylinders, single acting) ^b", any,             3.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 3 cylinders, single acting
        - ["piston compressor (flywheel and gear, 3 cylinders, double acting) ^b", any,             2.0] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 3 cylinders, double acting
        - ["piston compressor (flywheel and gear, 4 or more cylinders) ^b", any,             1.75] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 4 or more cly., single act
        - ["piston compressor (flywheel and gear, 4 or more cylinders) ^b", any,             1.75] # compressors: reciprocating, with flywheel and gear between compressor and prime mover: 4 or more cyl., double act
        - [apron conveyor ^c,                          any,             1.0]        # conveyors: apron, assembly, belt, chain, flight, screw
        - [assembly conveyor ^c,                       any,             1.0]        # the same row
        - [belt conveyor ^c,                           any,             1.0]        # the same row
        - [chain conveyor ^c,                          any,             1.0]        # the same row
        - [flight conveyor ^c,                         any,             1.0]        # the same row
        - [screw conveyor ^c,                          any,             1.0]        # the same row
        - [bucket elevator ^c,                         any,             1.25]       # conveyors: bucket
        - [live roll conveyor ^c,                      any,             3.0]        # conveyors: live roll, shaker and reciprocating
        - [shaker conveyor ^c,                         any,             3.0]        # the same row
        - [reciprocating conveyor ^c,                  any,             3.0]        # the same row
        - [crane hoisting gear ^d,                     any,             1.75]       # cranes and hoist: main hoist
        - [skip hoist ^d,                              any,             1.75]       # cranes and hoist: skip hoist
        - [inclined hoist ^d,                          any,             1.5]        # cranes and hoist: slope
        - [crane bridge travel ^d,                     any,             1.75]       # cranes and hoist: bridge, travel or trolley
        - [crane travel gear ^d,                       any,             1.75]       # the same row
        - [crane trolley travel ^d,                    any,             1.75]       # the same row
        - [dynamometer,                                any,             1.0]        # dynamometer
        - [bucket elevator,                            any,             1.25]       # elevators: bucket, centrifugal discharge
        - [bucket elevator (centrifugal discharge),    any,             1.25]       # the same row
        - [goods lift,                                 any,             refer ^e]   # elevators: freight or passenger
        - [passenger lift,                             any,             refer ^e]   # the same row
        - [bucket elevator (gravity discharge),        any,             1.25]       # elevators: gravity discharge
        - [escalator,                                  any,             refer ^e]   # escalators
        - [exciter,                                    any,             1.0]        # exciter, generator
        - [plastics extruder,                          plastics,        1.5]        # extruder, plastic
        - [centrifugal fan,                            any,             1.0]        # fans: centrifugal
        - [cooling tower fan,                          any,             2.0]        # fans: cooling tower
        - [forced draught fan (direct start),          any,             1.5]        # fans: forced draft — across the line start
        - [forced draught fan (slip clutch),           any,             1.0]        # fans: forced draft motor driven thru fluid or electric slip clutch
        - [gas recirculating fan,                      any,             1.5]        # fans: gas recirculating
        - [induced draught fan (damper control),       any,             1.25]       # fans: induced draft with damper control or blade cleaner
        - [induced draught fan (no controls),          any,             2.0]        # fans: induced draft without controls
        - [apron feeder,                               any,             1.0]        # feeders: apron, belt, disc, screw
        - [belt feeder,                                any,             1.0]        # the same row
        - [disc feeder,                                any,             1.0]        # the same row
        - [screw feeder,                               any,             1.0]        # the same row
        - [reciprocating feeder,                       any,             2.5]        # feeders: reciprocating
        - [generator (even load),                      any,             1.0]        # generators: even load
        - [generator (hoist or railway service),       any,             1.5]        # generators: hoist or railway service
        - [welding generator,                          any,             2.0]        # generators: welder load
        - [hammer mill,                                any,             1.75]       # hammermill
        - [washing machine,                            any,             2.0]        # laundry washer or tumbler
        - [tumble dryer,                               any,             2.0]        # the same row
        - [line shaft,                                 any,             1.5]        # line shafts: any processing machinery
        - [machine tool (auxiliary drive),             any,             1.0]        # machine tools: auxiliary and traverse drive
        - [plate bending machine,                      any,             1.75]       # machine tools: bending roll, notching press, punch press, planer, plate reversing
        - [notching press,                             any,             1.75]       # the same row
        - [punch press,                                any,             1.75]       # the same row
        - [planer,                                     any,             1.75]       # the same row
        - [plate reversing drive,                      any,             1.75]       # the same row
        - [machine tool (main drive),                  any,             1.5]        # machine tools: main drive
        - [man lift,                                   any,             refer ^e]   # man lifts
        - [continuous casting plant,                   any,             1.75]       # metal forming machines: continuous caster
        - [draw bench,                                 any,             2.0]        # metal forming machines: draw bench carriage and main drive
        - [metal extruder,                             metalworking,    2.0]        # metal forming machines: extruder
        - [metal forming machine ^f,                   any,             2.0]        # metal forming machines: farming machine and forming mills
        - [slitter (metal forming),                    any,             1.0]        # metal forming machines: slitters
        - [wire drawing machine,                       any,             1.75]       # metal forming machines: wire drawing or flattening
        - [wire winder,                                any,             1.5]        # metal forming machines: wire winder
        - [coiler (cold mill),                         any,             1.5]        # metal forming machines: coilers and uncoilers
        - [concrete mixer,                             any,             1.75]       # mixers: concrete
        - [muller,                                     any,             1.5]        # mixers: muller
        - [printing press,                             any,             1.5]        # press, printing
        - [pug mill,                                   any,             1.75]       # pug mill
        - [hammer mill,                                any,             1.75]       # pulverizers: hammermill and hog
        - [hog,                                        any,             1.75]       # the same row
        - [roller mill,                                any,             1.5]        # pulverizers: roller
        - [boiler feed pump,                           any,             1.5]        # pumps: boiler feed
        - [centrifugal pump (constant speed),          any,             1.0]        # pumps: centrifugal: constant speed
        - [centrifugal pump (frequent speed changes),  any,             1.25]       # pumps: centrifugal: frequent speed changes under load
        - [descaling pump,                             any,             1.25]       # pumps: descaling, with accumulators
        - [gear pump,                                  any,             1.25]       # pumps: gear, rotary, or vane
        - [rotary pump,                                any,             1.25]       # the same row
        - [lobe or vane pump,                          any,             1.25]       # the same row
        - [piston pump (1 cylinder),                   any,             3.0]        # pumps: reciprocating, plunger piston: 1 cyl., single or double act
        - ["piston pump (double acting, 1 cylinder)",  any,             3.0]        # the same row
        - ["piston pump (single acting, 2 cylinders)", any,             2.0]        # pumps: reciprocating, plunger piston: 2 cyl., single acting
        - ["piston pump (double acting, 2 cylinders)", any,             1.75]       # pumps: reciprocating, plunger piston: 2 cyl., double acting
        - [piston pump (3 or more cylinders),          any,             1.5]        # pumps: reciprocating, plunger piston: 3 or more cylinders
        - [screw pump,                                 any,             1.25]       # pumps: screw pump, progressing cavity
        - [vacuum pump,                                any,             1.25]       # pumps: vacuum pump
        - [air washing screen,                         any,             1.0]        # screens: air washing
        - [grizzly,                                    any,             2.0]        # screens: grizzly
        - [rotary screen (coal or sand),               any,             1.5]        # screens: rotary coal or sand
        - [vibrating screen,                           any,             2.5]        # screens: vibrating
        - [travelling water screen,                    any,             1.0]        # screens: water
        - [ski lift,                                   any,             refer ^e]   # ski tows & lifts
        - [steering gear,                              any,             1.0]        # steering gear
        - [stoker,                                     any,             1.0]        # stoker
        - [tyre shredder,                              any,             1.50]       # tire shredder
        - [tumbling barrel,                            any,             1.75]       # tumbling barrel
        - [manoeuvring winch,                          any,             1.5]        # winch, maneuvering: dredge, marine
        - [windlass,                                   any,             1.5]        # windlass
        - [woodworking machine,                        any,             1.0]        # woodworking machinery
        - [work platform,                              any,             refer ^e]   # work lift platforms
        - [kiln or mill (spur gear drive),             any,             2.0]        # aggregate processing, cement, mining kilns; tube, rod and ball mills: direct or on l.s. shaft of reducer, with final drive: machined spur gears
        - [kiln or mill (helical gear drive),          any,             1.75]       # aggregate processing, cement, mining kilns; tube, rod and ball mills: direct or on l.s. shaft of reducer, with final drive: single helical or herringbone gears
        # aggregate processing, cement, mining kilns; tube, rod and ball mills: conveyors, feeders, screens, elevators: use the application list
        - [ore crusher,                                any,             2.5]        # aggregate processing, cement, mining kilns; tube, rod and ball mills: crushers, ore or stone
        - [stone crusher,                              any,             2.5]        # the same row
        - [drying drum,                                any,             1.75]       # aggregate processing, cement, mining kilns; tube, rod and ball mills: dryer, rotary
        - [grizzly,                                    any,             2.0]        # aggregate processing, cement, mining kilns; tube, rod and ball mills: grizzly
        - [hammer mill,                                any,             1.75]       # aggregate processing, cement, mining kilns; tube, rod and ball mills: hammermill or hog
        - [hog,                                        any,             1.75]       # the same row
        - [tumbling barrel,                            any,             1.75]       # aggregate processing, cement, mining kilns; tube, rod and ball mills: tumbling mill or barrel
        - [bottling machine,                           food,            1.0]        # brewing and distilling: bottle and can filling machines
        - [can filling machine,                        food,            1.0]        # the same row
        - [brew kettle,                                food,            1.0]        # brewing and distilling: brew kettle
        - [cooker,                                     food,            1.25]       # brewing and distilling: cookers, continuous duty
        - [lauter tub,                                 food,            1.5]        # brewing and distilling: lauter tub
        - [mash tub,                                   food,            1.25]       # brewing and distilling: mash tub
        - [scale hopper,                               food,            1.75]       # brewing and distilling: scale hopper, frequent peaks
        - [brick press,                                any,             1.75]       # clay working industry: brick press, briquette machine, clay working machine, pug mill
        - [briquetting machine,                        any,             1.75]       # the same row
        - [clay working machine,                       any,             1.75]       # the same row
        - [pug mill,                                   any,             1.75]       # the same row
        - [cable reel,                                 any,             1.75]       # dredges: cable reel
        - [dredge conveyor,                            excavators,      1.25]       # dredges: conveyors
        - [dredger cutter head,                        excavators,      2.0]        # dredges: cutter head, jig drive
        - [dredge jig,                                 excavators,      2.0]        # the same row
        - [manoeuvring winch,                          any,             1.5]        # dredges: maneuvering winch
        - [dredge pump,                                any,             1.5]        # dredges: pumps (uniform load)
        - [dredge screen,                              excavators,      1.75]       # dredges: screen drive, stacker
        - [stacker,                                    any,             1.75]       # the same row
        - [utility winch,                              any,             1.5]        # dredges: utility winch
        - [sugar beet cutter,                          food,            1.75]       # food industry: beet slicer
        - [bottling machine,                           food,            1.0]        # food industry: bottling, can filling machine
        - [can filling machine,                        food,            1.0]        # the same row
        - [cereal cooker,                              food,            1.25]       # food industry: cereal cooker
        - [dough mixer,                                any,             1.75]       # food industry: dough mixer, meat grinder
        - [meat grinder,                               food,            1.75]       # the same row
        - [band saw,                                   any,             1.5]        # lumber: band resaw
        - [circular saw,                               any,             1.75]       # lumber: circular resaw, cut-off
        - [edger,                                      woodworking,     2.0]        # lumber: edger, head rig, hog
        - [head rig,                                   woodworking,     2.0]        # the same row
        - [sawmill hog,                                woodworking,     2.0]        # the same row
        - [frame saw,                                  woodworking,     refer ^a]   # lumber: gang saw (reciprocating)
        - [log haul,                                   woodworking,     2.0]        # lumber: log haul
        - [wood planer,                                woodworking,     1.75]       # lumber: planer
        - [lumber rolls (non-reversing),               woodworking,     1.25]       # lumber: rolls, non-reversing
        - [lumber rolls (reversing),                   woodworking,     2.0]        # lumber: rolls, reversing
        - [sawdust conveyor,                           woodworking,     1.25]       # lumber: sawdust conveyor
        - [slab conveyor,                              woodworking,     1.75]       # lumber: slab conveyor
        - [sorting table,                              woodworking,     1.5]        # lumber: sorting table
        - [trimmer,                                    woodworking,     1.75]       # lumber: trimmer
        - [coiler (cold mill) ^g,                      rolling_mills,   1.5]        # metal rolling mills: coilers (up or down) cold mills only
        - [coiler (hot mill) ^g,                       rolling_mills,   2.0]        # metal rolling mills: coilers (up or down) hot mills only
        - [coke pusher ram ^g,                         rolling_mills,   2.5]        # metal rolling mills: coke plants: pusher ram drive
        - [coke oven door opener ^g,                   rolling_mills,   2.0]        # metal rolling mills: coke plants: door opener
        - [larry car ^g,                               rolling_mills,   3.0]        # metal rolling mills: coke plants: pusher or larry car traction drive
        - [continuous casting plant ^g,                rolling_mills,   1.75]       # metal rolling mills: continuous caster
        - [cold rolling mill ^g,                       rolling_mills,   refer ^a]   # metal rolling mills: cold mills: strip mills
        - [temper mill ^g,                             rolling_mills,   refer ^a]   # metal rolling mills: cold mills: temper mills
        - [cooling bed ^g,                             rolling_mills,   1.5]        # metal rolling mills: cooling beds
        - [draw bench ^g,                              rolling_mills,   2.0]        # metal rolling mills: drawbench
        - [blooming mill feed rolls ^g,                rolling_mills,   3.0]        # metal rolling mills: feed rolls - blooming mills
        - [furnace pusher ^g,                          rolling_mills,   2.0]        # metal rolling mills: furnace pushers
        - [hot or cold saw ^g,                         rolling_mills,   2.0]        # metal rolling mills: hot and cold saws
        - [hot strip mill ^g,                          rolling_mills,   refer ^a]   # metal rolling mills: hot mills: strip or sheet mills
        - [sheet mill ^g,                              rolling_mills,   refer ^a]   # the same row
        - [blooming and slabbing mill ^g,              rolling_mills,   refer ^a]   # metal rolling mills: hot mills: reversing blooming
        - [blooming and slabbing mill ^h,              rolling_mills,   refer ^a]   # metal rolling mills: hot mills: or slabbing mills
        - [edger drive (rolling mill) ^g,              rolling_mills,   refer ^a]   # metal rolling mills: hot mills: edger drives
        - [ingot car ^g,                               rolling_mills,   2.0]        # metal rolling mills: ingot cars
        - [manipulator ^g,                             rolling_mills,   3.0]        # metal rolling mills: manipulators
        - [merchant mill ^g,                           rolling_mills,   refer ^a]   # metal rolling mills: merchant mills
        - [mill table (roughing mill) ^g,              rolling_mills,   3.0]        # metal rolling mills: mill tables: roughing breakdown mills
        - [mill table (hot bed or transfer) ^g,        rolling_mills,   1.5]        # metal rolling mills: mill tables: hot bed or transfer, non-reversing
        - [mill table (reversing) ^g,                  any,             3.0]        # metal rolling mills: mill tables: runout, reversing
        - [mill table (non-reversing) ^g,              any,             2.0]        # metal rolling mills: mill tables: runout, non-reversing, non-plugging
        - [reel drive (rolling mill) ^g,               rolling_mills,   1.75]       # metal rolling mills: reel drives
        - [wire rod mill ^g,                           rolling_mills,   refer ^a]   # metal rolling mills: rod mills
        - [roll adjustment drive ^g,                   rolling_mills,   2.0]        # metal rolling mills: screwdown
        - [piercer ^g,                                 rolling_mills,   3.0]        # metal rolling mills: seamless tube mills: piercer
        - [thrust block (tube mill) ^g,                rolling_mills,   2.0]        # metal rolling mills: seamless tube mills: thrust block
        - [tube conveyor rolls ^g,                     rolling_mills,   2.0]        # metal rolling mills: seamless tube mills: tube conveyor rolls
        - [reeler (tube mill) ^g,                      rolling_mills,   2.0]        # metal rolling mills: seamless tube mills: reeler
        - [kick out (tube mill) ^g,                    rolling_mills,   2.0]        # metal rolling mills: seamless tube mills: kick out
        - [cropping shears ^g,                         rolling_mills,   refer ^a]   # metal rolling mills: shear, croppers
        - [sideguard ^g,                               rolling_mills,   3.0]        # metal rolling mills: sideguards
        - [skelp mill ^g,                              rolling_mills,   refer ^a]   # metal rolling mills: skelp mills
        - [slitter (steel mill) ^g,                    rolling_mills,   1.75]       # metal rolling mills: slitters, steel mill only
        - [soaking pit cover (lift) ^g,                rolling_mills,   1.0]        # metal rolling mills: soaking pit cover drives: lift
        - [soaking pit cover (travel) ^g,              rolling_mills,   2.0]        # metal rolling mills: soaking pit cover drives: travel
        - [roller straightener ^g,                     rolling_mills,   2.0]        # metal rolling mills: straighteners
        - [plate straightening machine ^g,             rolling_mills,   2.0]        # the same row
        - [unscrambler ^g,                             rolling_mills,   2.0]        # metal rolling mills: unscramblers (billet bundle busters)
        - [wire drawing machine ^g,                    rolling_mills,   1.75]       # metal rolling mills: wire drawing machinery
        - [oil chiller,                                oil,             1.25]       # oil industry: chiller
        - [oil well pump,                              oil,             2.0]        # oil industry: oil well pumping (not over 150% peak torque)
        - [paraffin filter press,                      oil,             1.5]        # oil industry: paraffin filter press
        - [rotary kiln (not cement),                   oil,             2.0]        # oil industry: rotary kiln
        - [barker (hydraulic),                         paper,           2.0]        # paper mills: barker auxiliary, hydraulic
        - [barker (mechanical),                        paper,           2.0]        # paper mills: barker, mechanical
        - [debarking drum (helical gear),              paper,           2.0]        # paper mills: barking drum, l.s. shaft of reducer with final drive: helical or herringbone gear
        - [debarking drum (machined spur gear),        paper,           2.5]        # paper mills: barking drum, l.s. shaft of reducer with final drive: machined spur gear
        - [debarking drum (cast spur gear),            paper,           3.0]        # paper mills: barking drum, l.s. shaft of reducer with final drive: cast tooth spur gear
        - [hollander beater,                           paper,           1.75]       # paper mills: beater & pulper
        - [pulper,                                     paper,           1.75]       # the same row
        - [bleacher,                                   paper,           1.0]        # paper mills: bleachers, coaters
        - [coater,                                     paper,           1.0]        # the same row
        - [paper calender,                             paper,           1.75]       # paper mills: calender & super calender
        - [super calender,                             paper,           1.75]       # the same row
        - [wood chipper,                               any,             2.5]        # paper mills: chipper
        - [converting machine,                         paper,           1.25]       # paper mills: converting machine
        - [couch press,                                paper,           1.75]       # paper mills: couch
        - [paper cutter,                               paper,           2.0]        # paper mills: cutter, felt whipper
        - [felt whipper,                               paper,           2.0]        # the same row
        - [paper cylinder,                             paper,           1.75]       # paper mills: cylinder
        - [drying cylinder,                            paper,           1.75]       # paper mills: dryer
        - [felt stretcher,                             paper,           1.25]       # paper mills: felt stretcher
        - [fourdrinier,                                paper,           1.75]       # paper mills: fourdrinier
        - [jordan,                                     paper,           2.0]        # paper mills: jordan
        - [log haul,                                   paper,           2.0]        # paper mills: log haul
        - [line shaft,                                 any,             1.5]        # paper mills: line shaft
        - [paper press,                                paper,           1.75]       # paper mills: press
        - [pulp grinder,                               paper,           1.75]       # paper mills: pulp grinder
        - [paper reel,                                 paper,           1.5]        # paper mills: reel, rewinder, winder
        - [paper winder,                               paper,           1.5]        # the same row
        - [stock chest,                                paper,           1.5]        # paper mills: stock chest, washer, thickener
        - [pulp washer,                                paper,           1.5]        # the same row
        - [pulp thickener,                             paper,           1.5]        # the same row
        - ["stock pump (centrifugal, constant speed)", paper,           1.0]        # paper mills: stock pumps, centrifugal: constant speed
        - ["stock pump (centrifugal, frequent speed changes)", paper,           1.25] # paper mills: stock pumps, centrifugal: frequent speed changes under load
        - [suction roll,                               paper,           1.75]       # paper mills: suction roll
        - [vacuum pump,                                any,             1.25]       # paper mills: vacuum pumps
        - [rubber calender,                            rubber,          2.0]        # rubber industry: calender
        - [rubber cracker,                             rubber,          2.5]        # rubber industry: cracker, plasticator
        - [plasticator,                                rubber,          2.5]        # the same row
        - [rubber extruder,                            rubber,          1.75]       # rubber industry: extruder
        - [banbury mixer,                              rubber,          2.5]        # rubber industry: intensive or banbury mixer
        - [rubber mixing mill,                         rubber,          2.5]        # rubber industry: mixing mill, refiner or sheeter: one or two in line
        - [rubber refiner,                             rubber,          2.5]        # the same row
        - [rubber sheeter,                             rubber,          2.5]        # the same row
        - [rubber mill (2 in line),                    rubber,          2.5]        # the same row
        - [rubber mill (3 or 4 in line),               rubber,          2.0]        # rubber industry: mixing mill, refiner or sheeter: three or four in line
        - [rubber mill (5 or more in line),            rubber,          1.75]       # rubber industry: mixing mill, refiner or sheeter: five or more in line
        - [tyre building machine,                      rubber,          2.5]        # rubber industry: tire building machine
        - [tyre press opener,                          rubber,          1.0]        # rubber industry: tire & tube press opener (peak torque)
        - [rubber extruder,                            rubber,          1.75]       # rubber industry: tuber, strainer, pelletizer
        - [rubber strainer,                            rubber,          1.75]       # the same row
        - [rubber pelletiser,                          rubber,          1.75]       # the same row
        - [warming mill (1 or 2 in line),              rubber,          2.0]        # rubber industry: warming mill: one or two mills in line
        - [warming mill (3 or more in line),           rubber,          1.75]       # rubber industry: warming mill: three or more mills in line
        - [rubber washer,                              rubber,          2.5]        # rubber industry: washer
        - [bar screen,                                 any,             1.0]        # sewage disposal equipment: bar screen, chemical feeders, collectors, dewatering screen, grit collector
        - [chemical feeder,                            water_treatment, 1.0]        # the same row
        - [sludge collector,                           water_treatment, 1.0]        # the same row
        - [sewage dewatering screen,                   water_treatment, 1.0]        # the same row
        - [grit collector,                             water_treatment, 1.0]        # the same row
        - [cane carrier,                               food,            1.75]       # sugar industry: cane carrier & leveler
        - [cane knife,                                 food,            2.0]        # sugar industry: cane knife & crusher
        - [cane crusher,                               food,            2.0]        # the same row
        - [cane mill (turbine and helical gears),      food,            1.5]        # sugar industry: mill stands: turbine driver with all helical or herringbone gears
        - [cane mill,                                  food,            1.75]       # sugar industry: mill stands: electric drive or steam engine drive with helical, herringbone, or spur gears with any prime mover
        - [batcher,                                    textile,         1.25]       # textile industry: batcher
        - [textile calender,                           textile,         1.5]        # textile industry: calender, card machine
        - [carding machine,                            textile,         1.5]        # the same row
        - [cloth finishing machine,                    textile,         1.5]        # textile industry: cloth finishing machine
        - [dry can,                                    textile,         1.5]        # textile industry: dry can, loom
        - [loom,                                       textile,         1.5]        # the same row
        - [printing and dyeing machine,                textile,         1.25]       # textile industry: dyeing machinery
        - [knitting machine,                           textile,         refer ^a]   # textile industry: knitting machine
        - [mangle,                                     textile,         1.25]       # textile industry: mangle, napper, soaper
        - [napper,                                     textile,         1.25]       # the same row
        - [soaper,                                     textile,         1.25]       # the same row
        - [spinning machine,                           textile,         1.5]        # textile industry: spinner, tenter frame, winder
        - [tenter frame,                               textile,         1.5]        # the same row
        - [textile winder,                             textile,         1.5]        # the same row
        # Our readings, for everyday machines that the list lacks
        - [water pump,                                 any,             1.25 ^i]
        - [centrifugal pump (viscous liquid),          any,             1.25 ^j]
        - [slurry pump,                                any,             1.5 ^k]
        - [sewage pump,                                any,             1.25 ^j]
        - [pipeline pump,                              any,             1.5 ^l]
        - [suction pump,                               any,             1.75 ^m]
        - [oil pump,                                   any,             1.25 ^o]
        - [peristaltic pump,                           any,             1.75 ^m]
        - [hydraulic pump,                             any,             1.75 ^m]
        - [proportioning pump,                         any,             3.0 ^p]
        - [pressure pump,                              any,             1.75 ^m]
        - [archimedean screw,                          any,             1.25 ^j]
        - ["fan (light, small)",                       any,             1.0 ^q]
        - [axial fan,                                  any,             1.25 ^j]
        - [turbo blower,                               any,             1.0 ^r]
        - [exhaust fan,                                any,             1.5 ^s]
        - [supply air fan,                             any,             1.25 ^j]
        - [mine fan,                                   any,             2.0 ^t]
        - [fan (large industrial),                     any,             2.0 ^u]
        - [turbo compressor,                           any,             1.0 ^v]
        - [piston compressor (single cylinder),        any,             3.0 ^w]
        - [conveyor (uniform feed),                    any,             1.25 ^x]
        - [conveyor (heavy duty),                      any,             1.75 ^z]
        - [bucket wheel,                               any,             2.0 ^aa]
        - [bucket chain excavator,                     any,             2.0 ^aa]
        - [rotary feeder,                              any,             1.25 ^j]
        - [rotary screen,                              any,             1.75 ^ab]
        - [dewatering screen,                          any,             2.5 ^ac]
        - [centrifuge (light),                         any,             1.25 ^j]
        - [centrifuge (heavy),                         any,             1.75 ^m]
        - [filter press,                               any,             1.75 ^m]
        - [screw press,                                any,             1.75 ^m]
        - [vacuum filter,                              any,             1.5 ^ad]
        - [thickener,                                  any,             1.5 ^ae]
        - [crusher,                                    any,             2.5 ^af]
        - [shredder,                                   any,             2.5 ^ag]
        - [plastics granulator,                        any,             2.0 ^ah]
        - [impact mill,                                any,             2.5 ^ai]
        - [ball mill,                                  any,             2.0 ^aj]
        - [tube mill,                                  any,             2.0 ^aj]
        - [rod mill,                                   any,             2.0 ^aj]
        - [pulveriser,                                 any,             2.5 ^ai]
        - [pelletiser,                                 any,             2.0 ^ah]
        - [rotary kiln,                                any,             2.0 ^ak]
        - [cooling drum,                               any,             1.75 ^ab]
        - [air preheater,                              any,             1.75 ^ab]
        - [grate cooler,                               any,             2.5 ^al]
        - [ribbon blender,                             any,             1.75 ^am]
        - [paddle mixer,                               any,             1.75 ^am]
        - [drum mixer,                                 any,             1.75 ^am]
        - [kneader,                                    any,             2.5 ^an]
        - [roller table (light),                       any,             2.0 ^ao]
        - [pinch roll,                                 any,             2.0 ^ap]
        - [metalworking shears,                        any,             2.0 ^ah]
        - [plate shears,                               any,             refer ^aq]
        - [billet shears,                              any,             refer ^aq]
        - [trimming shears,                            any,             2.0 ^ar]
        - [cutting press,                              any,             2.0 ^ar]
        - [stamping press,                             any,             2.0 ^ar]
        - [forging press,                              any,             2.5 ^ai]
        - [baler,                                      any,             2.0 ^ah]
        - [wet press,                                  any,             1.75 ^as]
        - [suction press,                              any,             2.0 ^ah]
        - [plate planer,                               any,             2.0 ^ah]
        - [pulp refiner,                               any,             2.0 ^at]
        - [textile dryer,                              textile,         2.0 ^au]
        - [filling machine,                            any,             1.0 ^av]
        - [packaging machine,                          any,             1.25 ^aw]
        - [palletiser,                                 any,             1.75 ^m]
        - [ship propeller,                             any,             1.75 ^m]
        - [hoisting winch,                             any,             2.0 ^ah]
        - [crane slewing gear,                         any,             1.75 ^ax]
        - [excavator slewing gear,                     any,             1.75 ^ay]
        - [travel gear (crawler),                      any,             2.0 ^ah]
        - [travel gear (rail),                         any,             1.75 ^ax]
        - [luffing gear,                               any,             1.75 ^az]
        - [derricking gear,                            any,             1.75 ^az]
        - [hoist (medium duty),                        any,             1.75 ^az]
        - [construction hoist,                         any,             refer ^ba]
        - [hauling winch,                              any,             1.75 ^m]
        - [stock pump (reciprocating),                 any,             3.0 ^p]
        - [belt conveyor (uniform feed),               any,             1.0 ^bb]
        - [chain conveyor (uniform feed),              any,             1.0 ^bc]
        - [screw conveyor (uniform feed),              any,             1.0 ^bd]
        - [apron conveyor (uniform feed),              any,             1.0 ^be]
        - [assembly conveyor (uniform feed),           any,             1.0 ^bf]
        - [flight conveyor (uniform feed),             any,             1.0 ^bg]
      footnotes:
        a: {basis: printed, reason: "Falk gives this machine no factor, and asks to be consulted."}
        b: {basis: printed, reason: "For a balanced opposed design, ask Falk."}
        c: {basis: printed, reason: "If people are ever carried, ask Falk."}
        d: {basis: printed, reason: "If people are ever carried, or peak loads are high, ask Falk."}
        e: {basis: printed, reason: "Falk does not approve its couplings for this machine."}
        f: {basis: corrected, printed: farming machine, reason: "The heading is metal forming machines."}
        g: {basis: printed, reason: "With high peak loads, ask Falk."}
        h: {basis: reading, reason: "\"or slabbing mills\" continues the row above it. With high peak loads, ask Falk."}
        i: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump (frequent speed changes)', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'boiler feed pump', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'gear pump' and 'rotary pump', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'piston pump (1 cylinder)', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'centrifugal fan', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'centrifugal blower' and 'centrifugal compressor', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'gas recirculating fan', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Taken as 'cooling tower fan' and 'induced draught fan (no controls)', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. Taken as 'induced draught fan (no controls)', the heaviest of the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'piston compressor (flywheel and gear, 1 cylinder)', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'sawdust conveyor', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. Taken as 'slab conveyor', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'dredger cutter head', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'pulp washer', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'pulp thickener', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. Taken as 'ore crusher' and 'stone crusher', the heaviest of the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'stone crusher', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        ai: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'kiln or mill (spur gear drive)', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'kiln or mill (spur gear drive)' and 'rotary kiln (not cement)', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'reciprocating feeder', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'banbury mixer' and 'rubber mixing mill', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'mill table (non-reversing)', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'metal forming machine' and 'roller straightener', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. Falk asks to be consulted about the nearest row, 'cropping shears'."}
        ar: {basis: reading, reason: "Not listed. Taken as 'metal forming machine', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'paper press', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'jordan', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'tumble dryer', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as 'bottling machine' and 'can filling machine', the heaviest of the nearest rows."}
        aw: {basis: reading, reason: "Not listed. Taken as 'converting machine', the heaviest of the nearest rows."}
        ax: {basis: reading, reason: "Not listed. Taken as 'crane travel gear', the heaviest of the nearest rows."}
        ay: {basis: reading, reason: "Not listed. Taken as 'stacker', the heaviest of the nearest rows."}
        az: {basis: reading, reason: "Not listed. Taken as 'crane hoisting gear', the heaviest of the nearest rows."}
        ba: {basis: reading, reason: "Not listed. Falk asks to be consulted about the nearest row, 'goods lift'."}
        bb: {basis: reading, reason: "A kind of 'belt conveyor'."}
        bc: {basis: reading, reason: "A kind of 'chain conveyor'."}
        bd: {basis: reading, reason: "A kind of 'screw conveyor'."}
        be: {basis: reading, reason: "A kind of 'apron conveyor'."}
        bf: {basis: reading, reason: "A kind of 'assembly conveyor'."}
        bg: {basis: reading, reason: "A kind of 'flight conveyor'."}

  - id: falk-not-approved
    title: Falk does not approve this machine
    source: {document: falk-m421-110, at: "p. 12, table 4"}
    if_given: machine
    when: machine in [lift, "goods lift", "passenger transport"]
    effect: refer
    advice: Falk does not approve its couplings for freight or passenger lifts, escalators, ski tows or work platforms.
