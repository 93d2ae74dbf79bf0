# The worked example of the DESCH Flex catalogue, which selects D 120. The driven shaft is added.
format: 1
tag: Mixer
power: 75 kW
speed: 1500 rpm
machine: mixer
starts_per_hour: 50
temperature: 25
motor_frame: 280 S
shaft_driven: 70
