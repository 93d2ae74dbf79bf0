format: 1
title: Examples of the factors that Falk's families share
examples:
  - title: Class G
    given: {torque: 100, speed: 1000, load_class: G}
    expect: {status: provisional, size: 1040T10, values: {service_factor: 1.5}}
  - title: Class M
    given: {torque: 100, speed: 1000, load_class: M}
    expect: {status: provisional, size: 1040T10, values: {service_factor: 2.0}}
  - title: Class S
    given: {torque: 100, speed: 1000, load_class: S}
    expect: {status: provisional, size: 1050T10, values: {service_factor: 3.0}}
  - title: Class G leaves a listed machine its factor
    given: {torque: 100, speed: 1000, machine: lobe blower, load_class: G}
    expect: {values: {service_factor: 1.25}}
  - title: Class S raises it
    given: {torque: 100, speed: 1000, machine: lobe blower, load_class: S}
    expect: {values: {service_factor: 3.0}}
  - title: Class M does not lower it
    given: {torque: 100, speed: 1000, machine: car dumper, load_class: M}
    expect: {values: {service_factor: 2.5}}
  - title: A uniform load character is class G
    given: {torque: 100, speed: 1000, load_character: uniform}
    expect: {values: {service_factor: 1.5}}
  - title: A non-uniform one is class M
    given: {torque: 100, speed: 1000, load_character: non_uniform}
    expect: {values: {service_factor: 2.0}}
  - title: A pulsating one raises a listed factor
    given: {torque: 100, speed: 1000, machine: lobe blower, load_character: pulsating}
    expect: {values: {service_factor: 3.0}}
  - title: "Class G and a constant load: the heavier counts"
    given: {torque: 100, speed: 1000, load_class: G, load_character: constant}
    expect: {values: {service_factor: 1.5}}
  - title: "Class G and a non-uniform load: the heavier counts"
    given: {torque: 100, speed: 1000, load_class: G, load_character: non_uniform}
    expect: {values: {service_factor: 2.0}}
  - title: "Class M and a uniform load: the heavier counts"
    given: {torque: 100, speed: 1000, load_class: M, load_character: uniform}
    expect: {values: {service_factor: 2.0}}
  - title: "Class M and a pulsating load: the heavier counts"
    given: {torque: 100, speed: 1000, load_class: M, load_character: pulsating}
    expect: {values: {service_factor: 3.0}}
  - title: "Class S and a constant load: the heavier counts"
    given: {torque: 100, speed: 1000, load_class: S, load_character: constant}
    expect: {values: {service_factor: 3.0}}
  - title: A turbine takes the motor's factor
    given: {torque: 100, speed: 1000, driver: turbine, machine: lobe blower}
    expect: {values: {service_factor: 1.25}}
  - title: A hydraulic motor has none
    given: {torque: 100, speed: 1000, driver: hydraulic_motor, machine: lobe blower}
    expect: {status: refer}
  - title: Falk does not approve a lift for people, whatever the factor
    given: {torque: 100, speed: 1000, service_factor: 3, machine: passenger lift}
    expect: {status: refer}
  - title: A given factor for a small engine
    given: {torque: 100, speed: 1000, service_factor: 3, cylinders: 2}
    expect: {status: refer, says: [fewer than 4 cylinders]}
  - title: A given factor for a larger one
    given: {torque: 100, speed: 1000, service_factor: 3, cylinders: 4}
    expect: {size: 1050T10, says: [swings by at most 20 %]}
  - title: A given factor for a hydraulic motor
    given: {torque: 100, speed: 1000, service_factor: 3, driver: hydraulic_motor}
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
  - title: A factor of 2.5 is beyond the engine table
    given: {torque: 100, speed: 1000, cylinders: 6, machine: car dumper}
    expect: {status: refer, says: [stops at machines with a factor of 2.0]}
  - title: 3 cylinders go to Falk
    given: {torque: 100, speed: 1000, cylinders: 3, machine: lobe blower}
    expect: {status: refer, says: [fewer than 4 cylinders]}
