# A back pull-out process pump. The spacer drops out, so the pump is serviced without moving its motor.
format: 1
tag: Spacer pump
power: 75 kW
speed: 2970 rpm
machine: centrifugal pump
motor_frame: 280 S
shaft_driven: 42 mm
shaft_gap: 140 mm
starting: soft
temperature: 25 °C
