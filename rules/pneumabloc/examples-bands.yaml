format: 1
title: PNEUMABLOC factors, on both sides of each band end
examples:
  # Table 1 has one known cell. Once you fill in another, expect its factor here.
  - {title: Motor and generator, given: {power: 10, speed: 1000, driver: electric_motor, machine: generator}, expect: {status: needs_input, values: {pneumabloc_duty: light}}}
  - {title: Motor and printing press, given: {power: 10, speed: 1000, driver: electric_motor, machine: printing press}, expect: {status: needs_input, values: {pneumabloc_duty: medium}}}
  - {title: Motor and hammer mill, given: {power: 10, speed: 1000, driver: electric_motor, machine: hammer mill}, expect: {status: needs_input, values: {pneumabloc_duty: heavy}}}
  - {title: Motor and vibrating screen, given: {power: 10, speed: 1000, driver: electric_motor, machine: vibrating screen}, expect: {status: needs_input, values: {pneumabloc_duty: high_inertia}}}
  - {title: Motor and rubber calender, given: {power: 10, speed: 1000, driver: electric_motor, machine: rubber calender}, expect: {status: needs_input, values: {pneumabloc_duty: reversing}}}
  - {title: 3 cylinders and generator, given: {power: 10, speed: 1000, cylinders: 3, machine: generator}, expect: {status: needs_input, values: {pneumabloc_duty: light}}}
  - {title: 3 cylinders and printing press, given: {power: 10, speed: 1000, cylinders: 3, machine: printing press}, expect: {status: needs_input, values: {pneumabloc_duty: medium}}}
  - {title: 3 cylinders and hammer mill, given: {power: 10, speed: 1000, cylinders: 3, machine: hammer mill}, expect: {status: needs_input, values: {pneumabloc_duty: heavy}}}
  - {title: 3 cylinders and vibrating screen, given: {power: 10, speed: 1000, cylinders: 3, machine: vibrating screen}, expect: {status: needs_input, values: {pneumabloc_duty: high_inertia}}}
  - {title: 3 cylinders and rubber calender, given: {power: 10, speed: 1000, cylinders: 3, machine: rubber calender}, expect: {status: needs_input, values: {pneumabloc_duty: reversing}}}
  - {title: 4 cylinders and generator, given: {power: 10, speed: 1000, cylinders: 4, machine: generator}, expect: {size: 60, values: {service_factor: 1.5}}}
  - {title: 4 cylinders and printing press, given: {power: 10, speed: 1000, cylinders: 4, machine: printing press}, expect: {status: needs_input, values: {pneumabloc_duty: medium}}}
  - {title: 4 cylinders and hammer mill, given: {power: 10, speed: 1000, cylinders: 4, machine: hammer mill}, expect: {status: needs_input, values: {pneumabloc_duty: heavy}}}
  - {title: 4 cylinders and vibrating screen, given: {power: 10, speed: 1000, cylinders: 4, machine: vibrating screen}, expect: {status: needs_input, values: {pneumabloc_duty: high_inertia}}}
  - {title: 4 cylinders and rubber calender, given: {power: 10, speed: 1000, cylinders: 4, machine: rubber calender}, expect: {status: needs_input, values: {pneumabloc_duty: reversing}}}
  - {title: 1 cylinder and generator, given: {power: 10, speed: 1000, cylinders: 1, machine: generator}, expect: {status: needs_input}}
  - {title: 6 cylinders and generator, given: {power: 10, speed: 1000, cylinders: 6, machine: generator}, expect: {size: 60, values: {service_factor: 1.5}}}
  - {title: 7 cylinders and generator, given: {power: 10, speed: 1000, cylinders: 7, machine: generator}, expect: {status: refer}}
  - {title: Hydraulic motor and generator, given: {power: 10, speed: 1000, driver: hydraulic_motor, machine: generator}, expect: {status: refer}}
  - {title: Turbine and no machine, given: {power: 10, speed: 1000, driver: turbine}, expect: {status: needs_input}}
  - {title: 6 cylinders and no machine, given: {power: 10, speed: 1000, cylinders: 6}, expect: {status: needs_input}}
  - {title: 7 cylinders and no machine, given: {power: 10, speed: 1000, cylinders: 7}, expect: {status: refer}}
  - {title: Hydraulic motor and no machine, given: {power: 10, speed: 1000, driver: hydraulic_motor}, expect: {status: refer}}

  # 1 kW at 100 rpm against table 2. A factor between two columns takes the higher.
  - {title: Factor 1, given: {power: 10, speed: 1000, service_factor: 1}, expect: {size: 50, values: {factor_column: 1, column_power: 1.05}}}
  - {title: Factor 1.01, given: {power: 10, speed: 1000, service_factor: 1.01}, expect: {size: 60, values: {factor_column: 1.5, column_power: 1.22}}}
  - {title: Factor 1.5, given: {power: 10, speed: 1000, service_factor: 1.5}, expect: {size: 60, values: {factor_column: 1.5, column_power: 1.22}}}
  - {title: Factor 1.51, given: {power: 10, speed: 1000, service_factor: 1.51}, expect: {size: 70, values: {factor_column: 2, column_power: 1.28}}}
  - {title: Factor 2, given: {power: 10, speed: 1000, service_factor: 2}, expect: {size: 70, values: {factor_column: 2, column_power: 1.28}}}
  - {title: Factor 2.01, given: {power: 10, speed: 1000, service_factor: 2.01}, expect: {size: 70, values: {factor_column: 2.5, column_power: 1.03}}}
  - {title: Factor 2.5, given: {power: 10, speed: 1000, service_factor: 2.5}, expect: {size: 70, values: {factor_column: 2.5, column_power: 1.03}}}
  - {title: Factor 2.51, given: {power: 10, speed: 1000, service_factor: 2.51}, expect: {size: 80, values: {factor_column: 3, column_power: 1.40}}}
  - {title: Factor 3, given: {power: 10, speed: 1000, service_factor: 3}, expect: {size: 80, values: {factor_column: 3, column_power: 1.40}}}
  - {title: Factor 3.01, given: {power: 10, speed: 1000, service_factor: 3.01}, expect: {size: 80, values: {factor_column: 3.5, column_power: 1.20}}}
  - {title: Factor 3.5, given: {power: 10, speed: 1000, service_factor: 3.5}, expect: {size: 80, values: {factor_column: 3.5, column_power: 1.20}}}
  - {title: Factor 3.51, given: {power: 10, speed: 1000, service_factor: 3.51}, expect: {status: refer, says: [no column]}}

  # Natural rubber from -42 to 82 °C, neoprene from -40 to 100 °C
  - {title: -42.1 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: -42.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -42 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: -42}, expect: {size: 50, element: natural rubber}}
  - {title: 82 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: 82}, expect: {size: 50, element: natural rubber}}
  - {title: 82.1 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: 82.1}, expect: {size: 50, element: neoprene}}
  - {title: 100 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: 100}, expect: {size: 50, element: neoprene}}
  - {title: 100.1 °C, given: {power: 10, speed: 1000, service_factor: 1, temperature: 100.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -40 °C with neoprene, given: {power: 10, speed: 1000, service_factor: 1, temperature: -40, element: neoprene}, expect: {size: 50, element: neoprene}}
  - {title: -40.1 °C with neoprene, given: {power: 10, speed: 1000, service_factor: 1, temperature: -40.1, element: neoprene}, expect: {status: no_fit, fails: [temperature]}}

  # The DIN 740 factors are tried here, since this family has no limit on starts: 200 Nm × 0.5 × 1.5 × S_Z × S_t.
  - {title: Shocks at 100 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 100}, expect: {values: {required_peak_torque: 150}}}
  - {title: Shocks at 100.1 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 100.1}, expect: {values: {required_peak_torque: 180}}}
  - {title: Shocks at 200 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 200}, expect: {values: {required_peak_torque: 180}}}
  - {title: Shocks at 200.1 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 200.1}, expect: {values: {required_peak_torque: 210}}}
  - {title: Shocks at 400 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 400}, expect: {values: {required_peak_torque: 210}}}
  - {title: Shocks at 400.1 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 400.1}, expect: {values: {required_peak_torque: 240}}}
  - {title: Shocks at 800 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 800}, expect: {values: {required_peak_torque: 240}}}
  - {title: Shocks at 800.1 starts, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, starts_per_hour: 800.1}, expect: {status: refer}}
  - {title: Shocks at 30 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 30}, expect: {values: {required_peak_torque: 150}}}
  - {title: Shocks at 30.1 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 30.1}, expect: {values: {required_peak_torque: 180}}}
  - {title: Shocks at 40 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 40}, expect: {values: {required_peak_torque: 180}}}
  - {title: Shocks at 40.1 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 40.1}, expect: {values: {required_peak_torque: 210}}}
  - {title: Shocks at 80 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 80}, expect: {values: {required_peak_torque: 210}}}
  - {title: Shocks at 80.1 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 80.1}, expect: {values: {required_peak_torque: 270}}}
  - {title: Shocks at 120 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 120}, expect: {values: {required_peak_torque: 270}}}
  - {title: Shocks at 120.1 °C, given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1, peak_torque: 200, shock: light, temperature: 120.1}, expect: {size: none, values: {temperature_factor: unknown}}}
