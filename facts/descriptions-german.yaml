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
        passenger: Person, Personen, Mannschaft, Seilfahrt, Fahrgast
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
        scrubber: Wäscher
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
        washer: Waschmaschinen, Wäsche, Sandwäscher, Kieswäscher, Rechengutwäscher, Wascher, Waschtrommel, Waschanlage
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
        fibre: Faser
        surplus sludge: ÜSS
        return sludge: RLS
        fixed: Fest
        rectifier: Hochspannungsaggregat, Gleichrichter
        archimedean screw: Schneckenhebewerk, Hebeschnecke, Schneckentrogpumpe, Förderschneckenpumpe
        scoop wheel: Schöpfrad
        wheel: Rad
        slitter: Längsteilanlage, Spaltanlage
        turning gear: Törnvorrichtung, Wellendrehvorrichtung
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
        lauter: Läuter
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
        battery: Ladegerät, Batterie, Akku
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
        # Materials
        water: Wasser
        sewage: Abwasser, Schmutzwasser, Fäkalien
        oil: Öl
        air: Luft
        exhaust air: Abluft, Fortluft
        supply air: Zuluft, Frischluft
        compressed air: Druckluft
        flue gas: Rauchgas, Abgas
        gas: Gas
        steam: Dampf
        sludge: Schlamm, Gülle
        slurry: Trübe, Suspension, Schlicker
        condensate: Kondensat
        coal: Kohle
        ash: Asche
        slag: Schlacke
        clinker: Klinker
        cement: Zement
        concrete: Beton
        lime: Kalk
        stone: Stein, Schotter, Splitt
        gravel: Kies
        sand: Sand
        ore: Erz
        dust: Staub
        meal: Mehl
        grain: Getreide
        wood: Holz
        chip: Späne, Hackschnitzel, Schnitzel
        stock: Stoff
        paper: Papier
        sugar: Zucker
        beet: Rübe
        juice: Saft
        milk: Milch
        acid: Säure
        caustic: Lauge
        brine: Sole
        fuel: Brennstoff, Kraftstoff, Heizöl
        grease: Fett
        rubber: Gummi, Kautschuk
        plastic: Kunststoff
        material: Material, Gut, Mittel, Produkt
        chemical: Chemikalien, Fällmittel
        lime slurry: Kalkmilch
        limestone: Kalkstein
        clay: Ton, Mergel, Lehm
        sinter: Sinter
        pellet: Pellet
        rubbish: Müll, Abfall
        biomass: Biomasse, Substrat, Gärrest
        sawdust: Sägemehl
        log: Stamm, Rundholz
        pulp: Zellstoff, Pülpe
        broke: Ausschuss
        reject: Spuckstoff, Rejekt, Grieß, Überkorn
        white water: Siebwasser
        yeast: Hefe
        husk: Treber, Kleie
        cream: Rahm, Sahne
        whey: Molke
        syrup: Sirup
        molasses: Melasse
        massecuite: Füllmasse, Kochmasse
        bottle: Flasche
        crate: Kasten, Kiste
        pallet: Palette
        bag: Sack
        ammonia: Ammoniak
        glycol: Glykol
        nitrogen: Stickstoff
        oxygen: Sauerstoff
        solvent: Lösemittel, Lösungsmittel
        paint: Farbe, Lack
        glue: Leim
        steel: Stahl
        sheet: Blech
        wire: Draht
        billet: Knüppel
        slab: Bramme
        glass: Glas, Scherben
        powder: Pulver
        granule: Granulat
        solids: Feststoff
        liquid: Flüssigkeit
        leachate: Sickerwasser
        circulating air: Umluft
        mash tun: Maischbottich, Maischpfanne, Maischebottich
        double: Doppel, Zwilling
        electric: Elektro, elektrisch
        magnetic: magnetisch
        converter: Konverter
        ladle: Gießpfanne, Gieß
        oven: Backofen, Kühlofen
        strip: Bund, Coil
        lumber: Brett, Bretter, Schnittholz, Kantholz
        product: Ware, Fertigware, Erzeugnis
        meat: Fleisch, Brät
        potato: Kartoffel
        corn: Mais
        wheat: Weizen
        barley: Gerste
        seed: Saat, Raps
        fodder: Futter
        fertiliser: Dünger
        compost: Kompost
        soil: Erde, Abraum
        brick: Ziegel
        carton: Karton, Pappe
        film: Folie
        yarn: Garn
        wine: Wein
        alcohol: Alkohol, Schlempe
        entry: Abwickel
        exit: Aufwickel
        cutting: Schneid
        flare: Fackel
        weir: Wehr
        # Designs
        centrifugal: Kreisel, Zentrifugal, Radial
        axial: Axial
        piston: Kolben, Hubkolben, Kolbenmembran
        lobe: Drehkolben, Wälzkolben
        diaphragm: Membran
        peristaltic pump: Schlauchpumpe
        gear: Zahnrad
        screw: Schraube, Schnecken, Spindel
        progressive-cavity: Exzenterschnecken, Exzenter, Mohno, Exzenterschnecke
        liquid-ring: Flüssigkeitsring, Wasserring
        vane: Drehschieber, Flügelzellen
        belt: Gurt
        chain: Kette
        vibrating: Schwing, Vibration, Rüttel, Vibro, Unwucht, Schüttel, Resonanz, Kreisschwing, Linearschwing
        jaw: Backen
        cone: Kegel
        impact: Prall
        ball: Kugel
        hammer: Hammer
        rotary: Dreh
        submersible: Tauch, Tauchmotor, Unterwasser
        plunger: Plunger, Tauchkolben
        turbo: Turbo
        roots: Roots
        bucket: Becher
        apron: Platten
        rod: Stab
        tube: Rohr
        paddle: Paddel, Schaufel
        disc: Scheibe, Teller
        # Duties
        feed: Speise, Aufgabe, Beschickung, Zuführ, Zuführung, Eintrag
        discharge: Austrag, Abzug, Abwurf, Entleerung
        cooling: Kühl, Kühlung
        lube: Schmier, Schmierung
        hydraulic: Hydraulik, Hydr
        vacuum: Vakuum
        dosing: Dosier, Dosierung
        circulating: Umwälz, Umlauf, Zirkulation, Rezirkulation, Kreislauf, Kreis
        transfer: Förder, Transport, Übergabe, Transfer
        return: Rücklauf, Rück, Rückführ
        supply: Vorlauf, Versorgung
        inlet: Zulauf, Einlauf
        outlet: Ablauf, Auslauf
        booster: Druckerhöhung
        flushing: Spül, Spülung
        wash: Wasch
        seal: Sperr
        drain: Entwässerung, Lenz, Wasserhaltung
        extraction: Absaug, Entrauchung, Entnahme
        dedusting: Entstaubung
        ventilation: Lüftung
        aeration: Belüftung
        combustion: Verbrennung
        loading: Verlade, Verladung, Füll
        collecting: Sammel
        make-up: Nachspeise, Nachspeisung, Zusatzspeise
        injection: Einspritz, Eindüsung
        unloading: Entlade, Entladung
        backwash: Rückspül, Rückspülung
        sampling: Probenahme, Probe
        removal: Räum, Räumung, Entaschung
        jacking: Anhebe
        overflow: Überlauf
        tensioning: Spann
        adjustment: Verstell, Verstellung
        tilting: Kipp
        # Plain words
        raw: Roh
        clean: Rein, Klar, Frisch
        drinking: Trink
        service: Brauch, Betrieb, Prozess
        fire: Lösch, Feuerlösch
        hot: Heiß, Warm, Heiz
        cold: Kalt, Kälte
        rain: Regen
        surplus: Überschuss
        primary: Primär, Grob
        secondary: Sekundär, Fein
        auxiliary: Hilfs, Not, Zusatz
        high-pressure: Hochdruck, HD
        low-pressure: Niederdruck, ND
        mixing: Misch, Anmisch
        inclined: Schräg, Steig
        cross: Quer
        roof: Dach
        reversing: Reversier, reversierbar
        north: Nord
        south: Süd
        east: Ost
        left: links
        right: rechts
        upper: oben
        lower: unten
        new: neu
        old: alt
        large: groß
        small: klein
        geared: Getriebemotor
        flameproof: explosionsgeschützt
        cooling tower: Kühlturm, Rückkühler, Rückkühlwerk
        heat: Wärme
        pressure: Druck
        screenings: Rechengut
        gypsum: Gips
        coke: Koks
        salt: Salz
        scrap: Schrott
        starch: Stärke
        beer: Bier
        wort: Würze
        mash: Maische
        malt: Malz
        dough: Teig
        polymer: Polymer, Flockmittel, Flockungsmittel
        filtrate: Filtrat
        emulsion: Emulsion
        scale: Zunder
        bark: Rinde
        foam: Schaum
        smoke: Rauch
        vapour: Brüden, Wrasen
        thick: Dick
        thin: Dünn
        wet: Nass
        dry: Trocken
        digested: Faul
        river: Fluss
        intermediate: Zwischen
        distribution: Verteil
        spray: Sprüh, Spritz
        cleaning: Reinigung
        lifting: Hebe
        drying: Trocknung
        grinding: Mahl
        crushing: Brech
        screening: Absiebung
        packing: Verpackung
        denitrification: Denitrifikation
        nitrification: Nitrifikation
        cell: Zelle
        channel: Kanal, Gerinne
        bearing: Wälzlager
        cyclone: Zyklon
        evaporator: Verdampfer
        condenser: Kondensator, Verflüssiger
        exchanger: Tauscher
        west: West
        middle: Mitte
        vertical: vertikal, Senkrecht
        horizontal: horizontal
        long: Längs, Lang
        demineralised water: Deionat
        ground: Grund
        district: Fern
        mobile: fahrbar, mobil
        first: Erst
        front: vorne, vorn
        rear: hinten
        inner: innen
        outer: außen
        high: Hoch
        low: Nieder, Tief
        side-note: polumschaltbar
        flotation: Flotation
        neutralisation: Neutralisation
        flocculation: Flockung
        filtration: Filtration, Filtrierung
        thickening: Eindickung
        sorting: Sortier, Sortierung, Klassier
        conveying: Förderung
        storage: Vorrat, Stapel, Puffer
        multistage: mehrstufig
        jet: Strahl
        sprinkler: Sprinkler
        thick material: Dickstoff
        rpm: Drehzahl, Upm
        rated: Leistung, Nennleistung, Spannung
        item: Reparatur, Instandsetzung, Überholung, Neuwicklung, Austausch, Lieferung, Stück, Stk
        type: Typ, Bauart, Bauform
        # Dropped
        motor: Motor, Elektromotor, Drehstrommotor
        drive: Antrieb, Antr
        main: Haupt
        gearbox: Getriebe
        standby: Reserve, Ersatz
        unit: Aggregat, Stufe
        line: Linie, Straße
        inverter: FU, Umrichter, Frequenzumrichter
        the: der, die, das, des, dem, den
        # Joints
        and: und, oder, udot, sowie, bzw
        with: mit, mdot, inkl, inklusive, einschl, einschließlich, samt, ohne
        for: für, fur
        to: zu, zum, zur, von, vom, aus
        at: am, an, im, in, auf, bei, unter, über, hinter, neben, nahe, vor, nach
