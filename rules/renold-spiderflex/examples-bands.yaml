format: 1
title: Renold factors, on both sides of each band end
examples:
  # 10 kW at 1000 rpm is 1 kW at 100 rpm, so with no starts the selection power is f_D.
  - {title: "Motor, 2.9 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 2.9, renold_class: steady}, expect: {values: {selection_power: 0.90}}}
  - {title: "Motor, 2.9 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 2.9, renold_class: medium}, expect: {values: {selection_power: 1.00}}}
  - {title: "Motor, 2.9 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 2.9, renold_class: highly_impulsive}, expect: {values: {selection_power: 1.50}}}
  - {title: "Motor, 3 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 3, renold_class: steady}, expect: {values: {selection_power: 1.00}}}
  - {title: "Motor, 3 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 3, renold_class: medium}, expect: {values: {selection_power: 1.25}}}
  - {title: "Motor, 3 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 3, renold_class: highly_impulsive}, expect: {values: {selection_power: 1.75}}}
  - {title: "Motor, 10 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10, renold_class: steady}, expect: {values: {selection_power: 1.00}}}
  - {title: "Motor, 10 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10, renold_class: medium}, expect: {values: {selection_power: 1.25}}}
  - {title: "Motor, 10 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10, renold_class: highly_impulsive}, expect: {values: {selection_power: 1.75}}}
  - {title: "Motor, 10.1 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10.1, renold_class: steady}, expect: {values: {selection_power: 1.25}}}
  - {title: "Motor, 10.1 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10.1, renold_class: medium}, expect: {values: {selection_power: 1.50}}}
  - {title: "Motor, 10.1 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, driver: electric_motor, hours_per_day: 10.1, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.00}}}
  - {title: "2 cylinders, 2.9 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 2.9, renold_class: steady}, expect: {values: {selection_power: 1.00}}}
  - {title: "2 cylinders, 2.9 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 2.9, renold_class: medium}, expect: {values: {selection_power: 1.25}}}
  - {title: "2 cylinders, 2.9 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 2.9, renold_class: highly_impulsive}, expect: {values: {selection_power: 1.75}}}
  - {title: "2 cylinders, 3 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 3, renold_class: steady}, expect: {values: {selection_power: 1.25}}}
  - {title: "2 cylinders, 3 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 3, renold_class: medium}, expect: {values: {selection_power: 1.50}}}
  - {title: "2 cylinders, 3 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 3, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.00}}}
  - {title: "2 cylinders, 10 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10, renold_class: steady}, expect: {values: {selection_power: 1.25}}}
  - {title: "2 cylinders, 10 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10, renold_class: medium}, expect: {values: {selection_power: 1.50}}}
  - {title: "2 cylinders, 10 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.00}}}
  - {title: "2 cylinders, 10.1 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10.1, renold_class: steady}, expect: {values: {selection_power: 1.50}}}
  - {title: "2 cylinders, 10.1 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10.1, renold_class: medium}, expect: {values: {selection_power: 1.75}}}
  - {title: "2 cylinders, 10.1 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 2, hours_per_day: 10.1, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.25}}}
  - {title: "1 cylinder, 2.9 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 2.9, renold_class: steady}, expect: {values: {selection_power: 1.25}}}
  - {title: "1 cylinder, 2.9 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 2.9, renold_class: medium}, expect: {values: {selection_power: 1.50}}}
  - {title: "1 cylinder, 2.9 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 2.9, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.00}}}
  - {title: "1 cylinder, 3 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 3, renold_class: steady}, expect: {values: {selection_power: 1.50}}}
  - {title: "1 cylinder, 3 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 3, renold_class: medium}, expect: {values: {selection_power: 1.75}}}
  - {title: "1 cylinder, 3 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 3, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.25}}}
  - {title: "1 cylinder, 10 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10, renold_class: steady}, expect: {values: {selection_power: 1.50}}}
  - {title: "1 cylinder, 10 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10, renold_class: medium}, expect: {values: {selection_power: 1.75}}}
  - {title: "1 cylinder, 10 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.25}}}
  - {title: "1 cylinder, 10.1 h, steady", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10.1, renold_class: steady}, expect: {values: {selection_power: 1.75}}}
  - {title: "1 cylinder, 10.1 h, medium", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10.1, renold_class: medium}, expect: {values: {selection_power: 2.00}}}
  - {title: "1 cylinder, 10.1 h, highly impulsive", given: {power: 10, speed: 1000, starts_per_hour: 0, cylinders: 1, hours_per_day: 10.1, renold_class: highly_impulsive}, expect: {values: {selection_power: 2.50}}}

  # With a service factor of 1 it is f_S.
  - {title: 0.9 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 0.9}, expect: {values: {selection_power: 1}}}
  - {title: 1 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 1}, expect: {values: {selection_power: 1.2}}}
  - {title: 29.9 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 29.9}, expect: {values: {selection_power: 1.2}}}
  - {title: 30 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 30}, expect: {values: {selection_power: 1.3}}}
  - {title: 59.9 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 59.9}, expect: {values: {selection_power: 1.3}}}
  - {title: 60 starts, given: {power: 10, speed: 1000, service_factor: 1, starts_per_hour: 60}, expect: {values: {selection_power: 1.5}}}

  # The Spiderflex element, from -30 to 100 °C
  - {title: -30.1 °C, given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -30.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -30 °C, given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: -30}, expect: {size: RSC110, element: standard}}
  - {title: 100 °C, given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 100}, expect: {size: RSC110, element: standard}}
  - {title: 100.1 °C, given: {power: 10, speed: 1000, starts_per_hour: 0, service_factor: 1, temperature: 100.1}, expect: {status: no_fit, fails: [temperature]}}
