format: 1
title: Rathi RRJ examples
examples:
  # Rathi prints no worked example.
  - title: 142.9 Nm × 1.5 × 1.5 is just over the 320 Nm of size 28
    given: {driver: electric_motor, power: 22, speed: 1470, load_character: constant, temperature: 40, starts_per_hour: 10, shaft_driver: 48, shaft_driven: 42}
    expect: {size: 38, element: red, fails: [largest-torque, largest-bore], values: {required_torque: 142.9, required_peak_torque: 321.6, hub.name: II}}
  - title: The rated torque covers the bare torque
    given: {torque: 160, speed: 1000, service_factor: 1.5}
    expect: {size: 28}
  - title: Just above it
    given: {torque: 161, speed: 1000, service_factor: 1.5}
    expect: {size: 38, fails: [torque]}
  - title: The largest torque covers the factors
    given: {torque: 80, speed: 1000, service_factor: 4}
    expect: {size: 28}
  - title: Just above it
    given: {torque: 81, speed: 1000, service_factor: 4}
    expect: {size: 38, fails: [largest-torque]}
  - title: The yellow spider carries less
    given: {torque: 96, speed: 1000, service_factor: 1.5, element: yellow}
    expect: {size: 38, fails: [torque]}
  - title: A peak within the largest torque
    given: {torque: 100, speed: 1000, load_character: constant, peak_torque: 320}
    expect: {size: 28, values: {required_peak_torque: 320}}
  - title: A peak above it
    given: {torque: 100, speed: 1000, load_character: constant, load_peak_torque: 321}
    expect: {size: 38, fails: [peak-torque]}
  - title: A reversing peak is held against the rated torque
    given: {torque: 100, speed: 1000, load_character: constant, peak_torque: 161, reversing: yes}
    expect: {size: 38, fails: [peak-torque]}
  - title: A brake above the largest torque
    given: {torque: 100, speed: 1000, load_character: constant, brake_torque: 321}
    expect: {size: 38, fails: [brake-torque]}
  - title: Size 28 may run at 8500 rpm
    given: {torque: 100, speed: 8500, service_factor: 1}
    expect: {size: 28}
  - title: And no faster
    given: {torque: 100, speed: 8501, service_factor: 1}
    expect: {status: no_fit}
  - title: Hub II of size 28 takes 38 mm
    given: {torque: 100, speed: 1000, load_character: constant, shaft_driver: 38, shaft_driven: 20}
    expect: {size: 28}
  - title: But not 39 mm
    given: {torque: 100, speed: 1000, load_character: constant, shaft_driver: 39, shaft_driven: 20}
    expect: {size: 38, fails: [largest-bore]}
  - title: No hub of size 28 takes 9 mm
    size: 28
    given: {torque: 100, speed: 1000, load_character: constant, shaft_driver: 9, shaft_driven: 9}
    expect: {verdict: fail, fails: [smallest-bore]}
  - title: Size 28 spans 20 mm
    given: {torque: 100, speed: 1000, load_character: constant, shaft_gap: 20}
    expect: {size: 28}
  - title: But not 21 mm
    given: {torque: 100, speed: 1000, load_character: constant, shaft_gap: 21}
    expect: {size: 38, fails: [close-coupled-gap]}
  - title: Size 28 takes an offset of 0.2 mm
    given: {torque: 100, speed: 1000, load_character: constant, offset_radial: 0.2}
    expect: {size: 28}
  - title: But no more
    given: {torque: 100, speed: 1000, load_character: constant, offset_radial: 0.21}
    expect: {size: 38, fails: [radial-offset]}
  - title: Two offsets, each over half of its limit
    given: {torque: 100, speed: 1000, load_character: constant, offset_axial: 1.1, offset_angular: 0.41}
    expect: {size: 38, fails: [misalignment]}
  - title: 90 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 90}
    expect: {size: 28}
  - title: 91 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 91}
    expect: {status: no_fit, fails: [temperature]}
  - title: Vertical shafts go to Rathi
    given: {torque: 100, speed: 1000, load_character: constant, vertical: yes}
    expect: {status: refer}

  - title: Motor, constant
    given: {torque: 100, speed: 1000, load_character: constant}
    expect: {values: {service_factor: 1.5}}
  - title: Motor, uniform
    given: {torque: 100, speed: 1000, load_character: uniform}
    expect: {values: {service_factor: 2.0}}
  - title: Motor, non-uniform
    given: {torque: 100, speed: 1000, load_character: non_uniform}
    expect: {values: {service_factor: 2.5}}
  - title: Motor, pulsating
    given: {torque: 100, speed: 1000, load_character: pulsating}
    expect: {values: {service_factor: 3.0}}
  - title: 4 cylinders, constant
    given: {torque: 100, speed: 1000, load_character: constant, cylinders: 4}
    expect: {values: {service_factor: 2.0}}
  - title: 4 cylinders, uniform
    given: {torque: 100, speed: 1000, load_character: uniform, cylinders: 4}
    expect: {values: {service_factor: 2.5}}
  - title: 4 cylinders, non-uniform
    given: {torque: 100, speed: 1000, load_character: non_uniform, cylinders: 4}
    expect: {values: {service_factor: 3.0}}
  - title: 4 cylinders, pulsating
    given: {torque: 100, speed: 1000, load_character: pulsating, cylinders: 4}
    expect: {values: {service_factor: 3.5}}
  - title: 3 cylinders, constant
    given: {torque: 100, speed: 1000, load_character: constant, cylinders: 3}
    expect: {values: {service_factor: 2.5}}
  - title: 3 cylinders, uniform
    given: {torque: 100, speed: 1000, load_character: uniform, cylinders: 3}
    expect: {values: {service_factor: 3.0}}
  - title: 3 cylinders, non-uniform
    given: {torque: 100, speed: 1000, load_character: non_uniform, cylinders: 3}
    expect: {values: {service_factor: 3.5}}
  - title: 3 cylinders, pulsating
    given: {torque: 100, speed: 1000, load_character: pulsating, cylinders: 3}
    expect: {values: {service_factor: 4.0}}
  - title: A turbine has no factor
    given: {torque: 100, speed: 1000, load_character: constant, driver: turbine}
    expect: {status: refer}
  - title: Nor will a given one do
    given: {torque: 100, speed: 1000, service_factor: 2, driver: turbine}
    expect: {status: refer}
  - title: Class G
    given: {torque: 100, speed: 1000, load_class: G}
    expect: {status: provisional, size: 28, values: {service_factor: 1.5}}
  - title: A mixer is in DESCH's class M
    given: {torque: 100, speed: 1000, machine: mixer}
    expect: {status: provisional, size: 28, values: {service_factor: 2.5}}
  - title: Class S
    given: {torque: 100, speed: 1000, load_class: S}
    expect: {status: provisional, size: 28, values: {service_factor: 3.0}}
  - title: 29.9 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 29.9}
    expect: {values: {required_peak_torque: 150}}
  - title: 30 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 30}
    expect: {values: {required_peak_torque: 225}}
  - title: 70 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 70}
    expect: {values: {required_peak_torque: 225}}
  - title: 70.1 °C
    given: {torque: 100, speed: 1000, load_character: constant, temperature: 70.1}
    expect: {values: {required_peak_torque: 300}}
  - title: 99 starts
    given: {torque: 100, speed: 1000, load_character: constant, starts_per_hour: 99}
    expect: {values: {required_peak_torque: 150}}
  - title: 100 starts
    given: {torque: 100, speed: 1000, load_character: constant, starts_per_hour: 100}
    expect: {values: {required_peak_torque: 225}}
  - title: 500 starts
    given: {torque: 100, speed: 1000, load_character: constant, starts_per_hour: 500}
    expect: {values: {required_peak_torque: 225}}
  - title: 501 starts
    given: {torque: 100, speed: 1000, load_character: constant, starts_per_hour: 501}
    expect: {values: {required_peak_torque: 300}}
