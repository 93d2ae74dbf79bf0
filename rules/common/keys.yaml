# Advice only: a key never rejects a size.
format: 1
title: The keyed shaft-hub connection
uses: [facts/keys, rules/common/inch-shafts]
quantities:
  key:        {title: Keyed hub, type: yes/no}
  low_key:    {title: Shallow keyway, type: yes/no}
  key_stress: {title: Stress in the key, symbol: τ, unit: N/mm²}
rules:
  - id: keyed
    title: Bored hubs and taper bushes take a key
    source: {document: couplewise, at: keys}
    sets: key
    formula: hub.kind in [bored, taper_bush]

  - id: low-key
    title: A bush with a shallow keyway takes a low key
    source: {document: couplewise, at: keys}
    sets: low_key
    formula: known(hub.shallow_bores) and shaft.diameter in hub.shallow_bores

  - id: key-stress
    title: Stress in the key
    source: {document: renold, at: key stress}
    when: key and not inch_shaft
    sets: key_stress
    formula: (1000 * drive_torque / (shaft.diameter / 2)) / (key_width * hub.length)

  - id: key-holds
    title: Key stress is below the limit
    source: {document: renold, at: key stress}
    when: not inch_shaft and key_stress < 70 and not low_key
    effect: order
    advice: DIN 6885-1 key {key_width} × {key_height}; stress {key_stress}, below 70 N/mm².

  - id: key-overloaded
    title: Key stress is too high
    source: {document: renold, at: key stress}
    when: not inch_shaft and key_stress >= 70 and not low_key
    effect: warning
    advice: The DIN 6885-1 key {key_width} × {key_height} would carry {key_stress}, not below 70 N/mm². Consider a longer hub or a second key.

  - id: key-not-checked
    title: Key stress cannot be worked out
    source: {document: renold, at: key stress}
    when: key and not inch_shaft and not known(key_stress) and not low_key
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
    when: inch_shaft and key_stress < 70 and not low_key
    effect: order
    advice: ANSI B17.1 key {inch_key_width} × {inch_key_height} for a {shaft_inches} shaft; stress {key_stress}, below 70 N/mm².

  - id: inch-key-overloaded
    title: Stress in the inch key is too high
    source: {document: renold, at: key stress}
    when: inch_shaft and key_stress >= 70 and not low_key
    effect: warning
    advice: >-
      The ANSI B17.1 key {inch_key_width} × {inch_key_height} of the {shaft_inches} bore would carry {key_stress}, not below
      70 N/mm². Consider a longer hub or a second key.

  - id: inch-key-not-checked
    title: Stress in the inch key cannot be worked out
    source: {document: renold, at: key stress}
    when: key and inch_shaft and not known(key_stress) and not low_key
    effect: order
    advice: ANSI B17.1 key {inch_key_width} × {inch_key_height} for a {shaft_inches} shaft; stress not worked out, as the hub length is not on file.

  - id: low-key-to-order
    title: A low key
    source: {document: desch-hrc, at: taper bushes}
    when: known(hub.bush) and low_key and not inch_shaft
    effect: order
    advice: Low key after DIN 6885/3, {key_width} wide, as bush {hub.bush} has a shallow keyway at {shaft.diameter}.

  - id: low-inch-key-to-order
    title: A low inch key
    source: {document: renold, at: taper bush bores}
    when: known(hub.bush) and low_key and inch_shaft
    effect: order
    advice: Low key {inch_key_width} wide, as bush {hub.bush} has a shallow keyway at {shaft_inches}.

  - id: low-key-overloaded
    title: Stress in the low key is too high
    source: {document: renold, at: key stress}
    when: low_key and key_stress >= 70
    effect: warning
    advice: The low key would carry {key_stress}, not below 70 N/mm². Consider a bored hub.
