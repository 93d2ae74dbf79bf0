# English abbreviations, spellings and set phrases, each under the words that it stands for. Model-written.
# A phrase is looked for after its single words have been expanded. `wslash` is typed w/, and `wdot` is w. or a small w.
format: 1
descriptions:
  languages:
    en:
      head: last
      endings: s, es
      words:
        # Machines
        pump: >-
          pmp, pp, pslashp, pumpset, pum, ppe, pumparound, pump around, hsp, fwp, swp, pmps, ejector pump, turbine pump,
          mixer pump, condensate unit, condensate return unit, condensate receiver unit
        fan: fn, ventilator
        exhaust fan: >-
          exhauster, extractor fan, ef, kef, gef, tef, sef, lef, fef, prv fan, power roof ventilator, roof ventilator,
          exhaustor, extract unit, exhaust unit
        axial fan: vaneaxial, vane axial, tubeaxial, tube axial
        centrifugal fan: dwdi, swsi, didw, sisw, utility set
        blower: blwr, blw
        compressor: comp, compr, cmpr, cprsr, compres, cmp, comprs, cpr
        conveyor: conv, cnv, cvr, cvyr, convr, conveyer, cslashv, cnvr, cnvyr, cony, convy, cvy, conveyr
        feeder: fdr, grpf, trpf, ufr
        vibrating conveyor: grasshopper, grass hopper
        belt filter press: sludge bfp, dewatering bfp
        elevator: elev, elv
        crusher: crshr, crush
        agitator: agit, agt, agtr, stirrer, agitr, agitatr, agttr
        mixer: mxr, blender, mixr, pump mixer, mixture machine, mixing machine, mixing unit
        screen: scrn, sieve
        dryer: drier
        shears: shear
        extruder: extr, extruder pp
        centrifuge: >-
          centrifugals, centrifugal machine, fore worker centrifugal, foreworker, fore worker, afterworker, centrifuge
          machine, cslashf machine, cf machine
        generator: genset, edg, gen set, generating set, diesel set, mg set
        separator: sep, sepr
        pulveriser: pulverizer, pulv
        boiler feed pump: bfp, bfwp, mdbfp, mbfp, bfpp, blr feed w pump, boiler feed w pump
        condensate extraction pump: cep
        cooling water pump: cwp, acwp, ccwp, cooling w pump, cool w pump
        chilled water pump: chwp, schwp, pchwp, chws pump, pcwp, scwp
        lube oil pump: lop, aop, eop
        jacking oil pump: jop
        hydraulic pump: >-
          hpu, hydraulic power pack, hydraulic power unit, hydraulic unit, power pack, powerpack, hydraulic system,
          hydraulic station, hydraulic skid, hydraulic pack, hydraulic aggregate, hydraulic power station, hpp
        lifting pump: lift pump
        induced draught fan: idf, id fan, i d fan, induced fan
        forced draught fan: fdf, fd fan, f d fan
        primary air fan: pa fan, paf
        secondary air fan: sa fan
        cooling tower fan: ct fan, cooling tower motor, cooling tower drive, cooling tower gearbox
        air-handler: >-
          ahu, air handling unit, air handler, fcu, fan coil unit, fan coil, fahu, mahu, rtu, hrv, erv, doas, mau, mua,
          muau, oau, pau, hru, eru, crah, make up air unit, outdoor air unit, outside air unit, fresh air unit, rooftop
          unit, roof top unit, energy recovery unit, heating ventilating unit, ventilation unit, air supply unit, fan
          powered box, tfa, ffu, hvu
        rotary valve: >-
          airlock, air lock, rotary airlock, rotary air lock, ral, rav, star valve, rotary airlock valve, blow through
          valve, drop through valve
        screw conveyor: worm conveyor, spiral conveyor
        drag chain conveyor: redler, redler conveyor, dcc
        vertical roller mill: vrm
        weigh feeder: weighfeeder, wslashf, weighbelt, weigh belt
        travel gear: >-
          long travel, cross travel, travel, traverse, travel gear, travelling gear, cross traverse, long traverse
        crane travel gear: crane lt, crane ct
        slewing gear: slew, slewing, slewing gear, slew gear
        luffing gear: luff, luffing, luffing gear
        hoisting gear: hoisting gear
        hoisting winch: hoisting winch
        hoist: >-
          hoisting, chain block, pulley block, chain pulley block, telpher, monorail with hoist, monorail with chain
          hoist, monorail with electric hoist
        crane: eot crane, eot
        sootblower: soot blower
        take-up: take up, takeup
        crystalliser: crystallizer
        pelletiser: pelletizer
        palletiser: palletizer
        homogeniser: homogenizer
        knife: knives
        tippler: dumper
        fibriser: fibrizor, fibrizer, fiberizer, fibrizor
        air preheater: >-
          aph, rah, air heater drive, air heater motor, air heater main drive, air heater main motor, raph, saph, paph,
          ggh, ggh rotor
        cropping shears: crop shear
        supply air fan: sf, saf, spf, oaf, faf, muaf
        return air fan: raf, rf
        hot water pump: hwp, hhwp, dhwp, hwcp, hwrp, phwp, shwp
        mill: vertimill, isamill, classifier mill, screen mill, mixer mill, cutter mill
        barker: debarker, de barker
        refrigeration compressor: heat pump, ref compressor
        vibrating screen: vibroscreen
        hammer mill: hammermill, beater wheel mill
        turning-gear: turning gear, barring gear, barring device, barring motor, barring drive
        air-conditioner: >-
          air conditioner, air conditioning, air conditioning unit, split ac, aircon, crac, acu, pac unit, vrf, vrv,
          split unit, package ac, hvac unit, ac unit, aslashc unit
        gate: penstock, sluice, sluice gate
        band saw: bandmill, band mill
        injection moulding machine: injection molder, injection moulder, imm
        wire drawing machine: wire drawing block, bull block
        turbine-driven boiler feed pump: tdbfp
        engine-driven fire pump: diesel fire pump, diesel engine fire pump, fire pump diesel, diesel fire water pump
        classifier: >-
          sepax, sepol, osepa, o sepa, sepax separator, sepol separator, o sepa separator, osepa separator, clsfr
        car puller: side arm charger
        chain conveyor: afc, armoured face conveyor, armored face conveyor, stage loader, en masse conveyor
        fuel oil pump: fop
        seal oil pump: sop
        air compressor: iac, compressed air unit, compressed air package
        gas recirculating fan: grf, gr fan, fgr fan
        bucket elevator: bkt elevator, bslashe
        crane hoisting gear: crane mh, crane ah
        textile machine: tfo
        raw mill: raw mill table
        coal mill: coal mill table
        cement mill: cement mill table
        draught fan: draught fan heater
        merceriser: mercerizer
        batch centrifugal: batch type centrifugal
        continuous centrifugal: continuous type centrifugal
        booster pump: booster set, triplex booster, duplex booster, booster skid, booster package, booster system
        flotation skimmer: daf skimmer
        scraper: scrapper
        roll: rider roll
        carding machine: carding main cylinder
        rolling mill: finishing mill f, section mill, no twist mill, ntm
        condensing unit: accu
        chiller: chlr, chilr
        water pump: rwp, dwp, twp, cdwp, dmwp
        lube pump: lube unit, lube system, lube skid, lube oil unit, lube oil system, lube oil skid, lube oil console
        grease pump: grease unit, grease system, greasing unit, greasing system
        dosing pump: dosing unit, dosing skid, dosing system, dosing set, dosing package, injection skid
        water booster pump: water booster triplex, triplex water booster
        vacuum pump: vacuum unit, vacuum skid, vacuum system, vacuum package
        sump pump: duplex sump pump
        air cooled condenser fan: acc fan
        overfire air fan: ofa fan
        belt conveyor: bcn, bcv, main belt drive, conveyor belt drive
        deep pan conveyor: dpc, dbc
        submerged scraper conveyor: >-
          ssc, scc, submerged chain conveyor, submerged flight conveyor, submerged drag conveyor
        vibrating feeder: vgf, vfdr
        impact crusher: vsi, hsi
        gravity belt thickener: gbt
        drum thickener: rdt
        travelling water screen: tws
        cable reel: crd
        magnetic separator: ilms, obms, magsep
        leveller: leveler
        labeller: labeler
        atomiser: atomizer
        sanforiser: sanforizer
        microniser: micronizer
        moulder: molder
        feed belt conveyor: feed belt drive
        discharge belt conveyor: discharge belt drive
        transfer belt conveyor: transfer belt drive
        oven conveyor: oven belt drive, lehr belt drive, lehr belt
        freezer belt conveyor: freezer belt drive
        reclaimer: stacker and reclaimer
        reactor agitator: reactor drive, reactor motor
        grit collector: grit mechanism
        rubber mill: open mill
        pan circulator: mechanical circulator
        drying cylinder: dryer section, dryer group, drying group
        beater mill: lignite fan mill, coal fan mill
        engine-driven pump: pump diesel engine
        reversing belt feeder: rbf
        disc refiner: ddr, tdr
        thickener: thknr, thkr, thk
        granulator: granltr
        clarifier: clar, clarif, clfr
        flocculator: floc drive, flocc, floc unit
        dust collector: dust coll
        hammer: hmr
        mg cylinder: mg drive
        oil pump: oil unit, oil supply unit
        feed water pump: feed w pump
        sea water pump: sea w pump
        fresh water pump: fresh w pump
        cold rolling mill: crm
        wire rod mill: wrm
        overland belt conveyor: olbc
        run out table: rot section, rot zone, rot group
        pulp washer: bsw
        tyre building machine: tbm drum
        packaging machine: >-
          packaging system, packaging unit, packing unit, packing system, bagging system, bagging unit, ffs, form fill
          and seal
        plastic extruder: pp extruder, pe extruder
        plastic granulator: pp granulator, pe granulator
        plastic pelletiser: pp pelletiser
        lineshaft: line shaft, line shafting
        meat grinder: mixer and grinder, mixer grinder
        pug mill: mixer pug mill
        filler: >-
          rinser and filler and capper, filler and capper, filler and seamer, filler and crowner, rinser and filler
        filter press: bfp belt, bfp belt drive
        peristaltic pump: hose pump
        vertical pump: vertical turbine pump, vt pump
        hydraulics: hydraulics
        machine: mslashc
        sampler: sampling unit, sampling system
        # Things that only look like machines
        plant: >-
          steel mill, wtp, stp, etp, wwtp, chp, ahp, factory, refinery, fccu, fcc, cdu, vdu, sru, dhds, dhdt, nht, ccr,
          hgu, asu, cpp, wwtw, stw, wtw, whrs, chpp, pp plant, pp unit, pp line, sugar factory, spinning mill, textile
          mill, cotton mill, wrf, wwtf, wpcp, daf, sbr, mbr, mbbr, uasb, cetp, zld, dmc, hms, dms, sms, hcu, hds, alky,
          ccu, sws, aru, underfloor heating, district heating, central heating
        pump house: pumphouse
        pump station: lift station, pumping station
        switchgear: >-
          circuit breaker, mcc, pcc, incomer, outgoing feeder, incoming feeder, bus coupler, isolator, colony feeder,
          township feeder, tie feeder, grid feeder, power feeder, cable feeder, substation feeder, ups feeder, mcc
          feeder, switchgear feeder, capacitor feeder, battery feeder, charger feeder, socket feeder, kv feeder, ht
          feeder, lt feeder, feeder pillar, tie breaker, vcb, acb, mccb, rmu, swgr, swbd, gen export feeder, power
          export feeder, ups a feeder, ups b feeder, air breaker, oil breaker, vacuum breaker, gas breaker
        lighting: lights, ltg, lighting feeder, floodlight, illumination, light fitting
        socket: receptacle, welding outlet, power outlet, welding feeder, socket outlet
        panel: db, distribution board, board, panel feeder
        valve: mov, vlv
        heater: htr, heater feeder
        transformer: xfmr, trafo, transformer feeder
        tracing: heat trace
        controls: >-
          control system, control supply, control power, power supply, control panel, dcs, bms, control voltage, coil
          supply, magnet supply, field supply, excitation supply, auxiliary supply, heater supply, magnet coil
        boiler: steam generator, hrsg, whrb, afbc, cfbc
        precipitator: esp
        baghouse: bag house, rabh, bag filter house
        pull-cord: pull cord, pullcord
        bearing: stern tube
        furnace: eaf, lrf, bof, rhf, fired heater, crude heater, charge heater, process heater
        debutaniser: debutanizer
        depropaniser: depropanizer
        deethaniser: deethanizer
        stabiliser: stabilizer
        vaporiser: vaporizer
        causticiser: causticizer
        garage: car park, carpark, car parking
        vessel: >-
          kod, knock out drum, ko drum, reflux drum, flash drum, surge drum, steam drum, suction drum, separator drum,
          blowdown drum, overhead drum, condensate drum, coke drum, mud drum, knockout drum, knockout pot, api
          separator, cpi separator
        paper plant: paper mill, pulp mill, papermill, board mill
        lumber plant: sawmill, saw mill
        desulphurisation plant: fgd
        pit: elevator pit, lift pit, elevator shaft, lift shaft, lift well
        actuator: valve operator, gate operator, damper operator, door operator, damper motor
        caster: ccm
        workshop: wslash shop, wshop, w shop
        hotwell: hot well
        coke plant: coke oven battery, coke battery
        battery: >-
          battery charger, boost charger, float charger, ev charger, car charger, forklift charger, dc charger, ups
          charger, vehicle charger, truck charger
        basement: dry well, drywell, dry pit
        department: dept
        mine: mine shaft
        well: borehole, borewell, tubewell, wetwell
        tank: tk, tnk
        building: bldg
        room: rm, machine room, motor room, elevator machine room, lift machine room, lift motor room
        station: stn
        tower: twr
        safe-area: non flameproof, non flp, non atex
