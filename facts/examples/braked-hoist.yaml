# A hoist whose brake sits on the motor, so that its torque passes through the coupling in both directions.
format: 1
tag: Braked hoist
power: 15 kW
speed: 970 rpm
machine: crane hoisting gear
motor_frame: 180 L
shaft_driven: 45 mm
peak_torque: 370 Nm
brake_torque: 400 Nm
reversing: yes
starts_per_hour: 20
hours_per_day: 8
temperature: 25 °C
