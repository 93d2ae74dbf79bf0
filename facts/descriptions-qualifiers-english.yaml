# English words that qualify a noun, are dropped or join two phrases. Model-written.
# descriptions-english.yaml has the nouns.
format: 1
descriptions:
  languages:
    en:
      words:
        # Designs
        centrifugal: centrif, cent, centr, cf
        end-suction: end suction
        piston: geho, putzmeister, wirth, ram type, single acting, double acting, throw
        reciprocating: recip, recipr
        vibrating: vib, vibr, vibro, vibratory, vibration, shaking, jigging, vibrated, unbalance, unbalanced
        positive-displacement: positive displacement, pd
        progressive-cavity: progressive cavity, progressing cavity, prog cavity, pc, mono, moyno, eccentric screw, helical rotor
        liquid-ring: liquid ring, water ring, nash, liq ring
        diaphragm: aodd
        roots: root, twin lobe, tri lobe
        submersible: subm, submerged
        disc: disk
        rotary: rot, rotating
        non-clog: non clog, nonclog, non clogging, clog free
        chain flight: chain and flight, flight and chain
        screw: auger
        sigma: z blade
        # Duties
        hydraulic: hyd, hydr, hydraulically
        lube: lub, lubrication, lubricating, lubricant, lubr
        vacuum: vac
        feed: fd, feeding, infeed, in feed
        discharge: disch, dis, dischg, outfeed, discharging, take away, dsch, dschg
        transfer: xfer, trf, trans, tfr, transf, transport
        circulating: circ, circulation, recirc, recirculation, recirculating
        exhaust: exh, extract
        extraction: ext, extracting
        ventilation: vent, ventilating, hvac, pressurisation, pressurization
        dosing: metering, dose, dos
        drain: drainage
        seal: sealing
        wash: washing, washdown, rinse
        flushing: flush, flsh
        charge: charging
        booster: boost, bstr, boosting
        make-up: make up, makeup
        backwash: back wash
        dedusting: de dusting
        dewatering: de watering, dewater
        sampling: sample
        scour: scouring
        cooling: clg
        cleaning: cip, self cleaning
        lifting: high lift, low lift
        bottoms: btms, btm, bttms
        injection: inj
        boiler feed: blr feed
        overflow: oslashf, over flow
        return: ret, rtn
        # Materials
        water: wtr, watr
        cooling water: cw, acw, ccw, dmcw, condenser water
        chilled water: chw
        hot water: hw, hhw, lthw, dhw, heating water, heating hot water, mthw, hthw, lphw
        sea water: sw, seawater, sslashw
        fresh water: fw, freshwater, fslashw
        feed water: feedwater
        boiler feed water: bfw
        fire water: firewater
        storm water: stormwater, rainwater
        white water: whitewater
        seal water: gland water
        sewage: wastewater, waste water, foul, influent, infl, sanitary sewer
        activated sludge: ras, sas, was
        tailings: tails, tailing
        underflow: uslashf, under flow
        screenings: screenings
        sulphur: sulfur, sulphuric, sulfuric
        polymer: poly, polyelectrolyte
        hypochlorite: hypo
        caustic: naoh
        acid: hcl
        vapour: vapor
        plastic: pvc, polyethylene, polypropylene
        ash: flyash, fly ash
        lime: milk of lime, mol
        gasoil: lvgo, hvgo, vgo, lgo, hgo, lco, hco
        concentrate: cleaner conc, rougher conc, final conc
        service water: npw, plant water, utility water, non potable water
        effluent: eff, effl
        sludge: slg, sldg
        chemical: chem
        liquor: liq
        fuel: hog fuel
        coil: preheat coil, cooling coil, heating coil
        demineralised water: dmw, di water
        oversize: over size
        undersize: under size
        lube oil: lo, lslasho, gear oil
        fuel oil: fo, fslasho, hfo, ldo, lfo, mdo
        diesel: hsd
        condensate: condst
        # Plain words
        auxiliary: aux
        primary: pri, prim
        secondary: sec
        emergency: emerg, emg, emcy, emer
        demineralised: dm, demin, demineralized
        reverse-osmosis: ro, reverse osmosis
        high-pressure: high pressure, high pr, hi pressure
        low-pressure: low pressure, lp
        instrument: inst, instr, instt
        start-up: start up, startup
        reversing: reversible
        travelling: traveling
        geared: gearmotor, gear motor, geared motor, gearhead, gearmotors
        flameproof: >-
          flp, atex, explosion proof, flame proof, explosionproof, iecex, eex, exd, exde, ex d, ex db, ex de, ex e, ex eb,
          ex ec, ex n, ex na, ex p, ex t, ex tb, ex tc, ex h, ex proof
        inverter-driven: inverter driven, inverter drive
        engine-driven: diesel driven, diesel engine driven, diesel drive, engine driven
        turbine-driven: turbine driven, turbine drive
        domestic: dom
        moulding: molding
        non-reversing: non reversing, non reversible, nonreversing
        handling: roll handling
        inline: in line
        power: pwr
        evaporative: evap
        flotation: flot
        nodulising: nodulizing
        pelletising: pelletizing
        mercerising: mercerizing
        fluidiser: fluidizer
        plate frame: plate and frame
        magnetic: mag
        equaliser: equalizer
        high-speed: high shear
        double-suction: double suction, single suction, twin suction
        compartment: compt
        loss-in-weight: loss in weight, liw, gain in weight
        centre: center
        carry-over: carry over
        built-in: built in
        once-through: once through
        monobloc: monoblock, mono block
        split-case: split case, split casing, hsc
        multistage: multi stage
        draught: draft
        overhead: ovhd, ohd
        refrigeration: refrig, reefer
        sedimentation: sed
        side-note: >-
          belt driven, belt drive, chain driven, chain drive, gear driven, fan cooled, water cooled, air cooled motor,
          oil cooled, oil free, oil injected, oil flooded, rubber lined, integrally geared, drive end, direct driven,
          tefc, water sealed, water lubricated, oil lubricated, oil sealed, oil immersed, water proof, water tight, self
          priming, with dryer, with air dryer, with refrigerated dryer, with integrated dryer, with integral dryer, with
          receiver
        # Dropped
        motor: mtr, mot, mtrs
        drive: drv, drve, dr
        electric: elec, electrical
        number: no, nos, nr, num, qty
        standby: stby, stand by, sslashb, backup, reserve
        spare: >-
          spare feeder, motor feeder, spare inverter feeder, spare starter feeder, spare motor feeder, spare outgoing
          feeder, spare drive feeder
        assembly: assy
        gearbox: gear box, gb, gslashb, reducer, gear unit, gear reducer, gearcase
        inverter: vfd, vsd, vvvf, variable speed
        starter: dol, soft starter, star delta
        tag: ii, iii, iv, vi, vii, viii
        maker: >-
          atlas copco, kaeser, ingersoll rand, sullair, quincy, gardner denver, elgi, compair, aerzen, grundfos, ksb,
          flygt, kirloskar, sulzer, wilo, ebara, goulds, flowserve, warman, netzsch, seepex, metso, sandvik, siemens,
          abb, weg, baldor, crompton, bhel, howden, trane, alfa laval, hazemag, polysius, flsmidth, fls, pfeiffer,
          outotec, andritz, voith, valmet, westfalia, tetra pak, huber, demag, danieli, rieter, muffin monster, pfister,
          schenck, fuller, humboldt, khd, thyssenkrupp, takraf, eriez, jameson, weir minerals, krebs, wemco, vaughan,
          gorman rupp, peerless, aurora, armstrong, taco, bell gossett, greenheck, loren cook, twin city, york, daikin,
          mcquay, bitzer, copeland, mycom, frick, vilter, sabroe, busch, leybold, edwards, hoffman, lamson, spencer,
          neuros, lightnin, chemineer, ekato, philadelphia, prominent, milton roy, lewa, watson marlow, allweiler,
          bornemann, viking, blackmer, waukesha, fristam, buhler, satake, krones, sidel, gea, trutzschler, schlafhorst,
          lmw, toyota, picanol, beloit, kadant, sew, nord, flender, falk, dodge, sumitomo, bonfiglioli, elecon, cummins,
          perkins, wartsila, teco, toshiba, marathon, leeson, dorr, dorr oliver, engel, arburg, krauss maffei,
          cincinnati, hobart, cumberland, weima, cedarapids, symons, nordberg, deister, syntron, urschel, fitzpatrick,
          sturtevant, mazak, okamoto, terex, telsmith, kleemann, mclanahan, vecoplan, untha, lindner, komline, wam,
          bepex, hosokawa, eirich, lodige, coperion, husky, milacron, haas, amada, trumpf, konecranes, verlinde
        item: >-
          supply of, supply and installation, supply and erection, supply and delivery, installation and commissioning,
          testing and commissioning, erection and commissioning, providing and fixing, repair of, overhaul of,
          overhauling of, rewinding of
        # Joints
        and: cum, or, plus
        with: >-
          cslashw, aslashw, wslash, wslasho, wdot, alongwith, having, fitted with, fitted, inc, incl, including, without,
          excl, excluding
        for: of, serving, coupled to, coupled with, connected to, to drive, to suit, attached to
        to: from, into, towards
        at: >-
          in, "on", under, below, above, over, near, after, before, behind, beside, between, inside, by, beneath, via,
          opposite, adjacent, next to, upstream of, downstream of, outside, around, along, across, through
