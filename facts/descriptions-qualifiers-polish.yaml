# Polish words that qualify a noun, are dropped or join two phrases. Model-translated.
# descriptions-polish.yaml has the nouns.
format: 1
descriptions:
  languages:
    pl:
      words:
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
        hot water: cwu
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
        radial: radialny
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
        make-up: uzupełniająca
        return: powrotna, zwrotny
        seal: uszczelniająca
        booster: wspomagająca
        ventilation: wentylacja, wentylacyjny
        spray: zraszająca, natryskowa, rozpyłowa
        collecting: zbiorczy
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
        rain: deszczowa, opadowa
        dirty: brudna
        demineralised: zdemineralizowana
        thickened: zagęszczony
        digested: przefermentowany
        denitrification: denitryfikacja
        nitrification: nitryfikacja
        handling: nawęglanie, odżużlanie, odpopielanie
        mixing: mieszająca
        inclined: skośny, pochyły
        vertical: pionowa
        horizontal: poziomy
        mobile: przejezdny
        pressure: ciśnienie
        compressed: sprężone
        fresh: świeże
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
        flotation: flotacja, flotacyjny
        sorting: sortowanie, sortowniczy
        refrigeration: chłodniczy
        storage: magazynowy, buforowy, retencyjny
        passenger: osobowy, osób, ludzi, pasażerski
        magnetic: magnetyczny
        grinding: mielenie, przemiał
        gantry: bramowy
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
        mechanical: mechaniczny
        rpm: obroty, obrotów, obr, prędkość obrotowa
        rated: moc, mocy, napięcie, prąd
        item: remont, naprawa, przezwojenie, wymiana, dostawa, zakup, przegląd, poz, szt, sztuka
        # Joints
        and: oraz, lub, i
        for: dla, do
        to: z, ze, od
        at: na, pod, nad, przy, za, przed, w, we
