# The worked example of the TSCHAN selection guide, which selects SDDL-5-360 VkR.
format: 1
tag: Pump
driver: electric_motor
power: 355 kW
speed: 1480 rpm
temperature: 65
starts_per_hour: 6
load_character: uniform
shaft_driver: 95
shaft_driven: 85
