# Machines that plants often have and no maker's list prints. Each is sized for the heaviest of the machines
# under `one_of`, which is our reading. machines.yaml explains the columns.
# German and Polish names are model-translated.
format: 1
machines:
  columns: [machine, one_of, de, pl]
  rows:
    # A noun that the words do not narrow
    - [separator (any kind),  centrifuge; classifier; screen,                                   Abscheider (jede Art),                 separator (dowolny)]
    - [filter (any kind),     vacuum filter; filter press; rotary screen; dust collector,       Filter (jede Art),                     filtr (dowolny)]
    - [cooler (any kind),     grate cooler; cooling drum; fan; compressor,                      Kühler (jede Art),                     chłodnica (dowolna)]
    - [washer (any kind),     washing machine; pulp washer; sugar beet washer; mill,            Waschanlage (jede Art),                myjka (dowolna)]
    - [cutter (any kind),     shears; cane knife; paper cutter; rubber sheeter; shredder,       Schneidmaschine (jede Art),            krajarka (dowolna)]
    - [scraper (any kind),    sludge collector; thickener; flight conveyor; reclaimer,          Räumer (jede Art),                     zgarniacz (dowolny)]
    - [grinder (any kind),    grinder; mill; shredder; crusher,                                 Mahl- oder Schleifmaschine (jede Art), młynek lub szlifierka (dowolne)]
    - [granulator (any kind), plastics granulator; pelletiser; crusher,                         Granulator (jede Art),                 granulator (dowolny)]
    - [edger (any kind),      edger; edger drive (rolling mill),                                Besäumer oder Staucher (jede Art),     obrzynarka lub klatka pionowa (dowolne)]
    - [bagger (any kind),     packaging machine; excavator,                                     Absackmaschine oder Bagger (jede Art), pakowaczka lub koparka (dowolne)]
    - [drill (any kind),      drilling machine; drilling rig,                                   Bohrgerät (jede Art),                  wiertarka lub wiertnica (dowolne)]
    - [moulder (any kind),    woodworking machine; dough mixer; blow moulder; press,            Former (jede Art),                     formierka (dowolna)]
    - [roll (any kind),       pinch roll; roller table; roll crusher; calender,                 Walze (jede Art),                      walec (dowolny)]
    - [grate (any kind),      stoker; grate cooler,                                             Rost (jede Art),                       ruszt (dowolny)]
    - [drum (any kind),       drum mixer; drying drum; debarking drum; rotary screen; conveyor, Trommel (jede Art),                    bęben (dowolny)]
    # Bulk handling and minerals
    - [magnetic separator,    rotary screen; belt conveyor (heavy duty),                        Magnetabscheider,                      separator magnetyczny]
    - [dust collector,        dust extraction fan; rotary feeder; screw conveyor; vibrator,     Entstauber,                            odpylacz]
    - [sampler,               reciprocating feeder; rotary feeder,                              Probenehmer,                           próbobiernik]
    - [shaking table,         vibrating screen; reciprocating conveyor,                         Schüttelherd,                          stół koncentracyjny]
    - [mineral jig,           dredge jig; reciprocating conveyor,                               Erzsetzmaschine,                       osadzarka do rud]
    - [mining machine,        crusher; dredger cutter head,                                     Gewinnungsmaschine,                    kombajn górniczy]
    - [bulk loader,           belt conveyor (heavy duty); bucket wheel; travel gear,            Schüttgutverlader,                     załadowarka]
    - [turntable,             slewing gear; roller table,                                       Drehtisch,                             obrotnica]
    # Power stations
    - [soot blower,           travel gear; blower,                                              Rußbläser,                             zdmuchiwacz sadzy]
    - [turning gear,          rotary kiln; slewing gear,                                        Drehvorrichtung,                       obracarka]
    # Grain and food
    - [huller,                hammer mill; roller mill,                                         Schälmaschine,                         łuszczarka]
    - [grain cleaner,         sifter; rotary screen,                                            Getreidereiniger,                      wialnia]
    - [rotary atomiser,       centrifuge,                                                       Rotationszerstäuber,                   rozpylacz obrotowy]
