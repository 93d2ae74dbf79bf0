# Advice only: a key never rejects a size.
format: 1
title: The keyed shaft-hub connection
uses: [facts/keys, rules/common/inch-shafts]
quantities:
  key:        {title: Keyed hub, type: yes/no}
  key_stress: {title: Stress in the key, symbol: τ, unit: N/mm²}
rules:
  - id: keyed
    title: Bored hubs and taper bushes take a key
    source: {document: couplewise, at: keys}
    sets: key
    formula: hub.kind in [bored, taper_bush]

  - id: key-stress
    title: Stress in the key
    source: {document: renold, at: key stress}
    when: key and not inch_shaft
    sets: key_stress
    formula: (1000 * drive_torque / (shaft.diameter / 2)) / (key_width * hub.length)

  - id: key-holds
    title: Key stress is below the limit
    source: {document: renold, at: key stress}
    when: not inch_shaft and key_stress < 70
    effect: order
    advice: DIN 6885-1 key {key_width} × {key_height}; stress {key_stress}, below 70 N/mm².

  - id: key-overloaded
    title: Key stress is too high
    source: {document: renold, at: key stress}
    when: not inch_shaft and key_stress >= 70
    effect: warning
    advice: The DIN 6885-1 key {key_width} × {key_height} would carry {key_stress}, not below 70 N/mm². Consider a longer hub or a second key.

  - id: key-not-checked
    title: Key stress cannot be worked out
    source: {document: renold, at: key stress}
    when: key and not inch_shaft and not known(key_stress)
    effect: order
    advice: DIN 6885-1 key {key_width} × {key_height}; stress not worked out, as the hub length is not on file.

  - id: inch-key-stress
    title: Stress in the inch key
    source: {document: renold, at: key stress}
    when: key and inch_shaft
    sets: key_stress
    formula: (1000 * drive_torque / (shaft.diameter / 2)) / (25.4 * inch_key_width * hub.length)

  - id: inch-key-holds
    title: Stress in the inch key is below the limit
    source: {document: renold, at: key stress}
    when: inch_shaft and key_stress < 70
    effect: order
    advice: Bore {shaft_inches}, ANSI B17.1 key {inch_key_width} × {inch_key_height}; stress {key_stress}, below 70 N/mm².

  - id: inch-key-overloaded
    title: Stress in the inch key is too high
    source: {document: renold, at: key stress}
    when: inch_shaft and key_stress >= 70
    effect: warning
    advice: >-
      The ANSI B17.1 key {inch_key_width} × {inch_key_height} of the {shaft_inches} bore would carry {key_stress}, not below
      70 N/mm². Consider a longer hub or a second key.

  - id: inch-key-not-checked
    title: Stress in the inch key cannot be worked out
    source: {document: renold, at: key stress}
    when: key and inch_shaft and not known(key_stress)
    effect: order
    advice: Bore {shaft_inches}, ANSI B17.1 key {inch_key_width} × {inch_key_height}; stress not worked out, as the hub length is not on file.
