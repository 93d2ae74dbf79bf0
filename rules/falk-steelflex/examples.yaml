format: 1
title: Falk Steelflex examples
examples:
  - title: "Printed on p. 7: 9549 × 55 / 1500 × 1.25, and 1060T stops at a bore of 56 mm"
    given: {driver: electric_motor, power: 55, speed: 1500, machine: lobe blower, shaft_driver: 60, shaft_driven: 45, shaft_gap: 3}
    expect: {size: 1070T10, fails: [largest-bore], values: {service_factor: 1.25, required_torque: 438}}
  - title: The same duty with no shafts
    given: {power: 55, speed: 1500, machine: lobe blower}
    expect: {size: 1060T10, fails: [torque]}
  - title: "The mill table of p. 8, whose printed 1150T35 is not on file: 2 × 17000 Nm"
    given: {power: 37, speed: 77, machine: reversing mill table, reversing: yes, peak_torque: 17000}
    expect: {size: 1150T10, values: {required_torque: 34000}}
  - title: Its 100 mm shaft is under the smallest bore of 1150T
    size: 1150T10
    given: {power: 37, speed: 77, machine: reversing mill table, reversing: yes, peak_torque: 17000, shaft_driver: 100, shaft_driven: 135}
    expect: {verdict: fail, fails: [smallest-bore]}

  - title: A rating equal to the need passes
    given: {torque: 994, speed: 1000, service_factor: 1}
    expect: {size: 1070T10}
  - title: Just above it
    given: {torque: 995, speed: 1000, service_factor: 1}
    expect: {size: 1080T10, fails: [torque]}
  - title: Beyond the largest size
    given: {torque: 933000, speed: 10, service_factor: 1}
    expect: {status: no_fit}
  - title: 1070T10 may run at 4125 rpm
    given: {torque: 900, speed: 4125, service_factor: 1}
    expect: {size: 1070T10}
  - title: And no faster
    size: 1070T10
    given: {torque: 900, speed: 4126, service_factor: 1}
    expect: {verdict: fail, fails: [speed]}
  - title: An inverter's top speed counts
    given: {torque: 900, speed: 3000, service_factor: 1, speed_max: 4200, torque_law: constant_torque}
    expect: {status: no_fit}

  # Bores
  - title: 1060T takes 56 mm
    given: {torque: 600, speed: 1000, service_factor: 1, shaft_driver: 56, shaft_driven: 56}
    expect: {size: 1060T10, says: [takes only 50 mm]}
  - title: But not 57 mm
    given: {torque: 600, speed: 1000, service_factor: 1, shaft_driver: 57, shaft_driven: 57}
    expect: {size: 1070T10, fails: [largest-bore]}
  - title: 1060T takes 2 1/8 in
    given: {torque: 600, speed: 1000, service_factor: 1, shaft_driver: 2.125 in, shaft_driven: 2.125 in}
    expect: {size: 1060T10}
  - title: But not 2 3/16 in, though that is only 55.6 mm
    given: {torque: 600, speed: 1000, service_factor: 1, shaft_driver: 2.1875 in, shaft_driven: 2.1875 in}
    expect: {size: 1070T10}
  - title: Above 6.5 in the key is rectangular, and 1140T takes 7 1/4 in
    given: {torque: 20000, speed: 100, service_factor: 1, shaft_driver: 7.25 in, shaft_driven: 7.25 in}
    expect: {size: 1140T10, says: [interference fit]}
  - title: 1100T is bored from 42 mm
    size: 1100T10
    given: {torque: 6000, speed: 100, service_factor: 1, shaft_driver: 42, shaft_driven: 42}
    expect: {verdict: pass}
  - title: And not from 41 mm
    size: 1100T10
    given: {torque: 6000, speed: 100, service_factor: 1, shaft_driver: 41, shaft_driven: 41, hub: bored}
    expect: {verdict: fail, fails: [smallest-bore]}
  - title: Nor from 1 1/2 in
    size: 1100T10
    given: {torque: 6000, speed: 100, service_factor: 1, shaft_driver: 1.5 in, shaft_driven: 1.5 in, hub: bored}
    expect: {verdict: fail, fails: [smallest-inch-bore]}
  - title: 1250T has no metric limit
    given: {torque: 700000, speed: 10, service_factor: 1, shaft_driver: 450, shaft_driven: 450}
    expect: {size: 1250T10, status: provisional, says: [no largest metric bore]}
  - title: Only a shaft hub takes 100 mm at 3000 rpm
    given: {torque: 900, speed: 3000, service_factor: 1, shaft_driver: 100, shaft_driven: 100}
    expect: {size: 1090T31, status: provisional, says: [Give shaft_gap]}

  # Bush 1615 of 1060T carries 486 Nm
  - title: A bush at its rating
    given: {torque: 486, speed: 1000, service_factor: 1, shaft_driver: 40, shaft_driven: 40, hub: taper_bush}
    expect: {size: 1060T10, says: [Only the range of bush 1615]}
  - title: A bush above its rating
    given: {torque: 487, speed: 1000, service_factor: 1, shaft_driver: 40, shaft_driven: 40, hub: taper_bush}
    expect: {size: 1070T10, fails: [bush-torque]}
  - title: A bush at a factor of 1.5
    given: {torque: 300, speed: 1000, service_factor: 1.5, shaft_driver: 40, shaft_driven: 40, hub: taper_bush}
    expect: {size: 1060T10}
  - title: No bush at a factor of 1.75
    size: 1060T10
    given: {torque: 250, speed: 1000, service_factor: 1.75, shaft_driver: 40, shaft_driven: 40, hub: taper_bush}
    expect: {verdict: fail, fails: [bush-factor]}
  - title: No bush with reversals
    size: 1060T10
    given: {torque: 200, speed: 1000, service_factor: 1, shaft_driver: 40, shaft_driven: 40, hub: taper_bush, reversing: yes}
    expect: {verdict: fail, fails: [bush-shocks]}

  # Gaps
  - title: A gap of 1/8 in needs no spacer
    given: {torque: 900, speed: 1000, service_factor: 1, shaft_gap: 0.125 in}
    expect: {size: 1070T10}
  - title: "A stock spacer: 140 + 2 × 79.4 mm long"
    given: {torque: 900, speed: 1000, service_factor: 1, shaft_gap: 140}
    expect: {size: 1070T31, says: [Stock spacer for 140 mm], values: {coupling.overall_length: 298.8}}
  - title: A spacer made to length
    given: {torque: 900, speed: 1000, service_factor: 1, shaft_gap: 330}
    expect: {size: 1070T31, says: [made to length]}
  - title: Beyond the 330 mm of 1070T31
    given: {torque: 900, speed: 1000, service_factor: 1, shaft_gap: 331}
    expect: {size: 1080T31, fails: [longest-gap]}
  - title: Under its 127 mm
    size: 1070T31
    given: {torque: 900, speed: 1000, service_factor: 1, shaft_gap: 126}
    expect: {verdict: fail, fails: [shortest-gap]}

  # Peaks and brakes, with 400 Nm running
  - title: Repeated peaks need their own torque
    given: {torque: 400, speed: 1000, service_factor: 1, peak_torque: 994}
    expect: {size: 1070T10, values: {required_torque: 994}}
  - title: A higher peak of the load
    given: {torque: 400, speed: 1000, service_factor: 1, load_peak_torque: 995}
    expect: {size: 1080T10, fails: [torque]}
  - title: Rare peaks need half
    given: {torque: 400, speed: 1000, service_factor: 1, peak_torque: 1988, rare_peaks: yes}
    expect: {size: 1070T10, values: {required_torque: 994}}
  - title: Reversing peaks need twice, however rare
    given: {torque: 400, speed: 1000, service_factor: 1, peak_torque: 500, reversing: yes, rare_peaks: yes}
    expect: {size: 1080T10, says: [rapidly], values: {required_torque: 1000}}
  - title: "Reversals with no peak stated: 2 × 400"
    given: {torque: 400, speed: 1000, service_factor: 1, reversing: yes}
    expect: {size: 1070T10, values: {required_torque: 800}}
  - title: "A reversing machine has reversing peaks: 2 × 1000"
    given: {torque: 400, speed: 1000, machine: reversing mill table, peak_torque: 1000}
    expect: {size: 1080T10, values: {required_torque: 2000}}
  - title: "A low peak leaves the ordinary need: 400 × 2"
    given: {torque: 400, speed: 1000, service_factor: 2, peak_torque: 500}
    expect: {size: 1070T10, values: {required_torque: 800}}
  - title: "A strong brake: 700 × 1.5"
    given: {torque: 400, speed: 1000, service_factor: 1.5, brake_torque: 700}
    expect: {size: 1080T10, values: {required_torque: 1050}}
  - title: "A weak brake: 400 × 1.5"
    given: {torque: 400, speed: 1000, service_factor: 1.5, brake_torque: 300}
    expect: {size: 1060T10, values: {required_torque: 600}}
  - title: "Swings of 20 %: 400 + 80 is above the 435 Nm of 1050T"
    given: {torque: 400, speed: 1000, service_factor: 1, alternating_torque: 80}
    expect: {size: 1060T10, fails: [alternating-torque]}
  - title: Wider swings go to Falk
    given: {torque: 400, speed: 1000, service_factor: 1, alternating_torque: 81}
    expect: {status: refer, says: [over 20 %]}

  # Misalignment and surroundings
  - title: Offset and angle may both be at their limits
    given: {torque: 900, speed: 1000, service_factor: 1, offset_radial: 0.41, offset_angular: 0.25}
    expect: {size: 1070T10}
  - title: 0.42 mm needs 1100T
    given: {torque: 900, speed: 1000, service_factor: 1, offset_radial: 0.42}
    expect: {size: 1100T10, fails: [radial-offset]}
  - title: No size takes over 1/4 degree
    given: {torque: 900, speed: 1000, service_factor: 1, offset_angular: 0.26}
    expect: {status: no_fit}
  - title: No axial limit is on file
    given: {torque: 900, speed: 1000, service_factor: 1, offset_axial: 1}
    expect: {status: refer}
  - title: No temperature range is on file
    given: {torque: 900, speed: 1000, service_factor: 1, temperature: 80}
    expect: {status: refer}
  - title: Vertical shafts need another type
    given: {torque: 900, speed: 1000, service_factor: 1, vertical: yes}
    expect: {status: refer}
