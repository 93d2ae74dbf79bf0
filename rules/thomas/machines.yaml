# Each row's printed wording follows it as a comment.
format: 1
title: Thomas service factor of the driven machine
documents:
  thomas-2000:
    title: Thomas Flexible Disc Couplings (English-Inch), catalogue 2000, 07/2005
    publisher: Rexnord
    remark: An old edition. Ask Rexnord whether its figures still hold.
quantities:
  thomas_listed_factor: {title: "Service factor in Thomas's list"}
rules:
  - id: thomas-machines
    title: Service factor in Thomas's list
    source: {document: thomas-2000, at: "p. 8, service factors"}
    if_given: machine
    table:
      columns: [machine, industry, thomas_listed_factor]
      otherwise: none
      rows:
        - [agitator (pure liquid),                          any,             1.0]        # agitators: pure liquids
        - [agitator (variable density),                     any,             1.5]        # agitators: variable density
        - [alternator,                                      any,             1.5]        # alternator
        - [centrifugal blower,                              any,             1.0]        # blowers: centrifugal
        - [rotary piston blower,                            any,             1.5]        # blowers: lobe
        - [vane blower,                                     any,             1.5]        # blowers: vane
        - [briquetting machine,                             any,             2.0]        # briquetter machines
        - [can filling machine,                             any,             1.0]        # can filling machines
        - [cane knife,                                      any,             2.0]        # cane knives
        - [car dumper,                                      any,             2.5]        # car dumpers
        - [car puller,                                      any,             1.5]        # car pullers
        - [clay working machine,                            any,             2.0]        # clay working machinery
        - [centrifugal compressor,                          any,             1.0]        # compressors: centrifugal
        - [lobe compressor,                                 any,             1.5]        # compressors: lobe, vane, screw
        - [vane compressor,                                 any,             1.5]        # the same row
        - [screw compressor,                                any,             1.5]        # the same row
        - [piston compressor (multi-cylinder),              any,             refer ^a]   # compressors: reciprocating - multi-cylinder
        - [axial compressor,                                any,             1.0]        # compressors: axial
        - [conveyor (uniform feed),                         any,             1.5]        # conveyors: uniformly loaded or fed
        - [belt conveyor (uniform feed),                    any,             1.5]        # the same row
        - [chain conveyor (uniform feed),                   any,             1.5]        # the same row
        - [screw conveyor (uniform feed),                   any,             1.5]        # the same row
        - [conveyor (heavy duty),                           any,             2.5]        # conveyors: heavy duty - not uniformly fed
        - [belt conveyor (heavy duty),                      any,             2.5]        # the same row
        - [chain conveyor (heavy duty),                     any,             2.5]        # the same row
        - [screw conveyor (heavy duty),                     any,             2.5]        # the same row
        - [crane,                                           any,             2.0]        # cranes and hoists
        - [hoist,                                           any,             2.0]        # the same row
        - [crane hoisting gear,                             any,             2.0]        # the same row
        - [crane travel gear,                               any,             2.0]        # the same row
        - [crane slewing gear,                              any,             2.0]        # the same row
        - [luffing gear,                                    any,             2.0]        # the same row
        - [derricking gear,                                 any,             2.0]        # the same row
        - [hoisting winch,                                  any,             2.0]        # the same row
        - [inclined hoist,                                  any,             2.0]        # the same row
        - [construction hoist,                              any,             2.0]        # the same row
        - [crusher,                                         any,             3.0]        # crushers
        - [cable reel,                                      any,             2.0]        # dredges: cable reels
        - [dredge conveyor,                                 excavators,      1.5]        # dredges: conveyors
        - [dredger cutter head,                             excavators,      2.5]        # dredges: cutter head drives
        - [dredge jig,                                      excavators,      2.5]        # dredges: jig drives
        - [manoeuvring winch,                               any,             2.0]        # dredges: maneuvering winches
        - [dredge pump,                                     any,             2.0]        # dredges: pumps
        - [dredge screen,                                   excavators,      2.0]        # dredges: screen drives
        - [stacker,                                         any,             2.0]        # dredges: stackers
        - [utility winch,                                   any,             1.5]        # dredges: utility winches
        - [bucket elevator,                                 any,             2.0]        # elevators: bucket
        - [bucket elevator (centrifugal discharge),         any,             1.5]        # elevators: centrifugal discharge
        - [escalator,                                       any,             1.5]        # elevators: escalators
        - [goods lift,                                      any,             2.0]        # elevators: freight
        - [bucket elevator (gravity discharge),             any,             1.5]        # elevators: gravity discharge
        - [plastics extruder,                               plastics,        2.0]        # extruders: plastic
        - [metal extruder,                                  metalworking,    2.5]        # extruders: metal
        - [forced draught fan,                              any,             1.5]        # fans: centrifugal: forced draft (hostile environment)
        - [induced draught fan,                             any,             1.5]        # fans: centrifugal: induced draft (hostile environment)
        - [forced draught fan,                              any,             1.5]        # fans: axial: forced draft (hostile environment)
        - [induced draught fan,                             any,             1.5]        # fans: axial: induced draft (hostile environment)
        - [mine fan,                                        any,             2.5]        # fans: mine ventilation
        - [cooling tower fan,                               any,             1.5]        # fans: cooling towers
        - ["fan (light, small)",                            any,             1.0]        # fans: light duty blower & fans
        - [feeder (light duty),                             any,             1.5]        # feeders: light duty
        - [feeder (heavy duty),                             any,             2.5]        # feeders: heavy duty
        - [sugar beet cutter,                               food,            2.0]        # food industry: beet slicer
        - [cereal cooker,                                   food,            1.5]        # food industry: cereal cooker
        - [dough mixer,                                     any,             2.0]        # food industry: dough mixer
        - [meat grinder,                                    food,            2.0]        # food industry: meat grinders
        - [can filling machine,                             food,            1.0]        # food industry: can filling machine
        - [bottling machine,                                food,            1.5]        # food industry: bottling
        - [generator,                                       any,             1.5]        # generators: non-welding
        - [welding generator,                               any,             3.0]        # generators: welding
        - [hammer mill,                                     any,             3.0]        # hammer mills
        - [sawmill barking drum,                            woodworking,     2.5]        # lumber industry: barkers - drum type
        - [edger feed,                                      woodworking,     2.0]        # lumber industry: edger feed
        - [lumber live rolls,                               woodworking,     2.0]        # lumber industry: live rolls
        - [log haul (sawmill),                              woodworking,     2.0]        # lumber industry: log haul - incline
        - [log haul (sawmill),                              woodworking,     2.0]        # lumber industry: log haul - well type
        - [off bearing rolls,                               woodworking,     2.0]        # lumber industry: off bearing rolls
        - [planer feed chain,                               woodworking,     2.0]        # lumber industry: planer feed chains
        - [planer floor chain,                              woodworking,     2.0]        # lumber industry: planer floor chains
        - [planer tilting hoist,                            woodworking,     2.0]        # lumber industry: planer tilting hoist
        - [slab conveyor,                                   woodworking,     1.5]        # lumber industry: slab conveyor
        - [sorting table,                                   woodworking,     1.5]        # lumber industry: sorting table
        - [trimmer feed,                                    woodworking,     2.0]        # lumber industry: trimmer feed
        - [plate bending machine,                           any,             2.0]        # machine tools: bending roll
        - [plate planer,                                    any,             1.5]        # machine tools: plate planer
        - [punch press (gear driven),                       any,             2.0]        # machine tools: punch press - gear driven
        - [tapping machine,                                 any,             2.5]        # machine tools: tapping machines
        - [machine tool (main drive),                       any,             1.5]        # machine tools: other machine tools: main drives
        - [machine tool (auxiliary drive),                  any,             1.5]        # machine tools: other machine tools: auxiliary drives
        - [draw bench,                                      rolling_mills,   2.5]        # metal mills: draw bench - carriage
        - [draw bench,                                      rolling_mills,   2.5]        # metal mills: draw bench - main drive
        - [metal forming machine,                           rolling_mills,   2.5]        # metal mills: forming machines
        - [slitter,                                         any,             2.0]        # metal mills: slitters
        - [mill table (non-reversing),                      any,             2.5]        # metal mills: table conveyors: non-reversing
        - [mill table (reversing),                          any,             3.0]        # metal mills: table conveyors: reversing
        - [wire drawing machine,                            rolling_mills,   2.0]        # metal mills: wire drawing & flattening machine
        - [wire winder,                                     rolling_mills,   2.0]        # metal mills: wire winding machine
        - [ball mill,                                       any,             2.5]        # mills, rotary type: ball
        - [cement kiln,                                     any,             2.0]        # mills, rotary type: cement kilns
        - [drying drum,                                     any,             2.0]        # mills, rotary type: dryers & coolers
        - [cooling drum,                                    any,             2.0]        # the same row
        - [rotary kiln,                                     any,             2.0]        # mills, rotary type: kilns
        - [pebble mill,                                     any,             2.0]        # mills, rotary type: pebble
        - [rod mill,                                        any,             2.0]        # mills, rotary type: rod
        - [tumbling barrel,                                 any,             2.0]        # mills, rotary type: tumbling barrels
        - [concrete mixer,                                  any,             2.0]        # mixers: concrete mixers
        - [drum mixer,                                      any,             2.0]        # mixers: drum type
        - [oil chiller,                                     oil,             1.5]        # oil industry: chillers
        - [oil well pump,                                   oil,             2.0]        # oil industry: oil well pumping
        - [paraffin filter press,                           oil,             2.0]        # oil industry: paraffin filter press
        - [rotary kiln (not cement),                        oil,             2.0]        # oil industry: rotary kilns
        - [barker (hydraulic),                              paper,           2.5]        # paper mills: barker auxiliaries, hydraulic
        - [barker (mechanical),                             paper,           2.5]        # paper mills: barker, mechanical
        - [debarking drum,                                  paper,           2.5]        # paper mills: barking drum (spur gear only)
        - [hollander beater,                                paper,           2.0]        # paper mills: beater & pulper
        - [pulper,                                          paper,           2.0]        # the same row
        - [bleacher,                                        paper,           1.0]        # paper mills: bleacher
        - [paper calender,                                  paper,           2.0]        # paper mills: calenders
        - [converting machine,                              paper,           1.5]        # paper mills: converting machines, except cutters, platers
        - [couch press,                                     paper,           2.0]        # paper mills: couch
        - [paper cutter,                                    paper,           2.0]        # paper mills: cutters, platers
        - [paper cylinder,                                  paper,           2.0]        # paper mills: cylinders
        - [drying cylinder,                                 paper,           2.0]        # paper mills: dryers
        - [felt stretcher,                                  paper,           1.5]        # paper mills: felt stretcher
        - [felt whipper,                                    paper,           2.0]        # paper mills: felt whipper
        - [jordan,                                          paper,           2.0]        # paper mills: jordans
        - [log haul,                                        paper,           2.0]        # paper mills: log haul
        - [paper press,                                     paper,           2.0]        # paper mills: presses
        - [paper reel,                                      paper,           1.5]        # paper mills: reel
        - [stock chest,                                     paper,           1.5]        # paper mills: stock chests
        - [suction roll,                                    paper,           2.0]        # paper mills: suction roll
        - [pulp washer,                                     paper,           1.5]        # paper mills: washers and thickeners
        - [pulp thickener,                                  paper,           1.5]        # the same row
        - [paper winder,                                    paper,           1.5]        # paper mills: winders
        - [printing press,                                  any,             1.5]        # printing presses
        - [barge haul puller,                               any,             2.0]        # pullers: barge haul
        - [centrifugal pump,                                any,             1.0]        # pumps: centrifugal: general duty (liquid)
        - [boiler feed pump,                                any,             1.5]        # pumps: centrifugal: boiler feed
        - [slurry pump,                                     any,             1.5]        # pumps: centrifugal: slurry (sewage, etc.)
        - [sewage pump,                                     any,             1.5]        # the same row
        - [dredge pump,                                     any,             2.0]        # pumps: centrifugal: dredge
        - [piston pump (double acting),                     any,             2.0]        # pumps: reciprocating: double acting
        - ["piston pump (single acting, 1 or 2 cylinders)", any,             2.5]        # pumps: reciprocating, single acting: 1 or 2 cylinders
        - ["piston pump (single acting, 3 or more cylinders)", any,             2.0]     # pumps: reciprocating, single acting: 3 or more cylinders
        - [rotary pump,                                     any,             1.5]        # pumps: rotary - gear, lobe, vane
        - [gear pump,                                       any,             1.5]        # the same row
        - [lobe or vane pump,                               any,             1.5]        # the same row
        - [banbury mixer,                                   rubber,          3.0]        # rubber industry: mixer - banbury
        - [rubber calender,                                 rubber,          2.0]        # rubber industry: rubber calendar
        - [rubber mill (2 in line),                         rubber,          2.5]        # rubber industry: rubber mill (2 or more)
        - [rubber mill (3 or 4 in line),                    rubber,          2.5]        # the same row
        - [rubber mill (5 or more in line),                 rubber,          2.5]        # the same row
        - [rubber sheeter,                                  rubber,          2.0]        # rubber industry: sheeter
        - [tyre building machine,                           rubber,          2.5]        # rubber industry: tire building machines
        - [tyre press opener,                               rubber,          1.0]        # rubber industry: tire & tube press openers
        - [rubber extruder,                                 rubber,          2.0]        # rubber industry: tubers and strainers
        - [rubber strainer,                                 rubber,          2.0]        # the same row
        - [air washing screen,                              any,             1.0]        # screens: air washing
        - [rotary screen (stone or gravel),                 any,             1.5]        # screens: rotary - stone or gravel
        - [travelling water screen,                         any,             1.5]        # screens: traveling water intake
        - [vibrating screen,                                any,             2.5]        # screens: vibratory
        - [sewage disposal equipment,                       water_treatment, 1.5]        # sewage disposal equipment
        - [sewage pump,                                     any,             1.5]        # sewage treatment pumps
        - [batcher,                                         textile,         1.5]        # textile industry: batchers
        - [textile calender,                                textile,         2.0]        # textile industry: calenders
        - [carding machine,                                 textile,         1.5]        # textile industry: card machines
        - [cloth finishing machine,                         textile,         1.5]        # textile industry: cloth finishing machines (washers, pads, tenters) (dryers, calenders, etc.)
        - [dry can,                                         textile,         2.0]        # textile industry: dry cans
        - [textile dryer,                                   textile,         1.5]        # textile industry: dryers
        - [printing and dyeing machine,                     textile,         1.5]        # textile industry: dyeing machinery
        - [loom,                                            textile,         1.5]        # textile industry: looms
        - [mangle,                                          textile,         1.5]        # textile industry: mangles
        - [napper,                                          textile,         1.5]        # textile industry: nappers
        - [soaper,                                          textile,         1.5]        # textile industry: soapers
        - [spinning machine,                                textile,         1.5]        # textile industry: spinners
        - [tenter frame,                                    textile,         1.5]        # textile industry: tenter frames
        - [textile winder,                                  textile,         1.5]        # textile industry: winders (other than batchers)
        - [windlass,                                        any,             2.0]        # windlass
        - [woodworking machine,                             any,             1.5]        # woodworking machinery
        # Our readings, for everyday machines that the list lacks
        - [water pump,                                      any,             1.0 ^b]
        - [centrifugal pump (viscous liquid),               any,             1.5 ^c]
        - [pipeline pump,                                   any,             1.5 ^d]
        - [suction pump,                                    any,             2.0 ^e]
        - [stock pump (centrifugal),                        any,             1.5 ^c]
        - [oil pump,                                        any,             1.5 ^f]
        - [peristaltic pump,                                any,             2.0 ^g]
        - [vacuum pump,                                     any,             1.5 ^h]
        - [hydraulic pump,                                  any,             2.0 ^i]
        - [proportioning pump,                              any,             2.5 ^j]
        - [pressure pump,                                   any,             2.0 ^i]
        - [archimedean screw,                               any,             1.5 ^k]
        - [centrifugal fan,                                 any,             1.5 ^l]
        - [axial fan,                                       any,             1.5 ^m]
        - [turbo blower,                                    any,             1.0 ^o]
        - [exhaust fan,                                     any,             1.5 ^p]
        - [supply air fan,                                  any,             1.5 ^m]
        - [gas recirculating fan,                           any,             1.5 ^q]
        - [fan (large industrial),                          any,             2.5 ^r]
        - [turbo compressor,                                any,             1.0 ^s]
        - [piston compressor (single cylinder),             any,             refer ^t]
        - [piston compressor,                               any,             refer ^t]
        - [live roll conveyor,                              any,             2.5 ^u]
        - [reciprocating conveyor,                          any,             3.0 ^v]
        - [bucket wheel,                                    any,             2.5 ^w]
        - [bucket chain excavator,                          any,             2.5 ^w]
        - [apron feeder,                                    any,             2.5 ^x]
        - [belt feeder,                                     any,             1.5 ^z]
        - [screw feeder,                                    any,             1.5 ^z]
        - [disc feeder,                                     any,             1.5 ^z]
        - [rotary feeder,                                   any,             1.5 ^z]
        - [reciprocating feeder,                            any,             2.5 ^x]
        - [rotary screen,                                   any,             2.0 ^aa]
        - [grizzly,                                         any,             2.5 ^ab]
        - [bar screen,                                      any,             1.5 ^ac]
        - [dewatering screen,                               any,             2.5 ^ab]
        - [classifier,                                      any,             1.5 ^m]
        - [centrifuge (light),                              any,             1.5 ^m]
        - [centrifuge (heavy),                              any,             2.0 ^g]
        - [filter press,                                    any,             2.0 ^ad]
        - [screw press,                                     any,             2.0 ^ae]
        - [vacuum filter,                                   any,             1.5 ^af]
        - [clarifier,                                       any,             1.5 ^ag]
        - [thickener,                                       any,             1.5 ^ah]
        - [sludge collector,                                any,             1.5 ^ag]
        - [surface aerator,                                 any,             2.0 ^g]
        - [shredder,                                        any,             3.0 ^ai]
        - [wood chipper,                                    any,             3.0 ^ai]
        - [plastics granulator,                             any,             3.0 ^aj]
        - [impact mill,                                     any,             3.0 ^aj]
        - [tube mill,                                       any,             2.5 ^ak]
        - [roller mill,                                     any,             2.5 ^ak]
        - [pulveriser,                                      any,             3.0 ^aj]
        - [pelletiser,                                      any,             2.5 ^al]
        - [brick press,                                     any,             2.5 ^al]
        - [pug mill,                                        any,             2.0 ^am]
        - [stoker,                                          any,             1.5 ^m]
        - [air preheater,                                   any,             2.0 ^aa]
        - [grate cooler,                                    any,             2.5 ^al]
        - [agitator (thin liquid),                          any,             1.5 ^m]
        - [agitator (viscous liquid),                       any,             1.5 ^an]
        - [agitator (liquid with solids),                   any,             1.5 ^an]
        - [ribbon blender,                                  any,             2.0 ^ao]
        - [paddle mixer,                                    any,             2.0 ^ao]
        - [kneader,                                         any,             3.0 ^ap]
        - [rolling mill,                                    any,             3.0 ^v]
        - [roller table (light),                            any,             2.5 ^aq]
        - [pinch roll,                                      any,             2.5 ^ar]
        - [coiler (strip and wire),                         any,             2.0 ^as]
        - [metalworking shears,                             any,             2.5 ^al]
        - [plate shears,                                    any,             3.0 ^v]
        - [billet shears,                                   any,             3.0 ^v]
        - [cropping shears,                                 any,             3.0 ^v]
        - [trimming shears,                                 any,             2.5 ^ar]
        - [punch press,                                     any,             2.0 ^at]
        - [cutting press,                                   any,             2.5 ^ar]
        - [stamping press,                                  any,             2.5 ^ar]
        - [forging press,                                   any,             3.0 ^v]
        - [baler,                                           any,             2.5 ^al]
        - [wet press,                                       any,             2.0 ^au]
        - [suction press,                                   any,             2.5 ^al]
        - [wood planer,                                     any,             2.0 ^av]
        - [circular saw,                                    any,             2.0 ^aw]
        - [band saw,                                        any,             2.0 ^aw]
        - [frame saw,                                       any,             3.0 ^v]
        - [pulp refiner,                                    any,             2.5 ^al]
        - [rubber refiner,                                  any,             2.5 ^ax]
        - [coiler (hot mill),                               any,             2.5 ^al]
        - [tumble dryer,                                    any,             2.0 ^aa]
        - [washing machine,                                 any,             2.0 ^g]
        - [packaging machine,                               any,             1.5 ^ay]
        - [palletiser,                                      any,             2.0 ^g]
        - [cane mill,                                       any,             2.5 ^al]
        - [generator (hoist or railway service),            any,             2.0 ^g]
        - [dynamometer,                                     any,             1.5 ^az]
        - [line shaft,                                      any,             1.5 ^m]
        - [ship propeller,                                  any,             2.0 ^g]
        - [excavator slewing gear,                          any,             2.0 ^ba]
        - [travel gear (crawler),                           any,             2.5 ^al]
        - [travel gear (rail),                              any,             2.0 ^bb]
        - [hauling winch,                                   any,             2.0 ^bc]
        - [passenger lift,                                  any,             refer ^bd]
        - [stock pump (reciprocating),                      any,             2.5 ^j]
      footnotes:
        a: {basis: printed, reason: "Rexnord gives this machine no factor, and asks to be consulted."}
        b: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        c: {basis: reading, reason: "Not listed. Taken as 'slurry pump', the heaviest of the nearest rows."}
        d: {basis: reading, reason: "Not listed. Taken as 'boiler feed pump', the heaviest of the nearest rows."}
        e: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'rotary pump' and 'gear pump', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        h: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower' and 'lobe compressor', the heaviest of the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'piston pump (single acting, 3 or more cylinders)', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. Taken as 'piston pump (single acting, 1 or 2 cylinders)', the heaviest of the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'sewage pump', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'forced draught fan', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'centrifugal blower' and 'centrifugal compressor', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'induced draught fan', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'forced draught fan' and 'induced draught fan', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'mine fan', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor' and 'axial compressor', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about the nearest row, 'piston compressor (multi-cylinder)'."}
        u: {basis: reading, reason: "Not listed. Taken as 'conveyor (heavy duty)', the heaviest of the nearest rows."}
        v: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'dredger cutter head', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'feeder (heavy duty)', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. Taken as 'feeder (light duty)', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'travelling water screen' and 'sewage disposal equipment', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'paraffin filter press', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'plastics extruder', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. Taken as 'pulp washer' and 'sewage disposal equipment', the heaviest of the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'sewage disposal equipment', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'pulp thickener' and 'sewage disposal equipment', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'crusher' and 'hammer mill', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'hammer mill', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'ball mill', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'clay working machine', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'agitator (variable density)', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'banbury mixer', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. Taken as 'mill table (non-reversing)', the heaviest of the nearest rows."}
        ar: {basis: reading, reason: "Not listed. Taken as 'metal forming machine', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'wire winder', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'punch press (gear driven)', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'paper press', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as 'planer feed chain', the heaviest of the nearest rows."}
        aw: {basis: reading, reason: "Not listed. Taken as 'edger feed', the heaviest of the nearest rows."}
        ax: {basis: reading, reason: "Not listed. Taken as 'rubber mill (2 in line)', the heaviest of the nearest rows."}
        ay: {basis: reading, reason: "Not listed. Taken as 'bottling machine' and 'converting machine', the heaviest of the nearest rows."}
        az: {basis: reading, reason: "Not listed. Taken as 'generator', the heaviest of the nearest rows."}
        ba: {basis: reading, reason: "Not listed. Taken as 'crane' and 'stacker', the heaviest of the nearest rows."}
        bb: {basis: reading, reason: "Not listed. Taken as 'crane' and 'crane travel gear', the heaviest of the nearest rows."}
        bc: {basis: reading, reason: "Not listed. Taken as 'manoeuvring winch' and 'barge haul puller', the heaviest of the nearest rows."}
        bd: {basis: reading, reason: "Not listed. A machine that carries people is for the maker to approve."}
