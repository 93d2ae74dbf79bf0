format: 1
title: The element's temperature range
rules:
  - id: temperature
    title: Temperature
    source: {document: couplewise, at: common to all}
    check: element.min_temperature <= temperature <= element.max_temperature
