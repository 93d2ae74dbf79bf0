# German words and parts of compounds, under the English words that they stand for. Model-translated.
# The German names of the machine list need not be repeated here.
format: 1
descriptions:
  languages:
    de:
      head: any
      endings: e, n, s, en, er, es, em
      joints: s, n, en, es, e, er
      typical_endings: ung, ungen, isch, ische, ischer, ierer
      words:
        # Machines
        pump: >-
          Pumpe, Ppe, Pumpenaggregat, Pumpenanlage, Pumpensatz, Hebeanlage, Druckerhöhungsanlage, Dosieranlage,
          Dosierstation, Hochdruckreiniger, Druckerhöhungsstation, Druckhaltestation, Schmieranlage, Schmieraggregat,
          Ölanlage, Ölaggregat, Ölstation
        fan: >-
          Ventilator, Lüfter, Venti, Ventilatoren, Entlüfter, Luftschleier, Lufterhitzer, Luftkühler, Trockenkühler,
          Tischkühler, Rauchgasrezirkulation
        exhaust fan: Exhaustor, Absaugung, Ablüfter, Abluftgerät, Abluftanlage, Absauganlage, Sauger
        induced draught fan: Saugzug, Saugzugventilator, Saugzuglüfter
        forced draught fan: Frischlüfter, Frischluftgebläse, Unterwindgebläse
        blower: Gebläse
        compressor: Kompressor, Verdichter, Kompr, Verdichteranlage, Druckluftanlage, Drucklufterzeuger
        conveyor: >-
          Förderer, Transporteur, Förderanlage, Bahn, Hängebahn, Fördergerät, Fördereinrichtung, Förderstrecke,
          Fördertechnik, Elektrohängebahn, Kreisbahn
        belt conveyor: Band, Bänder, Förderband, Transportband, Fördergurt, Bandanlage, Bandstraße, Gurtband
        screw conveyor: Schnecke, Spirale, Förderspirale, Wendelförderer
        drag chain conveyor: Redler, Kratzer
        vibrating conveyor: Schwingrinne, Förderrinne, Vibrorinne, Vibrationsrinne, Rinne, Schüttelrinne, Rüttelrinne
        bucket elevator: Elevator, Becherwerk
        feeder: >-
          Aufgeber, Beschicker, Speiser, Zuteiler, Dosierer, Austragsvorrichtung, Austragsorgan, Schubboden, Schubwagen,
          Aufgabegerät, Dosiergerät, Dosierwaage, Räumwagen, Austragsgerät, Abzugsorgan, Austragsboden, Zuführer,
          Einschieber, Stößel, Aufgabestößel, Dosierrinne, Räumarm, Austragsfräse, Silofräse, Kratzboden,
          Feststoffeintrag, Wurfbeschicker, Einleger, Gemengeeinleger, Bunkerabzug, Siloaustrag, Bunkeraustrag,
          Siloabzug
        weigh feeder: Dosierbandwaage
        rotary valve: Zellenradschleuse, Zellenrad, Zellradschleuse, Schleuse, Drehschleuse
        crusher: >-
          Brecher, Brechanlage, Knollenbrecher, Brechwerk, Prallspalter, Zerdrücker, Klumpenbrecher, Quetsche, Sizer
        mill: >-
          Mühle, Mahlanlage, Mahlwerk, Pulverisierer, Desintegrator, Schroter, Schrotanlage, Flockierer, Schwertwäsche,
          Feinwalzwerk, Fünfwalzwerk
        mixer: >-
          Mischer, Mischwerk, Mischanlage, Maischer, Vormaischer, Zwangsmischer, Conche, Mixer, Vermischer, Anteiger,
          Befeuchter, Anfeuchter, Netzer, Emulgator, Löschtrommel, Kalklöscher, Butterungsmaschine, Butterfertiger,
          Tumbler, Konditionierer, Konditioneur, Mengmaschine, Pflugschar
        agitator: >-
          Rührwerk, Rührer, Quirl, Rührwerksantrieb, Umwälzer, Paddelwerk, Strömungsbeschleuniger, Rührflügel,
          Rührwelle, Rührapparat, Rührantrieb, Rührgerät, Tauchrührer, Käsefertiger, Aufhacker, Hyperboloid
        screen: >-
          Sieb, Siebmaschine, Siebanlage, Sortierer, Siebwerk, Rätter, Siebrost, Siebtisch, Sichtmaschine, Sichtsieb
        bar screen: Rechen
        press: >-
          Presse, Stanze, Stanzautomat, Kelter, Steinfertiger, Rüttelpresse, Tablettiermaschine, Formmaschine,
          Kernschießmaschine, Druckgießmaschine
        hoist: Kettenzug, Seilzug, Elektrozug, Hebezeug, Hubtisch, Hebebühne, Hubwinde, Flaschenzug
        crane: Kran, Krananlage, Greifer, Schiffsentlader, Regalbediengerät, Davit
        winch: Winde, Haspelwinde, Verholanlage, Rangieranlage, Seilzuganlage
        dryer: Trockner, Trocknungsanlage
        extruder: Extruder, Strangpresse, Schneckenstrangpresse, Vakuumpresse, Compounder
        generator: >-
          Generator, Notstromaggregat, Stromerzeuger, Notstromdiesel, Netzersatzaggregat, Netzersatzanlage, NEA,
          Stromaggregat, Dieselaggregat, Lichtmaschine, Notstromanlage, Notstromerzeuger
        centrifuge: >-
          Zentrifuge, Schleuder, Dekanter, Dekantierer, Klärseparator, Entrahmer, Baktofuge, Tellerseparator, Trikanter,
          Milchseparator
        shredder: >-
          Zerkleinerer, Shredder, Schredder, Zerhacker, Mazerator, Reißer, Zerfaserer, Ballenöffner, Sackaufreißer,
          Sacköffner, Querstromzerspaner, Vorzerkleinerer, Nachzerkleinerer
        shears: Schere
        saw: Säge, Kappanlage, Kappe, Trennjäger
        separator: Abscheider, Separator, Scheider, Trenner, Ausleser
        scraper: Abstreifer
        thickener: Eindicker, Krählwerk
        filter: Filter
        cooler: Kühler
        chiller: Kältemaschine, Kaltwassersatz, Kälteanlage, Kälteaggregat, Kühlaggregat, Kältesatz
        machine: Maschine
        roll: Walze, Rolle
        drum: Trommel
        damper: Klappe
        vibrator: Rüttler, Klopfer, Klopfwerk, Unwuchtmotor, Unwuchterreger
        burner: Brenner
        winder: >-
          Wickler, Haspel, Aufroller, Abroller, Roller, Aufwickler, Abwickler, Umroller, Rollenschneider, Aufrollung,
          Abrollung, Spuler, Wickelwerk, Aufspuler, Abspuler, Verseilmaschine, Wickeldorn, Tragtrommel, Poperoller
        turbine: Turbine
        hydraulic pump: Hydraulikaggregat
        travel gear: >-
          Fahrantrieb, Fahrmotor, Fahrwerk, Fahrwerke, Verschiebewagen, Verfahrwagen, Verfahrantrieb, Längsfahrt,
          Querfahrt, Hubwagen, Abwurfwagen, Bandschleifenwagen, Schleifenwagen, Transportwagen, Pfannenwagen, Querwagen,
          Fahrwagen, Chargierwagen, Löschwagen
        hoisting gear: Hubmotor, Hubantrieb, Haupthub, Hilfshub, Hubwerk
        rolling mill: >-
          Walzgerüst, Walzstraße, Vorgerüst, Fertiggerüst, Gerüst, Walzwerk, Zwischengerüst, Duogerüst, Quartogerüst,
          Stauchgerüst, Vorstraße, Fertigstraße, Zwischenstraße, Dressiergerüst, Reduzierwalzwerk, Ringwalze
        sludge collector: Räumerbrücke, Räumer, Rundräumer, Längsräumer, Schlammräumer
        pulper: Stoffauflöser, Stofflöser, Auflöser
        supply air fan: Zuluftgerät, Zuluftanlage, Lüftungsanlage, Lüftungsgerät, Klimagerät, RLT, Zulüfter
        apron conveyor: Plattenband, Gliederband, Zellenband, Kurzzellenband, Stahlzellenband, Scharnierband
        roller table: Rollgang, Rollengang, Rollenrost
        ash conveyor: Entschlacker, Entascher, Nassentschlacker
        roller mill: Walzenstuhl, Schüsselmühle, Wälzmühle, Walzenschüsselmühle
        muller: Koller, Kollergang
        kneader: Kneter, Knetwerk
        rotary screen: Siebtrommel
        classifier: Sichter, Klassierer
        sifter: Plansichter
        crane trolley travel: Katze, Laufkatze, Katzfahrt, Katzfahrwerk, Katzfahren
        crane bridge travel: Kranfahrt, Kranfahren
        slewing gear: Drehwerk, Schwenkwerk, Schwenkantrieb
        lift: Aufzug, Fahrstuhl
        capstan: Spill
        drying drum: Trockentrommel
        rotary kiln: Drehofen, Drehrohr, Drehrohrofen, Ofenantrieb, Ofenhauptantrieb, Ofenhilfsantrieb
        stoker: Wanderrost, Vorschubrost, Walzenrost, Rostantrieb
        air preheater: Luvo, Luftvorwärmer, Gavo
        chipper: Hacker, Hackmaschine, Zerspaner, Spaner, Profilspaner, Häcksler, Trommelhacker, Scheibenhacker
        cutter: >-
          Schneider, Schneidwerk, Schneidmaschine, Messer, Kutter, Cutter, Schneidemaschine, Abschneider, Schnitzler,
          Würfler, Reibe, Raspel, Schneideinheit, Guillotine
        grinder: Schleifer
        planer: Hobel
        milling machine: Fräse
        lathe: Drehbank, Drehmaschine
        frame saw: Gatter
        barker: Entrinder, Entrindung
        calender: Kalander, Glättwerk
        refiner: Refiner, Entstipper
        washer: Waschmaschinen, Wäsche, Sandwäscher, Kieswäscher, Rechengutwäscher, Waschtrommel, Waschanlage
        cleaner: Reiniger
        filler: Füller, Abfüller, Abfüllanlage, Rinser, Füllmaschine, Abfüllmaschine
        packer: >-
          Packer, Packmaschine, Einpacker, Auspacker, Absackmaschine, Absackanlage, Verschließer, Stretcher,
          Schrumpftunnel, Kartonierer, Kartonaufrichter, Umreifer, Umreifungsmaschine, Bindemaschine,
          Schlauchbeutelmaschine, Verschrauber, Einschlagmaschine, Folierer, Verpacker, Verpackungsanlage, Tiefzieher
        palletiser: Palettierer, Entpalettierer
        labeller: Etikettierer
        stacker: Absetzer
        reclaimer: Rückladegerät, Portalkratzer, Brückenkratzer, Haldenkratzer
        pusher: Drücker, Stoßer
        magnet: Magnet
        aerator: Belüfter, Belüfterwalze, Mammutrotor, Kreiselbelüfter
        refrigeration compressor: Wärmepumpe
        pinch roll: Treiber, Treibrolle, Treibapparat, Raupenabzug, Abzugswalze, Zugwalze, Einzugswalze, Vorschubwalze
        straightener: Richtmaschine
        grate: Rost
        roller press: Gutbettwalzenmühle, Gutbettmühle, Rollenpresse
        drying cylinder: Trockengruppe, Trockenpartie
        paper machine: >-
          Langsieb, Siebpartie, Siebantriebswalze, Obersieb, Untersieb, Former, Pressenpartie, Leimpresse,
          Filzleitwalze, Siebleitwalze, Egoutteur
        rotor: Rotor
        archimedean screw: Schneckenhebewerk, Hebeschnecke, Schneckentrogpumpe, Förderschneckenpumpe
        scoop wheel: Schöpfrad
        wheel: Rad
        slitter: Längsteilanlage, Spaltanlage
        turning gear: Törnvorrichtung, Wellendrehvorrichtung
        preheater: Vorwärmer
        cooling bed: Kühlbett Rechenantrieb, Kühlbett Rechen, Kühlbettrechen, Rechenkühlbett
        wire rod mill: Drahtfertigblock, Fertigblock, Drahtblock, Drahtstraße
        roll adjustment drive: Walzenanstellung, Anstellung, Anstellantrieb
        grain cleaner: >-
          Putzmaschine, Entgranner, Trieur, Steinausleser, Aspirateur, Vorreiniger, Windsichtmaschine, Tarar
        huller: Schäler, Scheuermaschine, Entrapper, Abbeermaschine, Enthaarungsmaschine, Rupfer, Kleieschleuder
        log turner: Stammdreher, Stammwender, Blockwender
        log conveyor: Blockförderer
        woodworking machine: >-
          Wurzelreduzierer, Reduzierer, Profilierer, Keilzinkanlage, Kantenanleimmaschine, Abrichte, Breitbandschleifer,
          Tischfräse, Oberfräse, Zapfenschläger
        edger: Besäumer, Säumer
        shifting device: >-
          Wender, Kanter, Abschieber, Ausstoßer, Auswerfer, Verschieber, Umsetzer, Einstoßer, Ausheber, Vereinzeler,
          Schlepper, Schlingenheber, Stapler, Entstapler, Abstapler
        ingot pusher: Blockdrücker
        lifting machine: Heber, Hebekipper, Hubkipper, Behälterkipper, Hubgerät, Hubstation, Senkrechtheber
        car dumper: Kipper, Waggonkipper, Kreiselwipper, Wipper
        turntable: Drehteller, Drehscheibe, Drehturm, Pfannendrehturm
        lauter tub: Läuterbottich Hackwerk, Hackwerk, Aufhackmaschine
        disperser: Dissolver, Dispergierer, Dispergator
        homogeniser: Homogenisator, Homogenisierer
        meat grinder: Wolf, Fleischwolf, Winkelwolf, Mischwolf
        granulator: Granulator, Granulierer, Granulieranlage
        pelletiser: Pelletierer, Pelletierteller, Granulierteller, Pelletieranlage, Granuliertrommel
        mineral jig: Setzmaschine
        flotation cell: Flotationszelle, Flotationsmaschine
        sampler: Probenehmer, Probennehmer
        bulk loader: Belader, Verlader, Beladegarnitur, Verladegarnitur, Beladebalg, Schiffsbelader
        unloader: Entlader
        luffing gear: Wippwerk, Einziehwerk, Auslegerhubwerk
        washing machine: Reinigungsmaschine, Spülmaschine, Kastenwascher, Flaschenwascher
        textile machine: >-
          Karde, Krempel, Flyer, Kämmmaschine, Spulmaschine, Zwirnmaschine, Schärmaschine, Zettelmaschine,
          Schlichtmaschine, Raumaschine, Jigger, Wirkmaschine, Vliesleger, Nadelmaschine, Färbemaschine, Färbeapparat
        wire drawing machine: Ziehmaschine, Drahtzug, Grobzug, Feinzug, Ziehscheibe
        metal forming machine: Biegemaschine, Profiliermaschine, Sickenmaschine, Bördelmaschine, Rundmaschine
        machine tool: Bearbeitungszentrum, Bohrwerk, Stoßmaschine, Räummaschine, Drehautomat, Honmaschine, Läppmaschine
        tumbling barrel: Strahlanlage, Strahlmaschine, Scheuertrommel, Putztrommel, Gleitschleifanlage
        vibrating screen: Ausleerrost, Auspackrost, Rüttelrost, Spannwellensieb
        glazing cylinder: Yankeezylinder, Yankee Zylinder
        ship propeller: Bugstrahlruder, Querstrahler, Ruderpropeller, Heckstrahlruder
        roller straightener: Treibrichter, Richtrolle, Richtapparat, Streckrichter
        coiler: Windungsleger
        continuous casting plant: Kokillenoszillation, Oszillation, Stranggussanlage
        atomiser: Zerstäuber
        mining machine: Walzenlader, Schrämlader, Teilschnittmaschine, Vortriebsmaschine
        dough mixer: Teigteiler, Teigteilmaschine, Rundwirker, Langwirker
        crystalliser: Kühlmaische, Kristallisator
        diffuser: Extraktionsturm
        rubber mill: Walzwerk Gummi, Mischwalzwerk
        chain conveyor: Panzerförderer, Strebförderer
        sweeper: Kehrmaschine
        mash tun: Maischbottich, Maischpfanne, Maischebottich
        peristaltic pump: Schlauchpumpe
        hammer: Hammer
        # No machines
        lighting: Beleuchtung, Licht, Leuchte
        heating: Heizung, Begleitheizung
        heater: >-
          Heizstab, Erhitzer, Heizregister, Heizkörper, Heizer, Heizlüfter, Strahler, Elektro Lufterhitzer,
          Elektrolufterhitzer, Elektroerhitzer
        socket: Steckdose
        panel: >-
          Schaltschrank, Verteiler, Verteilung, Steuerung, Schaltanlage, Unterverteilung, Einspeisung, Abgang, Schrank
        transformer: Trafo, Transformator
        actuator: Stellantrieb, Stellmotor
        valve: Ventil, Schieber, Armatur
        door: Tür, Tor, Rolltor
        brake: Bremse, Bremslüfter
        ups: USV
        sensor: Messung, Sensor, Wächter
        rectifier: Hochspannungsaggregat, Gleichrichter
        battery: Ladegerät, Batterie, Akku
        # Places
        house: Haus
        room: Raum, Keller
        hall: Halle
        building: Gebäude
        station: Station, Pumpwerk, Hebewerk
        area: Bereich, Lager, Platz, Hof, Halde, Trakt, Etage, Geschoss
        side: Seite
        tank: Tank, Behälter, Bütte, Vorlage, Speicher, Bottich, Wanne, Pfanne, Zisterne, Kufe
        basin: Becken, Belebung, Nachklärung, Vorklärung, Sandfang, Teich, Klärbecken
        sump: Sumpf, Schacht, Grube
        well: Brunnen
        silo: Silo
        bunker: Bunker, Trichter
        boiler: Kessel
        furnace: Ofen, Stoßofen, Hubbalkenofen, Glühofen, Schmelzofen, Tunnelofen, Schachtofen, Hochofen
        tower: Turm
        digester: Faulturm, Fermenter
        reactor: Reaktor
        column: Kolonne
        plant: Anlage, Werk, Aufbereitung, BHKW
        workshop: Werkstatt
        chamber: Kammer
        pipeline: Leitung
        kitchen: Küche
        toilet: WC, Toilette
        garage: Garage, Tiefgarage
        office: Büro
        laboratory: Labor
        stair: Treppe, Treppenhaus
        absorber: Absorber
        stack: Kamin, Schornstein
        hood: Haube
        quarry: Bruch, Steinbruch, Tagebau
        scrubber: Wäscher
        converter: Konverter
        ladle: Gießpfanne, Gieß
        oven: Backofen, Kühlofen
        flare: Fackel
        weir: Wehr
        cooling tower: Kühlturm, Rückkühler, Rückkühlwerk
        river: Fluss
        cell: Zelle
        channel: Kanal, Gerinne
        bearing: Wälzlager
        cyclone: Zyklon
        evaporator: Verdampfer
        condenser: Kondensator, Verflüssiger
        exchanger: Tauscher
