format: 1
title: DESCH Flex factors, on both sides of each band end
examples:
  # 100 Nm × f_B. D 60 has 127 Nm, D 70 250 Nm and D 80 375 Nm.
  - {title: Motor and G, given: {torque: 100, speed: 1000, driver: electric_motor, load_class: G}, expect: {size: D 60, values: {required_torque: 100}}}
  - {title: Motor and M, given: {torque: 100, speed: 1000, driver: electric_motor, load_class: M}, expect: {size: D 70, values: {required_torque: 175}}}
  - {title: Motor and S, given: {torque: 100, speed: 1000, driver: electric_motor, load_class: S}, expect: {size: D 70, values: {required_torque: 250}}}
  - {title: 1 cylinder and G, given: {torque: 100, speed: 1000, cylinders: 1, load_class: G}, expect: {size: D 70, values: {required_torque: 150}}}
  - {title: 1 cylinder and M, given: {torque: 100, speed: 1000, cylinders: 1, load_class: M}, expect: {size: D 70, values: {required_torque: 225}}}
  - {title: 1 cylinder and S, given: {torque: 100, speed: 1000, cylinders: 1, load_class: S}, expect: {size: D 80, values: {required_torque: 300}}}
  - {title: 3 cylinders and G, given: {torque: 100, speed: 1000, cylinders: 3, load_class: G}, expect: {size: D 70, values: {required_torque: 150}}}
  - {title: 3 cylinders and M, given: {torque: 100, speed: 1000, cylinders: 3, load_class: M}, expect: {size: D 70, values: {required_torque: 225}}}
  - {title: 3 cylinders and S, given: {torque: 100, speed: 1000, cylinders: 3, load_class: S}, expect: {size: D 80, values: {required_torque: 300}}}
  - {title: 4 cylinders and G, given: {torque: 100, speed: 1000, cylinders: 4, load_class: G}, expect: {size: D 60, values: {required_torque: 125}}}
  - {title: 4 cylinders and M, given: {torque: 100, speed: 1000, cylinders: 4, load_class: M}, expect: {size: D 70, values: {required_torque: 200}}}
  - {title: 4 cylinders and S, given: {torque: 100, speed: 1000, cylinders: 4, load_class: S}, expect: {size: D 80, values: {required_torque: 275}}}
  - {title: 6 cylinders and G, given: {torque: 100, speed: 1000, cylinders: 6, load_class: G}, expect: {size: D 60, values: {required_torque: 125}}}
  - {title: 6 cylinders and M, given: {torque: 100, speed: 1000, cylinders: 6, load_class: M}, expect: {size: D 70, values: {required_torque: 200}}}
  - {title: 6 cylinders and S, given: {torque: 100, speed: 1000, cylinders: 6, load_class: S}, expect: {size: D 80, values: {required_torque: 275}}}
  - {title: 7 cylinders and G, given: {torque: 100, speed: 1000, cylinders: 7, load_class: G}, expect: {size: D 60, values: {required_torque: 125}}}
  - {title: 7 cylinders and M, given: {torque: 100, speed: 1000, cylinders: 7, load_class: M}, expect: {size: D 70, values: {required_torque: 200}}}
  - {title: 7 cylinders and S, given: {torque: 100, speed: 1000, cylinders: 7, load_class: S}, expect: {size: D 80, values: {required_torque: 275}}}
  - {title: Turbine and M, given: {torque: 100, speed: 1000, driver: turbine, load_class: M}, expect: {size: D 70, values: {required_torque: 175}}}
  - {title: Hydraulic motor and M, given: {torque: 100, speed: 1000, driver: hydraulic_motor, load_class: M}, expect: {size: D 70, values: {required_torque: 175}}}

  # 100 Nm × (1 + the surcharge)
  - {title: 25 starts, given: {torque: 100, speed: 1000, load_class: G, starts_per_hour: 25}, expect: {size: D 60, values: {required_torque: 100}}}
  - {title: 25.1 starts, given: {torque: 100, speed: 1000, load_class: G, starts_per_hour: 25.1}, expect: {size: D 70, values: {required_torque: 175}}}
  - {title: 120 starts, given: {torque: 100, speed: 1000, load_class: G, starts_per_hour: 120}, expect: {size: D 70, values: {required_torque: 175}}}
  - {title: 120.1 starts, given: {torque: 100, speed: 1000, load_class: G, starts_per_hour: 120.1}, expect: {status: refer, size: none}}

  # Natural rubber from -50 to 50 °C, neoprene from -15 to 70 °C
  - {title: -50.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: -50.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -50 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: -50}, expect: {size: D 60, element: natural rubber}}
  - {title: 50 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 50}, expect: {size: D 60, element: natural rubber}}
  - {title: 50.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 50.1}, expect: {size: D 60, element: neoprene}}
  - {title: 70 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 70}, expect: {size: D 60, element: neoprene}}
  - {title: 70.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 70.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -15 °C with neoprene, given: {torque: 100, speed: 1000, load_class: G, temperature: -15, element: neoprene}, expect: {size: D 60, element: neoprene}}
  - {title: -15.1 °C with neoprene, given: {torque: 100, speed: 1000, load_class: G, temperature: -15.1, element: neoprene}, expect: {status: no_fit, fails: [temperature]}}
