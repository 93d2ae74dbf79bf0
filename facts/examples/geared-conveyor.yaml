# A screw conveyor behind a separate gearbox, which has a coupling on each side.
tag: SC-12 screw conveyor
power: 11 kW
speed: 1460 rpm
ratio: 20
motor_frame: 160 M
shaft_gearbox_input: 38 mm
shaft_gearbox_output: 70 mm
shaft_driven: 80 mm
machine: screw conveyor
