# The worked example of the ROTEX GS selection page, which selects 38 with the 98 ShA spider.
format: 1
tag: Servo axis
servo_application: positioning
torque: 43 Nm
peak_torque: 144 Nm
inertia_driver: 108e-4
inertia_driven: 38e-4
screw_lead: 10 mm
slide_mass: 1030 kg
temperature: 40
shock: medium
stiffness_factor: 4
hub: clamping_ring
shaft_driver: 32 k6
shaft_driven: 30 k6
