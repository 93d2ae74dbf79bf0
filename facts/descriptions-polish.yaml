# Polish words under the English words that they stand for. Model-translated. One form of a word is
# enough unless its stem changes. The Polish names of the machine list need not be repeated here.
format: 1
descriptions:
  languages:
    pl:
      head: first
      endings: a, e, i, o, u, y, ej, em, om, ów, ia, ie, iu, ym, im, ach, ami, ego, ych, ich, iej, iem, ymi, iego
      words:
        # Machines
        pump: pompa, pompka, agregat pompowy, zespół pompowy
        fan: wentylator, went
        exhaust fan: ssawa, ekshaustor, wentylator odciągowy
        induced draught fan: wentylator spalin, wentylator ciągu
        forced draught fan: wentylator podmuchu, wentylator podmuchowy
        blower: dmuchawa
        passenger: osobowy, osób, ludzi, pasażerski
        stoker: ruszt
        slurry pump: pompa bagrowa
        chain conveyor: odżużlacz zgrzebłowy
        compressor: sprężarka, sprężarek, spręż, kompresor, agregat sprężarkowy
        conveyor: przenośnik, transporter, przen
        belt conveyor: taśmociąg, taśma
        screw conveyor: ślimak
        drag chain conveyor: redler
        bucket elevator: elewator, kubełkowiec
        feeder: podajnik, dozownik, zasilacz, wygarniacz
        rotary valve: podajnik celkowy, dozownik celkowy, śluza celkowa
        crusher: kruszarka, kruszarek, łamacz
        mill: młyn
        mixer: mieszalnik, mieszarka, mieszacz, mikser
        agitator: mieszadło, mieszadeł
        screen: przesiewacz, sito
        bar screen: krata
        press: prasa
        hoist: wciągnik, wciągarka, elektrowciąg
        crane: suwnica, żuraw
        travel gear: jazda, mechanizm jazdy, napęd jazdy
        hoisting gear: podnoszenie, mechanizm podnoszenia
        dryer: suszarka, suszarnia
        extruder: wytłaczarka, ekstruder
        centrifuge: wirówka
        shredder: rozdrabniacz, rozdrabniarka, strzępiarka
        shears: nożyce
        generator: generator
        separator: separator, oddzielacz
        thickener: zagęszczacz
        clarifier: osadnik
        filter: filtr, odpylacz, elektrofiltr
        cooler: chłodnica, chłodnik
        scrubber: płuczka, skruber
        machine: maszyna
        drum: bęben, bębna
        roll: walec, walca, rolka
        damper: klapa, przepustnica
        burner: palnik
        turbine: turbina
        hydraulic pump: zasilacz hydrauliczny, agregat hydrauliczny
        sludge collector: zgarniacz osadu
        sugar beet cutter: krajalnica buraków
        flotation cell: maszyna flotacyjna
        # No machines
        lighting: oświetlenie
        heating: ogrzewanie
        heater: grzałka, grzejnik, nagrzewnica, podgrzewacz
        socket: gniazdo
        panel: szafa, rozdzielnica, sterowanie, tablica
        transformer: transformator
        actuator: siłownik
        valve: zawór, zasuwa
        door: brama, drzwi
        brake: hamulec, luzownik, zwalniak
        # Places
        hall: hala
        room: pomieszczenie, pompownia, przepompownia, sprężarkownia, kotłownia, maszynownia, młynownia, hydrofornia
        building: budynek, budynku, magazyn, warsztat
        station: stacja
        tank: zbiornik, kadź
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
        plant: instalacja, oczyszczalnia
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
        vibrating: wibracyjny
        jaw: szczękowa
        cone: stożkowa
        impact: udarowa
        hammer: młotkowy, młotowy
        ball: kulowy
        rotary: obrotowy
        submersible: zatapialna, głębinowa
        # Duties
        feed: zasilająca, nadawa, podający, załadowczy
        discharge: odbierający, wyładowczy, rozładowczy, odbiorczy
        cooling: chłodząca, chłodzenie
        lube: smarowanie, smarny, smarująca
        hydraulic: hydrauliczna, hydraulika
        vacuum: próżniowa
        dosing: dozująca, dozowanie
        circulating: obiegowa, cyrkulacyjna, recyrkulacja, recyrkulacyjna, recyrkulowany
        exhaust: wywiewny, wyciągowy, wywiew
        supply: nawiewny, nawiew
        drain: odwadniająca, odwodnienie, drenażowa
        flushing: płuczna, płucząca, płukanie
        aeration: napowietrzanie, napowietrzająca
        dedusting: odpylanie
        transfer: transportowy, przesyłowa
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
        digester: fermentacyjna
        denitrification: denitryfikacja
        nitrification: nitryfikacja
        handling: nawęglanie, odżużlanie, odpopielanie
        make-up: uzupełniająca
        return: powrotna, zwrotny
        seal: uszczelniająca
        booster: wspomagająca
        ventilation: wentylacja, wentylacyjny
        spray: zraszająca, natryskowa
        mixing: mieszająca
        collecting: zbiorczy
        inclined: skośny, pochyły
        vertical: pionowa
        horizontal: poziomy
        mobile: przejezdny
        pressure: ciśnienie
        cyclone: cyklon
        evaporator: wyparka
        condenser: skraplacz
        exchanger: wymiennik
        column: kolumna
        channel: kanał
        compressed: sprężone
        fresh: świeże
        # Dropped
        motor: silnik
        drive: napęd, napędowy
        electric: elektryczny
        main: główny
        gearbox: przekładnia, reduktor
        standby: rezerwa, rezerwowa
        unit: zespół, agregat, układ, stopień, stopnia, blok
        line: linia
        inverter: falownik
        # Joints
        and: oraz, lub, i
        for: dla, do
        to: z, ze, od
        at: na, pod, nad, przy, za, przed, w, we
