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
        pump: Pumpe, Ppe
        fan: Ventilator, Lüfter, Venti
        exhaust fan: Exhaustor, Absaugung, Ablüfter
        induced draught fan: Saugzug, Saugzugventilator, Saugzuglüfter
        forced draught fan: Frischlüfter, Frischluftgebläse, Unterwindgebläse
        blower: Gebläse
        compressor: Kompressor, Verdichter
        conveyor: Förderer, Transporteur
        belt conveyor: Band, Bänder, Förderband, Transportband, Fördergurt
        screw conveyor: Schnecke
        drag chain conveyor: Redler, Kratzer
        vibrating conveyor: Schwingrinne, Förderrinne, Vibrorinne, Vibrationsrinne
        bucket elevator: Elevator, Becherwerk
        feeder: Aufgeber, Beschicker, Speiser, Zuteiler, Dosierer
        weigh feeder: Dosierbandwaage
        rotary valve: Zellenradschleuse, Zellenrad, Zellradschleuse
        crusher: Brecher
        mill: Mühle
        mixer: Mischer, Mischwerk
        agitator: Rührwerk, Rührer
        screen: Sieb, Siebmaschine
        bar screen: Rechen
        press: Presse
        hoist: Kettenzug, Seilzug, Elektrozug, Hebezeug
        crane: Kran
        winch: Winde
        passenger: Person, Personen, Mannschaft, Seilfahrt, Fahrgast
        dryer: Trockner
        extruder: Extruder
        generator: Generator
        centrifuge: Zentrifuge, Schleuder
        shredder: Zerkleinerer, Shredder
        shears: Schere
        saw: Säge
        separator: Abscheider, Separator
        scraper: Abstreifer
        thickener: Eindicker
        filter: Filter
        cooler: Kühler
        scrubber: Wäscher
        chiller: Kältemaschine, Kaltwassersatz
        machine: Maschine
        roll: Walze, Rolle
        drum: Trommel
        damper: Klappe
        vibrator: Rüttler
        burner: Brenner
        winder: Wickler
        turbine: Turbine
        hydraulic pump: Hydraulikaggregat
        travel gear: Fahrantrieb, Fahrmotor
        hoisting gear: Hubmotor, Hubantrieb, Haupthub, Hilfshub
        rolling mill: Walzgerüst, Walzstraße, Vorgerüst, Fertiggerüst
        sludge collector: Räumerbrücke, Räumer, Rundräumer, Längsräumer, Schlammräumer
        pulper: Stoffauflöser, Stofflöser, Auflöser
        # No machines
        lighting: Beleuchtung, Licht, Leuchte
        heating: Heizung, Begleitheizung
        heater: Heizstab, Erhitzer, Heizregister, Heizkörper
        socket: Steckdose
        panel: Schaltschrank, Verteiler, Verteilung, Steuerung
        transformer: Trafo, Transformator
        actuator: Stellantrieb, Stellmotor
        valve: Ventil, Schieber, Armatur
        door: Tür, Tor, Rolltor
        brake: Bremse, Bremslüfter
        # Places
        house: Haus
        room: Raum, Keller
        hall: Halle
        building: Gebäude
        station: Station, Pumpwerk, Hebewerk
        area: Bereich, Lager
        side: Seite
        tank: Tank, Behälter, Bütte, Vorlage, Speicher
        basin: Becken, Belebung, Nachklärung, Vorklärung, Sandfang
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
        plant: Anlage, Werk, Aufbereitung
        workshop: Werkstatt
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
        sludge: Schlamm, Dickstoff, Gülle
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
        # Designs
        centrifugal: Kreisel, Zentrifugal, Radial
        axial: Axial
        piston: Kolben, Hubkolben
        lobe: Drehkolben, Wälzkolben
        diaphragm: Membran
        peristaltic pump: Schlauchpumpe
        gear: Zahnrad
        screw: Schraube, Schnecken, Spindel
        progressive-cavity: Exzenterschnecken, Exzenter, Mohno
        liquid-ring: Flüssigkeitsring, Wasserring
        vane: Drehschieber, Flügelzellen
        belt: Gurt
        chain: Kette
        vibrating: Schwing, Vibration, Rüttel, Vibro
        jaw: Backen
        cone: Kegel
        impact: Prall
        ball: Kugel
        hammer: Hammer
        rotary: Dreh
        submersible: Tauch, Tauchmotor, Unterwasser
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
        extraction: Absaug, Entrauchung
        dedusting: Entstaubung
        ventilation: Lüftung
        aeration: Belüftung
        combustion: Verbrennung
        loading: Verlade, Verladung, Füll
        collecting: Sammel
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
        long: Längs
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
