# Renold's 250 entries, each followed by its printed wording as a comment. Classes are spelt out: Renold's S
# is its lightest, DESCH's its heaviest. The text copy has lost the indents, so the end of each heading is our reading.
# always_full_day: take the 24 h/day factor. fixed_factor: this factor at any duration.
format: 1
title: Renold load class of the driven machine
rules:
  - id: renold-machines
    title: Class in Renold's list
    source: {document: renold, at: "p. 12, load classification by application"}
    if_given: machine
    sets: [renold_listed_class, always_full_day, fixed_factor]
    table:
      columns: [machine, industry, renold_listed_class, always_full_day, fixed_factor]
      otherwise: none
      rows:
        - [agitator (pure liquid),                          any,             steady,               no,  none]  # Agitators: Pure liquids
        - [agitator (liquid with solids),                   any,             medium,               no,  none]  # Agitators: Liquids and solids
        - [agitator (variable density),                     any,             medium,               no,  none]  # Agitators: Liquids - variable density
        - [centrifugal blower,                              any,             steady,               no,  none]  # Blowers: Centrifugal
        - [rotary piston blower,                            any,             medium,               no,  none]  # Blowers: Lobe
        - [vane blower,                                     any,             steady,               no,  none]  # Blowers: Vane
        - [bottling machine,                                food,            steady,               no,  none]  # Brewing and distilling: Bottling machinery
        - [brew kettle,                                     food,            steady,               no,  none]  # Brewing and distilling: Brew kettles - continuous duty
        - [cooker,                                          food,            steady,               no,  none]  # Brewing and distilling: Cookers - continuous duty
        - [mash tub,                                        food,            steady,               no,  none]  # Brewing and distilling: Mash tubs - continuous duty
        - [scale hopper,                                    food,            medium,               no,  none]  # Brewing and distilling: Scale hopper - frequent starts
        - [can filling machine,                             any,             steady,               no,  none]  # Can filling machines
        - [cane knife,                                      any,             medium,               yes, none]  # Cane knives
        - [car dumper,                                      any,             highly_impulsive,     no,  none]  # Car dumpers
        - [car puller,                                      any,             medium,               no,  none]  # Car pullers
        - [clarifier,                                       any,             steady,               no,  none]  # Clarifiers
        - [classifier,                                      any,             medium,               no,  none]  # Classifiers
        - [brick press,                                     any,             highly_impulsive,     no,  none]  # Clay working machinery: Brick press
        - [briquetting machine,                             any,             highly_impulsive,     no,  none]  # Clay working machinery: Briquette machine
        - [clay working machine,                            any,             medium,               no,  none]  # Clay working machinery: Clay working machinery
        - [pug mill,                                        any,             medium,               no,  none]  # Clay working machinery: Pug mill
        - [centrifugal compressor,                          any,             steady,               no,  none]  # Compressors: Centrifugal
        - [lobe compressor,                                 any,             medium,               no,  none]  # Compressors: Lobe
        - [piston compressor (multi-cylinder),              any,             medium,               no,  none]  # Compressors: Reciprocating - multi-cylinder
        - [piston compressor (single cylinder),             any,             highly_impulsive,     no,  none]  # Compressors: Reciprocating - single cylinder
        - [apron conveyor (uniform feed),                   any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Apron
        - [assembly conveyor (uniform feed),                any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Assembly
        - [belt conveyor (uniform feed),                    any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Belt
        - [bucket elevator (uniform load),                  any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Bucket
        - [chain conveyor (uniform feed),                   any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Chain
        - [flight conveyor (uniform feed),                  any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Flight
        - [oven conveyor (uniform feed),                    any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Oven
        - [screw conveyor (uniform feed),                   any,             steady,               no,  none]  # Conveyors - uniformly loaded or fed: Screw
        - [apron conveyor (heavy duty),                     any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Apron
        - [assembly conveyor (heavy duty),                  any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Assembly
        - [belt conveyor (heavy duty),                      any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Belt
        - [bucket elevator (heavy load),                    any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Bucket
        - [chain conveyor (heavy duty),                     any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Chain
        - [flight conveyor (heavy duty),                    any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Flight
        - [live roll conveyor,                              any,             ask_renold,           no,  none]  # Conveyors - heavy duty not uniformly fed: Live roll
        - [oven conveyor (heavy duty),                      any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Oven
        - [reciprocating conveyor,                          any,             highly_impulsive,     no,  none]  # Conveyors - heavy duty not uniformly fed: Reciprocating
        - [screw conveyor (heavy duty),                     any,             medium,               no,  none]  # Conveyors - heavy duty not uniformly fed: Screw
        - [shaker conveyor,                                 any,             highly_impulsive,     no,  none]  # Conveyors - heavy duty not uniformly fed: Shaker
        - [crane hoisting gear,                             any,             steady,               no,  none]  # Crane Drives - not dry dock: Main hoists
        - [crane bridge travel,                             any,             ask_renold,           no,  none]  # Crane Drives - not dry dock: Bridge travel
        - [crane trolley travel,                            any,             ask_renold,           no,  none]  # Crane Drives - not dry dock: Trolley travel
        - [ore crusher,                                     any,             highly_impulsive,     no,  none]  # Crushers: Ore
        - [stone crusher,                                   any,             highly_impulsive,     no,  none]  # Crushers: Stone
        - [cane crusher,                                    any,             medium,               yes, none]  # Crushers: Sugar
        - [cable reel,                                      any,             medium,               no,  none]  # Dredges: Cable reels
        - [dredge conveyor,                                 excavators,      medium,               no,  none]  # Dredges: Conveyors
        - [dredger cutter head,                             excavators,      highly_impulsive,     no,  none]  # Dredges: Cutter head drives
        - [dredge jig,                                      excavators,      highly_impulsive,     no,  none]  # Dredges: Jig drives
        - [manoeuvring winch,                               any,             medium,               no,  none]  # Dredges: Manoeuvring winches
        - [dredge pump,                                     any,             medium,               no,  none]  # Dredges: Pumps
        - [dredge screen,                                   excavators,      highly_impulsive,     no,  none]  # Dredges: Screen drive
        - [stacker,                                         any,             medium,               no,  none]  # Dredges: Stackers
        - [utility winch,                                   any,             medium,               no,  none]  # Dredges: Utility winches
        - [dry dock crane (main hoist),                     any,             fixed,                no,  1.00]  # Dry dock cranes: Main hoist
        - [dry dock crane (auxiliary hoist),                any,             fixed,                no,  1.00]  # Dry dock cranes: Auxiliary hoist
        - [dry dock crane (luffing),                        any,             fixed,                no,  1.00]  # Dry dock cranes: Boom, luffing
        - [dry dock crane (slewing),                        any,             fixed,                no,  1.25]  # Dry dock cranes: Rotating, swing or slew
        - [dry dock crane (drive wheels),                   any,             fixed,                no,  1.50]  # Dry dock cranes: Tracking, drive wheels
        - [bucket elevator (uniform load),                  any,             steady,               no,  none]  # Elevators: Bucket - uniform load
        - [bucket elevator (heavy load),                    any,             medium,               no,  none]  # Elevators: Bucket - heavy load
        - [bucket elevator (continuous),                    any,             steady,               no,  none]  # Elevators: Bucket - continuous
        - [bucket elevator (centrifugal discharge),         any,             steady,               no,  none]  # Elevators: Centrifugal discharge
        - [escalator,                                       any,             steady,               no,  none]  # Elevators: Escalators
        - [goods lift,                                      any,             medium,               no,  none]  # Elevators: Freight
        - [bucket elevator (gravity discharge),             any,             steady,               no,  none]  # Elevators: Gravity discharge
        - [man lift,                                        any,             ask_renold,           no,  none]  # Elevators: Man lifts
        - [passenger lift,                                  any,             ask_renold,           no,  none]  # Elevators: Passenger
        - [plastic film extruder,                           plastics,        steady,               no,  none]  # Extruders (plastic): Film
        - [plastic sheet extruder,                          plastics,        steady,               no,  none]  # Extruders (plastic): Sheet
        - [plastic coating extruder,                        plastics,        steady,               no,  none]  # Extruders (plastic): Coating
        - [plastic rod extruder,                            plastics,        steady,               no,  none]  # Extruders (plastic): Rods
        - [plastic tubing extruder,                         plastics,        steady,               no,  none]  # Extruders (plastic): Tubing
        - [blow moulder,                                    plastics,        medium,               no,  none]  # Extruders (plastic): Blow moulders
        - [pre-plasticiser,                                 plastics,        medium,               no,  none]  # Extruders (plastic): Pre-plasticiers
        - [centrifugal fan,                                 any,             steady,               no,  none]  # Fans: Centrifugal
        - [cooling tower fan,                               any,             ask_renold,           no,  none]  # Fans: Cooling towers: induced draft
        - [cooling tower fan,                               any,             ask_renold,           no,  none]  # Fans: Cooling towers: forced draft
        - [induced draught fan,                             any,             medium,               no,  none]  # Fans: Induced draft
        - [mine fan,                                        any,             medium,               no,  none]  # Fans: Large, mine etc.
        - [fan (large industrial),                          any,             medium,               no,  none]  # Fans: Large, industrial
        - ["fan (light, small)",                            any,             steady,               no,  none]  # Fans: Light, small diameter
        - [apron feeder,                                    any,             medium,               no,  none]  # Feeders: Apron
        - [belt feeder,                                     any,             medium,               no,  none]  # Feeders: Belt
        - [disc feeder,                                     any,             steady,               no,  none]  # Feeders: Disc
        - [reciprocating feeder,                            any,             highly_impulsive,     no,  none]  # Feeders: Reciprocating
        - [screw feeder,                                    any,             medium,               no,  none]  # Feeders: Screw
        - [sugar beet cutter ^a,                            food,            medium,               no,  none]  # Food industry: Beef slicer
        - [cereal cooker,                                   food,            steady,               no,  none]  # Food industry: Cereal cooker
        - [dough mixer,                                     any,             medium,               no,  none]  # Food industry: Dough mixer
        - [meat grinder,                                    food,            medium,               no,  none]  # Food industry: Meat grinder
        - [generator,                                       any,             steady,               no,  none]  # Generators - not welding
        - [hammer mill,                                     any,             highly_impulsive,     no,  none]  # Hammer mills
        - [hoist (heavy duty),                              any,             highly_impulsive,     no,  none]  # Hoists: Heavy duty
        - [hoist (medium duty),                             any,             medium,               no,  none]  # Hoists: Medium duty
        - [skip hoist,                                      any,             medium,               no,  none]  # Hoists: Skip hoist
        - [laundry washer (reversing),                      any,             medium,               no,  none]  # Laundry: Washers - reversing
        - [tumble dryer,                                    any,             medium,               no,  none]  # Laundry: Tumblers
        - [line shaft (processing machinery),               any,             medium,               no,  none]  # Line shafts: Driving processing equipment
        - [line shaft (light),                              any,             steady,               no,  none]  # Line shafts: Light
        - [line shaft (light),                              any,             steady,               no,  none]  # Line shafts: Other line shafts
        - [sawmill barker,                                  woodworking,     medium,               no,  none]  # Lumber industry: Barkers, hydraulic, mechanical
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Burner conveyor
        - [chain saw or drag saw,                           woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Chain saw and drag saw
        - [lumber chain transfer,                           woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Chain transfer
        - [craneway transfer,                               woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Craneway transfer
        - [debarking drum,                                  woodworking,     highly_impulsive,     no,  none]  # Lumber industry: De-barking drum
        - [edger feed,                                      woodworking,     medium,               no,  none]  # Lumber industry: Edger feed
        - [gang feed,                                       woodworking,     medium,               no,  none]  # Lumber industry: Gang feed
        - [green chain,                                     woodworking,     medium,               no,  none]  # Lumber industry: Green chain
        - [lumber live rolls,                               woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Live rolls
        - [log deck,                                        woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Log deck
        - [log haul (sawmill),                              woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Log haul - incline
        - [log haul (sawmill),                              woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Log haul - well type
        - [log turner,                                      woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Log turning device
        - [log conveyor,                                    woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Main log conveyor
        - [off bearing rolls,                               woodworking,     medium,               no,  none]  # Lumber industry: Off bearing rolls
        - [planer feed chain,                               woodworking,     medium,               no,  none]  # Lumber industry: Planer feed chains
        - [planer floor chain,                              woodworking,     medium,               no,  none]  # Lumber industry: Planer floor chains
        - [planer tilting hoist,                            woodworking,     medium,               no,  none]  # Lumber industry: Planer tilting hoist
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Re-saw merry-go-round conveyor
        - [roll case,                                       woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Roll cases
        - [slab conveyor,                                   woodworking,     highly_impulsive,     no,  none]  # Lumber industry: Slab conveyor
        - [small waste conveyor (belt),                     woodworking,     steady,               no,  none]  # Lumber industry: Small waste conveyor-belt
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Small waste conveyor-chain
        - [sorting table,                                   woodworking,     medium,               no,  none]  # Lumber industry: Sorting table
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Tipple hoist conveyor
        - [tipple hoist,                                    woodworking,     medium,               no,  none]  # Lumber industry: Tipple hoist drive
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Transfer conveyors
        - [transfer rolls,                                  woodworking,     medium,               no,  none]  # Lumber industry: Transfer rolls
        - [tray drive,                                      woodworking,     medium,               no,  none]  # Lumber industry: Tray drive
        - [trimmer feed,                                    woodworking,     medium,               no,  none]  # Lumber industry: Trimmer feed
        - [lumber conveyor,                                 woodworking,     medium,               no,  none]  # Lumber industry: Waste conveyor
        - [plate bending machine,                           any,             medium,               no,  none]  # Machine tools: Bending roll
        - [punch press (gear driven),                       any,             highly_impulsive,     no,  none]  # Machine tools: Punch press - gear driven
        - [notching press,                                  any,             ask_renold,           no,  none]  # Machine tools: Notching press - belt drive
        - [plate planer ^b,                                 any,             highly_impulsive,     no,  none]  # Machine tools: Plate planners
        - [tapping machine,                                 any,             highly_impulsive,     no,  none]  # Machine tools: Tapping machine
        - [machine tool (main drive),                       any,             medium,               no,  none]  # Machine tools: Other machine tools: main drives
        - [machine tool (auxiliary drive),                  any,             steady,               no,  none]  # Machine tools: Other machine tools: auxiliary drives
        - [draw bench,                                      rolling_mills,   medium,               no,  none]  # Metal mills: Drawn bench carriage and main drive
        - [pinch rolls (reversing),                         rolling_mills,   ask_renold,           no,  none]  # Metal mills: Pinch, dryer and scrubber rolls, reversing
        - [slitter,                                         any,             medium,               no,  none]  # Metal mills: Slitters
        - [mill table (group drive),                        rolling_mills,   medium,               no,  none]  # Metal mills: Table conveyors, non-reversing: group drives
        - [mill table (individual drives),                  rolling_mills,   highly_impulsive,     no,  none]  # Metal mills: Table conveyors, non-reversing: individual drives
        - [mill table (reversing),                          any,             ask_renold,           no,  none]  # Metal mills: Table conveyors: reversing
        - [wire drawing machine,                            rolling_mills,   medium,               no,  none]  # Metal mills: Wire drawing and flattening machine
        - [wire winder,                                     rolling_mills,   medium,               no,  none]  # Metal mills: Wire winding machine
        - [ball mill,                                       any,             medium,               yes, none]  # Mills, rotary type: Ball
        - [cement kiln,                                     any,             medium,               yes, none]  # Mills, rotary type: Cement kilns
        - [drying drum,                                     any,             medium,               yes, none]  # Mills, rotary type: Dryers and coolers
        - [cooling drum,                                    any,             medium,               yes, none]  # the same row
        - [rotary kiln (not cement),                        any,             medium,               no,  none]  # Mills, rotary type: Kilns other than cement
        - [pebble mill,                                     any,             medium,               yes, none]  # Mills, rotary type: Pebble
        - [rod mill,                                        any,             medium,               yes, none]  # Mills, rotary type: Rod, plain & wedge bar
        - [tumbling barrel,                                 any,             highly_impulsive,     no,  none]  # Mills, rotary type: Tumbling barrels
        - [concrete mixer,                                  any,             medium,               no,  none]  # Mixers: Concrete mixers continuous
        - [concrete mixer,                                  any,             medium,               no,  none]  # Mixers: Concrete mixers intermittent
        - [mixer (constant density),                        any,             steady,               no,  none]  # Mixers: Constant density
        - [mixer (variable density),                        any,             medium,               no,  none]  # Mixers: Variable density
        - [oil chiller,                                     oil,             medium,               no,  none]  # Oil industry: Chillers
        - [oil well pump,                                   oil,             ask_renold,           no,  none]  # Oil industry: Oil well pumping
        - [paraffin filter press,                           oil,             medium,               no,  none]  # Oil industry: Paraffin filter press
        - [rotary kiln (not cement),                        oil,             medium,               no,  none]  # Oil industry: Rotary kilns
        - [stock agitator,                                  paper,           medium,               no,  none]  # Paper mills: Agitators (mixers)
        - [barker (hydraulic),                              paper,           medium,               no,  none]  # Paper mills: Barker - auxiliaries hydraulic
        - [barker (mechanical),                             paper,           highly_impulsive,     no,  none]  # Paper mills: Barker - mechanical
        - [debarking drum,                                  paper,           highly_impulsive,     no,  none]  # Paper mills: Barking drum
        - [hollander beater,                                paper,           medium,               no,  none]  # Paper mills: Beater and pulper
        - [pulper,                                          paper,           medium,               no,  none]  # the same row
        - [bleacher,                                        paper,           steady,               no,  none]  # Paper mills: Bleacher
        - [paper calender,                                  paper,           medium,               no,  none]  # Paper mills: Calenders
        - [super calender,                                  paper,           highly_impulsive,     no,  none]  # Paper mills: Calenders - super
        - [converting machine,                              paper,           medium,               no,  none]  # Paper mills: Converting machine except cutters, platers
        - [paper mill conveyor,                             paper,           steady,               no,  none]  # Paper mills: Conveyors
        - [couch press,                                     paper,           medium,               no,  none]  # Paper mills: Couch
        - [paper cutter,                                    paper,           highly_impulsive,     no,  none]  # Paper mills: Cutters, platers
        - [paper cylinder,                                  paper,           medium,               no,  none]  # Paper mills: Cylinders
        - [drying cylinder,                                 paper,           medium,               no,  none]  # Paper mills: Dryers
        - [felt stretcher ^c,                               paper,           medium,               no,  none]  # Paper mills: Fell stretcher
        - [felt whipper ^c,                                 paper,           highly_impulsive,     no,  none]  # Paper mills: Fell whipper
        - [jordan,                                          paper,           medium,               no,  none]  # Paper mills: Jordans
        - [log haul,                                        paper,           highly_impulsive,     no,  none]  # Paper mills: Log haul
        - [paper press,                                     paper,           medium,               no,  none]  # Paper mills: Presses
        - [paper reel,                                      paper,           medium,               no,  none]  # Paper mills: Pulp machine reel
        - [stock chest,                                     paper,           medium,               no,  none]  # Paper mills: Stock chest
        - [suction roll,                                    paper,           medium,               no,  none]  # Paper mills: Suction roll
        - [pulp washer,                                     paper,           medium,               no,  none]  # Paper mills: Washers and thickeners
        - [pulp thickener,                                  paper,           medium,               no,  none]  # the same row
        - [paper winder,                                    paper,           medium,               no,  none]  # Paper mills: Winders
        - [printing press,                                  any,             ask_renold,           no,  none]  # Printing presses
        - [barge haul puller,                               any,             highly_impulsive,     no,  none]  # Pullers: Barge haul
        - [centrifugal pump,                                any,             steady,               no,  none]  # Pumps: Centrifugal
        - [proportioning pump,                              any,             medium,               no,  none]  # Pumps: Proportioning
        - ["piston pump (single acting, 3 or more cylinders)", any,             medium,               no,  none] # Pumps: Reciprocating single acting: 3 or more cylinders
        - ["piston pump (double acting, 2 or more cylinders)", any,             medium,               no,  none] # Pumps: Reciprocating double acting: 2 or more cylinders
        - ["piston pump (single acting, 1 or 2 cylinders)", any,             ask_renold,           no,  none]  # Pumps: Reciprocating single acting: 1 or 2 cylinders
        - ["piston pump (double acting, 1 cylinder)",       any,             ask_renold,           no,  none]  # Pumps: Reciprocating double acting: single cylinder
        - [gear pump,                                       any,             steady,               no,  none]  # Pumps: Rotary - gear type
        - [lobe or vane pump,                               any,             steady,               no,  none]  # Pumps: Rotary - lobe, vane
        - [rubber cracker,                                  rubber,          highly_impulsive,     yes, none]  # Rubber and plastics industries: Crackers
        - [rubber laboratory equipment,                     rubber,          medium,               no,  none]  # Rubber and plastics industries: Laboratory equipment
        - [rubber mixing mill,                              rubber,          highly_impulsive,     yes, none]  # Rubber and plastics industries: Mixed mills
        - [rubber refiner,                                  rubber,          medium,               yes, none]  # Rubber and plastics industries: Refiners
        - [rubber calender,                                 rubber,          medium,               yes, none]  # Rubber and plastics industries: Rubber calenders
        - [rubber mill (2 in line),                         rubber,          medium,               yes, none]  # Rubber and plastics industries: Rubber mill, 2 on line
        - [rubber mill (3 or 4 in line),                    rubber,          steady,               yes, none]  # Rubber and plastics industries: Rubber mill, 3 on line
        - [rubber sheeter,                                  rubber,          medium,               yes, none]  # Rubber and plastics industries: Sheeter
        - [tyre building machine,                           rubber,          ask_renold,           no,  none]  # Rubber and plastics industries: Tyre building machines
        - [tyre press opener,                               rubber,          ask_renold,           no,  none]  # Rubber and plastics industries: Tyre and tube press openers
        - [rubber extruder,                                 rubber,          medium,               yes, none]  # Rubber and plastics industries: Tubers and strainers
        - [rubber strainer,                                 rubber,          medium,               yes, none]  # the same row
        - [warming mill,                                    rubber,          medium,               yes, none]  # Rubber and plastics industries: Warming mills
        - [muller,                                          any,             medium,               no,  none]  # Sand muller
        - [air washing screen,                              any,             steady,               no,  none]  # Screens: Air washing
        - [rotary screen (stone or gravel),                 any,             medium,               no,  none]  # Screens: Rotary, stone or gravel
        - [travelling water screen,                         any,             steady,               no,  none]  # Screens: Travelling water intake
        - [bar screen,                                      any,             steady,               no,  none]  # Sewage disposal equipment: Bar screens
        - [chemical feeder,                                 water_treatment, steady,               no,  none]  # Sewage disposal equipment: Chemical feeders
        - [sludge collector,                                water_treatment, steady,               no,  none]  # Sewage disposal equipment: Collectors
        - [dewatering screw,                                water_treatment, medium,               no,  none]  # Sewage disposal equipment: Dewatering screws
        - [scum breaker,                                    water_treatment, medium,               no,  none]  # Sewage disposal equipment: Scum breakers
        - [sewage mixer,                                    water_treatment, medium,               no,  none]  # Sewage disposal equipment: Slow or rapid mixers
        - [thickener,                                       any,             medium,               no,  none]  # Sewage disposal equipment: Thickeners
        - [vacuum filter,                                   any,             medium,               no,  none]  # Sewage disposal equipment: Vacuum filters
        - [slab pusher,                                     any,             medium,               no,  none]  # Slab pushers
        - [steering gear,                                   any,             ask_renold,           no,  none]  # Steering gear
        - [stoker,                                          any,             steady,               no,  none]  # Stokers
        - [cane knife,                                      food,            medium,               yes, none]  # Sugar industry: Cane knives
        - [cane crusher,                                    food,            medium,               yes, none]  # Sugar industry: Crushers
        - [cane mill,                                       food,            medium,               yes, none]  # Sugar industry: Mills
        - [batcher,                                         textile,         medium,               no,  none]  # Textile industry: Batchers
        - [textile calender,                                textile,         medium,               no,  none]  # Textile industry: Calenders
        - [carding machine,                                 textile,         medium,               no,  none]  # Textile industry: Cards
        - [dry can,                                         textile,         medium,               no,  none]  # Textile industry: Dry cans
        - [textile dryer,                                   textile,         medium,               no,  none]  # Textile industry: Dryers
        - [printing and dyeing machine,                     textile,         medium,               no,  none]  # Textile industry: Dyeing machinery
        - [loom,                                            textile,         medium,               no,  none]  # Textile industry: Looms
        - [mangle,                                          textile,         medium,               no,  none]  # Textile industry: Mangles
        - [napper,                                          textile,         medium,               no,  none]  # Textile industry: Nappers
        - [padder,                                          textile,         medium,               no,  none]  # Textile industry: Pads
        - [range drive,                                     textile,         ask_renold,           no,  none]  # Textile industry: Range drives
        - [slasher,                                         textile,         medium,               no,  none]  # Textile industry: Slashers
        - [soaper,                                          textile,         medium,               no,  none]  # Textile industry: Soapers
        - [spinning machine,                                textile,         medium,               no,  none]  # Textile industry: Spinners
        - [tenter frame,                                    textile,         medium,               no,  none]  # Textile industry: Tenter frames
        - [textile washer,                                  textile,         medium,               no,  none]  # Textile industry: Washers
        - [textile winder,                                  textile,         medium,               no,  none]  # Textile industry: Winders
        - [windlass,                                        any,             ask_renold,           no,  none]  # Windlass
        # Our readings, for everyday machines that the list lacks
        - [bucket chain excavator,                          any,             highly_impulsive ^d,  no,  none]
        - [travel gear (crawler),                           any,             highly_impulsive ^d,  no,  none]
        - [travel gear (rail),                              any,             medium ^d,            no,  none]
        - [suction pump,                                    any,             medium ^d,            no,  none]
        - [bucket wheel,                                    any,             highly_impulsive ^d,  no,  none]
        - [excavator slewing gear,                          any,             medium ^d,            no,  none]
        - [plunger pump,                                    any,             highly_impulsive ^d,  no,  none]
        - [pressure pump,                                   any,             highly_impulsive ^d,  no,  none]
        - [construction hoist,                              any,             medium ^d,            no,  none]
        - [woodworking machine,                             any,             steady ^d,            no,  none]
        - [frame saw,                                       any,             highly_impulsive ^d,  no,  none]
        - [crusher,                                         any,             highly_impulsive ^d,  no,  none]
        - [tube mill,                                       any,             highly_impulsive ^d,  no,  none]
        - [agitator (thin liquid),                          any,             steady ^d,            no,  none]
        - [agitator (viscous liquid),                       any,             medium ^d,            no,  none]
        - [centrifuge (light),                              any,             steady ^d,            no,  none]
        - [centrifuge (heavy),                              any,             medium ^d,            no,  none]
        - [derricking gear,                                 any,             steady ^d,            no,  none]
        - [crane slewing gear,                              any,             medium ^d,            no,  none]
        - [luffing gear,                                    any,             medium ^d,            no,  none]
        - [dyeing vat,                                      any,             medium ^d,            no,  none]
        - [pipeline pump,                                   any,             medium ^d,            no,  none]
        - [plastics granulator,                             any,             medium ^d,            no,  none]
        - [hauling winch,                                   any,             medium ^d,            no,  none]
        - [apron conveyor,                                  any,             medium ^d,            no,  none]
        - [belt conveyor (bulk material),                   any,             steady ^d,            no,  none]
        - [belt conveyor (piece goods),                     any,             medium ^d,            no,  none]
        - [belt bucket elevator,                            any,             medium ^d,            no,  none]
        - [circular conveyor,                               any,             medium ^d,            no,  none]
        - [bucket elevator (flour),                         any,             steady ^d,            no,  none]
        - [plate conveyor,                                  any,             medium ^d,            no,  none]
        - [bucket elevator (crushed stone),                 any,             medium ^d,            no,  none]
        - [inclined hoist,                                  any,             highly_impulsive ^d,  no,  none]
        - [steel belt conveyor,                             any,             medium ^d,            no,  none]
        - [troughed chain conveyor,                         any,             medium ^d,            no,  none]
        - [metalworking shears,                             any,             medium ^d,            no,  none]
        - [forging press,                                   any,             highly_impulsive ^d,  no,  none]
        - [plate shears,                                    any,             highly_impulsive ^d,  no,  none]
        - [ingot pusher,                                    any,             highly_impulsive ^d,  no,  none]
        - [blooming and slabbing mill,                      any,             highly_impulsive ^d,  no,  none]
        - [sheet mill,                                      any,             highly_impulsive ^d,  no,  none]
        - [heavy plate mill,                                any,             highly_impulsive ^d,  no,  none]
        - [coiler (strip and wire),                         any,             medium ^d,            no,  none]
        - [cold rolling mill,                               any,             highly_impulsive ^d,  no,  none]
        - [billet shears,                                   any,             highly_impulsive ^d,  no,  none]
        - [roller table (light),                            any,             medium ^d,            no,  none]
        - [trimming shears,                                 any,             medium ^d,            no,  none]
        - [cropping shears,                                 any,             highly_impulsive ^d,  no,  none]
        - [sugar mash agitator,                             any,             medium ^d,            no,  none]
        - [packaging machine,                               any,             steady ^d,            no,  none]
        - [blower (axial or radial),                        any,             steady ^d,            no,  none]
        - [turbo blower,                                    any,             steady ^d,            no,  none]
        - [wet press,                                       any,             medium ^d,            no,  none]
        - [suction press,                                   any,             highly_impulsive ^d,  no,  none]
        - [surface aerator,                                 any,             medium ^d,            no,  none]
        - [archimedean screw,                               any,             medium ^d,            no,  none]
        - [welding generator,                               any,             highly_impulsive ^d,  no,  none]
        - [water pump,                                      any,             steady ^e,            no,  none]
        - [slurry pump,                                     any,             medium ^f,            no,  none]
        - [sewage pump,                                     any,             medium ^g,            no,  none]
        - [boiler feed pump,                                any,             medium ^g,            no,  none]
        - [stock pump (centrifugal),                        any,             medium ^g,            no,  none]
        - [rotary pump,                                     any,             medium ^g,            no,  none]
        - [oil pump,                                        any,             medium ^g,            no,  none]
        - [peristaltic pump,                                any,             medium ^h,            no,  none]
        - [vacuum pump,                                     any,             medium ^i,            no,  none]
        - [hydraulic pump,                                  any,             medium ^j,            no,  none]
        - [axial fan,                                       any,             medium ^g,            no,  none]
        - [exhaust fan,                                     any,             medium ^k,            no,  none]
        - [supply air fan,                                  any,             medium ^g,            no,  none]
        - [forced draught fan,                              any,             medium ^k,            no,  none]
        - [gas recirculating fan,                           any,             medium ^l,            no,  none]
        - [turbo compressor,                                any,             steady ^m,            no,  none]
        - [screw compressor,                                any,             medium ^i,            no,  none]
        - [vane compressor,                                 any,             medium ^i,            no,  none]
        - [conveyor (uniform feed),                         any,             steady ^o,            no,  none]
        - [conveyor (heavy duty),                           any,             medium ^p,            no,  none]
        - [rotary feeder,                                   any,             medium ^q,            no,  none]
        - [vibrating screen,                                any,             highly_impulsive ^r,  no,  none]
        - [rotary screen,                                   any,             medium ^s,            yes, none]
        - [grizzly,                                         any,             highly_impulsive ^t,  no,  none]
        - [dewatering screen,                               any,             highly_impulsive ^u,  no,  none]
        - [filter press,                                    any,             medium ^v,            no,  none]
        - [screw press,                                     any,             medium ^w,            no,  none]
        - [shredder,                                        any,             highly_impulsive ^x,  no,  none]
        - [wood chipper,                                    any,             highly_impulsive ^z,  no,  none]
        - [impact mill,                                     any,             highly_impulsive ^aa, no,  none]
        - [roller mill,                                     any,             highly_impulsive ^u,  no,  none]
        - [pulveriser,                                      any,             highly_impulsive ^aa, no,  none]
        - [pelletiser,                                      any,             highly_impulsive ^ab, no,  none]
        - [rotary kiln,                                     any,             medium ^ac,           yes, none]
        - [air preheater,                                   any,             medium ^s,            yes, none]
        - [grate cooler,                                    any,             highly_impulsive ^ad, no,  none]
        - [ribbon blender,                                  any,             medium ^ae,           no,  none]
        - [paddle mixer,                                    any,             medium ^ae,           no,  none]
        - [drum mixer,                                      any,             medium ^ae,           no,  none]
        - [kneader,                                         any,             highly_impulsive ^af, yes, none]
        - [plastics extruder,                               plastics,        medium ^ag,           yes, none]
        - [metal extruder,                                  metalworking,    highly_impulsive ^u,  no,  none]
        - [pinch roll,                                      any,             highly_impulsive ^u,  no,  none]
        - [punch press,                                     any,             highly_impulsive ^ah, no,  none]
        - [stamping press,                                  any,             highly_impulsive ^ah, no,  none]
        - [baler,                                           any,             highly_impulsive ^ai, no,  none]
        - [wood planer,                                     any,             medium ^aj,           no,  none]
        - [circular saw,                                    any,             highly_impulsive ^ak, no,  none]
        - [band saw,                                        any,             highly_impulsive ^ak, no,  none]
        - [pulp refiner,                                    any,             highly_impulsive ^u,  no,  none]
        - [coiler (hot mill),                               any,             highly_impulsive ^u,  no,  none]
        - [washing machine,                                 any,             medium ^al,           no,  none]
        - [filling machine,                                 any,             steady ^am,           no,  none]
        - [palletiser,                                      any,             medium ^an,           no,  none]
        - [generator (hoist or railway service),            any,             medium ^h,            no,  none]
        - [dynamometer,                                     any,             medium ^g,            no,  none]
        - [ship propeller,                                  any,             medium ^h,            no,  none]
        - [hoisting winch,                                  any,             highly_impulsive ^ao, no,  none]
        - [crane travel gear,                               any,             ask_renold ^ap,       no,  none]
        - [stock pump (reciprocating),                      any,             highly_impulsive ^u,  no,  none]
      footnotes:
        a: {basis: corrected, printed: Beef slicer, reason: "A slip for beet slicer, which Falk and Thomas list in the same place."}
        b: {basis: corrected, printed: Plate planners, reason: "A slip for plate planers."}
        c: {basis: corrected, printed: Fell, reason: "A slip for felt."}
        d: {basis: borrowed, reason: "Not listed. DESCH's class for this machine stands in."}
        e: {basis: reading, reason: "Not listed. Taken as 'centrifugal pump', the heaviest of the nearest rows."}
        f: {basis: reading, reason: "Not listed. Taken as 'dredge pump', the heaviest of the nearest rows."}
        g: {basis: reading, reason: "Not listed. We take its load as varying, which is no lighter than the nearest rows."}
        h: {basis: reading, reason: "Not listed. We take its load as varying, with moderate shocks or frequent starts, which is no lighter than the nearest rows."}
        i: {basis: reading, reason: "Not listed. Taken as 'rotary piston blower' and 'lobe compressor', the heaviest of the nearest rows."}
        j: {basis: reading, reason: "Not listed. Taken as 'piston pump (single acting, 3 or more cylinders)', the heaviest of the nearest rows."}
        k: {basis: reading, reason: "Not listed. Taken as 'induced draught fan' and 'fan (large industrial)', the heaviest of the nearest rows."}
        l: {basis: reading, reason: "Not listed. Taken as 'induced draught fan', the heaviest of the nearest rows."}
        m: {basis: reading, reason: "Not listed. Taken as 'centrifugal compressor', the heaviest of the nearest rows."}
        o: {basis: reading, reason: "Not listed. Taken as 'belt conveyor (uniform feed)' and 'small waste conveyor (belt)', the heaviest of the nearest rows."}
        p: {basis: reading, reason: "Not listed. Taken as 'chain conveyor (heavy duty)' and 'dredge conveyor', the heaviest of the nearest rows."}
        q: {basis: reading, reason: "Not listed. Taken as 'screw feeder', the heaviest of the nearest rows."}
        r: {basis: reading, reason: "Not listed. Taken as 'shaker conveyor' and 'reciprocating feeder', the heaviest of the nearest rows."}
        s: {basis: reading, reason: "Not listed. Taken as 'drying drum', the heaviest of the nearest rows."}
        t: {basis: reading, reason: "Not listed. Taken as 'dredge screen', the heaviest of the nearest rows."}
        u: {basis: reading, reason: "Not listed. We take its load as one of shocks and large swings, which is no lighter than the nearest rows."}
        v: {basis: reading, reason: "Not listed. Taken as 'paraffin filter press', the heaviest of the nearest rows."}
        w: {basis: reading, reason: "Not listed. Taken as 'dewatering screw', the heaviest of the nearest rows."}
        x: {basis: reading, reason: "Not listed. Taken as 'stone crusher' and 'hammer mill', the heaviest of the nearest rows."}
        z: {basis: reading, reason: "Not listed. Taken as 'hammer mill' and 'debarking drum', the heaviest of the nearest rows."}
        aa: {basis: reading, reason: "Not listed. Taken as 'hammer mill', the heaviest of the nearest rows."}
        ab: {basis: reading, reason: "Not listed. Taken as 'brick press' and 'briquetting machine', the heaviest of the nearest rows."}
        ac: {basis: reading, reason: "Not listed. Taken as 'cement kiln', the heaviest of the nearest rows."}
        ad: {basis: reading, reason: "Not listed. Taken as 'reciprocating feeder', the heaviest of the nearest rows."}
        ae: {basis: reading, reason: "Not listed. Taken as 'concrete mixer', the heaviest of the nearest rows."}
        af: {basis: reading, reason: "Not listed. Taken as 'rubber mixing mill', the heaviest of the nearest rows."}
        ag: {basis: reading, reason: "Not listed. Taken as 'rubber extruder', the heaviest of the nearest rows."}
        ah: {basis: reading, reason: "Not listed. Taken as 'punch press (gear driven)', the heaviest of the nearest rows."}
        ai: {basis: reading, reason: "Not listed. Taken as 'briquetting machine', the heaviest of the nearest rows."}
        aj: {basis: reading, reason: "Not listed. Taken as 'planer feed chain', the heaviest of the nearest rows."}
        ak: {basis: reading, reason: "Not listed. Taken as 'chain saw or drag saw', the heaviest of the nearest rows."}
        al: {basis: reading, reason: "Not listed. Taken as 'tumble dryer' and 'textile washer', the heaviest of the nearest rows."}
        am: {basis: reading, reason: "Not listed. Taken as 'bottling machine' and 'can filling machine', the heaviest of the nearest rows."}
        an: {basis: reading, reason: "Not listed. Taken as 'converting machine', the heaviest of the nearest rows."}
        ao: {basis: reading, reason: "Not listed. Taken as 'hoist (heavy duty)', the heaviest of the nearest rows."}
        ap: {basis: reading, reason: "Not listed. Renold asks to be consulted about the nearest row, 'crane bridge travel'."}
