# Polish words under the English words that they stand for. Model-translated. One form of a word is
# enough unless its stem changes. The Polish names of the machine list need not be repeated here.
format: 1
descriptions:
  languages:
    pl:
      head: first
      endings: a, e, i, o, u, y, ej, em, om, ów, ia, ie, iu, ym, im, ach, ami, ego, ych, ich, iej, iem, ymi, iego
      typical_endings: owy, owa, owej, owych, czny, czna, czne, jący, jąca, arka, acz, ownik, ownia, anie, enie
      subject_forms: pompa, wentylator, dmuchawa, mieszadło, przenośnik, podajnik, sprężarka
      words:
        # Machines
        pump: >-
          pompa, pompka, agregat pompowy, zespół pompowy, pompy, pomp, zestaw pompowy, zestaw hydroforowy, hydrofor,
          agregat pomp, agregat smarowniczy, stacja smarowania, zestaw pomp, zestaw dozujący, stacja dozowania,
          motopompa
        fan: wentylator, went, kurtyna powietrzna, aparat grzewczy, chłodnica wentylatorowa, wywietrzak, wywietrznik
        exhaust fan: ssawa, ekshaustor, wentylator odciągowy, odciąg, wyciąg, ssawka
        induced draught fan: wentylator spalin, wentylator ciągu
        forced draught fan: wentylator podmuchu, wentylator podmuchowy
        blower: dmuchawa, dmuch
        passenger: osobowy, osób, ludzi, pasażerski
        slurry pump: pompa bagrowa
        compressor: sprężarka, sprężarek, spręż, kompresor, agregat sprężarkowy, doprężacz
        conveyor: przenośnik, transporter, przen, podnośnik taśmowy, konwejer, rynna
        belt conveyor: taśmociąg, taśma
        screw conveyor: ślimak, żmijka, szneka
        drag chain conveyor: redler
        bucket elevator: elewator, kubełkowiec, podnośnik kubełkowy, podnośnik czerpakowy
        feeder: >-
          podajnik, dozownik, zasilacz, wygarniacz, podawacz, wybierak, dozator, wózek wygarniający, zasypnik,
          narzutnik, podsypnik, wygarniak, ruchoma podłoga, stół podawczy, stół podający
        rotary valve: podajnik celkowy, dozownik celkowy, śluza celkowa, śluza, zawór celkowy, celka
        crusher: >-
          kruszarka, kruszarek, łamacz, gniotownik, dezintegrator, rozbijacz, kruszak, rozkruszacz, łamak, rozdrabniacz
          brył, gniotnik
        mill: młyn, młynek, śrutownik, płatkownica, rozcieracz, śrutarka
        mixer: >-
          mieszalnik, mieszarka, mieszacz, mikser, betoniarka, mieszarek, miesiarka, zarabiarka, masielnica, zmaślarka,
          nawilżacz, gaśnik, lasownik, zacieracz, kondycjoner, konsza, masownica, przerabiacz, zaciernik, przerzucarka
        agitator: mieszadło, mieszadeł, mieszadełko
        screen: >-
          przesiewacz, sito, odsiewacz, sortownik, przesiewarka, sit, sitopiaskownik, sortownica, rafka, rzeszoto,
          przesiewak
        bar screen: krata
        press: prasa, pras, wyciskarka, tabletkarka, wibroprasa, wykrawarka, prasowarka
        hoist: wciągnik, elektrowciąg
        crane: suwnica, żuraw, dźwignica, żurawik, suwnic
        travel gear: jazda, mechanizm jazdy, napęd jazdy, przesuwnica, przejazd, wóz, wozu, mechanizm przejazdu
        hoisting gear: podnoszenie, mechanizm podnoszenia
        dryer: suszarka, suszarnia, osuszacz, suszarek
        extruder: wytłaczarka, ekstruder, ekspander
        centrifuge: wirówka, wirówek, dekanter, baktofuga, odwadniarka, separator mleka, klaryfikator
        shredder: rozdrabniacz, rozdrabniarka, strzępiarka, macerator, szarpak, rozdrabniarek, rozrywarka, rozwłókniarka
        shears: nożyce, nożyca
        generator: >-
          generator, prądnica, agregat prądotwórczy, turbozespół, turbogenerator, hydrozespół, zespół prądotwórczy,
          kogenerator
        separator: >-
          separator, oddzielacz, wzbogacalnik, wyławiacz, oddzielnik, odkamieniacz, łapacz, segregator, odpiaszczacz
        thickener: zagęszczacz, zagęszczarka
        clarifier: osadnik
        filter: filtr, odpylacz, elektrofiltr
        cooler: chłodnica, chłodnik
        scrubber: płuczka, skruber
        machine: maszyna
        drum: bęben, bębna, bębnowy
        roll: walec, walca, rolka, walcowy, rolkowy, wałkowy
        damper: klapa, przepustnica
        burner: palnik
        turbine: turbina
        hydraulic pump: zasilacz hydrauliczny, agregat hydrauliczny
        sludge collector: zgarniacz osadu
        sugar beet cutter: krajalnica buraków
        flotation cell: maszyna flotacyjna, flotownik
        supply air fan: centrala nawiewna, centrala klimatyzacyjna, centrala wentylacyjna
        elevator: podnośnik
        roller table: samotok, rolotok
        ash conveyor: odżużlacz
        weigh feeder: waga taśmowa, waga dozująca
        roller mill: mlewnik, młyn misowy
        classifier: klasyfikator, separator dynamiczny, separator powietrzny
        winch: kołowrót, kołowrotu, wyciągarka, przyciągarka
        lift: winda, dźwig
        mine hoist: maszyna wyciągowa
        slewing gear: obrót, mechanizm obrotu
        luffing gear: zwodzenie, mechanizm zwodzenia
        rotary kiln: piec obrotowy, napęd pieca
        chipper: rębak, rębarka
        cutter: >-
          krajalnica, krajarka, przekrawacz, gilotyna, sieczkarnia, kuter, obcinarka, ucinacz, ucinarka, szatkownica,
          kostkownica, plastrownica, tarka, wycinarka, przekrawarka, nóż, noże
        saw: piła, pilarka, przecinarka, wielopiła, kapówka, pilarek, piłka
        planer: strugarka
        grinder: szlifierka
        lathe: tokarka
        barker: korowarka
        calender: kalander, kalandra, gładzik
        pulper: rozwłókniacz, hydropulper
        refiner: rafiner
        winder: >-
          nawijak, nawijarka, przewijarka, odwijak, odwijarka, rozwijarka, szpularka, skręcarka, bobiniarka, rozwijak,
          zwijak, nawijarek
        coiler: zwijarka
        rolling mill: walcarka, klatka walcownicza, klatka
        straightener: prostownica, prostowarka
        pusher: wypycharka, wpycharka, spychacz, popychacz
        scraper: zgarniacz, zgrzebło, skrobak
        stacker: zwałowarka
        reclaimer: ładowarka, ładowarko
        car dumper: wywrotnica
        excavator: koparka
        washer: >-
          myjka, myjnia, płuczka buraków, płuczka piasku, płuczka skratek, płuczka bębnowa, płuczka mieczowa, płuczka
          warzyw, zmywarka, pralnica, myjarka
        filler: nalewarka, rozlewarka, napełniarka, monoblok, dozowarka, nadziewarka, płuczkarka, nalewak
        packer: >-
          pakowaczka, pakowarka, zgrzewarka, owijarka, workownica, kartoniarka, zamykarka, kapslownica, zakręcarka,
          zaklejarka, foliarka, wiązarka, bandownica, zawijarka, wkładarka, wyładowarka butelek, zaszywarka, tunel
          obkurczający, pakowaczek
        labeller: etykieciarka
        palletiser: paletyzator, depaletyzator
        granulator: granulator
        pelletiser: peleciarka, grudkownik, talerz grudkujący, bęben grudkujący
        chiller: agregat chłodniczy, agregat wody lodowej, wytwornica wody lodowej
        refrigeration compressor: pompa ciepła
        aerator: aerator, napowietrzacz
        vibrator: wibrator, strzepywacz, elektrowibrator
        air preheater: obrotowy podgrzewacz powietrza, podgrzewacz obrotowy, luvo
        mining machine: kombajn, strug, wrębiarka
        magnet: elektromagnes, magnes
        grate: ruszt
        rotary frequency converter: przetwornica wirująca, przetwornica maszynowa
        hoisting winch: wciągarka
        radial: radialny
        shaft: wał
        screw press: prasopłuczka
        mine fan: wentylator głównego przewietrzania, wentylator lutniowy
        diffuser: dyfuzor, ekstraktor
        trolley: wózek, wózka
        bridge: most
        mechanical: mechaniczny
        stoker: ruszt kotła
        hauling winch: kołowrót transportowy
        # No machines
        lighting: oświetlenie
        heating: ogrzewanie
        heater: grzałka, grzejnik, nagrzewnica, podgrzewacz
        socket: gniazdo
        panel: szafa, rozdzielnica, sterowanie, tablica
        transformer: transformator
        actuator: siłownik
        valve: zawór, zasuwa, elektrozawór
        door: brama, drzwi
        brake: hamulec, luzownik, zwalniak
        sensor: czujnik, pomiar, przepływomierz
        # Places
        hall: hala
        room: pomieszczenie, pompownia, przepompownia, sprężarkownia, kotłownia, maszynownia, młynownia, hydrofornia
        building: budynek, budynku, magazyn, warsztat
        station: stacja
        tank: zbiornik, kadź, zbiorniczek, tank, cysterna, warnik
        basin: basen, komora, piaskownik
        sump: rząpie, studzienka
        well: studnia
        silo: silos
        bunker: zasobnik, bunkier, bunkra, lej
        boiler: kocioł, kotła, kotłowa
        furnace: piec
        cooling tower: chłodnia kominowa, chłodnia wentylatorowa, wieża chłodnicza
        reactor: reaktor
        bearing: łożysko
        plant: >-
          instalacja, oczyszczalnia, zakład, kopalnia, elektrownia, ciepłownia, cukrownia, cementownia, sortownia,
          pakownia, odsiarczanie
        pit: dół, kanał zbiorczy, czerpnia, szyb
        area: wydział, oddział, plac, skład, składowisko, węzeł, węzła, sekcja, pole, rejon, poziom
        absorber: absorber
        stack: komin
        tower: wieża, wieży
        pipeline: rurociąg, sieć, sieci
        kitchen: kuchnia
        garage: garaż
        magnetic separator: rekuperator magnetyczny, oddzielacz magnetyczny, separator elektromagnetyczny
        mineral jig: osadzarka
        glazing cylinder: cylinder Yankee, cylinder połyskowy
        drying cylinder: cylinder suszący, grupa susząca, grupa suszarnicza, sekcja susząca
        paper machine: sekcja sitowa, część sitowa, sekcja prasowa, część prasowa, wał prowadzący, wał napędowy sita
        atomiser: atomizer, rozpylacz
        muller: kołogniot, gniotownik kołowy, mieszarka krążnikowa
        kneader: ugniatarka, zagniatarka, gniotarka, wygniatarka
        homogeniser: homogenizator
        disperser: dyspergator, dysolwer
        meat grinder: wilk, maszynka do mięsa
        huller: >-
          łuszczarka, łuskarka, obłuskiwacz, obieraczka, obieraczek, szczeciniarka, skubarka, odszypułczarka, młocarnia,
          drylownica
        grain cleaner: wialnia, czyszczalnia, tryjer, czyszczarka
        briquetting machine: brykieciarka
        shifting device: >-
          obracacz, kantownik, przesuwnik, wyrzutnik, zrzutnik, spycharka, przekładacz, układarka, układacz, sztaplarka,
          przesuwacz
        turntable: stół obrotowy, wieża obrotowa
        bulk loader: rękaw załadowczy, urządzenie załadowcze
        sampler: próbobiornik, próbnik, próbopobierak
        woodworking machine: czopiarka, okleiniarka, wyrówniarka, grubościówka, formatyzerka, łuparka
        frame saw: trak
        machine tool: centrum obróbcze, wytaczarka, dłutownica, przeciągarka, gwinciarka, automat tokarski
        metal forming machine: giętarka, profilarka, zaginarka, wyoblarka
        wire drawing machine: ciągarka
        textile machine: >-
          zgrzeblarka, czesarka, rozciągarka, niedoprzędzarka, snowarka, klejarka, draparka, barwiarka, trzeparka,
          cewiarka, igłowarka
        tumbling barrel: oczyszczarka, śrutownica
        vibrating screen: krata wstrząsowa, krata wibracyjna, wybijarka
        ship propeller: ster strumieniowy, pędnik
        drilling rig: wiertnica, kotwiarka, wóz wiertniczy
        crystalliser: krystalizator
        cooker: blanszownik
        battery: ładowarka akumulatorów, prostownik, bateria, akumulator
        drying drum: suszarnia bębnowa
        pinch roll: odciąg gąsienicowy, odciąg rolkowy, odciąg taśmowy, rolki ciągnące, rolki podające, walce ciągnące
        dough mixer: dzielarka, zaokrąglarka, wydłużarka
        car puller: przepychacz, podciągarka, przetokarka
        baler: kompaktor, prasa belująca, prasokontener, paczkarka
        suction roll: wał ssący, walec ssący
        filter press: prasa komorowa
        grate cooler: chłodnia rusztowa, chłodnik rusztowy
        chain conveyor: przenośnik ścianowy, przenośnik podścianowy
        beater mill: młyn wentylatorowy
        # Materials
        water: woda, wodna
        sewage: ścieki, ściekowa
        oil: olej, olejowa
        air: powietrze
        flue gas: spaliny
        gas: gaz
        steam: para
        sludge: osad, szlam, szlamowa, osadowa, muł
        slurry: zawiesina, pulpa
        condensate: kondensat, skropliny
        coal: węgiel, węgla, węglowy, miał
        ash: popiół
        slag: żużel, żużla
        clinker: klinkier
        cement: cement
        lime: wapno, wapienne
        stone: kamień, kruszywo
        sand: piasek, piasku
        ore: ruda, urobek, urobku
        dust: pył
        meal: mączka, mąka
        grain: zboże, ziarno
        chip: zrębki, wióry, trociny
        biomass: biomasa
        stock: masa
        sugar: cukier, cukru
        beet: buraki
        juice: sok
        milk: mleko, mleczko
        acid: kwas
        caustic: ług
        fuel: paliwo, mazut
        polymer: polimer, polielektrolit, koagulant
        rubber: guma
        plastic: tworzywo
        material: materiał, surowiec, surowca, produkt
        limestone: wapień, wapienia, sorbent
        clay: glina, margiel, margla
        gravel: żwir, grys
        rubbish: odpady, śmieci
        concentrate: koncentrat
        sinter: spiek
        pulp: wysłodki, celuloza, makulatura
        bark: kora
        log: kłody
        malt: słód, słodu
        beer: piwo
        wort: brzeczka
        mash: zacier
        yeast: drożdże
        cream: śmietana, śmietanka
        whey: serwatka
        massecuite: cukrzyca
        dough: ciasto
        bottle: butelka, butelek
        bag: worek, worków
        glycol: glikol
        nitrogen: azot
        oxygen: tlen
        biogas: biogaz
        chemical: chemikalia, reagent, pix, pax, podchloryn
        flocculant: flokulant
        emulsion: emulsja
        scale: zgorzelina, zendra
        sheet: blacha
        wire: drut
        billet: kęsy, kęsisk
        fertiliser: nawóz, nawozu
        vapour: opary
        smoke: dym
        liquid: ciecz
        scum: kożuch, części pływające, flotat
        magnetic: magnetyczny
        hood: okap
        grinding: mielenie, przemiał
        fibre: włókno, włókien
        meat: mięso
        potato: ziemniaki
        fodder: pasza
        brick: cegła
        lumber: tarcica, deski
        carton: karton, tektura
        film: folia
        glass: szkło, stłuczka
        soil: nadkład, ziemia
        ladle: kadź lejnicza, lejnicza, odlewnicza
        hopper: kosz
        pasteuriser: pasteryzator
        wagon: wagon, wagonów
        airslide: rynna aeracyjna
        gantry: bramowy
        # Designs
        centrifugal: wirowa, odśrodkowa, promieniowy
        axial: osiowy
        piston: tłokowa
        plunger: nurnikowa
        diaphragm: membranowa, przeponowa
        gear: zębata
        screw: śrubowa, ślimakowy
        roots: Rootsa
        belt: taśmowy, taśm
        chain: łańcuchowy
        drag chain: zgrzebłowy
        bucket: kubełkowy
        apron: płytowy, członowy
        vibrating: wibracyjny, wstrząsowy, rezonansowy, wibr
        jaw: szczękowa
        cone: stożkowa
        impact: udarowa
        hammer: młotkowy, młotowy, bijakowy
        ball: kulowy
        rotary: obrotowy
        submersible: zatapialna, głębinowa
        vane: łopatkowa
        lobe: krzywkowa, rotacyjna
        peristaltic: perystaltyczna
        rod: prętowy
        tube: rurowy
        paddle: łopatowy
        disc: talerzowy, tarczowy
        turbo: turbo
        liquid-ring: pierścieniem wodnym
        progressive-cavity: mimośrodowa, jednośrubowa
        # Duties
        feed: zasilająca, nadawa, podający, załadowczy, zasilanie, załadunek, załadunku, nadawczy, zasypowy, podawanie
        discharge: >-
          odbierający, wyładowczy, rozładowczy, odbiorczy, odbiór, odbioru, wyładunek, rozładunek, rozładunku, wysypowy,
          zrzutowy, odprowadzający, wygarniający, spustowa, odstawczy
        cooling: chłodząca, chłodzenie
        lube: smarowanie, smarny, smarująca
        hydraulic: hydrauliczna, hydraulika
        vacuum: próżniowa
        dosing: dozująca, dozowanie
        circulating: obiegowa, cyrkulacyjna, recyrkulacja, recyrkulacyjna, recyrkulowany, obieg, cyrkulacja
        exhaust: wywiewny, wyciągowy, wywiew
        supply: nawiewny, nawiew
        drain: odwadniająca, odwodnienie, drenażowa, odwadnianie
        flushing: płuczna, płucząca, płukanie
        aeration: napowietrzanie, napowietrzająca
        dedusting: odpylanie
        transfer: transportowy, przesyłowa, transport, przerzutowa, tłoczna, przetłaczająca, przesypowy, odstawa
        wash: myjąca, mycie
        injection: wtryskowa
        extraction: oddymiający, odciągowy, odpylający
        combustion: spalanie
        inlet: wlot, dopływ
        outlet: wylot, odpływ
        lifting: podnosząca
        # Plain words
        raw: surowa
        clean: czysta, uzdatniona, oczyszczone
        drinking: pitna
        service: technologiczna, sieciowa, użytkowa, przemysłowa
        fire: pożarowa, przeciwpożarowa, ppoż
        hot: gorąca, ciepła, grzewcza
        cold: zimna, lodowa
        primary: wstępny, pierwotne
        secondary: wtórny
        surplus: nadmierny
        auxiliary: pomocniczy, awaryjna
        high-pressure: wysokociśnieniowa, wysokiego ciśnienia
        reversing: rewersyjny, nawrotny
        roof: dachowy
        left: lewy
        right: prawy
        upper: górny
        lower: dolny
        geared: motoreduktor
        gypsum: gips
        coke: koks
        salt: sól, soli
        scrap: złom
        screenings: skratki, skratek
        brine: solanka
        molasses: melasa
        syrup: syrop
        solution: roztwór
        filtrate: filtrat, odciek
        grease: smar, tłuszcz
        concrete: beton
        wood: drewno
        paper: papier
        ammonia: amoniak, amoniakalna
        rain: deszczowa, opadowa
        dirty: brudna
        demineralised: zdemineralizowana
        thickened: zagęszczony
        digested: przefermentowany
        digester: fermentacyjna, wkf, zkf
        denitrification: denitryfikacja
        nitrification: nitryfikacja
        handling: nawęglanie, odżużlanie, odpopielanie
        make-up: uzupełniająca
        return: powrotna, zwrotny
        seal: uszczelniająca
        booster: wspomagająca
        ventilation: wentylacja, wentylacyjny
        spray: zraszająca, natryskowa, rozpyłowa
        mixing: mieszająca
        collecting: zbiorczy
        inclined: skośny, pochyły
        vertical: pionowa
        horizontal: poziomy
        mobile: przejezdny
        pressure: ciśnienie
        cyclone: cyklon, hydrocyklon
        evaporator: wyparka
        condenser: skraplacz
        exchanger: wymiennik
        column: kolumna
        channel: kanał
        compressed: sprężone
        fresh: świeże
        hot water: cwu
        multistage: wielostopniowa
        fine: gęsta, drobny, drobna
        coarse: rzadka, gruby
        thick: gęsty
        new: nowy
        old: stary
        large: duży
        small: mały
        north: północny
        south: południowy
        east: wschodni
        west: zachodni
        front: przedni
        rear: tylny
        intermediate: pośredni
        cross: poprzeczny
        long: wzdłużny, podłużny
        internal: wewnętrzna
        external: zewnętrzna
        final: końcowy
        wet: mokry
        dry: suchy
        dewatered: odwodniony
        activated: czynny
        softened: zmiękczona
        low-pressure: niskociśnieniowa, niskiego ciśnienia
        mine: kopalniany, dołowa
        flotation: flotacja, flotacyjny
        sorting: sortowanie, sortowniczy
        refrigeration: chłodniczy
        storage: magazynowy, buforowy, retencyjny
        rpm: obroty, obrotów, obr, prędkość obrotowa
        rated: moc, mocy, napięcie, prąd
        item: remont, naprawa, przezwojenie, wymiana, dostawa, zakup, przegląd, poz, szt, sztuka
        # Dropped
        motor: silnik
        drive: napęd, napędowy
        electric: elektryczny
        main: główny, gł
        gearbox: przekładnia, reduktor
        standby: rezerwa, rezerwowa
        unit: zespół, agregat, układ, stopień, stopnia, blok
        line: linia
        inverter: falownik
        number: nr
        type: typ
        # Joints
        and: oraz, lub, i
        for: dla, do
        to: z, ze, od
        at: na, pod, nad, przy, za, przed, w, we
