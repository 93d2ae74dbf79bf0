# The worked example of the PNEUMABLOC catalogue, which selects 90.
format: 1
tag: Engine-driven fan
driver: piston_engine
cylinders: 4
power: 45 kW
speed: 1500 rpm
machine: centrifugal fan
shaft_driver: 60
shaft_driven: 55
