# The machine lists of table 1. A machine printed under several duties has a row in each.
format: 1
title: PNEUMABLOC duty of the driven machine
rules:
  - id: pneumabloc-duty
    title: PNEUMABLOC duty of the driven machine
    source: {document: pneumabloc, at: table 1}
    if_given: machine
    table:
      columns: [machine, industry, pneumabloc_duty]
      otherwise: none
      rows:
        # małe obciążenie
        - [mixer,                   any,    light]
        - [conveyor,                any,    light]
        - [turbo compressor,        any,    light]
        - [air filter,              any,    light]
        - [generator,               any,    light]
        - [line shaft,              any,    light]
        - [centrifugal pump,        any,    light]
        - [centrifugal fan,         any,    light]
        # średnie obciążenie
        - [mixer,                   any,    medium]
        - [lifting machine,         any,    medium]
        - [bucket elevator,         any,    medium]
        - [textile machine,         any,    medium]
        - [machine tool,            any,    medium]
        - [woodworking machine,     any,    medium]
        - [centrifugal pump,        any,    medium]
        - [printing press,          any,    medium]
        # duże obciążenie
        - [hammer mill,             any,    heavy]
        - [beater mill,             any,    heavy]
        - [lifting machine,         any,    heavy]
        - [crusher,                 any,    heavy]
        - [compressor,              any,    heavy]
        - [calender,                any,    heavy]
        # duże momenty zamachowe
        - [stamping press,          any,    high_inertia]
        - [cutting press,           any,    high_inertia]
        - [brick press,             any,    high_inertia]
        - [cone crusher,            any,    high_inertia]
        - [reciprocating conveyor,  any,    high_inertia]
        - [vibrating screen,        any,    high_inertia]
        - [piston compressor,       any,    high_inertia]
        - [calender,                any,    high_inertia]
        # obciążenie uderzeniowe
        - [mill,                    any,    shock]
        - [rolling mill,            any,    shock]
        - [pump (fluctuating duty), any,    shock]
        # obciążenie zmienne, zmiany kierunku
        - [rubber calender,         rubber, reversing]
        - [mill,                    any,    reversing]
        - [rolling mill,            any,    reversing]
        - [pump (fluctuating duty), any,    reversing]
        # The rubber calender again, so that "calender" in the rubber industry reaches this duty too.
        - [calender,                rubber, reversing]
        # Our readings, for everyday machines that the list lacks
        - [water pump,                           any, medium ^a]
        - [centrifugal pump (viscous liquid),    any, medium ^a]
        - [slurry pump,                          any, medium ^a]
        - [sewage pump,                          any, medium ^a]
        - [boiler feed pump,                     any, medium ^a]
        - [pipeline pump,                        any, medium ^a]
        - [suction pump,                         any, heavy ^b]
        - [stock pump (centrifugal),             any, medium ^c]
        - [rotary pump,                          any, medium ^c]
        - [oil pump,                             any, medium ^c]
        - [peristaltic pump,                     any, heavy ^b]
        - [vacuum pump,                          any, medium ^c]
        - [hydraulic pump,                       any, heavy ^b]
        - [proportioning pump,                   any, heavy ^b]
        - [pressure pump,                        any, heavy ^b]
        - [archimedean screw,                    any, medium ^c]
        - ["fan (light, small)",                 any, light ^d]
        - [axial fan,                            any, medium ^c]
        - [centrifugal blower,                   any, light ^d]
        - [turbo blower,                         any, light ^e]
        - [exhaust fan,                          any, medium ^c]
        - [supply air fan,                       any, medium ^c]
        - [forced draught fan,                   any, medium ^c]
        - [induced draught fan,                  any, heavy ^b]
        - [gas recirculating fan,                any, medium ^c]
        - [cooling tower fan,                    any, heavy ^b]
        - [mine fan,                             any, heavy ^b]
        - [fan (large industrial),               any, heavy ^b]
        - [rotary piston blower,                 any, medium ^c]
        - [vane blower,                          any, medium ^c]
        - [screw compressor,                     any, heavy ^f]
        - [vane compressor,                      any, heavy ^f]
        - [conveyor (heavy duty),                any, heavy ^b]
        - [live roll conveyor,                   any, high_inertia ^g]
        - [stacker,                              any, heavy ^b]
        - [bucket wheel,                         any, high_inertia ^g]
        - [bucket chain excavator,               any, high_inertia ^g]
        - [dredger cutter head,                  any, high_inertia ^g]
        - [apron feeder,                         any, heavy ^b]
        - [belt feeder,                          any, medium ^c]
        - [screw feeder,                         any, medium ^c]
        - [disc feeder,                          any, medium ^c]
        - [rotary feeder,                        any, medium ^c]
        - [reciprocating feeder,                 any, high_inertia ^h]
        - [car dumper,                           any, high_inertia ^g]
        - [car puller,                           any, heavy ^b]
        - [rotary screen,                        any, medium ^c]
        - [grizzly,                              any, high_inertia ^i]
        - [bar screen,                           any, medium ^c]
        - [travelling water screen,              any, medium ^c]
        - [dewatering screen,                    any, high_inertia ^i]
        - [classifier,                           any, medium ^c]
        - [centrifuge (light),                   any, medium ^c]
        - [centrifuge (heavy),                   any, heavy ^b]
        - [filter press,                         any, heavy ^b]
        - [screw press,                          any, heavy ^b]
        - [vacuum filter,                        any, medium ^c]
        - [clarifier,                            any, medium ^c]
        - [thickener,                            any, medium ^c]
        - [sludge collector,                     any, medium ^c]
        - [surface aerator,                      any, heavy ^b]
        - [shredder,                             any, shock ^j]
        - [wood chipper,                         any, shock ^j]
        - [plastics granulator,                  any, high_inertia ^g]
        - [pelletiser,                           any, high_inertia ^k]
        - [briquetting machine,                  any, high_inertia ^k]
        - [pug mill,                             any, heavy ^b]
        - [rotary kiln,                          any, high_inertia ^g]
        - [drying drum,                          any, heavy ^b]
        - [cooling drum,                         any, heavy ^b]
        - [tumbling barrel,                      any, high_inertia ^g]
        - [stoker,                               any, medium ^c]
        - [air preheater,                        any, heavy ^b]
        - [grate cooler,                         any, high_inertia ^g]
        - [concrete mixer,                       any, heavy ^b]
        - [kneader,                              any, shock ^j]
        - [meat grinder,                         any, heavy ^b]
        - [plastics extruder,                    any, heavy ^b]
        - [rubber extruder,                      any, heavy ^b]
        - [metal extruder,                       any, high_inertia ^g]
        - [roller table (light),                 any, heavy ^b]
        - [roller table (heavy),                 any, shock ^j]
        - [pinch roll,                           any, high_inertia ^g]
        - [coiler (strip and wire),              any, heavy ^b]
        - [wire drawing machine,                 any, heavy ^b]
        - [slitter,                              any, heavy ^b]
        - [metalworking shears,                  any, high_inertia ^g]
        - [plate shears,                         any, shock ^j]
        - [billet shears,                        any, shock ^j]
        - [cropping shears,                      any, shock ^j]
        - [trimming shears,                      any, high_inertia ^g]
        - [plate bending machine,                any, heavy ^b]
        - [forging press,                        any, shock ^j]
        - [baler,                                any, high_inertia ^g]
        - [wet press,                            any, heavy ^b]
        - [suction press,                        any, high_inertia ^g]
        - [wood planer,                          any, heavy ^b]
        - [plate planer,                         any, high_inertia ^g]
        - [circular saw,                         any, heavy ^b]
        - [band saw,                             any, heavy ^b]
        - [frame saw,                            any, shock ^j]
        - [debarking drum,                       any, shock ^j]
        - [pulper,                               any, heavy ^b]
        - [pulp refiner,                         any, high_inertia ^g]
        - [rubber refiner,                       any, reversing ^l]
        - [paper winder,                         any, heavy ^b]
        - [coiler (hot mill),                    any, high_inertia ^g]
        - [wire winder,                          any, heavy ^b]
        - [couch press,                          any, high_inertia ^g]
        - [suction roll,                         any, high_inertia ^g]
        - [drying cylinder,                      any, heavy ^b]
        - [tumble dryer,                         any, heavy ^b]
        - [washing machine,                      any, heavy ^b]
        - [filling machine,                      any, light ^m]
        - [packaging machine,                    any, medium ^c]
        - [palletiser,                           any, heavy ^b]
        - [sugar beet cutter,                    any, heavy ^b]
        - [generator (hoist or railway service), any, heavy ^b]
        - [welding generator,                    any, shock ^j]
        - [dynamometer,                          any, medium ^c]
        - [ship propeller,                       any, heavy ^b]
        - [hoisting winch,                       any, high_inertia ^g]
        - [crane travel gear,                    any, high_inertia ^g]
        - [crane slewing gear,                   any, heavy ^b]
        - [excavator slewing gear,               any, heavy ^b]
        - [travel gear (crawler),                any, high_inertia ^g]
        - [travel gear (rail),                   any, heavy ^b]
        - [luffing gear,                         any, heavy ^b]
        - [derricking gear,                      any, heavy ^b]
        - [inclined hoist,                       any, high_inertia ^g]
        - [construction hoist,                   any, heavy ^b]
        - [manoeuvring winch,                    any, heavy ^b]
        - [hauling winch,                        any, heavy ^b]
        - [windlass,                             any, heavy ^b]
        - [escalator,                            any, heavy ^o]
      footnotes:
        a: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        b: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        c: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        d: {basis: reading, reason: "Not listed. Taken as 'centrifugal fan', the heaviest of the nearest rows."}
        e: {basis: reading, reason: "Not listed. Taken as 'turbo compressor', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'compressor', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        h: {basis: reading, reason: "Not listed. Taken as 'reciprocating conveyor', the heaviest of the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'brick press', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'rolling mill', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. We take its load as steady, which is no lighter than the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as the lifts in the list."}

acknowledged:
  - {code: overlap, about: "pneumabloc-duty: mixer, any, light and mixer, any, medium", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: centrifugal pump, any, light and centrifugal pump, any, medium", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: lifting machine, any, medium and lifting machine, any, heavy", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, any, heavy and calender, any, high_inertia", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: mill, any, shock and mill, any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: rolling mill, any, shock and rolling mill, any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: pump (fluctuating duty), any, shock and pump (fluctuating duty), any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, rubber, reversing and calender, any, heavy", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, rubber, reversing and calender, any, high_inertia", reason: Table 1 prints it under both duties.}
