format: 1
title: Omega's inch and metric versions, and its bores
inputs:
  shallow_key:
    title: A shallow key will do
    group: Fit
    type: yes/no
    default: no
    help: An Omega hub then takes a larger inch shaft.
    vary: lever
quantities:
  omega_metric:                {title: Metric version, type: yes/no}
  coupling.inch_hub_length:    {title: Hub length of the inch version, unit: mm}
  coupling.inch_min_gap:       {title: Shortest gap of the inch version, unit: mm}
  coupling.inch_max_gap:       {title: Longest gap of the inch version, unit: mm, at_least: coupling.inch_min_gap}
  coupling.metric_hub_length:  {title: Hub length of the metric version, unit: mm}
  coupling.metric_min_gap:     {title: Shortest gap of the metric version, unit: mm}
  coupling.metric_max_gap:     {title: Longest gap of the metric version, unit: mm, at_least: coupling.metric_min_gap}
  coupling.sheet_torque:      {title: Rated torque on the metric sheet, unit: Nm, with_size: rises}
  coupling.sheet_speed:       {title: Speed limit on the metric sheet, unit: rpm, with_size: falls}
  coupling.smallest_inch_bore: {title: Smallest straight inch bore, unit: in, fraction: yes}
  coupling.square_key_bore:    {title: Largest inch bore with a standard key, unit: in, fraction: yes, with_size: rises}
  coupling.shallow_key_bore:   {title: Largest inch bore with a shallow key, unit: in, fraction: yes, with_size: rises}
rules:
  - id: metric-version
    title: The metric version serves a duty that is stated in metric units
    source: {document: couplewise, at: Rexnord}
    remark: Its hubs are shorter and span a wider range of gaps. The spacer sizes are on file in inches only.
    sets: omega_metric
    formula: known(coupling.metric_max_gap) and not (power_in_hp or shaft_driver_in_inches or shaft_driven_in_inches)

  - id: order-metric-version
    title: The version is part of the order
    source: {document: omega-metric, at: table of sizes}
    when: omega_metric
    effect: order
    advice: Gap and length are those of the metric version.

  - id: inch-min-gap
    title: Shortest gap of the inch version
    source: {document: omega-4000, at: "pp. 4, 6"}
    when: not omega_metric
    sets: coupling.min_gap
    formula: coupling.inch_min_gap

  - id: metric-min-gap
    title: Shortest gap of the metric version
    source: {document: omega-metric, at: table of sizes}
    when: omega_metric
    sets: coupling.min_gap
    formula: coupling.metric_min_gap

  - id: inch-max-gap
    title: Longest gap of the inch version
    source: {document: omega-4000, at: "pp. 4, 6"}
    when: not omega_metric
    sets: coupling.max_gap
    formula: coupling.inch_max_gap

  - id: metric-max-gap
    title: Longest gap of the metric version
    source: {document: omega-metric, at: table of sizes}
    when: omega_metric
    sets: coupling.max_gap
    formula: coupling.metric_max_gap

  - id: inch-hub-length
    title: Hub length of the inch version
    source: {document: omega-4000, at: "pp. 4, 6"}
    when: not omega_metric
    sets: coupling.hub_length
    formula: coupling.inch_hub_length

  - id: metric-hub-length
    title: Hub length of the metric version
    source: {document: omega-metric, at: table of sizes}
    when: omega_metric
    sets: coupling.hub_length
    formula: coupling.metric_hub_length

  - id: straight-hub-length
    title: Length of a straight-bore hub
    source: {document: omega-4000, at: "pp. 4, 6"}
    when: hub.kind == bored
    sets: hub.length
    formula: coupling.hub_length

  - id: straight-smallest-inch-bore
    title: Smallest inch bore of a straight-bore hub
    source: {document: omega-4000, at: p. 13}
    when: hub.kind == bored
    sets: hub.min_bore_inch
    formula: coupling.smallest_inch_bore

  - id: standard-key-bore
    title: Largest inch bore with a standard key
    source: {document: omega-4000, at: "pp. 4, 6"}
    when: hub.kind == bored and not shallow_key
    sets: hub.max_bore_inch
    formula: coupling.square_key_bore

  - id: shallow-key-bore
    title: Largest inch bore with a shallow key
    source: {document: omega-4000, at: p. 13}
    when: hub.kind == bored and shallow_key
    sets: hub.max_bore_inch
    formula: coupling.shallow_key_bore

  - id: bush-with-standard-key
    title: Bush bore with a standard key
    source: {document: omega-4000, at: p. 13}
    basis: reading
    reason: A few QD bushes are listed above the straight bore. They are taken to need a shallow key there, as that hub does.
    when: hub.kind == taper_bush and not shallow_key
    check: shaft.diameter <= 25.4 * coupling.square_key_bore

  - id: needs-shallow-key
    title: This bore needs a shallow key
    source: {document: omega-4000, at: p. 13}
    if_given: shallow_key
    when: shallow_key and inch_shaft and shaft_inches > coupling.square_key_bore
    effect: warning
    advice: Above {coupling.square_key_bore} the hub has a shallow keyway, so the standard key must be cut down to suit.

  - id: bush-bores-not-on-file
    title: Only the range of a bush's bores is on file
    source: {document: couplewise, at: Rexnord}
    when: hub.kind == taper_bush and known(shaft.diameter)
    effect: provisional
    advice: Only the range of bush {hub.bush} is on file. Confirm that it is made with a bore of {shaft.diameter}.
