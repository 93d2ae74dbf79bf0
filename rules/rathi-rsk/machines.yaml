# Factors for electric motors and steam or gas turbines: 1.0 for constant torque, 1.5 for slight and 2.0 for
# substantial fluctuation. Each row's printed wording follows it as a comment.
format: 1
title: Rathi service factor of the driven machine
documents:
  rathi-rsk:
    title: Disc-O-Flex Spacer Coupling, Type RSK, R-D-03/3-05/13
    publisher: Rathi
    remark: Product sheet of May 2013.
quantities:
  rsk_listed_factor: {title: "Service factor in Rathi's list"}
rules:
  - id: rsk-machines
    title: Service factor in Rathi's list
    source: {document: rathi-rsk, at: "pp. 2 to 4, service factors"}
    if_given: machine
    table:
      columns: [machine, industry, rsk_listed_factor]
      otherwise: none
      rows:
        - [centrifugal pump,                     any,          1.0]       # centrifugal pump
        - [centrifugal compressor,               any,          1.0]       # centrifugal compressor
        - [axial compressor,                     any,          1.0]       # axial compressor
        - [centrifugal blower,                   any,          1.0]       # centrifugal blower
        - [screw compressor,                     any,          1.5]       # screw compressor
        - [gear pump,                            any,          1.5]       # gear pump
        - [lobe or vane pump,                    any,          1.5]       # lobe pump
        - [lobe or vane pump,                    any,          1.5]       # vane pump
        - [forced draught fan,                   any,          1.5]       # forced-draught fan
        - [mixer (medium duty),                  any,          1.5]       # medium-duty mixer
        - [rotary piston blower,                 any,          1.5]       # lobe blower
        - [piston pump,                          any,          2.0]       # reciprocating pump
        - [mixer (heavy duty),                   any,          2.0]       # heavy-duty mixer
        - [induced draught fan,                  any,          2.0]       # induced-draught fan
        # Our readings, for everyday machines that the list lacks
        - [water pump,                           any,          1.0 ^a]
        - [centrifugal pump (viscous liquid),    any,          1.5 ^b]
        - [slurry pump,                          any,          1.5 ^b]
        - [sewage pump,                          any,          1.5 ^b]
        - [boiler feed pump,                     any,          1.5 ^b]
        - [pipeline pump,                        any,          1.5 ^b]
        - [suction pump,                         any,          2.0 ^c]
        - [stock pump (centrifugal),             any,          1.5 ^b]
        - [rotary pump,                          any,          1.5 ^d]
        - [oil pump,                             any,          1.5 ^e]
        - [peristaltic pump,                     any,          2.0 ^c]
        - [vacuum pump,                          any,          1.5 ^f]
        - [hydraulic pump,                       any,          2.0 ^g]
        - [proportioning pump,                   any,          2.5 ^h]
        - [pressure pump,                        any,          2.0 ^g]
        - [archimedean screw,                    any,          1.5 ^b]
        - [centrifugal fan,                      any,          1.5 ^i]
        - ["fan (light, small)",                 any,          1.0 ^j]
        - [axial fan,                            any,          1.5 ^b]
        - [turbo blower,                         any,          1.0 ^k]
        - [exhaust fan,                          any,          2.0 ^l]
        - [supply air fan,                       any,          1.5 ^b]
        - [gas recirculating fan,                any,          2.0 ^l]
        - [cooling tower fan,                    any,          2.0 ^l]
        - [mine fan,                             any,          2.5 ^h]
        - [fan (large industrial),               any,          2.5 ^h]
        - [vane blower,                          any,          1.5 ^m]
        - [turbo compressor,                     any,          1.0 ^o]
        - [lobe compressor,                      any,          1.5 ^m]
        - [vane compressor,                      any,          1.5 ^m]
        - [piston compressor (single cylinder),  any,          3.0 ^h]
        - [piston compressor,                    any,          3.0 ^h]
        - [conveyor (uniform feed),              any,          1.5 ^b]
        - [conveyor (heavy duty),                any,          2.5 ^h]
        - [bucket elevator,                      any,          2.0 ^c]
        - [live roll conveyor,                   any,          2.5 ^h]
        - [reciprocating conveyor,               any,          3.0 ^h]
        - [stacker,                              any,          2.0 ^c]
        - [bucket wheel,                         any,          2.5 ^h]
        - [bucket chain excavator,               any,          2.5 ^h]
        - [dredger cutter head,                  any,          2.5 ^h]
        - [apron feeder,                         any,          2.5 ^h]
        - [belt feeder,                          any,          1.5 ^b]
        - [screw feeder,                         any,          1.5 ^b]
        - [disc feeder,                          any,          1.5 ^b]
        - [rotary feeder,                        any,          1.5 ^b]
        - [reciprocating feeder,                 any,          2.5 ^h]
        - [car dumper,                           any,          2.5 ^h]
        - [car puller,                           any,          2.0 ^c]
        - [vibrating screen,                     any,          2.5 ^h]
        - [rotary screen,                        any,          1.5 ^b]
        - [grizzly,                              any,          2.5 ^h]
        - [bar screen,                           any,          1.5 ^b]
        - [travelling water screen,              any,          1.5 ^b]
        - [dewatering screen,                    any,          2.5 ^h]
        - [classifier,                           any,          1.5 ^b]
        - [centrifuge (light),                   any,          1.5 ^b]
        - [centrifuge (heavy),                   any,          2.0 ^c]
        - [filter press,                         any,          2.0 ^c]
        - [screw press,                          any,          2.0 ^c]
        - [vacuum filter,                        any,          1.5 ^b]
        - [clarifier,                            any,          1.5 ^b]
        - [thickener,                            any,          1.5 ^b]
        - [sludge collector,                     any,          1.5 ^b]
        - [surface aerator,                      any,          2.0 ^c]
        - [crusher,                              any,          3.0 ^h]
        - [shredder,                             any,          3.0 ^h]
        - [wood chipper,                         any,          3.0 ^h]
        - [plastics granulator,                  any,          3.0 ^h]
        - [hammer mill,                          any,          3.0 ^h]
        - [impact mill,                          any,          3.0 ^h]
        - [ball mill,                            any,          2.5 ^h]
        - [tube mill,                            any,          2.5 ^h]
        - [rod mill,                             any,          2.5 ^h]
        - [roller mill,                          any,          2.5 ^h]
        - [pulveriser,                           any,          3.0 ^h]
        - [pelletiser,                           any,          2.5 ^h]
        - [briquetting machine,                  any,          2.5 ^h]
        - [brick press,                          any,          2.5 ^h]
        - [pug mill,                             any,          2.0 ^c]
        - [rotary kiln,                          any,          2.5 ^h]
        - [drying drum,                          any,          2.0 ^c]
        - [cooling drum,                         any,          2.0 ^c]
        - [tumbling barrel,                      any,          2.5 ^h]
        - [stoker,                               any,          1.5 ^b]
        - [air preheater,                        any,          2.0 ^c]
        - [grate cooler,                         any,          2.5 ^h]
        - [agitator (thin liquid),               any,          1.5 ^b]
        - [agitator (viscous liquid),            any,          1.5 ^p]
        - [agitator (liquid with solids),        any,          1.5 ^p]
        - [agitator (variable density),          any,          2.0 ^q]
        - [concrete mixer,                       any,          2.0 ^q]
        - [dough mixer,                          any,          2.0 ^q]
        - [ribbon blender,                       any,          2.0 ^q]
        - [paddle mixer,                         any,          2.0 ^q]
        - [drum mixer,                           any,          2.0 ^q]
        - [kneader,                              any,          3.0 ^h]
        - [meat grinder,                         any,          2.0 ^c]
        - [plastics extruder,                    plastics,     2.0 ^c]
        - [rubber extruder,                      rubber,       2.0 ^c]
        - [metal extruder,                       metalworking, 2.5 ^h]
        - [rubber calender,                      rubber,       2.5 ^h]
        - [paper calender,                       paper,        2.5 ^h]
        - [textile calender,                     textile,      2.0 ^c]
        - [rolling mill,                         any,          3.0 ^h]
        - [roller table (light),                 any,          2.5 ^h]
        - [roller table (heavy),                 any,          3.0 ^h]
        - [pinch roll,                           any,          2.5 ^h]
        - [coiler (strip and wire),              any,          2.0 ^c]
        - [wire drawing machine,                 any,          2.0 ^c]
        - [slitter,                              any,          2.0 ^c]
        - [metalworking shears,                  any,          2.5 ^h]
        - [plate shears,                         any,          3.0 ^h]
        - [billet shears,                        any,          3.0 ^h]
        - [cropping shears,                      any,          3.0 ^h]
        - [trimming shears,                      any,          2.5 ^h]
        - [plate bending machine,                any,          2.0 ^c]
        - [punch press,                          any,          2.0 ^c]
        - [cutting press,                        any,          2.5 ^h]
        - [stamping press,                       any,          2.5 ^h]
        - [forging press,                        any,          3.0 ^h]
        - [baler,                                any,          2.5 ^h]
        - [printing press,                       any,          1.5 ^b]
        - [wet press,                            any,          2.0 ^c]
        - [suction press,                        any,          2.5 ^h]
        - [machine tool (main drive),            any,          1.5 ^b]
        - [machine tool (auxiliary drive),       any,          1.5 ^b]
        - [woodworking machine,                  any,          1.5 ^b]
        - [wood planer,                          any,          2.0 ^c]
        - [plate planer,                         any,          2.5 ^h]
        - [circular saw,                         any,          2.0 ^c]
        - [band saw,                             any,          2.0 ^c]
        - [frame saw,                            any,          3.0 ^h]
        - [debarking drum,                       any,          3.0 ^h]
        - [pulper,                               any,          2.0 ^c]
        - [pulp refiner,                         any,          2.5 ^h]
        - [rubber refiner,                       any,          2.5 ^h]
        - [paper winder,                         any,          2.0 ^c]
        - [coiler (hot mill),                    any,          2.5 ^h]
        - [wire winder,                          any,          2.0 ^c]
        - [textile winder,                       any,          2.0 ^c]
        - [couch press,                          any,          2.5 ^h]
        - [suction roll,                         any,          2.5 ^h]
        - [drying cylinder,                      any,          2.0 ^c]
        - [textile dryer,                        textile,      2.0 ^c]
        - [tumble dryer,                         any,          2.0 ^c]
        - [washing machine,                      any,          2.0 ^c]
        - [loom,                                 any,          2.0 ^c]
        - [spinning machine,                     any,          2.0 ^c]
        - [filling machine,                      any,          1.0 ^j]
        - [packaging machine,                    any,          1.5 ^b]
        - [palletiser,                           any,          2.0 ^c]
        - [sugar beet cutter,                    any,          2.0 ^c]
        - [cane mill,                            any,          2.5 ^h]
        - [generator (hoist or railway service), any,          2.0 ^c]
        - [generator,                            any,          2.0 ^b]
        - [welding generator,                    any,          3.0 ^h]
        - [dynamometer,                          any,          1.5 ^b]
        - [line shaft,                           any,          1.5 ^b]
        - [ship propeller,                       any,          2.0 ^c]
        - [hoisting winch,                       any,          2.5 ^h]
        - [crane hoisting gear,                  any,          2.5 ^h]
        - [crane travel gear,                    any,          2.5 ^h]
        - [crane slewing gear,                   any,          2.0 ^c]
        - [excavator slewing gear,               any,          2.0 ^c]
        - [travel gear (crawler),                any,          2.5 ^h]
        - [travel gear (rail),                   any,          2.0 ^c]
        - [luffing gear,                         any,          2.0 ^c]
        - [derricking gear,                      any,          2.0 ^c]
        - [hoist (medium duty),                  any,          2.0 ^c]
        - [skip hoist,                           any,          2.5 ^h]
        - [inclined hoist,                       any,          2.5 ^h]
        - [construction hoist,                   any,          2.0 ^c]
        - [goods lift,                           any,          2.0 ^c]
        - [manoeuvring winch,                    any,          2.0 ^c]
        - [hauling winch,                        any,          2.0 ^c]
        - [windlass,                             any,          2.0 ^c]
        - [passenger lift,                       any,          refer ^r]
        - [escalator,                            any,          refer ^r]
      footnotes:
        a: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        b: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        c: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        d: {basis: reading, reason: "Not listed. Taken as 'gear pump' and 'lobe or vane pump', the heaviest of the nearest rows."}
        e: {basis: reading, reason: "Not listed. Taken as 'gear pump', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'lobe or vane pump' and 'rotary piston blower', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. Taken as 'piston pump', the heaviest of the nearest rows."}
        h: {basis: borrowed, document: thomas-2000, reason: "Not listed, and its shocks go beyond Rathi's heaviest duty. It takes the factor of Thomas disc couplings for such a load."}
        i: {basis: reading, reason: "Not listed. Taken as 'forced draught fan', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. We take its load as steady, which is no lighter than the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor' and 'centrifugal blower', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'induced draught fan', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor' and 'axial compressor', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'mixer (medium duty)', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'mixer (heavy duty)', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. A machine that carries people is for the maker to approve."}
