# The worked example of the DESCH HRC catalogue, which selects 180.
format: 1
tag: Hot mixer
power: 45 kW
speed: 1500 rpm
machine: mixer
temperature: 50
motor_frame: 225 M
