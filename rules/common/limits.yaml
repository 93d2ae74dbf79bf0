format: 1
title: Speed and temperature limits
rules:
  - id: speed
    title: Speed
    source: {document: couplewise, at: common to all}
    check: speed <= coupling.max_speed

  - id: temperature
    title: Temperature
    source: {document: couplewise, at: common to all}
    check: element.min_temperature <= temperature <= element.max_temperature
