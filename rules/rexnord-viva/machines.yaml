# Each row's printed wording follows it as a comment.
format: 1
title: Viva service factor of the driven machine
documents:
  viva-4044:
    title: Rex Viva Coupling Catalog, 4044ENESFR, 12/04
    publisher: Rexnord
    remark: An old edition. Ask Rexnord whether its figures still hold.
quantities:
  viva_listed_factor: {title: "Service factor in Viva's list"}
rules:
  - id: viva-machines
    title: Service factor in Viva's list
    source: {document: viva-4044, at: "pp. 11 to 14, service factors"}
    if_given: machine
    table:
      columns: [machine, industry, viva_listed_factor]
      otherwise: none
      rows:
        - [agitator (pure liquid),                          any,             1.5]        # agitators: pure liquids
        - [agitator (variable density),                     any,             2.0]        # agitators: variable density
        - [alternator,                                      any,             1.5]        # alternator
        - [centrifugal blower,                              any,             1.0]        # blowers: centrifugal
        - [rotary piston blower,                            any,             1.5]        # blowers: lobe
        - [vane blower,                                     any,             1.5]        # blowers: vane
        - [briquetting machine,                             any,             2.0]        # briquetter machines
        - [can filling machine,                             any,             1.0]        # can filling machines
        - [cane knife,                                      any,             2.0]        # cane knives
        - [car dumper,                                      any,             2.0]        # car dumpers
        - [car puller,                                      any,             2.0]        # car pullers
        - [clay working machine,                            any,             2.0]        # clay working machinery
        - [centrifugal compressor,                          any,             1.0]        # compressors: centrifugal
        - [lobe compressor,                                 any,             1.5]        # compressors: lobe, vane, screws
        - [vane compressor,                                 any,             1.5]        # the same row
        - [screw compressor,                                any,             1.5]        # the same row
        - [piston compressor (multi-cylinder),              any,             refer ^a]   # compressors: reciprocating - multi-cylinder
        - [axial compressor,                                any,             1.0]        # compressors: axial
        - [conveyor (uniform feed),                         any,             1.5]        # conveyors: uniformly loaded or fed
        - [belt conveyor (uniform feed),                    any,             1.5]        # the same row
        - [chain conveyor (uniform feed),                   any,             1.5]        # the same row
        - [screw conveyor (uniform feed),                   any,             1.5]        # the same row
        - [conveyor (heavy duty),                           any,             3.0]        # conveyors: heavy duty - not uniformly fed
        - [belt conveyor (heavy duty),                      any,             3.0]        # the same row
        - [chain conveyor (heavy duty),                     any,             3.0]        # the same row
        - [screw conveyor (heavy duty),                     any,             3.0]        # the same row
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
        - [dredge conveyor,                                 excavators,      2.0]        # dredges: conveyors
        - [dredger cutter head,                             excavators,      3.0]        # dredges: cutter head drives
        - [dredge jig,                                      excavators,      3.0]        # dredges: jig drives
        - [manoeuvring winch,                               any,             2.5]        # dredges: maneuvering winches
        - [dredge pump,                                     any,             2.0]        # dredges: pumps
        - [dredge screen,                                   excavators,      2.0]        # dredges: screen drives
        - [stacker,                                         any,             2.0]        # dredges: stackers
        - [utility winch,                                   any,             2.0]        # dredges: utility winches
        - [bucket elevator,                                 any,             2.5]        # elevators: bucket
        - [bucket elevator (centrifugal discharge),         any,             2.5]        # elevators: centrifugal discharge
        - [escalator,                                       any,             2.5]        # elevators: escalators
        - [goods lift,                                      any,             2.0]        # elevators: freight
        - [bucket elevator (gravity discharge),             any,             2.5]        # elevators: gravity discharge
        - [plastics extruder,                               plastics,        2.0]        # extruders: plastic
        - [metal extruder,                                  metalworking,    2.5]        # extruders: metal
        - [forced draught fan,                              any,             1.5]        # fans: centrifugal: forced draft
        - [induced draught fan,                             any,             1.5]        # fans: centrifugal: induced draft
        - [forced draught fan,                              any,             1.5]        # fans: axial: forced draft
        - [induced draught fan,                             any,             1.5]        # fans: axial: induced draft
        - [mine fan,                                        any,             2.0]        # fans: mine ventilation
        - [cooling tower fan,                               any,             2.0]        # fans: cooling towers
        - ["fan (light, small)",                            any,             1.0]        # fans: light duty blower & fans
        - [feeder (light duty),                             any,             1.5]        # feeders: light duty
        - [feeder (heavy duty),                             any,             2.5]        # feeders: heavy duty
        - [sugar beet cutter,                               food,            2.0]        # food industry: beet slicer
        - [cereal cooker,                                   food,            1.5]        # food industry: cereal cooker
        - [dough mixer,                                     any,             2.0]        # food industry: dough mixer
        - [meat grinder,                                    food,            2.0]        # food industry: meat grinders
        - [can filling machine,                             food,            1.0]        # food industry: can filling machine
        - [bottling machine,                                food,            1.5]        # food industry: bottling
        - [generator,                                       any,             1.0]        # generators: non-welding
        - [welding generator,                               any,             3.0]        # generators: welding
        - [hammer mill,                                     any,             2.5]        # hammer mills
        - [sawmill barking drum,                            woodworking,     2.0]        # lumber industry: barkers - drum type
        - [edger feed,                                      woodworking,     2.0]        # lumber industry: edger feed - live rolls
        - [lumber live rolls,                               woodworking,     2.0]        # the same row
        - [log haul (sawmill),                              woodworking,     2.0]        # lumber industry: log haul - incline
        - [log haul (sawmill),                              woodworking,     2.0]        # lumber industry: log haul - well type
        - [planer feed chain,                               woodworking,     2.0]        # lumber industry: planer feed chains
        - [planer tilting hoist,                            woodworking,     2.0]        # lumber industry: planer tilting hoist
        - [slab conveyor,                                   woodworking,     1.5]        # lumber industry: slab conveyor
        - [sorting table,                                   woodworking,     1.5]        # lumber industry: sorting table
        - [trimmer feed,                                    woodworking,     2.0]        # lumber industry: trimmer feed
        - [plate bending machine,                           any,             2.0]        # machine tools: bending roll
        - [plate planer,                                    any,             1.5]        # machine tools: plate planer
        - [punch press (gear driven),                       any,             2.0]        # machine tools: punch press - gear driven
        - [tapping machine,                                 any,             2.5]        # machine tools: tapping machines
        - [machine tool (main drive),                       any,             1.5]        # machine tools: other machines tools: main drives
        - [machine tool (auxiliary drive),                  any,             1.5]        # machine tools: other machines tools: auxiliary drives
        - [draw bench,                                      rolling_mills,   2.0]        # metal mills: draw - bench - carriage
        - [draw bench,                                      rolling_mills,   2.0]        # metal mills: draw - bench - main drive
        - [metal forming machine,                           rolling_mills,   2.5]        # metal mills: forming machines
        - [slitter,                                         any,             2.0]        # metal mills: slitters
        - [mill table (non-reversing),                      any,             3.0]        # metal mills: table conveyor: non-reversing
        - [mill table (reversing),                          any,             4.5]        # metal mills: table conveyor: reversing
        - [wire drawing machine,                            rolling_mills,   2.0]        # metal mills: wire drawing & flattening machine
        - [wire winder,                                     rolling_mills,   2.0]        # metal mills: wire winding machine
        - [ball mill,                                       any,             3.0]        # mills rotary type: ball
        - [cement kiln,                                     any,             2.5]        # mills rotary type: cement kilns
        - [drying drum,                                     any,             2.0]        # mills rotary type: dryers & coolers
        - [cooling drum,                                    any,             2.0]        # the same row
        - [rotary kiln,                                     any,             2.5]        # mills rotary type: kilns
        - [pebble mill,                                     any,             2.0]        # mills rotary type: pebble
        - [rod mill,                                        any,             3.0]        # mills rotary type: rod
        - [tumbling barrel,                                 any,             2.0]        # mills rotary type: tumbling barrels
        - [concrete mixer,                                  any,             2.0]        # mixers: concrete mixers
        - [drum mixer,                                      any,             2.0]        # mixers: drum type
        - [oil chiller,                                     oil,             1.5]        # oil industry: chillers
        - [oil well pump,                                   oil,             2.0]        # oil industry: oil well pumping
        - [paraffin filter press,                           oil,             2.0]        # oil industry: paraffin-filter-press
        - [rotary kiln (not cement),                        oil,             2.5]        # oil industry: rotary kilns
        - [barker (hydraulic),                              paper,           2.0]        # paper mills: barker auxiliaries hydraulic
        - [barker (mechanical),                             paper,           2.0]        # paper mills: barker mechanical
        - [debarking drum,                                  paper,           3.0]        # paper mills: barking drum (spur gear only)
        - [hollander beater,                                paper,           2.0]        # paper mills: beater & pulper
        - [pulper,                                          paper,           2.0]        # the same row
        - [bleacher,                                        paper,           1.0]        # paper mills: bleacher
        - [paper calender,                                  paper,           2.5]        # paper mills: calenders
        - [converting machine,                              paper,           1.5]        # paper mills: converting machines except cutters
        - [couch press,                                     paper,           2.0]        # paper mills: couch
        - [paper cutter,                                    paper,           2.0]        # paper mills: cutters
        - [paper cylinder,                                  paper,           2.0]        # paper mills: cylinders
        - [drying cylinder,                                 paper,           2.0]        # paper mills: dryers & coolers
        - [felt stretcher,                                  paper,           1.5]        # paper mills: felt stretcher
        - [felt whipper,                                    paper,           2.0]        # paper mills: felt whipper
        - [log haul,                                        paper,           2.5]        # paper mills: log haul
        - [paper press,                                     paper,           2.5]        # paper mills: presses
        - [paper reel,                                      paper,           2.0]        # paper mills: reel
        - [suction roll,                                    paper,           2.5]        # paper mills: suction roll
        - [pulp washer,                                     paper,           2.0]        # paper mills: washers and thickeners
        - [pulp thickener,                                  paper,           2.0]        # the same row
        - [paper winder,                                    paper,           2.0]        # paper mills: winders
        - [printing press,                                  any,             1.5]        # printing presses
        - [barge haul puller,                               any,             2.0]        # barge haul
        - [centrifugal pump,                                any,             1.0]        # pumps: centrifugal: general duty (liquid)
        - [boiler feed pump,                                any,             refer ^a]   # pumps: centrifugal: boiler feed
        - [slurry pump,                                     any,             1.5]        # pumps: centrifugal: slurry (sewage etc.)
        - [sewage pump,                                     any,             1.5]        # the same row
        - [dredge pump,                                     any,             2.0]        # pumps: centrifugal: dredge
        - [piston pump (double acting),                     any,             refer ^a]   # pumps: reciprocating: double acting
        - ["piston pump (single acting, 1 or 2 cylinders)", any,             refer ^a]   # pumps: reciprocating, single acting: 1 or 2 cylinders
        - ["piston pump (single acting, 3 or more cylinders)", any,             refer ^a] # pumps: reciprocating, single acting: 3 or more cylinders
        - [rotary pump,                                     any,             1.5]        # pumps: rotary - gear, lobe, vane
        - [gear pump,                                       any,             1.5]        # the same row
        - [lobe or vane pump,                               any,             1.5]        # the same row
        - [banbury mixer,                                   rubber,          3.0]        # rubber industry: mixer - banbury
        - [rubber calender,                                 rubber,          2.5]        # rubber industry: rubber calendar
        - [rubber mill (2 in line),                         rubber,          2.5]        # rubber industry: rubber mill (2 or more)
        - [rubber mill (3 or 4 in line),                    rubber,          2.5]        # the same row
        - [rubber mill (5 or more in line),                 rubber,          2.5]        # the same row
        - [rubber sheeter,                                  rubber,          2.0]        # rubber industry: sheeter
        - [tyre building machine,                           rubber,          2.5]        # rubber industry: tire building machines
        - [tyre press opener,                               rubber,          1.0]        # rubber industry: tire & tube press openers
        - [rubber strainer,                                 rubber,          2.0]        # rubber industry: strainers
        - [air washing screen,                              any,             1.0]        # screens: air washing
        - [rotary screen (stone or gravel),                 any,             1.5]        # screens: rotary - stone or gravel
        - [travelling water screen,                         any,             1.5]        # screens: traveling water intake
        - [vibrating screen,                                any,             2.5]        # screens: vibratory
        - [sewage disposal equipment,                       water_treatment, 1.5]        # sewage disposal equipment
        - [sewage pump,                                     any,             1.5]        # sewage treatment pumps
        - [textile calender,                                textile,         2.0]        # textile industry: calenders
        - [carding machine,                                 textile,         2.0]        # textile industry: card machines
        - [cloth finishing machine,                         textile,         2.0]        # textile industry: cloth - finishing machines (washers, pads, tenters, dryers, calenders, etc.)
        - [dry can,                                         textile,         2.0]        # textile industry: dry cans
        - [textile dryer,                                   textile,         1.5]        # textile industry: dryers
        - [printing and dyeing machine,                     textile,         1.0]        # textile industry: dyeing machinery
        - [loom,                                            textile,         2.0]        # textile industry: looms
        - [mangle,                                          textile,         1.5]        # textile industry: mangles
        - [napper,                                          textile,         1.5]        # textile industry: nappers
        - [soaper,                                          textile,         1.5]        # textile industry: soapers
        - [spinning machine,                                textile,         2.0]        # textile industry: spinners
        - [tenter frame,                                    textile,         2.0]        # textile industry: tenter - frames
        - [textile winder,                                  textile,         2.0]        # textile industry: winders (other than batchers)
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
        - [piston pump,                                     any,             refer ^i]
        - [hydraulic pump,                                  any,             2.0 ^g]
        - [proportioning pump,                              any,             refer ^j]
        - [pressure pump,                                   any,             2.0 ^g]
        - [archimedean screw,                               any,             1.5 ^k]
        - [centrifugal fan,                                 any,             1.5 ^l]
        - [axial fan,                                       any,             1.5 ^d]
        - [turbo blower,                                    any,             1.0 ^m]
        - [exhaust fan,                                     any,             1.5 ^o]
        - [supply air fan,                                  any,             1.5 ^d]
        - [gas recirculating fan,                           any,             1.5 ^p]
        - [fan (large industrial),                          any,             2.0 ^q]
        - [turbo compressor,                                any,             1.0 ^r]
        - [piston compressor (single cylinder),             any,             refer ^s]
        - [piston compressor,                               any,             refer ^s]
        - [live roll conveyor,                              any,             3.0 ^t]
        - [reciprocating conveyor,                          any,             3.0 ^t]
        - [bucket wheel,                                    any,             3.0 ^u]
        - [bucket chain excavator,                          any,             3.0 ^u]
        - [apron feeder,                                    any,             2.5 ^v]
        - [belt feeder,                                     any,             1.5 ^w]
        - [screw feeder,                                    any,             1.5 ^w]
        - [disc feeder,                                     any,             1.5 ^w]
        - [rotary feeder,                                   any,             1.5 ^w]
        - [reciprocating feeder,                            any,             2.5 ^v]
        - [rotary screen,                                   any,             2.0 ^x]
        - [grizzly,                                         any,             2.5 ^z]
        - [bar screen,                                      any,             1.5 ^aa]
        - [dewatering screen,                               any,             2.5 ^z]
        - [classifier,                                      any,             1.5 ^d]
        - [centrifuge (light),                              any,             1.5 ^d]
        - [centrifuge (heavy),                              any,             2.0 ^g]
        - [filter press,                                    any,             2.0 ^ab]
        - [screw press,                                     any,             2.0 ^ac]
        - [vacuum filter,                                   any,             2.0 ^ad]
        - [clarifier,                                       any,             1.5 ^ae]
        - [thickener,                                       any,             2.0 ^af]
        - [sludge collector,                                any,             1.5 ^ae]
        - [surface aerator,                                 any,             2.0 ^ag]
        - [shredder,                                        any,             3.0 ^ah]
        - [wood chipper,                                    any,             3.0 ^ai]
        - [plastics granulator,                             any,             2.5 ^aj]
        - [impact mill,                                     any,             3.0 ^ak]
        - [tube mill,                                       any,             3.0 ^al]
        - [roller mill,                                     any,             3.0 ^al]
        - [pulveriser,                                      any,             3.0 ^ak]
        - [pelletiser,                                      any,             2.5 ^am]
        - [brick press,                                     any,             2.5 ^am]
        - [pug mill,                                        any,             2.0 ^an]
        - [stoker,                                          any,             1.5 ^d]
        - [air preheater,                                   any,             2.0 ^x]
        - [grate cooler,                                    any,             2.5 ^am]
        - [agitator (thin liquid),                          any,             1.5 ^ao]
        - [agitator (viscous liquid),                       any,             2.0 ^ag]
        - [agitator (liquid with solids),                   any,             2.0 ^ag]
        - [ribbon blender,                                  any,             2.0 ^ap]
        - [paddle mixer,                                    any,             2.0 ^ap]
        - [kneader,                                         any,             3.0 ^aq]
        - [rubber extruder,                                 rubber,          2.0 ^ar]
        - [rolling mill,                                    any,             3.0 ^ak]
        - [roller table (light),                            any,             3.0 ^as]
        - [pinch roll,                                      any,             2.5 ^at]
        - [coiler (strip and wire),                         any,             2.0 ^au]
        - [metalworking shears,                             any,             2.5 ^am]
        - [plate shears,                                    any,             3.0 ^ak]
        - [billet shears,                                   any,             3.0 ^ak]
        - [cropping shears,                                 any,             3.0 ^ak]
        - [trimming shears,                                 any,             2.5 ^at]
        - [punch press,                                     any,             2.0 ^av]
        - [cutting press,                                   any,             2.5 ^at]
        - [stamping press,                                  any,             2.5 ^at]
        - [forging press,                                   any,             3.0 ^ak]
        - [baler,                                           any,             2.5 ^am]
        - [wet press,                                       any,             2.5 ^aw]
        - [suction press,                                   any,             2.5 ^ax]
        - [wood planer,                                     any,             2.0 ^ay]
        - [circular saw,                                    any,             2.0 ^az]
        - [band saw,                                        any,             2.0 ^az]
        - [frame saw,                                       any,             3.0 ^ak]
        - [pulp refiner,                                    any,             2.5 ^am]
        - [rubber refiner,                                  any,             2.5 ^ba]
        - [coiler (hot mill),                               any,             2.5 ^am]
        - [tumble dryer,                                    any,             2.0 ^x]
        - [washing machine,                                 any,             2.0 ^g]
        - [packaging machine,                               any,             1.5 ^bb]
        - [palletiser,                                      any,             2.0 ^g]
        - [cane mill,                                       any,             2.5 ^am]
        - [generator (hoist or railway service),            any,             2.0 ^g]
        - [dynamometer,                                     any,             1.5 ^d]
        - [line shaft,                                      any,             1.5 ^d]
        - [ship propeller,                                  any,             2.0 ^g]
        - [excavator slewing gear,                          any,             2.0 ^bc]
        - [travel gear (crawler),                           any,             2.5 ^am]
        - [travel gear (rail),                              any,             2.0 ^bd]
        - [hauling winch,                                   any,             2.5 ^be]
        - [passenger lift,                                  any,             refer ^bf]
      footnotes:
        a: {basis: printed, reason: "Rexnord gives this machine no factor, and asks to be consulted."}
        b: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        c: {basis: reading, reason: "Not listed. Taken as 'slurry pump', the heaviest of the nearest rows."}
        d: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        e: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'rotary pump' and 'gear pump', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        h: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower' and 'lobe compressor', the heaviest of the nearest rows."}
        i: {basis: reading, reason: "Rexnord asks to be consulted about each kind that it lists."}
        j: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about the nearest row, 'piston pump (single acting, 1 or 2 cylinders)'."}
        k: {basis: reading, reason: "Not listed. Taken as 'sewage pump', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'forced draught fan', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'centrifugal blower' and 'centrifugal compressor', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'induced draught fan', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'forced draught fan' and 'induced draught fan', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'mine fan', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor' and 'axial compressor', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Rexnord asks to be consulted about the nearest row, 'piston compressor (multi-cylinder)'."}
        t: {basis: reading, reason: "Not listed. Taken as 'conveyor (heavy duty)', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. Taken as 'dredger cutter head', the heaviest of the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'feeder (heavy duty)', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'feeder (light duty)', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'travelling water screen' and 'sewage disposal equipment', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'paraffin filter press', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'plastics extruder', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'pulp washer', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'sewage disposal equipment', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. Taken as 'pulp thickener', the heaviest of the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'agitator (variable density)', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'crusher', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'crusher' and 'debarking drum', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'hammer mill', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'ball mill', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'clay working machine', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'agitator (pure liquid)', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. Taken as 'banbury mixer', the heaviest of the nearest rows."}
        ar: {basis: reading, reason: "Not listed. Taken as 'plastics extruder' and 'rubber strainer', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'mill table (non-reversing)', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'metal forming machine', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'wire winder', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as 'punch press (gear driven)', the heaviest of the nearest rows."}
        aw: {basis: reading, reason: "Not listed. Taken as 'paper press', the heaviest of the nearest rows."}
        ax: {basis: reading, reason: "Not listed. Taken as 'paper press' and 'suction roll', the heaviest of the nearest rows."}
        ay: {basis: reading, reason: "Not listed. Taken as 'planer feed chain', the heaviest of the nearest rows."}
        az: {basis: reading, reason: "Not listed. Taken as 'edger feed', the heaviest of the nearest rows."}
        ba: {basis: reading, reason: "Not listed. Taken as 'rubber mill (2 in line)', the heaviest of the nearest rows."}
        bb: {basis: reading, reason: "Not listed. Taken as 'bottling machine' and 'converting machine', the heaviest of the nearest rows."}
        bc: {basis: reading, reason: "Not listed. Taken as 'crane' and 'stacker', the heaviest of the nearest rows."}
        bd: {basis: reading, reason: "Not listed. Taken as 'crane' and 'crane travel gear', the heaviest of the nearest rows."}
        be: {basis: reading, reason: "Not listed. Taken as 'manoeuvring winch', the heaviest of the nearest rows."}
        bf: {basis: reading, reason: "Not listed. A machine that carries people is for the maker to approve."}
