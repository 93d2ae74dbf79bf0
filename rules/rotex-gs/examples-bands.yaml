format: 1
title: ROTEX GS factors and spiders, on both sides of each band end
examples:
  # 10 Nm × S_t × 2. Size 19 has 21 Nm and 24 has 60 Nm. The table ends before most spiders' ranges do.
  - {title: -30.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: -30.1}, expect: {status: refer}}
  - {title: -30 °C, given: {torque: 10, stiffness_factor: 2, temperature: -30}, expect: {size: 19, values: {required_torque: 20}}}
  - {title: 30 °C, given: {torque: 10, stiffness_factor: 2, temperature: 30}, expect: {size: 19, values: {required_torque: 20}}}
  - {title: 30.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 30.1}, expect: {size: 24, values: {required_torque: 24}}}
  - {title: 40 °C, given: {torque: 10, stiffness_factor: 2, temperature: 40}, expect: {size: 24, values: {required_torque: 24}}}
  - {title: 40.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 40.1}, expect: {size: 24, values: {required_torque: 28}}}
  - {title: 60 °C, given: {torque: 10, stiffness_factor: 2, temperature: 60}, expect: {size: 24, values: {required_torque: 28}}}
  - {title: 60.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 60.1}, expect: {size: 24, values: {required_torque: 36}}}
  - {title: 80 °C, given: {torque: 10, stiffness_factor: 2, temperature: 80}, expect: {size: 24, values: {required_torque: 36}}}
  - {title: 80.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 80.1}, expect: {status: refer}}

  # Other spiders by name
  - {title: 92 ShA has 12 Nm in size 19 and 35 Nm in 24, given: {torque: 10, stiffness_factor: 2, element: 92 ShA}, expect: {size: 24, element: 92 ShA}}
  - {title: 80 ShA has 5 Nm in size 16, given: {torque: 2.5, stiffness_factor: 2, element: 80 ShA}, expect: {size: 16, element: 80 ShA}}
  - {title: 80 ShA ends at 6 Nm, given: {torque: 10, stiffness_factor: 2, element: 80 ShA}, expect: {status: no_fit, fails: [torque]}}
  - {title: -20 °C with 64 ShD, given: {torque: 10, stiffness_factor: 2, temperature: -20, element: 64 ShD}, expect: {size: 19, element: 64 ShD}}
  - {title: -20.1 °C with 64 ShD, given: {torque: 10, stiffness_factor: 2, temperature: -20.1, element: 64 ShD}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -20 °C with 72 ShD, given: {torque: 10, stiffness_factor: 2, temperature: -20, element: 72 ShD}, expect: {size: 24, element: 72 ShD}}
  - {title: -20.1 °C with 72 ShD, given: {torque: 10, stiffness_factor: 2, temperature: -20.1, element: 72 ShD}, expect: {status: no_fit, fails: [temperature]}}

  # Beyond the table no size is named, but a spider is still within its range or not.
  - {title: 98 ShA at 90 °C, given: {torque: 10, stiffness_factor: 2, temperature: 90, element: 98 ShA}, expect: {status: refer}}
  - {title: 98 ShA at 90.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 90.1, element: 98 ShA}, expect: {status: no_fit}}
  - {title: 92 ShA at -40.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: -40.1, element: 92 ShA}, expect: {status: no_fit}}
  - {title: 92 ShA at -40 °C, given: {torque: 10, stiffness_factor: 2, temperature: -40, element: 92 ShA}, expect: {status: refer}}
  - {title: 92 ShA at 90 °C, given: {torque: 10, stiffness_factor: 2, temperature: 90, element: 92 ShA}, expect: {status: refer}}
  - {title: 92 ShA at 90.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 90.1, element: 92 ShA}, expect: {status: no_fit}}
  - {title: 80 ShA at -50.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: -50.1, element: 80 ShA}, expect: {status: no_fit}}
  - {title: 80 ShA at -50 °C, given: {torque: 10, stiffness_factor: 2, temperature: -50, element: 80 ShA}, expect: {status: refer}}
  - {title: 80 ShA at 80.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 80.1, element: 80 ShA}, expect: {status: no_fit}}
  - {title: 64 ShD at 110 °C, given: {torque: 10, stiffness_factor: 2, temperature: 110, element: 64 ShD}, expect: {status: refer}}
  - {title: 64 ShD at 110.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 110.1, element: 64 ShD}, expect: {status: no_fit}}
  - {title: 72 ShD at 110 °C, given: {torque: 10, stiffness_factor: 2, temperature: 110, element: 72 ShD}, expect: {status: refer}}
  - {title: 72 ShD at 110.1 °C, given: {torque: 10, stiffness_factor: 2, temperature: 110.1, element: 72 ShD}, expect: {status: no_fit}}
