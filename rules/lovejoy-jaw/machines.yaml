# Factors for a standard-torque motor, a high-torque motor, and a turbine, air or hydraulic motor.
# Each row's printed wording follows it as a comment.
format: 1
title: Lovejoy service factor of the driven machine
documents:
  lovejoy-jw:
    title: Jaw Couplings, catalogue section JW (2025)
    publisher: Lovejoy
    remark: Text copy. The copy is labelled 2025; its pages show no date.
quantities:
  lovejoy_standard_motor_factor: {title: "Factor in Lovejoy's list for a standard-torque motor"}
  lovejoy_high_torque_motor_factor: {title: "Factor in Lovejoy's list for a high-torque motor"}
  lovejoy_turbine_factor: {title: "Factor in Lovejoy's list for a turbine, air or hydraulic motor"}
rules:
  - id: lovejoy-machines
    title: Service factor in Lovejoy's list
    source: {document: lovejoy-jw, at: "JW-8, chart 1"}
    if_given: machine
    sets: [lovejoy_standard_motor_factor, lovejoy_high_torque_motor_factor, lovejoy_turbine_factor]
    table:
      columns: [machine, industry, lovejoy_standard_motor_factor, lovejoy_high_torque_motor_factor, lovejoy_turbine_factor]
      otherwise: none
      rows:
        - [agitator,                             any,          1.25,      1.50,      1.00]       # agitators
        - [band saw,                             any,          1.50,      2.00,      1.25]       # band resaw (lumber)
        - [barge haul puller,                    any,          2.00,      2.50,      1.50]       # barge haul puller
        - [barker,                               woodworking,  2.00,      2.50,      1.50]       # barking (lumber)
        - [debarking drum,                       woodworking,  2.00,      2.50,      1.50]       # the same row
        - [bar screen,                           any,          2.00,      2.50,      1.50]       # bar screen (sewage)
        - [batcher,                              textile,      1.25,      1.50,      1.00]       # batches (textile)
        - [hollander beater,                     paper,        1.50,      2.00,      1.25]       # beater and pulper (paper)
        - [pulper,                               paper,        1.50,      2.00,      1.25]       # the same row
        - [plate bending machine,                any,          1.50,      2.00,      1.25]       # bending roll (metal)
        - [bleacher,                             paper,        1.25,      1.50,      1.00]       # bleacher (paper)
        - [centrifugal blower,                   any,          1.25,      1.50,      1.00]       # blowers: centrifugal, vane
        - [vane blower,                          any,          1.25,      1.50,      1.00]       # the same row
        - [rotary piston blower,                 any,          1.50,      2.00,      1.25]       # blowers: lobe
        - [bottling machine,                     any,          1.25,      1.50,      1.00]       # bottling machinery
        - [brew kettle,                          food,         1.25,      1.50,      1.00]       # brew kettles (distilling)
        - [bucket elevator,                      any,          1.50,      2.00,      1.25]       # bucket elevator or conveyor
        - [paper calender,                       paper,        1.50,      2.00,      1.25]       # calenders: calender (paper)
        - [rubber calender,                      rubber,       2.00,      2.50,      1.50]       # calenders: calender (rubber), calender-super (paper)
        - [super calender,                       paper,        2.00,      2.50,      1.50]       # the same row
        - [cane knife,                           food,         1.50,      2.00,      1.25]       # cane knives (sugar)
        - [carding machine,                      textile,      2.00,      2.50,      1.50]       # card machine (textile)
        - [car dumper,                           any,          2.00,      2.50,      1.50]       # car dumpers
        - [car puller,                           any,          1.50,      2.00,      1.25]       # car pullers
        - [cement kiln,                          any,          2.00,      2.50,      1.50]       # cement kiln
        - [centrifugal blower,                   any,          1.25,      1.50,      1.00]       # centrifugal, blower, fans, compressors, or pumps
        - [centrifugal fan,                      any,          1.25,      1.50,      1.00]       # the same row
        - [centrifugal compressor,               any,          1.25,      1.50,      1.00]       # the same row
        - [centrifugal pump,                     any,          1.25,      1.50,      1.00]       # the same row
        - [chemical feeder,                      any,          1.25,      1.50,      1.00]       # chemical feeders (sewage)
        - [oil chiller,                          any,          1.50,      2.00,      1.25]       # chiller (oil)
        - [wood chipper,                         any,          2.00,      2.50,      1.50]       # chipper (paper)
        - [circular saw,                         any,          1.50,      2.00,      1.25]       # circular resaw (lumber)
        - [clarifier,                            any,          1.25,      1.50,      1.00]       # clarifier or classifier
        - [classifier,                           any,          1.25,      1.50,      1.00]       # the same row
        - [clay working machine,                 any,          1.50,      2.00,      1.25]       # clay working machinery
        - [sludge collector,                     any,          1.25,      1.50,      1.00]       # collectors (sewage)
        - [centrifugal compressor,               any,          1.25,      1.50,      1.00]       # compressors: centrifugal, screw, lobe
        - [screw compressor,                     any,          1.25,      1.50,      1.00]       # the same row
        - [lobe compressor,                      any,          1.25,      1.50,      1.00]       # the same row
        - [piston compressor ^a,                 any,          refer ^b,  refer ^b,  refer ^b]   # compressors: reciprocating
        - [concrete mixer,                       any,          1.50,      2.00,      1.25]       # concrete mixers
        - [converting machine,                   paper,        1.50,      2.00,      1.25]       # converting machine (paper)
        - [apron conveyor,                       any,          1.25,      1.50,      1.00]       # conveyors: apron, assembly, belt, flight, oven, screw
        - [assembly conveyor,                    any,          1.25,      1.50,      1.00]       # the same row
        - [belt conveyor,                        any,          1.25,      1.50,      1.00]       # the same row
        - [flight conveyor,                      any,          1.25,      1.50,      1.00]       # the same row
        - [oven conveyor,                        any,          1.25,      1.50,      1.00]       # the same row
        - [screw conveyor,                       any,          1.25,      1.50,      1.00]       # the same row
        - [bucket elevator,                      any,          1.50,      2.00,      1.25]       # conveyors: bucket
        - [cooker,                               any,          1.25,      1.50,      1.00]       # cookers: brewing, distilling, food
        - [cooling tower fan,                    any,          2.00,      2.50,      1.50]       # cooling tower fans
        - [couch press,                          paper,        1.50,      2.00,      1.25]       # couch (paper)
        - [crane ^c,                             any,          2.00,      2.50,      1.50]       # cranes & hoists: heavy duty mine
        - [hoist (heavy duty) ^c,                any,          2.00,      2.50,      1.50]       # the same row
        - [mine hoist ^c,                        any,          2.00,      2.50,      1.50]       # the same row
        - [cane crusher,                         any,          2.00,      2.50,      1.50]       # crushers: cane (sugar), stone, ore
        - [stone crusher,                        any,          2.00,      2.50,      1.50]       # the same row
        - [ore crusher,                          any,          2.00,      2.50,      1.50]       # the same row
        - [paper cutter,                         any,          2.00,      2.50,      1.50]       # cutter-paper
        - [paper cylinder,                       paper,        2.00,      2.50,      1.50]       # cylinder (paper)
        - [sewage dewatering screen,             any,          1.50,      2.00,      1.25]       # dewatering screen (sewage)
        - [disc feeder,                          any,          1.25,      1.50,      1.00]       # disc feeder
        - [dough mixer,                          any,          1.50,      2.00,      1.25]       # dough mixer
        - [draw bench,                           any,          2.00,      2.50,      1.50]       # draw bench conveyor & main drive
        - [cable reel ^d,                        any,          1.50,      2.00,      1.25]       # dredges: cable reef, pumps
        - [dredge pump,                          any,          1.50,      2.00,      1.25]       # the same row
        - [dredger cutter head,                  excavators,   2.00,      2.50,      1.50]       # dredges: cutter head, jig, & screen drives
        - [dredge jig,                           excavators,   2.00,      2.50,      1.50]       # the same row
        - [dredge screen,                        excavators,   2.00,      2.50,      1.50]       # the same row
        - [manoeuvring winch,                    any,          1.50,      2.00,      1.25]       # dredges: maneuvering & utility winch, stacker
        - [utility winch,                        any,          1.50,      2.00,      1.25]       # the same row
        - [stacker,                              any,          1.50,      2.00,      1.25]       # the same row
        - [dynamometer,                          any,          1.25,      1.50,      1.00]       # dynamometer
        - [drying drum,                          any,          1.50,      2.00,      1.25]       # dryers (rotary)
        - [edger,                                woodworking,  2.00,      2.50,      1.50]       # edger (lumber)
        - [escalator ^c,                         any,          1.25,      1.50,      1.00]       # escalators
        - [metal extruder,                       metalworking, 2.00,      2.50,      1.50]       # extruders (metal)
        - [centrifugal fan,                      any,          1.25,      1.50,      1.00]       # fans: centrifugal
        - [cooling tower fan,                    any,          2.00,      2.50,      1.50]       # fans: cooling towers
        - [forced draught fan,                   any,          1.50,      2.00,      1.25]       # fans: forced draft, large industrial
        - [fan (large industrial),               any,          1.50,      2.00,      1.25]       # the same row
        - [apron feeder,                         any,          1.25,      1.50,      1.00]       # feeders: apron, belt, disc
        - [belt feeder,                          any,          1.25,      1.50,      1.00]       # the same row
        - [disc feeder,                          any,          1.25,      1.50,      1.00]       # the same row
        - [reciprocating feeder ^a,              any,          2.00,      2.50,      1.50]       # feeders: reciprocating
        - [screw feeder,                         any,          1.50,      2.00,      1.25]       # feeders: screw
        - [paraffin filter press,                any,          1.50,      2.00,      1.25]       # filter, press-oil
        - [generator (even load),                any,          1.25,      1.50,      1.00]       # generators: uniform load
        - [generator (hoist or railway service), any,          1.50,      2.00,      1.25]       # generators: varying load, hoist
        - [welding generator,                    any,          2.00,      2.50,      1.50]       # generators: welders
        - [grit collector,                       any,          1.25,      1.50,      1.00]       # grit collector (sewage)
        - [grizzly,                              any,          2.00,      2.50,      1.50]       # grizzly
        - [hammer mill (light duty),             any,          1.50,      2.00,      1.25]       # hammermills: light duty, intermittent
        - [hammer mill (heavy duty),             any,          2.00,      2.50,      1.50]       # hammermills: heavy duty, continuous
        - [hoist (heavy duty),                   any,          2.00,      2.50,      1.50]       # hoists: heavy duty
        - [hoist (medium duty),                  any,          1.50,      2.00,      1.25]       # hoists: medium duty
        - [jordan,                               paper,        2.00,      2.50,      1.50]       # jordan (paper)
        - [rotary kiln,                          any,          2.00,      2.50,      1.50]       # kiln, rotary
        - [washing machine,                      any,          2.00,      2.50,      1.50]       # laundry washer or tumbler
        - [tumble dryer,                         any,          2.00,      2.50,      1.50]       # the same row
        - [line shaft,                           any,          1.25,      1.50,      1.00]       # line shafts
        - [log haul ^e,                          woodworking,  2.00,      2.50,      1.50]       # log hall (lumber)
        - [loom,                                 textile,      1.50,      2.00,      1.25]       # loom (textile)
        - [machine tool (main drive),            any,          1.50,      2.00,      1.25]       # machine tools, main drives
        - [mangle,                               textile,      1.25,      1.50,      1.00]       # mangle (textile)
        - [mash tub,                             any,          1.25,      1.50,      1.00]       # mash tubs (distilling)
        - [meat grinder,                         any,          1.50,      2.00,      1.25]       # meat grinder
        - [metal forming machine,                any,          1.50,      2.00,      1.25]       # metal forming machines
        - [ball mill,                            any,          2.00,      2.50,      1.50]       # mills: ball, pebble, rod, tube, rubber, tumbling
        - [pebble mill,                          any,          2.00,      2.50,      1.50]       # the same row
        - [rod mill,                             any,          2.00,      2.50,      1.50]       # the same row
        - [tube mill,                            any,          2.00,      2.50,      1.50]       # the same row
        - [rubber mill,                          any,          2.00,      2.50,      1.50]       # the same row
        - [tumbling barrel,                      any,          2.00,      2.50,      1.50]       # the same row
        - [drying drum,                          any,          1.50,      2.00,      1.25]       # mills: dryers, coolers
        - [cooling drum,                         any,          1.50,      2.00,      1.25]       # the same row
        - [concrete mixer,                       any,          1.50,      2.00,      1.25]       # mixers: concrete, muller
        - [muller,                               any,          1.50,      2.00,      1.25]       # the same row
        - [banbury mixer,                        rubber,       2.00,      2.50,      1.50]       # mixers: banbury
        - [ore crusher,                          any,          2.00,      2.50,      1.50]       # ore crusher
        - [oven conveyor,                        any,          1.25,      1.50,      1.00]       # oven conveyor
        - [planer,                               any,          1.50,      2.00,      1.25]       # planer (metal or wood)
        - [plate planer,                         any,          1.50,      2.00,      1.25]       # the same row
        - [wood planer,                          any,          1.50,      2.00,      1.25]       # the same row
        - [brick press,                          any,          2.00,      2.50,      1.50]       # pressers: brick, briquette machine
        - [briquetting machine,                  any,          2.00,      2.50,      1.50]       # the same row
        - [notching press,                       any,          1.50,      2.00,      1.25]       # pressers: notching, paper, punch, printing
        - [paper press,                          any,          1.50,      2.00,      1.25]       # the same row
        - [punch press,                          any,          1.50,      2.00,      1.25]       # the same row
        - [printing press,                       any,          1.50,      2.00,      1.25]       # the same row
        - [pug mill,                             any,          1.50,      2.00,      1.25]       # pug mill
        - [pulp grinder,                         paper,        2.00,      2.50,      1.50]       # pulp grinder (paper)
        - [hammer pulveriser (light duty),       any,          1.50 ^f,   2.50 ^f,   1.25 ^f]    # pulverizers: hammermill - light duty, roller
        - [roller mill,                          any,          1.50 ^f,   2.50 ^f,   1.25 ^f]    # the same row
        - [hammer mill (heavy duty),             any,          2.00,      2.50,      1.50]       # pulverizers: hammermill - heavy duty, hog
        - [hog,                                  any,          2.00,      2.50,      1.50]       # the same row
        - [centrifugal pump,                     any,          1.25,      1.50,      1.00]       # pumps: centrifugal, axial
        - [axial flow pump,                      any,          1.25,      1.50,      1.00]       # the same row
        - [gear pump,                            any,          1.50,      2.00,      1.25]       # pumps: gear, lobe, vane
        - [lobe or vane pump,                    any,          1.50,      2.00,      1.25]       # the same row
        - [piston pump ^a,                       any,          2.00,      2.50,      2.00]       # pumps: reciprocating - single or double acting cylinder
        - [paper reel,                           paper,        1.50,      2.00,      1.25]       # reel, rewinder (paper), cable
        - [paper winder,                         paper,        1.50,      2.00,      1.25]       # the same row
        - [cable reel,                           any,          1.50,      2.00,      1.25]       # the same row
        - [rod mill,                             any,          2.00,      2.50,      1.50]       # rod mill
        - [sawdust conveyor,                     any,          1.25,      1.50,      1.00]       # saw dust conveyor
        - [air washing screen,                   any,          1.25,      1.50,      1.00]       # screens: air washing, water
        - [travelling water screen,              any,          1.25,      1.50,      1.00]       # the same row
        - [rotary screen (coal or sand),         any,          1.50,      2.00,      1.25]       # screens: rotary - coal or sand
        - [vibrating screen,                     any,          2.00,      2.50,      2.00]       # screens: vibrating
        - [screw conveyor,                       any,          1.25,      1.50,      1.00]       # screw conveyor
        - [slab conveyor,                        woodworking,  1.50,      2.00,      1.25]       # slab conveyor (lumber)
        - [slitter,                              any,          1.50,      2.00,      1.25]       # slitters (metal)
        - [soaper,                               textile,      1.25,      1.50,      1.00]       # soapers (textile)
        - [sorting table,                        woodworking,  1.50,      2.00,      1.25]       # sorting table (lumber)
        - [spinning machine,                     textile,      1.50,      2.00,      1.25]       # spinner (textile)
        - [stoker,                               any,          1.25,      1.50,      1.00]       # stoker
        - [suction roll,                         paper,        1.50,      2.00,      1.25]       # suction roll (paper)
        - [tenter frame,                         textile,      1.50,      2.00,      1.25]       # tenter frames (textile)
        - [tyre building machine,                any,          2.00,      2.50,      1.50]       # tire building machines
        - [tyre press opener,                    any,          1.25,      1.50,      1.00]       # tire & tube press opener
        - [tumbling barrel,                      any,          2.00,      2.50,      1.50]       # tumbling barrels
        - [pulp washer,                          paper,        1.50,      2.00,      1.25]       # washer & thickener (paper)
        - [pulp thickener,                       paper,        1.50,      2.00,      1.25]       # the same row
        - [winch,                                any,          1.50,      2.00,      1.25]       # winches
        - [paper winder,                         any,          1.50,      2.00,      1.25]       # winders: paper, textile, wire
        - [textile winder,                       any,          1.50,      2.00,      1.25]       # the same row
        - [wire winder,                          any,          1.50,      2.00,      1.25]       # the same row
        - [windlass,                             any,          1.50,      2.00,      1.25]       # windlass
        - [wire drawing machine,                 any,          2.00,      2.50,      1.50]       # wire: drawing
        - [wire winder,                          any,          1.50,      2.00,      1.25]       # wire: winding
        - [woodworking machine,                  any,          1.25,      1.50,      1.00]       # woodworking machinery
        # Our readings, for everyday machines that the list lacks
        - [water pump,                           any,          1.25 ^g,   1.50 ^g,   1.00 ^g]
        - [centrifugal pump (viscous liquid),    any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [slurry pump,                          any,          1.50 ^i,   2.00 ^i,   1.25 ^i]
        - [sewage pump,                          any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [boiler feed pump,                     any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [pipeline pump,                        any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [suction pump,                         any,          1.50 ^i,   2.00 ^i,   1.25 ^i]
        - [stock pump (centrifugal),             any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [rotary pump,                          any,          1.50 ^j,   2.00 ^j,   1.25 ^j]
        - [oil pump,                             any,          1.50 ^k,   2.00 ^k,   1.25 ^k]
        - [peristaltic pump,                     any,          1.50 ^l,   2.00 ^l,   1.25 ^l]
        - [vacuum pump,                          any,          1.50 ^m,   2.00 ^m,   1.25 ^m]
        - [hydraulic pump,                       any,          2.00 ^o,   2.50 ^o,   2.00 ^o]
        - [proportioning pump,                   any,          2.00 ^o,   2.50 ^o,   2.00 ^o]
        - [pressure pump,                        any,          2.00 ^o,   2.50 ^o,   2.00 ^o]
        - [archimedean screw,                    any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - ["fan (light, small)",                 any,          1.25 ^p,   1.50 ^p,   1.00 ^p]
        - [axial fan,                            any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [turbo blower,                         any,          1.25 ^q,   1.50 ^q,   1.00 ^q]
        - [exhaust fan,                          any,          1.50 ^r,   2.00 ^r,   1.25 ^r]
        - [supply air fan,                       any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [induced draught fan,                  any,          2.00 ^s,   2.50 ^s,   1.50 ^s]
        - [gas recirculating fan,                any,          1.50 ^t,   2.00 ^t,   1.25 ^t]
        - [mine fan,                             any,          2.00 ^s,   2.50 ^s,   1.50 ^s]
        - [turbo compressor,                     any,          1.25 ^u,   1.50 ^u,   1.00 ^u]
        - [vane compressor,                      any,          1.50 ^v,   2.00 ^v,   1.25 ^v]
        - [conveyor (uniform feed),              any,          1.25 ^w,   1.50 ^w,   1.00 ^w]
        - [conveyor (heavy duty),                any,          1.50 ^x,   2.00 ^x,   1.25 ^x]
        - [live roll conveyor,                   any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [reciprocating conveyor,               any,          2.00 ^aa,  2.50 ^aa,  1.50 ^aa]
        - [bucket wheel,                         any,          2.00 ^ab,  2.50 ^ab,  1.50 ^ab]
        - [bucket chain excavator,               any,          2.00 ^ab,  2.50 ^ab,  1.50 ^ab]
        - [rotary feeder,                        any,          1.50 ^ac,  2.00 ^ac,  1.25 ^ac]
        - [rotary screen,                        any,          1.50 ^ad,  2.00 ^ad,  1.25 ^ad]
        - [dewatering screen,                    any,          2.00 ^ae,  2.50 ^ae,  2.00 ^ae]
        - [centrifuge (light),                   any,          1.50 ^h,   2.00 ^h,   1.25 ^h]
        - [centrifuge (heavy),                   any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [filter press,                         any,          1.50 ^ag,  2.00 ^ag,  1.25 ^ag]
        - [screw press,                          any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [vacuum filter,                        any,          1.50 ^ah,  2.00 ^ah,  1.25 ^ah]
        - [thickener,                            any,          1.50 ^ai,  2.00 ^ai,  1.25 ^ai]
        - [surface aerator,                      any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [crusher,                              any,          2.00 ^aj,  2.50 ^aj,  1.50 ^aj]
        - [shredder,                             any,          2.00 ^ak,  2.50 ^ak,  1.50 ^ak]
        - [plastics granulator,                  any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [pulveriser,                           any,          2.00 ^al,  2.50 ^al,  1.50 ^al]
        - [pelletiser,                           any,          2.00 ^am,  2.50 ^am,  1.50 ^am]
        - [air preheater,                        any,          1.50 ^an,  2.00 ^an,  1.25 ^an]
        - [grate cooler,                         any,          2.00 ^aa,  2.50 ^aa,  1.50 ^aa]
        - [ribbon blender,                       any,          1.50 ^ao,  2.00 ^ao,  1.25 ^ao]
        - [paddle mixer,                         any,          1.50 ^ao,  2.00 ^ao,  1.25 ^ao]
        - [drum mixer,                           any,          1.50 ^ao,  2.00 ^ao,  1.25 ^ao]
        - [kneader,                              any,          2.00 ^ap,  2.50 ^ap,  1.50 ^ap]
        - [plastics extruder,                    plastics,     1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [rubber extruder,                      rubber,       1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [textile calender,                     textile,      1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [rolling mill,                         any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [roller table (light),                 any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [roller table (heavy),                 any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [pinch roll,                           any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [coiler (strip and wire),              any,          1.50 ^ar,  2.00 ^ar,  1.25 ^ar]
        - [metalworking shears,                  any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [plate shears,                         any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [billet shears,                        any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [cropping shears,                      any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [trimming shears,                      any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [cutting press,                        any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [stamping press,                       any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [forging press,                        any,          2.00 ^aq,  2.50 ^aq,  1.50 ^aq]
        - [baler,                                any,          2.00 ^as,  2.50 ^as,  1.50 ^as]
        - [wet press,                            any,          1.50 ^at,  2.00 ^at,  1.25 ^at]
        - [suction press,                        any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [machine tool (auxiliary drive),       any,          1.50 ^au,  2.00 ^au,  1.25 ^au]
        - [frame saw,                            any,          2.00 ^av,  2.50 ^av,  1.50 ^av]
        - [pulp refiner,                         any,          2.00 ^aw,  2.50 ^aw,  1.50 ^aw]
        - [coiler (hot mill),                    any,          2.00 ^z,   2.50 ^z,   1.50 ^z]
        - [drying cylinder,                      any,          2.00 ^ax,  2.50 ^ax,  1.50 ^ax]
        - [textile dryer,                        textile,      2.00 ^ay,  2.50 ^ay,  1.50 ^ay]
        - [filling machine,                      any,          1.25 ^az,  1.50 ^az,  1.00 ^az]
        - [packaging machine,                    any,          1.50 ^ba,  2.00 ^ba,  1.25 ^ba]
        - [palletiser,                           any,          1.50 ^ba,  2.00 ^ba,  1.25 ^ba]
        - [sugar beet cutter,                    any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [cane mill,                            any,          2.00 ^bb,  2.50 ^bb,  1.50 ^bb]
        - [ship propeller,                       any,          1.50 ^af,  2.00 ^af,  1.25 ^af]
        - [hoisting winch,                       any,          2.00 ^bc,  2.50 ^bc,  1.50 ^bc]
        - [crane hoisting gear,                  any,          2.00 ^bd,  2.50 ^bd,  1.50 ^bd]
        - [crane travel gear,                    any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [crane slewing gear,                   any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [excavator slewing gear,               any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [travel gear (crawler),                any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [travel gear (rail),                   any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [luffing gear,                         any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [derricking gear,                      any,          2.00 ^be,  2.50 ^be,  1.50 ^be]
        - [skip hoist,                           any,          2.00 ^bf,  2.50 ^bf,  1.50 ^bf]
        - [inclined hoist,                       any,          2.00 ^bf,  2.50 ^bf,  1.50 ^bf]
        - [construction hoist,                   any,          2.00 ^bf,  2.50 ^bf,  1.50 ^bf]
        - [goods lift,                           any,          2.00 ^bf,  2.50 ^bf,  1.50 ^bf]
        - [hauling winch,                        any,          2.00 ^bg,  2.50 ^bg,  1.50 ^bg]
        - [passenger lift,                       any,          refer ^bh, refer ^bh, refer ^bh]
      footnotes:
        a: {basis: printed, reason: "Ask Lovejoy about the critical speeds of a reciprocating machine."}
        b: {basis: printed, reason: "Lovejoy gives this machine no factor, and asks to be consulted."}
        c: {basis: printed, reason: "Never for carrying people."}
        d: {basis: corrected, printed: cable reef, reason: "A slip for cable reel."}
        e: {basis: corrected, printed: log hall, reason: "A slip for log haul."}
        f: {basis: printed, reason: "The 2.50 for a high-torque motor may be a misprint, as every other row of 1.50 has 2.00. It is the safe figure, so it stays."}
        g: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        h: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. Taken as 'gear pump' and 'lobe or vane pump', the heaviest of the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'gear pump', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'lobe or vane pump', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower' and 'lobe or vane pump', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'piston pump', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'centrifugal fan', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'centrifugal blower' and 'centrifugal compressor', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'fan (large industrial)', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'cooling tower fan', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Taken as 'forced draught fan', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor', the heaviest of the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'apron conveyor' and 'belt conveyor', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'slab conveyor', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'reciprocating feeder', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'dredger cutter head', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'screw feeder', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'drying drum' and 'rotary screen (coal or sand)', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'vibrating screen', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'paraffin filter press', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'pulp washer', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'pulp thickener', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'ore crusher' and 'stone crusher', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'stone crusher', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'hammer mill (heavy duty)', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'brick press' and 'briquetting machine', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Taken as 'banbury mixer', the heaviest of the nearest rows."}
        aq: {basis: reading, reason: "Not listed. We take its load as one of heavy shocks, which is no lighter than the nearest rows."}
        ar: {basis: reading, reason: "Not listed. Taken as 'wire winder', the heaviest of the nearest rows."}
        as: {basis: reading, reason: "Not listed. Taken as 'briquetting machine', the heaviest of the nearest rows."}
        at: {basis: reading, reason: "Not listed. Taken as 'paper press', the heaviest of the nearest rows."}
        au: {basis: reading, reason: "Not listed. Taken as 'machine tool (main drive)', the heaviest of the nearest rows."}
        av: {basis: reading, reason: "Not listed. Taken as 'edger', the heaviest of the nearest rows."}
        aw: {basis: reading, reason: "Not listed. Taken as 'jordan' and 'pulp grinder', the heaviest of the nearest rows."}
        ax: {basis: reading, reason: "Not listed. Taken as 'paper cylinder', the heaviest of the nearest rows."}
        ay: {basis: reading, reason: "Not listed. Taken as 'tumble dryer', the heaviest of the nearest rows."}
        az: {basis: reading, reason: "Not listed. Taken as 'bottling machine', the heaviest of the nearest rows."}
        ba: {basis: reading, reason: "Not listed. Taken as 'converting machine', the heaviest of the nearest rows."}
        bb: {basis: reading, reason: "Not listed. Taken as 'cane crusher', the heaviest of the nearest rows."}
        bc: {basis: reading, reason: "Not listed. Taken as 'hoist (heavy duty)' and 'mine hoist', the heaviest of the nearest rows."}
        bd: {basis: reading, reason: "Not listed. Taken as 'crane' and 'hoist (heavy duty)', the heaviest of the nearest rows."}
        be: {basis: reading, reason: "Not listed. Taken as 'crane', the heaviest of the nearest rows."}
        bf: {basis: reading, reason: "Not listed. Taken as 'hoist (heavy duty)', the heaviest of the nearest rows."}
        bg: {basis: reading, reason: "Not listed. Taken as 'barge haul puller', the heaviest of the nearest rows."}
        bh: {basis: reading, reason: "Not listed. A machine that carries people is for the maker to approve."}

  - id: lovejoy-carries-people
    title: Lovejoy refuses machines that carry people
    source: {document: lovejoy-jw, at: "JW-8, chart 1"}
    if_given: machine
    when: machine in ["passenger transport"]
    effect: refer
    advice: Lovejoy's couplings must never be used on a machine that carries people.

  - id: lovejoy-reciprocating-machine
    title: Lovejoy wants to be asked about a reciprocating machine
    source: {document: lovejoy-jw, at: "JW-8, chart 1"}
    if_given: machine
    when: machine in ["piston pump", "piston compressor", "reciprocating feeder", "reciprocating conveyor", "frame saw"]
    effect: provisional
    advice: Ask Lovejoy about the critical speeds of a reciprocating machine.
