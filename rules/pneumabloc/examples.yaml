format: 1
title: PNEUMABLOC examples
examples:
  - title: "The worked example: 100 × 45 kW / 1500 rpm in the column for 1.5"
    given: {driver: piston_engine, cylinders: 4, power: 45, speed: 1500, machine: centrifugal fan, shaft_driver: 60, shaft_driven: 55}
    expect: {status: provisional, size: 90, fails: [power], values: {power_per_100: 3, service_factor: 1.5, column_power: 3.38}}

  # Size 50 has 104 Nm, 1.05 kW at 100 rpm for factor 1, and 4500 rpm. 10 kW at 1000 rpm is 1 kW at 100 rpm.
  - title: Nothing is assumed
    given: {power: 10, speed: 1000, service_factor: 1, driver: electric_motor, temperature: 20, shaft_driver: 38, shaft_driven: 30}
    expect: {status: selected, size: 50, says: [type PVP]}
  - title: Below 100 rpm the torque decides
    given: {torque: 104, speed: 99.9, service_factor: 1}
    expect: {size: 50, fails: [torque]}
  - title: "From 100 rpm the power does: 104 Nm is 1.089 kW"
    given: {torque: 104, speed: 100, service_factor: 1}
    expect: {size: 60, fails: [power], values: {power_per_100: 1.089}}
  - title: A peak of 2.5 × 104 Nm
    given: {power: 10, speed: 1000, service_factor: 1, peak_torque: 260}
    expect: {size: 50, values: {coupling.max_torque: 260, required_peak_torque: 260}}
  - title: A higher peak
    given: {power: 10, speed: 1000, service_factor: 1, peak_torque: 261}
    expect: {size: 60, fails: [peak-torque]}
  - title: Above the speed limit
    given: {power: 45, speed: 4501, service_factor: 1}
    expect: {status: no_fit, fails: [speed]}
  - title: VECO 30.25 takes 30 mm. The mass is 2 × 1 + 0.25 kg
    given: {power: 10, speed: 1000, service_factor: 1, hub: taper_bush, shaft_driver: 30, shaft_driven: 30}
    expect: {size: 50, values: {hub.coupling_mass: 2.25}, says: [bores of this bush are not on file]}
  - title: But not 31 mm
    given: {power: 10, speed: 1000, service_factor: 1, hub: taper_bush, shaft_driver: 30, shaft_driven: 31}
    expect: {size: 60, fails: [flange-bore]}
  - title: The range's largest radial offset
    given: {power: 10, speed: 1000, service_factor: 1, offset_radial: 3}
    expect: {size: 50, says: [Small sizes]}
  - title: The range's largest axial offset
    given: {power: 10, speed: 1000, service_factor: 1, offset_axial: 8}
    expect: {size: 50, says: [Small sizes]}
  - title: The range's largest angular offset
    given: {power: 10, speed: 1000, service_factor: 1, offset_angular: 4}
    expect: {size: 50, says: [Small sizes]}
  - title: Half of two limits
    given: {power: 10, speed: 1000, service_factor: 1, offset_radial: 1.5, offset_angular: 2}
    expect: {size: 50, values: {misalignment_share: 1}}
  - title: A little more
    given: {power: 10, speed: 1000, service_factor: 1, offset_radial: 1.5, offset_angular: 2.1}
    expect: {status: no_fit, fails: [misalignment]}
  - title: Just above each
    given: {power: 10, speed: 1000, service_factor: 1, offset_radial: 3.1, offset_axial: -8.1, offset_angular: 4.1}
    expect: {status: no_fit, fails: [radial-offset, axial-offset, angular-offset, misalignment]}
  - title: "Dynamic stiffness: 1.2 × 25.7 Nm/° × 180 / π"
    given: {power: 10, speed: 1000, service_factor: 1, inertia_driver: 1, inertia_driven: 1}
    expect: {size: 50, values: {coupling.stiffness: 1767}}
  - title: The text is silent on oil
    given: {power: 10, speed: 1000, service_factor: 1, oil: yes}
    expect: {status: refer, says: [contact with oil]}
  - title: A factor of your own does not cover a driver that table 1 lacks
    given: {power: 10, speed: 1000, service_factor: 1, driver: hydraulic_motor}
    expect: {status: refer, says: [does not name this driver]}
  - title: "The factor for shock load is lost: electric motor"
    given: {power: 10, speed: 1000, pneumabloc_duty: shock, driver: electric_motor}
    expect: {status: needs_input}
  - title: "The factor for shock load is lost: 3 cylinders"
    given: {power: 10, speed: 1000, pneumabloc_duty: shock, cylinders: 3}
    expect: {status: needs_input}
  - title: "The factor for shock load is lost: 4 cylinders"
    given: {power: 10, speed: 1000, pneumabloc_duty: shock, cylinders: 4}
    expect: {status: needs_input}
  - title: Size 50 with bushes needs room for them
    given: {power: 10, speed: 1000, service_factor: 1, hub: taper_bush, shaft_driver: 28, shaft_driven: 28}
    expect: {size: 50, says: [35 mm (J), 38 mm (K), must not touch]}
  - title: The shafts may stand closer than M
    given: {power: 10, speed: 1000, service_factor: 1, shaft_gap: 2}
    expect: {size: 50}
  - title: But they must not touch when the gap closes
    size: 50
    given: {power: 10, speed: 1000, service_factor: 1, shaft_gap: 2, offset_axial: -2}
    expect: {status: no_fit, fails: [shafts-apart]}
  - title: Its own limit of 2.5 × 104 Nm holds whatever the inertias
    given: {power: 10, speed: 1000, service_factor: 1, peak_torque: 261, inertia_driver: 10, inertia_driven: 0.1}
    expect: {size: 60, fails: [driver-peak-torque]}
