# The worked example of Renold's catalogue, which selects Spiderflex RSC110.
format: 1
tag: Chain conveyor
driver: electric_motor
power: 7.5 kW
speed: 1440 rpm
machine: unevenly fed chain conveyor
hours_per_day: 18
starts_per_hour: 15
shaft_driver: 55
shaft_driven: 55
