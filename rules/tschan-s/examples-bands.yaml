format: 1
title: TSCHAN S factors, on both sides of each band end
examples:
  # 1000 Nm × S_ϑ. The printed bands are open at both ends, so an end takes the safer side.
  # Below 1300 Nm the one size on file is not offered.
  - {title: VkR at -30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -30, element: VkR}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: VkR at -29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -29.9, element: VkR}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: VkR at 29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 29.9, element: VkR}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: VkR at 30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 30, element: VkR}, expect: {status: refer, values: {required_torque: 1200}}}
  - {title: VkR at 39.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 39.9, element: VkR}, expect: {status: refer, values: {required_torque: 1200}}}
  - {title: VkR at 40 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 40, element: VkR}, expect: {size: SDDL-5-360, values: {required_torque: 1400}}}
  - {title: VkR at 59.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 59.9, element: VkR}, expect: {size: SDDL-5-360, values: {required_torque: 1400}}}
  - {title: VkR at 60 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 60, element: VkR}, expect: {size: SDDL-5-360, values: {required_torque: 1800}}}
  - {title: VkR at 79.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 79.9, element: VkR}, expect: {size: SDDL-5-360, values: {required_torque: 1800}}}
  - {title: VkR at 80 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 80, element: VkR}, expect: {status: refer, values: {required_torque: unknown}}}

  # No size is on file with the other elements, so only the torque is stated.
  - {title: Pb72 at -30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -30, element: Pb72}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Pb72 at -29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -29.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 29.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 30, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 39.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 39.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 40 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 40, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 59.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 59.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb72 at 60 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 60, element: Pb72}, expect: {status: refer, values: {required_torque: 1200}}}
  - {title: Pb72 at 79.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 79.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1200}}}
  - {title: Pb72 at 80 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 80, element: Pb72}, expect: {status: refer, values: {required_torque: 1300}}}
  - {title: Pb72 at 99.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 99.9, element: Pb72}, expect: {status: refer, values: {required_torque: 1300}}}
  - {title: Pb72 at 100 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 100, element: Pb72}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Vk60D at -30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -30, element: Vk60D}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Vk60D at -29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -29.9, element: Vk60D}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Vk60D at 79.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 79.9, element: Vk60D}, expect: {status: refer, values: {required_torque: 1800}}}
  - {title: Vk60D at 80 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 80, element: Vk60D}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Pb82 at -30 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -30, element: Pb82}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Pb82 at -29.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: -29.9, element: Pb82}, expect: {status: refer, values: {required_torque: 1000}}}
  - {title: Pb82 at 99.9 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 99.9, element: Pb82}, expect: {status: refer, values: {required_torque: 1300}}}
  - {title: Pb82 at 100 °C, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 100, element: Pb82}, expect: {status: refer, values: {required_torque: unknown}}}
  - {title: Heat rules out PUR, given: {torque: 1000, speed: 1000, load_character: constant, temperature: 80}, expect: {status: refer, element: Pb72, values: {required_torque: 1300}}}

  # 1000 Nm × S_A
  - {title: Turbine, given: {torque: 1000, speed: 1000, load_character: constant, driver: turbine}, expect: {values: {required_torque: 1000}}}
  - {title: Hydraulic motor, given: {torque: 1000, speed: 1000, load_character: constant, driver: hydraulic_motor}, expect: {values: {required_torque: 1100}}}
  - {title: 1 cylinder, given: {torque: 1000, speed: 1000, load_character: constant, cylinders: 1}, expect: {values: {required_torque: 1400}}}
  - {title: 3 cylinders, given: {torque: 1000, speed: 1000, load_character: constant, cylinders: 3}, expect: {values: {required_torque: 1400}}}
  - {title: 4 cylinders, given: {torque: 1000, speed: 1000, load_character: constant, cylinders: 4}, expect: {values: {required_torque: 1200}}}

  # 1000 Nm × S_L
  - {title: Uniform, given: {torque: 1000, speed: 1000, load_character: uniform}, expect: {values: {required_torque: 1250}}}
  - {title: Non-uniform, given: {torque: 1000, speed: 1000, load_character: non_uniform}, expect: {values: {required_torque: 1500}}}
  - {title: Pulsating, given: {torque: 1000, speed: 1000, load_character: pulsating}, expect: {values: {required_torque: 1750}}}
  - {title: Class G, given: {torque: 1000, speed: 1000, load_class: G}, expect: {values: {required_torque: 1250}}}
  - {title: Class M, given: {torque: 1000, speed: 1000, load_class: M}, expect: {values: {required_torque: 1500}}}
  - {title: Class S, given: {torque: 1000, speed: 1000, load_class: S}, expect: {values: {required_torque: 1750}}}

  # 2.5 × 1000 Nm × S_Z
  - {title: 119.9 starts, given: {torque: 1000, speed: 1000, load_character: constant, starts_per_hour: 119.9}, expect: {status: refer, values: {required_peak_torque: 2500}}}
  - {title: 120 starts, given: {torque: 1000, speed: 1000, load_character: constant, starts_per_hour: 120}, expect: {status: refer, values: {required_peak_torque: 3250}}}
  - {title: 240 starts, given: {torque: 1000, speed: 1000, load_character: constant, starts_per_hour: 240}, expect: {status: refer, values: {required_peak_torque: 3250}}}
  - {title: 240.1 starts, given: {torque: 1000, speed: 1000, load_character: constant, starts_per_hour: 240.1}, expect: {status: refer}}
