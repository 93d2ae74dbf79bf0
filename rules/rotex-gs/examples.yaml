format: 1
title: ROTEX GS examples
examples:
  # J_L is (38 + 26.1 + 9.6)e-4 and J_A (108 + 9.6)e-4 kg·m². The text prints 372.6 Nm, from rounded steps.
  - title: "The worked example: 43 Nm × 1.2 × 4, and 144 Nm × 0.385 × 1.4 × 1.2 × 4"
    given: {servo_application: positioning, torque: 43, peak_torque: 144, inertia_driver: 0.0108, inertia_driven: 0.0038, screw_lead: 10, slide_mass: 1030, temperature: 40, shock: medium, stiffness_factor: 4, hub: clamping_ring, shaft_driver: 32, shaft_driven: 30}
    expect: {status: provisional, size: 38, element: 98 ShA, values: {required_torque: 206.4, slide_inertia: 0.00261, drive_mass_factor: 0.385, shock_torque: 77.7, required_peak_torque: 372.8}, says: [more than 144 Nm at 32 mm]}
  - title: Its ring hub grips a 30 mm shaft with 436 Nm
    given: {torque: 43, peak_torque: 144, stiffness_factor: 4, shock: light, hub: clamping_ring, shaft_driver: 30, shaft_driven: 30}
    expect: {size: 38, values: {hub.friction_torque: 436}}
  - title: Not for an ordinary drive
    given: {power: 10, speed: 1000, load_class: G}
    expect: {status: not_applicable}
  - title: Freedom from backlash alone gives no stiffness factor
    given: {torque: 10, backlash_free: yes}
    expect: {status: needs_input}

  # With 98 ShA, size 16 has 15 Nm, 19 has 21 Nm, 24 has 60 Nm and 28 has 160 Nm. Peaks may be twice that.
  - title: A spindle takes the top of 2 to 5
    given: {torque: 10, servo_application: spindle}
    expect: {size: 24, values: {lowest_stiffness_factor: 2, required_torque: 50}}
  - title: A positioning axis takes the top of 3 to 8
    given: {torque: 10, servo_application: positioning}
    expect: {size: 28, values: {lowest_stiffness_factor: 3, required_torque: 80}}
  - title: An encoder takes 10
    given: {torque: 10, servo_application: encoder}
    expect: {size: 28, values: {required_torque: 100}}
  - title: A stiffness factor below the range
    given: {torque: 10, stiffness_factor: 2, servo_application: positioning}
    expect: {size: 19, says: [starts at 3]}
  - title: A stiffness factor above the range
    given: {torque: 10, stiffness_factor: 5.1, servo_application: spindle}
    expect: {size: 24, says: [ends at 5]}
  - title: A service factor has no place here
    given: {torque: 10, stiffness_factor: 2, service_factor: 3}
    expect: {size: 19, values: {required_torque: 20}}
  - title: "Light shocks with no inertias: 21 Nm × 1 × 1.0 × 2"
    given: {torque: 10, stiffness_factor: 2, peak_torque: 21, shock: light}
    expect: {size: 19, values: {drive_mass_factor: 1, required_peak_torque: 42}}
  - title: "Medium shocks: 21 Nm × 1 × 1.4 × 2"
    given: {torque: 10, stiffness_factor: 2, peak_torque: 21, shock: medium}
    expect: {size: 24, fails: [peak-torque], values: {required_peak_torque: 58.8}}
  - title: "Heavy shocks are assumed: 21 Nm × 1 × 1.8 × 2"
    given: {torque: 10, stiffness_factor: 2, peak_torque: 21}
    expect: {size: 24, values: {required_peak_torque: 75.6}}
  - title: "A shock from the load: 50 Nm × 1 × 1.0 × 2"
    given: {torque: 10, stiffness_factor: 2, load_peak_torque: 50, shock: light}
    expect: {size: 24, values: {required_peak_torque: 100}}
  - title: "A coupling inertia that is not on file is left out: 40 Nm × 3 / 4 × 2"
    given: {torque: 10, stiffness_factor: 2, peak_torque: 40, shock: light, inertia_driver: 0.001, inertia_driven: 0.003}
    expect: {size: 24, values: {required_peak_torque: 60}, says: [left out of the mass factor]}

  # Hubs
  - title: The clamping hub of size 19 grips 8 mm with 25.0 Nm
    given: {torque: 10, stiffness_factor: 1, shock: light, hub: clamping, shaft_driver: 8, shaft_driven: 8, peak_torque: 24.9}
    expect: {size: 19, values: {hub.friction_torque: 25.0}}
  - title: The grip must be greater than the peak
    given: {torque: 10, stiffness_factor: 1, shock: light, hub: clamping, shaft_driver: 8, shaft_driven: 8, peak_torque: 25}
    expect: {size: 24, fails: [grip], values: {hub.friction_torque: 32.4}}
  - title: The keyed hub of size 19 takes 6 to 24 mm
    given: {torque: 10, stiffness_factor: 2, backlash_free: yes, hub: bored, shaft_driver: 6, shaft_driven: 24}
    expect: {size: 19, says: [can develop play]}
  - title: Above that
    given: {torque: 10, stiffness_factor: 2, hub: bored, shaft_driver: 10, shaft_driven: 25}
    expect: {size: 24, fails: [bore]}
  - title: Below that
    given: {torque: 10, stiffness_factor: 2, hub: bored, shaft_driver: 5.5, shaft_driven: 20}
    expect: {status: no_fit, fails: [bore]}
  - title: There is no taper bush hub
    given: {torque: 10, stiffness_factor: 2, hub: taper_bush}
    expect: {status: not_applicable}

  # Size 19 allows 0.06 mm or 0.9°. Its gap may open by 1.2 mm and close by 0.5 mm, that of 24 by 1.4 and 0.5 mm.
  - title: Half of each limit
    given: {torque: 10, stiffness_factor: 2, offset_radial: 0.03, offset_angular: 0.45}
    expect: {size: 19, values: {misalignment_share: 1}}
  - title: A little more
    given: {torque: 10, stiffness_factor: 2, offset_radial: 0.031, offset_angular: 0.45}
    expect: {size: 24, fails: [misalignment]}
  - title: The gap opens to its limit
    given: {torque: 10, stiffness_factor: 2, offset_axial: 1.2}
    expect: {size: 19, says: [may close by only 0.5 mm]}
  - title: And beyond
    given: {torque: 10, stiffness_factor: 2, offset_axial: 1.21}
    expect: {size: 24, fails: [axial-offset]}
  - title: The gap closes to its limit
    given: {torque: 10, stiffness_factor: 2, offset_axial: -0.5}
    expect: {size: 19}
  - title: And beyond, where 28 allows 0.7 mm
    given: {torque: 10, stiffness_factor: 2, offset_axial: -0.51}
    expect: {size: 28, fails: [axial-offset]}
  - title: "With no peak given, a hub must still grip the running torque: size 24 holds 32.4 Nm on 8 mm"
    given: {torque: 50, stiffness_factor: 1, hub: clamping, shaft_driver: 8, shaft_driven: 8}
    size: "24"
    expect: {status: no_fit, fails: [grip-running]}
  - title: A peak from the load that is above that grip
    given: {torque: 25, peak_torque: 30, load_peak_torque: 40, shock: light, stiffness_factor: 1, hub: clamping, shaft_driver: 8, shaft_driven: 8}
    size: "24"
    expect: {status: no_fit, fails: [grip-load-peak]}
  - title: A peak from the load, and no grip on file
    given: {torque: 10, peak_torque: 30, load_peak_torque: 200, stiffness_factor: 3, hub: clamping, shaft_driver: 14, shaft_driven: 14}
    expect: {says: [peak of 200 Nm]}

  # Stated loads. Rated and largest torques: size 19 21 and 42 Nm, size 24 60 and 120 Nm.
  - title: "Under load: 17 Nm × 2 + 10 Nm"
    given: {torque: 10, stiffness_factor: 2, hub: bored, peak_torque: 17, shock: light, shock_under_load: yes}
    expect: {size: 24, fails: [peak-torque], values: {required_peak_torque: 44}}
  - title: "Shocks with no peak: 10 Nm × 1.8 × 2"
    given: {torque: 10, stiffness_factor: 2, hub: bored, shock: heavy}
    expect: {size: 19}
  - title: "Shocks under load with no peak: 10 Nm × (1.8 × 2 + 1)"
    given: {torque: 10, stiffness_factor: 2, hub: bored, shock_under_load: yes}
    expect: {size: 24, fails: [shock-on-top-of-running-torque]}
  - title: "A brake: 21 Nm × 1 × 2"
    given: {torque: 10, stiffness_factor: 2, hub: bored, brake_torque: 21, shock: light}
    expect: {size: 19}
  - title: A stronger brake
    given: {torque: 10, stiffness_factor: 2, hub: bored, brake_torque: 21.1, shock: light}
    expect: {size: 24, fails: [brake-torque]}
  - title: "A brake under load: 17 Nm × 2 + 10 Nm"
    given: {torque: 10, stiffness_factor: 2, hub: bored, brake_torque: 17, shock: light, shock_under_load: yes}
    expect: {size: 24, fails: [brake-torque-under-load]}
  - title: A reversing peak and brake of 22 Nm against the rated torque
    given: {torque: 10, stiffness_factor: 1, hub: bored, peak_torque: 22, brake_torque: 22, shock: light, reversing: yes}
    expect: {size: 24, fails: [reversing-peak, reversing-brake]}
  - title: The clamping hub of size 19 grips 8 mm with 25 Nm, too little for the brake
    given: {torque: 10, stiffness_factor: 1, shock: light, hub: clamping, shaft_driver: 8, shaft_driven: 8, brake_torque: 25}
    expect: {size: 24, fails: [grip-brake]}
  - title: "A size that is not on file, with its rated torque alone: 51 Nm × 1 × 2"
    size: special
    given: {torque: 10, stiffness_factor: 2, peak_torque: 51, shock: light, coupling.rated_torque: 100}
    expect: {status: no_fit, fails: [peak-without-largest-torque]}
