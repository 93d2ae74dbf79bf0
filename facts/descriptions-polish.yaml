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
        shaft: wał
        screw press: prasopłuczka
        mine fan: wentylator głównego przewietrzania, wentylator lutniowy
        diffuser: dyfuzor, ekstraktor
        trolley: wózek, wózka
        bridge: most
        stoker: ruszt kotła
        hauling winch: kołowrót transportowy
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
        hammer: młotkowy, młotowy, bijakowy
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
        battery: ładowarka akumulatorów, prostownik, bateria, akumulator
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
        scrubber: płuczka, skruber
        hood: okap
        ladle: kadź lejnicza, lejnicza, odlewnicza
        hopper: kosz
        pasteuriser: pasteryzator
        wagon: wagon, wagonów
        airslide: rynna aeracyjna
        digester: fermentacyjna, wkf, zkf
        cyclone: cyklon, hydrocyklon
        evaporator: wyparka
        condenser: skraplacz
        exchanger: wymiennik
        column: kolumna
        channel: kanał
        mine: kopalniany, dołowa
