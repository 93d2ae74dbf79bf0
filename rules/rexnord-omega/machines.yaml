# Each row's printed wording follows it as a comment.
format: 1
title: Omega service factor of the driven machine
documents:
  omega-4000:
    title: Omega Elastomer Couplings (English-Inch), catalogue 4000, 03/2007
    publisher: Rexnord
    remark: An old edition. Ask Rexnord whether its figures still hold.
quantities:
  omega_listed_factor: {title: "Service factor in Omega's list"}
rules:
  - id: omega-machines
    title: Service factor in Omega's list
    source: {document: omega-4000, at: "pp. 11 and 12, service factors"}
    if_given: machine
    table:
      columns: [machine, industry, omega_listed_factor]
      otherwise: none
      rows:
        - [agitator,                             any,             1.5]        # agitators: vertical and horizontal screw propeller, paddle
        - [centrifugal blower,                   any,             1.0]        # blowers: centrifugal
        - [rotary piston blower,                 any,             1.5]        # blowers: lobe or vane
        - [vane blower,                          any,             1.5]        # the same row
        - [car dumper,                           any,             2.0]        # car dumper and puller
        - [car puller,                           any,             2.0]        # the same row
        - [centrifugal compressor,               any,             1.0]        # compressors: centrifugal
        - [lobe compressor,                      any,             2.0]        # compressors: rotary, lobe, or vane
        - [vane compressor,                      any,             2.0]        # the same row
        - [screw compressor,                     any,             1.25]       # compressors: rotary, screw
        - [piston compressor,                    any,             refer ^a]   # compressors: reciprocating
        - [apron conveyor,                       any,             1.5]        # conveyors: apron, assembly, belt, chain, flight, oven
        - [assembly conveyor,                    any,             1.5]        # the same row
        - [belt conveyor,                        any,             1.5]        # the same row
        - [chain conveyor,                       any,             1.5]        # the same row
        - [flight conveyor,                      any,             1.5]        # the same row
        - [oven conveyor,                        any,             1.5]        # the same row
        - [reciprocating conveyor,               any,             refer ^a]   # conveyors: reciprocating
        - [screw conveyor,                       any,             1.25]       # conveyors: screw
        - [crane hoisting gear (medium duty),    any,             2.0]        # cranes and hoists: main hoist – medium duty
        - [crane hoisting gear (heavy duty),     any,             2.5]        # cranes and hoists: main hoist – heavy duty
        - [skip hoist,                           any,             2.0]        # cranes and hoists: skip hoist
        - [crane bridge travel,                  any,             2.0]        # cranes and hoists: bridge, travel or trolley
        - [crane travel gear,                    any,             2.0]        # the same row
        - [crane trolley travel,                 any,             2.0]        # the same row
        - [cable reel,                           any,             2.0]        # dredges: cable reel, conveyor
        - [dredge conveyor,                      excavators,      2.0]        # the same row
        - [dredger cutter head,                  excavators,      3.0]        # dredges: cutter head drive, jig drive
        - [dredge jig,                           excavators,      3.0]        # the same row
        - [dredge pump,                          any,             2.0]        # dredges: pump, screen, drive, stacker, utility winch
        - [dredge screen,                        excavators,      2.0]        # the same row
        - [stacker,                              any,             2.0]        # the same row
        - [utility winch,                        any,             2.0]        # the same row
        - [dynamometer,                          any,             1.0]        # dynamometer
        - [bucket elevator,                      any,             2.5]        # elevators: bucket, freight
        - [goods lift,                           any,             2.5]        # the same row
        - [exciter,                              any,             1.0]        # exciter, generator
        - [plastics extruder,                    plastics,        2.0]        # extruder, plastic
        - [centrifugal fan,                      any,             1.0]        # fans: centrifugal
        - [cooling tower fan,                    any,             2.0]        # fans: cooling tower
        - [forced draught fan,                   any,             1.5]        # fans: forced draft and induced draft
        - [induced draught fan,                  any,             1.5]        # the same row
        - [mine fan,                             any,             2.0]        # fans: large mine
        - [propeller fan,                        any,             1.5]        # fans: propeller
        - [generator (even load),                any,             1.0]        # generators: even load
        - [generator (hoist or railway service), any,             2.0]        # generators: hoist or railway service
        - [welding generator,                    any,             2.5]        # generators: welder load
        - [printing press,                       any,             2.0]        # printing press
        - [centrifugal pump,                     any,             1.0]        # pumps: centrifugal
        - [positive displacement pump,           any,             1.5]        # pumps: positive displacement
        - [rotary pump,                          any,             1.5]        # pumps: rotary – gear, lobe, vane
        - [gear pump,                            any,             1.5]        # the same row
        - [lobe or vane pump,                    any,             1.5]        # the same row
        - [piston pump,                          any,             refer ^a]   # pumps: reciprocating
        - [screw pump,                           any,             1.25]       # pumps: progressive cavity
        - [peristaltic pump,                     any,             1.5]        # pumps: peristaltic
        - [air washing screen,                   any,             3.0 ^b]     # screens: air washing
        - [grizzly,                              any,             3.0 ^c]     # screens: grizzly
        - [rotary screen (coal or sand),         any,             2.0]        # screens: coal and sand (rotary)
        - [vibrating screen,                     any,             5.0]        # screens: vibrating
        - [sewage disposal equipment,            water_treatment, 1.5]        # sewage disposal equipment
        - [stoker,                               any,             1.5]        # stoker
        - [concrete mixer,                       any,             2.0]        # aggregate processing, cement: concrete mixers
        - [ore crusher,                          any,             3.0]        # aggregate processing, cement: crushers, ore or stone
        - [stone crusher,                        any,             3.0]        # the same row
        - [drying drum,                          any,             2.0]        # aggregate processing, cement: dryer, rotary
        - [grizzly,                              any,             3.0]        # aggregate processing, cement: grizzly
        - [hammer mill,                          any,             2.5]        # aggregate processing, cement: hammermill
        - [rotary kiln,                          any,             2.5]        # aggregate processing, cement: mining kilns
        - [tube mill,                            any,             2.5]        # aggregate processing, cement: tube, rod and ball mills
        - [rod mill,                             any,             2.5]        # the same row
        - [ball mill,                            any,             2.5]        # the same row
        - [tumbling barrel,                      any,             2.0]        # aggregate processing, cement: tumbling mill or barrel
        - [bottling machine,                     food,            1.0]        # brewery and distilling: bottling and can filling machinery, brew kettle, cooker, mash tub
        - [can filling machine,                  food,            1.0]        # the same row
        - [brew kettle,                          food,            1.0]        # the same row
        - [cooker,                               food,            1.0]        # the same row
        - [mash tub,                             food,            1.0]        # the same row
        - [scale hopper,                         food,            2.0]        # brewery and distilling: scale hopper (frequent peaks)
        - [bottling machine,                     food,            1.0]        # food industry: bottle and can filling
        - [can filling machine,                  food,            1.0]        # the same row
        - [cereal cooker,                        food,            1.0]        # food industry: cereal cooker
        - [dough mixer,                          any,             2.0]        # food industry: dough mixer, meat grinder
        - [meat grinder,                         food,            2.0]        # the same row
        - [band saw,                             any,             2.0]        # lumber industry: band resaw, circular resaw
        - [circular saw,                         any,             2.0]        # the same row
        - [edger,                                woodworking,     2.5]        # lumber industry: edger, head rig, hog, log haul
        - [head rig,                             woodworking,     2.5]        # the same row
        - [sawmill hog,                          woodworking,     2.5]        # the same row
        - [log haul,                             woodworking,     2.5]        # the same row
        - [wood planer,                          woodworking,     2.0]        # lumber industry: planer
        - [lumber rolls (non-reversing),         woodworking,     2.0]        # lumber industry: rolls, non-reversing
        - [lumber rolls (reversing),             woodworking,     2.5]        # lumber industry: rolls, reversing
        - [sawdust conveyor,                     woodworking,     1.5]        # lumber industry: sawdust conveyor
        - [slab conveyor,                        woodworking,     2.0]        # lumber industry: slab conveyor, sorting table
        - [sorting table,                        woodworking,     2.0]        # the same row
        - [oil chiller,                          oil,             1.0]        # oil industry: chiller
        - [ash conveyor,                         any,             1.5]        # power industry: ash handling conveyors
        - [dust extraction fan,                  any,             1.5]        # power industry: baghouse air handling fans
        - [ball mill,                            any,             2.5]        # power industry: ball mill
        - [belt conveyor,                        any,             1.5]        # power industry: belt conveyors
        - [circulating pump (power station),     any,             1.0]        # power industry: circulating pumps (centrifugal)
        - [coal crusher,                         any,             2.5]        # power industry: coal grinders and crushers
        - [pulveriser,                           any,             2.5]        # power industry: coal pulverizers and hammermills
        - [hammer mill,                          any,             2.5]        # the same row
        - [cooling tower fan,                    any,             2.0]        # power industry: cooling tower fans
        - [FGD slurry pump,                      any,             1.0]        # power industry: fgd slurry pumps (centrifugal)
        - [forced draught fan,                   any,             1.5]        # power industry: forced draft fan and induced draft fan
        - [induced draught fan,                  any,             1.5]        # the same row
        - [primary air fan,                      any,             1.5]        # power industry: primary air, recycling fans
        - [gas recirculating fan,                any,             1.5]        # the same row
        - [travelling water screen,              any,             1.0]        # power industry: traveling water screens
        - [stock agitator,                       paper,           1.5]        # pulp & paper mills: agitator
        - [debarking drum,                       paper,           3.0]        # pulp & paper mills: barking drum
        - [hollander beater,                     paper,           2.0]        # pulp & paper mills: beater and pulper
        - [pulper,                               paper,           2.0]        # the same row
        - [bleacher,                             paper,           1.0]        # pulp & paper mills: bleacher
        - [paper calender,                       paper,           2.5]        # pulp & paper mills: calendar
        - [wood chipper,                         any,             3.5]        # pulp & paper mills: chipper
        - [couch press,                          paper,           2.0]        # pulp & paper mills: couch, cylinder dryer
        - [paper cylinder,                       paper,           2.0]        # the same row
        - [drying cylinder,                      paper,           2.0]        # the same row
        - [felt stretcher,                       paper,           1.0]        # pulp & paper mills: felt stretcher
        - [fourdrinier,                          paper,           2.0]        # pulp & paper mills: fourdrinier
        - [jordan,                               paper,           2.5]        # pulp & paper mills: jordan
        - [paper press,                          paper,           2.5]        # pulp & paper mills: press
        - [pulp grinder,                         paper,           2.5]        # pulp & paper mills: pulp grinder
        - [stock chest,                          paper,           1.5]        # pulp & paper mills: stock chests
        - [stock pump (centrifugal),             paper,           1.0]        # pulp & paper mills: stock pump: centrifugal
        - [stock pump (reciprocating),           paper,           2.5]        # pulp & paper mills: stock pump: reciprocating
        - [stock pump (rotary),                  paper,           2.0]        # pulp & paper mills: stock pump: rotary
        - [suction roll,                         paper,           2.5]        # pulp & paper mills: suction roll
        - [paper winder,                         paper,           2.0]        # pulp & paper mills: winder
        - [banbury mixer,                        rubber,          3.0]        # rubber industry: banbury mixer
        - [rubber calender,                      rubber,          2.5]        # rubber industry: calendar
        - [rubber cracker,                       rubber,          2.0]        # rubber industry: cracker, mix mill, plasticator, refiner, sheeter, tire building machine
        - [rubber mixing mill,                   rubber,          2.0]        # the same row
        - [plasticator,                          rubber,          2.0]        # the same row
        - [rubber refiner,                       rubber,          2.0]        # the same row
        - [rubber sheeter,                       rubber,          2.0]        # the same row
        - [tyre building machine,                rubber,          2.0]        # the same row
        - [tyre press opener,                    rubber,          1.0]        # rubber industry: tire and tube press opener
        - [rubber extruder,                      rubber,          2.0]        # rubber industry: tiber and strainer
        - [rubber strainer,                      rubber,          2.0]        # the same row
        - [warming mill,                         rubber,          2.5]        # rubber industry: warming mill
        - [rubber washer,                        rubber,          3.0]        # rubber industry: washer
        - [coiler (strip and wire),              rolling_mills,   2.0]        # steel industry: coilers
        - [coiler (hot mill),                    rolling_mills,   2.0]        # the same row
        - [draw bench,                           rolling_mills,   2.0]        # steel industry: draw benches
        - [edger drive (rolling mill),           rolling_mills,   2.0]        # steel industry: edger drives
        - [reel drive (rolling mill),            rolling_mills,   2.0]        # steel industry: reel drives
        - [mill table (non-reversing),           any,             3.0]        # steel industry: runout tables (non-reversing)
        - [mill table (reversing),               any,             4.5]        # steel industry: runout tables (reversing)
        - [soaking pit cover (lift),             rolling_mills,   3.0]        # steel industry: soaking pit cover drives
        - [soaking pit cover (travel),           rolling_mills,   3.0]        # the same row
        - [tube conveyor rolls,                  rolling_mills,   2.5]        # steel industry: tube conveyor rolls
        - [wire drawing machine,                 rolling_mills,   2.0]        # steel industry: wire drawing
        - [batcher,                              textile,         2.0]        # textile mills: batcher, calender, card machine, dry can
        - [textile calender,                     textile,         2.0]        # the same row
        - [carding machine,                      textile,         2.0]        # the same row
        - [dry can,                              textile,         2.0]        # the same row
        - [printing and dyeing machine,          textile,         1.0]        # textile mills: dyeing machinery
        - [loom,                                 textile,         2.0]        # textile mills: loom
        - [mangle,                               textile,         1.5]        # textile mills: mangle, napper, soaper
        - [napper,                               textile,         1.5]        # the same row
        - [soaper,                               textile,         1.5]        # the same row
        - [spinning machine,                     textile,         2.0]        # textile mills: spinner, tenter frame
        - [tenter frame,                         textile,         2.0]        # the same row
        # Our readings, for everyday machines that the list lacks
        - [water pump,                           any,             1.0 ^d]
        - [centrifugal pump (viscous liquid),    any,             1.5 ^e]
        - [slurry pump,                          any,             2.0 ^f]
        - [sewage pump,                          any,             1.5 ^g]
        - [boiler feed pump,                     any,             1.5 ^e]
        - [pipeline pump,                        any,             1.5 ^e]
        - [suction pump,                         any,             2.0 ^f]
        - [oil pump,                             any,             1.5 ^h]
        - [vacuum pump,                          any,             2.0 ^i]
        - [hydraulic pump,                       any,             2.0 ^j]
        - [proportioning pump,                   any,             refer ^k]
        - [pressure pump,                        any,             2.0 ^j]
        - [archimedean screw,                    any,             1.5 ^e]
        - ["fan (light, small)",                 any,             1.0 ^l]
        - [axial fan,                            any,             1.5 ^m]
        - [turbo blower,                         any,             1.0 ^o]
        - [exhaust fan,                          any,             1.5 ^p]
        - [supply air fan,                       any,             1.5 ^m]
        - [fan (large industrial),               any,             2.0 ^q]
        - [turbo compressor,                     any,             1.0 ^r]
        - [conveyor (uniform feed),              any,             1.5 ^s]
        - [conveyor (heavy duty),                any,             2.0 ^t]
        - [live roll conveyor,                   any,             2.5 ^u]
        - [bucket wheel,                         any,             3.0 ^v]
        - [bucket chain excavator,               any,             3.0 ^v]
        - [apron feeder,                         any,             2.0 ^j]
        - [belt feeder,                          any,             1.5 ^w]
        - [screw feeder,                         any,             1.5 ^e]
        - [disc feeder,                          any,             1.5 ^e]
        - [rotary feeder,                        any,             1.5 ^e]
        - [reciprocating feeder,                 any,             refer ^x]
        - [rotary screen,                        any,             2.0 ^z]
        - [bar screen,                           any,             1.5 ^g]
        - [dewatering screen,                    any,             5.0 ^aa]
        - [classifier,                           any,             1.5 ^e]
        - [centrifuge (light),                   any,             1.5 ^e]
        - [centrifuge (heavy),                   any,             2.0 ^j]
        - [filter press,                         any,             2.0 ^j]
        - [screw press,                          any,             2.0 ^ab]
        - [vacuum filter,                        any,             1.5 ^g]
        - [clarifier,                            any,             1.5 ^g]
        - [thickener,                            any,             1.5 ^g]
        - [sludge collector,                     any,             1.5 ^g]
        - [surface aerator,                      any,             2.0 ^j]
        - [crusher,                              any,             3.0 ^ac]
        - [shredder,                             any,             3.0 ^ad]
        - [plastics granulator,                  any,             2.5 ^ae]
        - [impact mill,                          any,             3.0 ^af]
        - [roller mill,                          any,             2.5 ^ag]
        - [pelletiser,                           any,             2.5 ^u]
        - [briquetting machine,                  any,             2.5 ^u]
        - [brick press,                          any,             2.5 ^u]
        - [pug mill,                             any,             2.0 ^j]
        - [cooling drum,                         any,             2.0 ^ah]
        - [air preheater,                        any,             2.0 ^ah]
        - [grate cooler,                         any,             2.5 ^u]
        - [ribbon blender,                       any,             2.0 ^ai]
        - [paddle mixer,                         any,             2.0 ^ai]
        - [drum mixer,                           any,             2.0 ^ai]
        - [kneader,                              any,             3.0 ^aj]
        - [metal extruder,                       metalworking,    2.5 ^u]
        - [rolling mill,                         any,             3.0 ^af]
        - [roller table (light),                 any,             3.0 ^ak]
        - [pinch roll,                           any,             2.5 ^u]
        - [slitter,                              any,             2.0 ^j]
        - [metalworking shears,                  any,             2.5 ^u]
        - [plate shears,                         any,             3.0 ^af]
        - [billet shears,                        any,             3.0 ^af]
        - [cropping shears,                      any,             3.0 ^af]
        - [trimming shears,                      any,             2.5 ^u]
        - [plate bending machine,                any,             2.0 ^j]
        - [punch press,                          any,             2.0 ^j]
        - [cutting press,                        any,             2.5 ^u]
        - [stamping press,                       any,             2.5 ^u]
        - [forging press,                        any,             3.0 ^af]
        - [baler,                                any,             2.5 ^u]
        - [wet press,                            any,             2.5 ^al]
        - [suction press,                        any,             2.5 ^am]
        - [machine tool (main drive),            any,             1.5 ^e]
        - [machine tool (auxiliary drive),       any,             1.5 ^e]
        - [woodworking machine,                  any,             1.5 ^e]
        - [plate planer,                         any,             2.5 ^u]
        - [frame saw,                            any,             refer ^an]
        - [pulp refiner,                         any,             2.5 ^ao]
        - [wire winder,                          any,             2.0 ^ap]
        - [textile winder,                       any,             2.0 ^aq]
        - [textile dryer,                        textile,         2.0 ^ar]
        - [tumble dryer,                         any,             2.0 ^ah]
        - [washing machine,                      any,             2.0 ^j]
        - [filling machine,                      any,             1.0 ^as]
        - [packaging machine,                    any,             1.5 ^e]
        - [palletiser,                           any,             2.0 ^j]
        - [sugar beet cutter,                    any,             2.0 ^j]
        - [cane mill,                            any,             2.5 ^u]
        - [line shaft,                           any,             1.5 ^e]
        - [ship propeller,                       any,             2.0 ^j]
        - [hoisting winch,                       any,             2.5 ^at]
        - [crane slewing gear,                   any,             2.0 ^au]
        - [excavator slewing gear,               any,             2.0 ^av]
        - [travel gear (crawler),                any,             2.5 ^u]
        - [travel gear (rail),                   any,             2.0 ^au]
        - [luffing gear,                         any,             2.0 ^aw]
        - [derricking gear,                      any,             2.0 ^aw]
        - [hoist (medium duty),                  any,             2.0 ^aw]
        - [inclined hoist,                       any,             2.5 ^u]
        - [construction hoist,                   any,             2.5 ^ax]
        - [manoeuvring winch,                    any,             2.0 ^ay]
        - [hauling winch,                        any,             2.0 ^ay]
        - [windlass,                             any,             2.0 ^ay]
        - [passenger lift,                       any,             refer ^az]
        - [escalator,                            any,             refer ^az]
        - [screw conveyor (uniform feed),        any,             1.25 ^ba]
      footnotes:
        a: {basis: printed, reason: "Rexnord gives this machine no factor, and asks to be consulted."}
        b: {basis: printed, reason: "The 3.0 looks swapped with the grizzly below, as Viva, Thomas and Falk give 1.0. It is the safe figure, so it stays."}
        c: {basis: corrected, printed: 1.0, reason: "It looks swapped with air washing above. The same page gives a grizzly 3.0 under aggregate processing."}
        d: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump' and 'circulating pump (power station)', the heaviest of the nearest rows."}
        e: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. Taken as 'sewage disposal equipment', the heaviest of the nearest rows."}
        h: {basis: reading, reason: "Not listed. Taken as 'rotary pump' and 'gear pump', the heaviest of the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'lobe compressor' and 'vane compressor', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        k: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about the nearest row, 'piston pump'."}
        l: {basis: reading, reason: "Not listed. Taken as 'centrifugal fan', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'propeller fan', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'centrifugal blower' and 'centrifugal compressor', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'induced draught fan' and 'gas recirculating fan', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'mine fan', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'apron conveyor' and 'belt conveyor', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Taken as 'dredge conveyor' and 'slab conveyor', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'dredger cutter head', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'belt conveyor', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about the nearest row, 'reciprocating conveyor'."}
        z: {basis: reading, reason: "Not listed. Taken as 'drying drum' and 'rotary screen (coal or sand)', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'plastics extruder', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'ore crusher' and 'stone crusher', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'stone crusher', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'hammer mill', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'ball mill' and 'pulveriser', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'banbury mixer', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'mill table (non-reversing)', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'paper press', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'paper press' and 'suction roll', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about any reciprocating machine."}
        ao: {basis: reading, reason: "Not listed. Taken as 'jordan' and 'pulp grinder', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'coiler (strip and wire)', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. Taken as 'paper winder' and 'batcher', the heaviest of the nearest rows."}
        ar: {basis: reading, reason: "Not listed. Taken as 'dry can', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'bottling machine' and 'can filling machine', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'crane hoisting gear (heavy duty)', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'crane travel gear', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as 'stacker', the heaviest of the nearest rows."}
        aw: {basis: reading, reason: "Not listed. Taken as 'crane hoisting gear (medium duty)', the heaviest of the nearest rows."}
        ax: {basis: reading, reason: "Not listed. Taken as 'goods lift', the heaviest of the nearest rows."}
        ay: {basis: reading, reason: "Not listed. Taken as 'utility winch', the heaviest of the nearest rows."}
        az: {basis: reading, reason: "Not listed. A machine that carries people is for the maker to approve."}
        ba: {basis: reading, reason: "A kind of 'screw conveyor'."}
