# German words and parts of compounds, under the English words that they stand for. Model-translated.
# The German names of the machine list need not be repeated here.
format: 1
descriptions:
  languages:
    de:
      head: any
      endings: e, n, s, en, er, es, em
      joints: s, n, en, es, e, er
      words:
        # Machines
        pump: >-
          Pumpe, Ppe, Pumpenaggregat, Pumpenanlage, Pumpensatz, Hebeanlage, Druckerhöhungsanlage, Dosieranlage,
          Dosierstation
        fan: Ventilator, Lüfter, Venti, Ventilatoren, Entlüfter, Luftschleier, Lufterhitzer
        exhaust fan: Exhaustor, Absaugung, Ablüfter, Abluftgerät, Abluftanlage, Absauganlage, Sauger
        induced draught fan: Saugzug, Saugzugventilator, Saugzuglüfter
        forced draught fan: Frischlüfter, Frischluftgebläse, Unterwindgebläse
        blower: Gebläse
        compressor: Kompressor, Verdichter, Kompr, Verdichteranlage, Druckluftanlage, Drucklufterzeuger
        conveyor: Förderer, Transporteur, Förderanlage, Bahn, Hängebahn
        belt conveyor: Band, Bänder, Förderband, Transportband, Fördergurt, Bandanlage, Bandstraße, Gurtband
        screw conveyor: Schnecke, Spirale, Förderspirale, Wendelförderer
        drag chain conveyor: Redler, Kratzer
        vibrating conveyor: Schwingrinne, Förderrinne, Vibrorinne, Vibrationsrinne, Rinne, Schüttelrinne, Rüttelrinne
        bucket elevator: Elevator, Becherwerk
        feeder: >-
          Aufgeber, Beschicker, Speiser, Zuteiler, Dosierer, Austragsvorrichtung, Austragsorgan, Schubboden, Schubwagen,
          Aufgabegerät, Dosiergerät, Dosierwaage, Räumwagen
        weigh feeder: Dosierbandwaage
        rotary valve: Zellenradschleuse, Zellenrad, Zellradschleuse, Schleuse, Drehschleuse
        crusher: Brecher, Brechanlage, Knollenbrecher, Brechwerk
        mill: Mühle, Mahlanlage, Mahlwerk
        mixer: Mischer, Mischwerk, Mischanlage, Maischer, Vormaischer, Zwangsmischer, Conche
        agitator: Rührwerk, Rührer, Quirl, Rührwerksantrieb, Umwälzer, Paddelwerk, Strömungsbeschleuniger, Hackwerk
        screen: Sieb, Siebmaschine, Siebanlage, Sortierer, Siebwerk
        bar screen: Rechen
        press: Presse
        hoist: Kettenzug, Seilzug, Elektrozug, Hebezeug, Hubtisch, Hebebühne, Hubwinde, Flaschenzug
        crane: Kran, Krananlage, Greifer
        winch: Winde
        passenger: Person, Personen, Mannschaft, Seilfahrt, Fahrgast
        dryer: Trockner, Trocknungsanlage
        extruder: Extruder
        generator: Generator, Notstromaggregat, Stromerzeuger, Notstromdiesel
        centrifuge: Zentrifuge, Schleuder, Dekanter, Dekantierer
        shredder: Zerkleinerer, Shredder, Schredder, Zerhacker, Mazerator, Reißer, Zerfaserer
        shears: Schere
        saw: Säge
        separator: Abscheider, Separator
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
          Abrollung
        turbine: Turbine
        hydraulic pump: Hydraulikaggregat
        travel gear: >-
          Fahrantrieb, Fahrmotor, Fahrwerk, Fahrwerke, Verschiebewagen, Verfahrwagen, Verfahrantrieb, Längsfahrt,
          Querfahrt
        hoisting gear: Hubmotor, Hubantrieb, Haupthub, Hilfshub, Hubwerk
        rolling mill: Walzgerüst, Walzstraße, Vorgerüst, Fertiggerüst, Gerüst, Walzwerk
        sludge collector: Räumerbrücke, Räumer, Rundräumer, Längsräumer, Schlammräumer
        pulper: Stoffauflöser, Stofflöser, Auflöser
        supply air fan: Zuluftgerät, Zuluftanlage, Lüftungsanlage, Lüftungsgerät, Klimagerät, RLT, Zulüfter
        apron conveyor: Plattenband, Gliederband, Zellenband, Kurzzellenband, Stahlzellenband, Scharnierband
        roller table: Rollgang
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
        chipper: Hacker, Hackmaschine, Zerspaner
        cutter: Schneider, Schneidwerk, Schneidmaschine, Messer
        grinder: Schleifer
        planer: Hobel
        milling machine: Fräse
        lathe: Drehbank, Drehmaschine
        frame saw: Gatter
        barker: Entrinder, Entrindung
        calender: Kalander, Glättwerk
        refiner: Refiner, Entstipper
        washer: Waschmaschinen, Wäsche, Sandwäscher, Kieswäscher, Rechengutwäscher
        cleaner: Reiniger
        filler: Füller, Abfüller, Abfüllanlage
        packer: Packer, Packmaschine, Einpacker, Auspacker, Absackmaschine, Absackanlage, Verschließer
        palletiser: Palettierer, Entpalettierer
        labeller: Etikettierer
        stacker: Absetzer
        reclaimer: Rückladegerät, Portalkratzer, Brückenkratzer, Haldenkratzer
        pusher: Drücker, Stoßer, Blockdrücker
        magnet: Magnet
        aerator: Belüfter, Belüfterwalze, Mammutrotor, Kreiselbelüfter
        refrigeration compressor: Wärmepumpe
        pinch roll: Treiber, Treibrolle, Treibapparat
        straightener: Richtmaschine
        grate: Rost
        roller press: Gutbettwalzenmühle, Gutbettmühle, Rollenpresse
        drying cylinder: Trockengruppe, Trockenpartie, Yankeezylinder, Yankee Zylinder
        paper machine: Langsieb, Siebpartie, Siebantriebswalze, Obersieb, Untersieb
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
        heater: Heizstab, Erhitzer, Heizregister, Heizkörper, Heizer, Heizlüfter, Strahler
        socket: Steckdose
        panel: >-
          Schaltschrank, Verteiler, Verteilung, Steuerung, Schaltanlage, Unterverteilung, Einspeisung, Abgang, Schrank
        transformer: Trafo, Transformator
        actuator: Stellantrieb, Stellmotor
        valve: Ventil, Schieber, Armatur
        door: Tür, Tor, Rolltor
        brake: Bremse, Bremslüfter
        charger: Ladegerät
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
        furnace: Ofen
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
        # Materials
        water: Wasser
        sewage: Abwasser, Schmutzwasser, Fäkalien
        oil: Öl
        air: Luft
        exhaust air: Abluft, Fortluft
        supply air: Zuluft, Umluft, Frischluft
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
        drain: Entwässerung, Lenz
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
        condenser: Kondensator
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
