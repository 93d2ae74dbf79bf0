format: 1
title: Shared rules that only other families use
examples:
  - title: A 10 mm shaft is under a third of what a hub of RSK 33 takes
    family: rathi-rsk
    given: {torque: 200, speed: 500, service_factor: 1, shaft_driver: 10}
    expect: {status: provisional, says: [under a third of its largest]}
