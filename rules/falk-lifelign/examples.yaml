format: 1
title: Falk Lifelign examples
examples:
  - title: "Printed in 451-110 on p. 10: 63000 × 500 / 1170 × 1.5"
    given: {driver: electric_motor, power: 500 hp, speed: 1170, machine: maneuvering winch, shaft_driver: 3.375 in, shaft_driven: 3.000 in}
    expect: {size: 1025G20, values: {service_factor: 1.5, required_torque: 40385 lbf·in}}
  - title: "Printed in 451-110 on p. 11: 1.5 × 150000 lbf·in"
    given: {power: 50 hp, speed: 77, machine: reversing mill table, reversing: yes, peak_torque: 150000 lbf·in, shaft_driver: 4.000 in, shaft_driven: 5.250 in}
    expect: {size: 1040G20, values: {required_torque: 225000 lbf·in}}
  - title: "Printed in M451-110 on p. 10: 9549 × 350 / 1000 × 1.5"
    given: {power: 350, speed: 1000, machine: maneuvering winch, shaft_driver: 85, shaft_driven: 75}
    expect: {size: 1025G20, values: {required_torque: 5013}}

  - title: "A cell of the quick-selection table: 63000 × 600 / 1000 is the rating of 1020G"
    given: {power: 600 hp, speed: 1000, service_factor: 1}
    expect: {size: 1020G20}
  - title: Just above it
    given: {power: 601 hp, speed: 1000, service_factor: 1}
    expect: {size: 1025G20, fails: [torque]}
  - title: Above 1070G the large sizes begin
    given: {torque: 1200000 lbf·in, speed: 100, service_factor: 1}
    expect: {size: 1080G20}
  - title: Series 2000 carries what no size of series 1000 does
    given: {torque: 60000000 lbf·in, speed: 10, service_factor: 1}
    expect: {size: 2300G20}
  - title: "Class S alone: 3 × 1000 Nm"
    given: {torque: 1000, speed: 1000, load_class: S}
    expect: {size: 1020G20, status: provisional}
  - title: 1025G20 may run at 5000 rpm
    given: {torque: 7000, speed: 5000, service_factor: 1}
    expect: {size: 1025G20}
  - title: And faster only by Falk's word
    size: 1025G20
    given: {torque: 7000, speed: 5001, service_factor: 1}
    expect: {verdict: fail, fails: [speed], says: [Balancing may raise]}
  - title: With a spacer it may run at 4000 rpm
    size: 1025G32
    given: {torque: 7000, speed: 4001, service_factor: 1, shaft_gap: 180}
    expect: {verdict: fail, fails: [speed]}

  - title: 1010G takes 50 mm
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 50, shaft_driven: 50}
    expect: {size: 1010G20}
  - title: But not 51 mm
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 51, shaft_driven: 51}
    expect: {size: 1015G20, fails: [largest-bore]}
  - title: 1010G takes 1 7/8 in
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 1.875 in, shaft_driven: 1.875 in}
    expect: {size: 1010G20}
  - title: But not 1 15/16 in, though that is only 49.2 mm
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 1.9375 in, shaft_driven: 1.9375 in}
    expect: {size: 1015G20, fails: [largest-inch-bore]}
  - title: 1025G is bored from 32 mm
    size: 1025G20
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 32, shaft_driven: 32}
    expect: {verdict: pass}
  - title: And not from 31 mm
    size: 1025G20
    given: {torque: 1000, speed: 1000, service_factor: 1, shaft_driver: 31, shaft_driven: 31}
    expect: {verdict: fail, fails: [smallest-bore]}

  - title: The longest spacer, 12 1/4 in
    given: {torque: 7000, speed: 1000, service_factor: 1, shaft_gap: 12.25 in}
    expect: {size: 1025G32}
  - title: A longer gap
    given: {torque: 7000, speed: 1000, service_factor: 1, shaft_gap: 312}
    expect: {status: no_fit}
  - title: The shortest spacer of 1025G
    given: {torque: 7000, speed: 1000, service_factor: 1, shaft_gap: 95}
    expect: {size: 1025G32}
  - title: A shorter gap
    size: 1025G32
    given: {torque: 7000, speed: 1000, service_factor: 1, shaft_gap: 94}
    expect: {verdict: fail, fails: [shortest-gap]}

  - title: "Repeated peaks: 2400 Nm is above the 2349 Nm of 1015G"
    given: {torque: 1000, speed: 1000, service_factor: 1, peak_torque: 2400}
    expect: {size: 1020G20, fails: [torque]}
  - title: Rare peaks need half
    given: {torque: 1000, speed: 1000, service_factor: 1, peak_torque: 2400, rare_peaks: yes}
    expect: {size: 1015G20, values: {required_torque: 1200}}
  - title: "Reversals with no peak stated: 1.5 × 1000"
    given: {torque: 1000, speed: 1000, service_factor: 1, reversing: yes}
    expect: {size: 1015G20, values: {required_torque: 1500}}
  - title: "A strong brake: 1600 × 1.5"
    given: {torque: 1000, speed: 1000, service_factor: 1.5, brake_torque: 1600}
    expect: {size: 1020G20, values: {required_torque: 2400}}

  - title: 1010G takes an offset of 0.026 in
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_radial: 0.026 in}
    expect: {size: 1010G20}
  - title: But no more
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_radial: 0.027 in}
    expect: {size: 1015G20, fails: [radial-offset]}
  - title: 3/4 degree in each mesh
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_angular: 1.5}
    expect: {size: 1010G20}
  - title: But no more
    size: 1010G20
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_angular: 1.6}
    expect: {verdict: fail, fails: [angular-offset]}
  - title: Half of each limit
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_radial: 0.013 in, offset_angular: 0.75}
    expect: {size: 1010G20}
  - title: More than half
    given: {torque: 1000, speed: 1000, service_factor: 1, offset_radial: 0.014 in, offset_angular: 0.75}
    expect: {size: 1015G20, fails: [misalignment]}
  - title: The large sizes have no limits on file
    given: {torque: 1200000 lbf·in, speed: 100, service_factor: 1, offset_radial: 1}
    expect: {status: refer}

  - title: "4 cylinders, centrifugal compressor: 1.0 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: centrifugal compressor}
    expect: {values: {service_factor: 2.0}}
  - title: "5 cylinders, lobe blower: 1.25 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 5, machine: lobe blower}
    expect: {values: {service_factor: 2.25}}
  - title: "4 cylinders, maneuvering winch: 1.5 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: maneuvering winch}
    expect: {values: {service_factor: 2.5}}
  - title: "4 cylinders, concrete mixer: 1.75 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: concrete mixer}
    expect: {values: {service_factor: 2.75}}
  - title: "4 cylinders, cooling tower fan: 2.0 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: cooling tower fan}
    expect: {values: {service_factor: 3.0}}
  - title: "4 cylinders, car dumper: 2.5 + 1.0"
    given: {torque: 100, speed: 1000, cylinders: 4, machine: car dumper}
    expect: {values: {service_factor: 3.5}}
  - title: "6 cylinders, centrifugal compressor: 1.0 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: centrifugal compressor}
    expect: {values: {service_factor: 1.5}}
  - title: "6 cylinders, lobe blower: 1.25 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: lobe blower}
    expect: {values: {service_factor: 1.75}}
  - title: "6 cylinders, maneuvering winch: 1.5 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: maneuvering winch}
    expect: {values: {service_factor: 2.0}}
  - title: "6 cylinders, concrete mixer: 1.75 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: concrete mixer}
    expect: {values: {service_factor: 2.25}}
  - title: "6 cylinders, cooling tower fan: 2.0 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: cooling tower fan}
    expect: {values: {service_factor: 2.5}}
  - title: "6 cylinders, car dumper: 2.5 + 0.5"
    given: {torque: 100, speed: 1000, cylinders: 6, machine: car dumper}
    expect: {values: {service_factor: 3.0}}
  - title: A factor of 3.0 is beyond the engine table
    given: {torque: 100, speed: 1000, cylinders: 6, machine: reversing mill table}
    expect: {status: refer, says: [stops at machines with a factor of 2.5]}
  - title: 3 cylinders go to Falk
    given: {torque: 100, speed: 1000, cylinders: 3, machine: lobe blower}
    expect: {status: refer, says: [fewer than 4 cylinders]}
  - title: "A brake in a reversing drive is a reversing peak too: 1.5 × 1000 Nm"
    given: {torque: 100, speed: 1500, service_factor: 1, brake_torque: 1000, reversing: yes}
    expect: {values: {required_torque: 1500}}
