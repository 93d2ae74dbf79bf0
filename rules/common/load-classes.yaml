# DESCH's 140 entries by industry, as printed. G is the lightest class and S the heaviest.
format: 1
title: Load class of the driven machine
rules:
  - id: listed-load-class
    title: Load class
    source: {document: desch-flex, at: "load classes G, M, S by driven machine"}
    if_given: machine
    table:
      columns: [machine, industry, listed_class]
      otherwise: none
      rows:
        # Excavators and dredgers
        - [bucket chain excavator,            excavators,      S]
        - [travel gear (crawler),             excavators,      S]
        - [travel gear (rail),                excavators,      M]
        - [manoeuvring winch,                 excavators,      M]
        - [suction pump,                      excavators,      M]
        - [bucket wheel,                      excavators,      S]
        - [dredger cutter head,               excavators,      S]
        - [excavator slewing gear,            excavators,      M]
        # Rubber machinery
        - [extruder,                          rubber,          S]
        - [calender,                          rubber,          M]
        - [kneader,                           rubber,          S]
        - [mixer,                             rubber,          M]
        - [rolling mill,                      rubber,          S]
        # Pumps
        - [piston pump,                       pumps,           S]
        - [centrifugal pump (thin liquid),    pumps,           G]
        - [centrifugal pump (viscous liquid), pumps,           M]
        - [plunger pump,                      pumps,           S]
        - [pressure pump,                     pumps,           S]
        # Construction machinery
        - [construction hoist,                construction,    M]
        - [concrete mixer,                    construction,    M]
        - [road construction machine,         construction,    M]
        # Woodworking machinery
        - [debarking drum,                    woodworking,     S]
        - [planer,                            woodworking,     M]
        - [woodworking machine,               woodworking,     G]
        - [frame saw,                         woodworking,     S]
        # Stone and earth
        - [crusher,                           stone_and_earth, S]
        - [rotary kiln,                       stone_and_earth, S]
        - [impact mill,                       stone_and_earth, S]
        - [ball mill,                         stone_and_earth, S]
        - [tube mill,                         stone_and_earth, S]
        # Printed twice.
        - [impact mill,                       stone_and_earth, S]
        - [brick press,                       stone_and_earth, S]
        # Chemical industry
        - [cooling drum,                      chemical,        M]
        - [mixer,                             chemical,        M]
        - [agitator (thin liquid),            chemical,        G]
        - [agitator (viscous liquid),         chemical,        M]
        - [drying drum,                       chemical,        M]
        - [centrifuge (light),                chemical,        G]
        - [centrifuge (heavy),                chemical,        M]
        # Cranes
        - [derricking gear,                   cranes,          G]
        - [crane travel gear,                 cranes,          S]
        - [crane hoisting gear,               cranes,          G]
        - [crane slewing gear,                cranes,          M]
        - [luffing gear,                      cranes,          M]
        # Textile machinery
        - [textile winder,                    textile,         M]
        - [printing and dyeing machine,       textile,         M]
        - [dyeing vat,                        textile,         M]
        - [tearing machine,                   textile,         M]
        - [loom,                              textile,         M]
        # Oil production
        - [pipeline pump,                     oil,             M]
        - [drilling rig,                      oil,             S]
        # Plastics machinery
        - [extruder,                          plastics,        M]
        - [calender,                          plastics,        M]
        - [mixer,                             plastics,        M]
        - [plastics granulator,               plastics,        M]
        # Compressors
        - [piston compressor,                 compressors,     S]
        - [turbo compressor,                  compressors,     M]
        # Conveyors and lifts
        - [hauling winch,                     conveying,       M]
        - [hoisting winch,                    conveying,       S]
        - [apron conveyor,                    conveying,       M]
        - [belt conveyor (bulk material),     conveying,       G]
        - [belt conveyor (piece goods),       conveying,       M]
        - [belt bucket elevator,              conveying,       M]
        - [chain conveyor,                    conveying,       M]
        - [circular conveyor,                 conveying,       M]
        - [goods lift,                        conveying,       M]
        - [bucket elevator (flour),           conveying,       G]
        - [passenger lift,                    conveying,       M]
        - [plate conveyor,                    conveying,       M]
        - [screw conveyor,                    conveying,       M]
        - [bucket elevator (crushed stone),   conveying,       M]
        - [inclined hoist,                    conveying,       S]
        - [steel belt conveyor,               conveying,       M]
        - [troughed chain conveyor,           conveying,       M]
        # Metalworking machinery
        - [plate bending machine,             metalworking,    M]
        - [plate straightening machine,       metalworking,    S]
        - [hammer,                            metalworking,    S]
        - [planer,                            metalworking,    S]
        - [press,                             metalworking,    S]
        - [metalworking shears,               metalworking,    M]
        - [forging press,                     metalworking,    S]
        - [punch press,                       metalworking,    S]
        - [countershaft or shaft train,       metalworking,    G]
        - [machine tool (main drive),         metalworking,    M]
        - [machine tool (auxiliary drive),    metalworking,    G]
        # Rolling mills
        - [plate shears,                      rolling_mills,   S]
        - [plate turner,                      rolling_mills,   M]
        - [ingot pusher,                      rolling_mills,   S]
        - [blooming and slabbing mill,        rolling_mills,   S]
        - [ingot handling plant,              rolling_mills,   S]
        - [wire drawing machine,              rolling_mills,   M]
        - [descaling machine,                 rolling_mills,   S]
        - [sheet mill,                        rolling_mills,   S]
        - [heavy plate mill,                  rolling_mills,   S]
        - [coiler (strip and wire),           rolling_mills,   M]
        - [cold rolling mill,                 rolling_mills,   S]
        - [chain transfer,                    rolling_mills,   M]
        - [billet shears,                     rolling_mills,   S]
        - [cooling bed,                       rolling_mills,   M]
        - [cross transfer,                    rolling_mills,   M]
        - [roller table (light),              rolling_mills,   M]
        - [roller table (heavy),              rolling_mills,   S]
        - [roller straightener,               rolling_mills,   M]
        - [tube welding machine,              rolling_mills,   S]
        - [trimming shears,                   rolling_mills,   M]
        - [cropping shears,                   rolling_mills,   S]
        - [continuous casting plant,          rolling_mills,   S]
        - [roll adjustment drive,             rolling_mills,   M]
        - [shifting device,                   rolling_mills,   S]
        # Food machinery
        - [filling machine,                   food,            G]
        - [kneader,                           food,            M]
        - [sugar mash agitator,               food,            M]
        - [packaging machine,                 food,            G]
        - [cane crusher,                      food,            M]
        - [cane knife,                        food,            M]
        - [cane mill,                         food,            S]
        - [sugar beet cutter,                 food,            M]
        - [sugar beet washer,                 food,            M]
        # Blowers and fans
        - [rotary piston blower,              fans,            M]
        - [blower (axial or radial),          fans,            G]
        - [cooling tower fan,                 fans,            M]
        - [induced draught fan,               fans,            M]
        - [turbo blower,                      fans,            G]
        # Paper machinery
        - [couch press,                       paper,           S]
        - [glazing cylinder,                  paper,           S]
        - [hollander beater,                  paper,           M]
        - [pulp grinder,                      paper,           S]
        - [calender,                          paper,           S]
        - [wet press,                         paper,           M]
        - [tearing machine,                   paper,           S]
        - [suction press,                     paper,           S]
        - [suction roll,                      paper,           S]
        - [drying cylinder,                   paper,           S]
        # Laundry machinery
        - [tumble dryer,                      laundry,         M]
        - [washing machine,                   laundry,         M]
        # Water treatment
        - [surface aerator,                   water_treatment, M]
        - [archimedean screw,                 water_treatment, M]
        # Generators and converters
        - [rotary frequency converter,        generators,      S]
        - [generator,                         generators,      G]
        - [welding generator,                 generators,      S]
        # Our readings, for everyday machines that the list lacks
        - [water pump,                           pumps,           G ^a]
        - [slurry pump,                          pumps,           M ^b]
        - [sewage pump,                          pumps,           M ^b]
        - [boiler feed pump,                     pumps,           M ^c]
        - [stock pump (centrifugal),             pumps,           M ^b]
        - [rotary pump,                          pumps,           M ^b]
        - [oil pump,                             pumps,           M ^b]
        - [peristaltic pump,                     pumps,           M ^d]
        - [vacuum pump,                          pumps,           M ^e]
        - [hydraulic pump,                       pumps,           S ^f]
        - [proportioning pump,                   pumps,           S ^f]
        - [exhaust fan,                          fans,            M ^g]
        - [supply air fan,                       fans,            M ^h]
        - [forced draught fan,                   fans,            M ^g]
        - [gas recirculating fan,                fans,            M ^g]
        - [mine fan,                             fans,            M ^i]
        - [fan (large industrial),               fans,            M ^g]
        - [vane blower,                          fans,            M ^e]
        - [screw compressor,                     compressors,     M ^j]
        - [lobe compressor,                      compressors,     M ^j]
        - [vane compressor,                      compressors,     M ^j]
        - [conveyor (uniform feed),              conveying,       M ^k]
        - [conveyor (heavy duty),                conveying,       M ^l]
        - [assembly conveyor,                    conveying,       M ^m]
        - [oven conveyor,                        conveying,       M ^o]
        - [live roll conveyor,                   conveying,       S ^p]
        - [reciprocating conveyor,               conveying,       S ^q]
        - [stacker,                              any,             M ^r]
        - [apron feeder,                         any,             M ^s]
        - [belt feeder,                          any,             M ^m]
        - [screw feeder,                         any,             M ^t]
        - [disc feeder,                          any,             M ^h]
        - [rotary feeder,                        any,             M ^t]
        - [reciprocating feeder,                 any,             S ^u]
        - [car dumper,                           any,             S ^u]
        - [car puller,                           any,             M ^v]
        - [vibrating screen,                     any,             S ^u]
        - [rotary screen,                        any,             M ^w]
        - [grizzly,                              any,             S ^u]
        - [bar screen,                           any,             M ^h]
        - [travelling water screen,              any,             M ^h]
        - [dewatering screen,                    any,             S ^u]
        - [classifier,                           any,             M ^t]
        - [filter press,                         any,             M ^d]
        - [screw press,                          any,             M ^d]
        - [vacuum filter,                        any,             M ^h]
        - [clarifier,                            any,             M ^h]
        - [thickener,                            any,             M ^h]
        - [sludge collector,                     any,             M ^h]
        - [shredder,                             any,             S ^x]
        - [wood chipper,                         any,             S ^z]
        - [rod mill,                             stone_and_earth, S ^aa]
        - [roller mill,                          stone_and_earth, S ^aa]
        - [pulveriser,                           stone_and_earth, S ^ab]
        - [pelletiser,                           any,             S ^ac]
        - [briquetting machine,                  any,             S ^ac]
        - [pug mill,                             any,             S ^ad]
        - [tumbling barrel,                      any,             S ^aa]
        - [stoker,                               any,             M ^h]
        - [air preheater,                        any,             M ^w]
        - [grate cooler,                         any,             S ^u]
        - [meat grinder,                         any,             M ^ae]
        - [plastics extruder,                    plastics,        M ^d]
        - [rubber extruder,                      rubber,          S ^af]
        - [metal extruder,                       metalworking,    S ^ag]
        - [rubber calender,                      rubber,          M ^ah]
        - [banbury mixer,                        rubber,          S ^ad]
        - [paper calender,                       paper,           S ^ah]
        - [textile calender,                     textile,         M ^ah]
        - [pinch roll,                           any,             S ^u]
        - [slitter,                              any,             M ^ai]
        - [printing press,                       any,             M ^aj]
        - [wood planer,                          any,             M ^d]
        - [plate planer,                         any,             S ^u]
        - [circular saw,                         any,             S ^ak]
        - [band saw,                             any,             S ^ak]
        - [pulper,                               any,             M ^al]
        - [pulp refiner,                         any,             S ^am]
        - [rubber refiner,                       any,             S ^an]
        - [paper winder,                         any,             M ^ao]
        - [coiler (hot mill),                    any,             M ^ap]
        - [wire winder,                          any,             M ^ap]
        - [textile dryer,                        textile,         M ^aq]
        - [spinning machine,                     textile,         M ^ar]
        - [palletiser,                           any,             M ^m]
        - [generator (hoist or railway service), any,             M ^d]
        - [dynamometer,                          any,             M ^h]
        - [ship propeller,                       any,             M ^d]
        - [hoist (medium duty),                  conveying,       M ^as]
        - [skip hoist,                           conveying,       S ^at]
        - [windlass,                             conveying,       M ^au]
        - [escalator,                            any,             M ^av]
        - [mud pump,                             oil,             S ^f]
      footnotes:
        a: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump (thin liquid)', the heaviest of the nearest rows."}
        b: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump (viscous liquid)', the heaviest of the nearest rows."}
        c: {basis: reading, reason: "Not listed. Taken as 'pipeline pump', the heaviest of the nearest rows."}
        d: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        e: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'piston pump', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. Taken as 'induced draught fan', the heaviest of the nearest rows."}
        h: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'cooling tower fan' and 'induced draught fan', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. Taken as 'turbo compressor' and 'rotary piston blower', the heaviest of the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'apron conveyor' and 'chain conveyor', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'chain conveyor', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'belt conveyor (piece goods)', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'chain conveyor' and 'steel belt conveyor', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'roller table (heavy)', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'excavator slewing gear' and 'belt conveyor (piece goods)', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'apron conveyor', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Taken as 'screw conveyor', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'hauling winch', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'crusher', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. Taken as 'debarking drum' and 'crusher', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'ball mill', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'impact mill', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'brick press', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'kneader', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'sugar beet cutter', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. Taken as 'extruder', the heaviest of the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'press', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'calender', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'trimming shears', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'printing and dyeing machine', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'planer', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'hollander beater', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'pulp grinder', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'rolling mill', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'textile winder', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'coiler (strip and wire)', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. Taken as 'tumble dryer', the heaviest of the nearest rows."}
        ar: {basis: reading, reason: "Not listed. Taken as 'loom', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'construction hoist', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'inclined hoist', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'manoeuvring winch', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as the lifts in the list."}
