# German words that qualify a noun, are dropped or join two phrases. Model-translated.
# descriptions-german.yaml has the nouns.
format: 1
descriptions:
  languages:
    de:
      words:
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
        fibre: Faser
        surplus sludge: ÜSS
        return sludge: RLS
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
        demineralised water: Deionat
        thick material: Dickstoff
        # Designs
        centrifugal: Kreisel, Zentrifugal, Radial
        axial: Axial
        piston: Kolben, Hubkolben, Kolbenmembran
        lobe: Drehkolben, Wälzkolben
        diaphragm: Membran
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
        distribution: Verteil
        spray: Sprüh, Spritz
        cleaning: Reinigung
        lifting: Hebe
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
        heat: Wärme
        pressure: Druck
        thick: Dick
        thin: Dünn
        wet: Nass
        dry: Trocken
        digested: Faul
        intermediate: Zwischen
        drying: Trocknung
        grinding: Mahl
        crushing: Brech
        screening: Absiebung
        packing: Verpackung
        denitrification: Denitrifikation
        nitrification: Nitrifikation
        west: West
        middle: Mitte
        vertical: vertikal, Senkrecht
        horizontal: horizontal
        long: Längs, Lang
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
        passenger: Person, Personen, Mannschaft, Seilfahrt, Fahrgast
        fixed: Fest
        lauter: Läuter
        double: Doppel, Zwilling
        magnetic: magnetisch
        entry: Abwickel
        exit: Aufwickel
        cutting: Schneid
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
        electric: Elektro, elektrisch
        rpm: Drehzahl, Upm
        rated: Leistung, Nennleistung, Spannung
        item: Reparatur, Instandsetzung, Überholung, Neuwicklung, Austausch, Lieferung, Stück, Stk
        type: Typ, Bauart, Bauform
        # Joints
        and: und, oder, udot, sowie, bzw
        with: mit, mdot, inkl, inklusive, einschl, einschließlich, samt, ohne
        for: für, fur
        to: zu, zum, zur, von, vom, aus
        at: am, an, im, in, auf, bei, unter, über, hinter, neben, nahe, vor, nach
