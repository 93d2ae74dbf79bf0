# A fan on an inverter, run up to a fifth above the motor's rated speed. On the fan law its torque is highest there.
format: 1
tag: Inverter fan
power: 30 kW
speed: 1470 rpm
speed_min: 600 rpm
speed_max: 1764 rpm
torque_law: quadratic
starting: inverter
machine: centrifugal fan
motor_frame: 200 L
shaft_driven: 50 mm
temperature: 25 °C
