format: 1
title: DESCH HRC factors, on both sides of each band end
examples:
  # 100 Nm × S_T, with a spider for -20 to 80 °C. 110 has 160 Nm, 130 has 315 Nm.
  - {title: -20.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: -20.1}, expect: {status: no_fit, fails: [temperature]}}
  - {title: -20 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: -20}, expect: {size: 110, values: {required_torque: 100}}}
  - {title: 30 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 30}, expect: {size: 110, values: {required_torque: 100}}}
  - {title: 30.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 30.1}, expect: {size: 110, values: {required_torque: 150}}}
  - {title: 49.9 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 49.9}, expect: {size: 110, values: {required_torque: 150}}}
  - {title: 50 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 50}, expect: {size: 110, values: {required_torque: 150}}}
  - {title: 50.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 50.1}, expect: {status: needs_input, size: none}}
  - {title: 80 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 80, temperature_factor: 1.8}, expect: {size: 130, values: {required_torque: 180}}}
  - {title: 80.1 °C, given: {torque: 100, speed: 1000, load_class: G, temperature: 80.1, temperature_factor: 1.8}, expect: {status: no_fit, fails: [temperature]}}

  # Every size allows 1°, so an angle alone is its own share.
  - {title: 600 rpm, given: {torque: 100, speed: 600, load_class: G, offset_angular: 1}, expect: {size: 110, values: {permitted_share: 1}}}
  - {title: 601 rpm, given: {torque: 100, speed: 601, load_class: G, offset_angular: 1}, expect: {status: no_fit, values: {permitted_share: 0.8}}}
  - {title: 1000 rpm, given: {torque: 100, speed: 1000, load_class: G, offset_angular: 0.8}, expect: {size: 110, values: {permitted_share: 0.8}}}
  - {title: 1001 rpm, given: {torque: 100, speed: 1001, load_class: G, offset_angular: 0.8}, expect: {status: no_fit, values: {permitted_share: 0.65}}}
  - {title: 1500 rpm, given: {torque: 100, speed: 1500, load_class: G, offset_angular: 0.65}, expect: {size: 110, values: {permitted_share: 0.65}}}
  - {title: 1501 rpm, given: {torque: 100, speed: 1501, load_class: G, offset_angular: 0.65}, expect: {status: no_fit, values: {permitted_share: 0.5}}}
  - {title: 3000 rpm, given: {torque: 100, speed: 3000, load_class: G, offset_angular: 0.5}, expect: {size: 110, values: {permitted_share: 0.5}}}
  - {title: 3001 rpm, given: {torque: 100, speed: 3001, load_class: G, offset_angular: 0.5}, expect: {status: refer}}
