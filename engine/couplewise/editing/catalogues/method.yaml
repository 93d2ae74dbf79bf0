# The parts from which a family's method is put together. $id starts the family's own names.

every_family:
  uses: [rules/common/drive, rules/common/not-for-servos, rules/common/speed-limit, rules/common/surroundings,
         rules/common/bore-limits, rules/common/misalignment-sum, rules/common/shaft-gap, rules/common/peaks,
         rules/common/no-alternating-rating]

with_temperatures:
  uses: [rules/common/temperature-limit]

without_temperatures:
  uses: [rules/common/no-temperature-range]

with_bushes:
  rules:
    - id: bush-bores-not-listed
      title: The stocked bores of the bush are not on file
      source: {document: couplewise, at: fit}
      when: hub.kind == taper_bush
      effect: provisional
      advice: Only the range of this bush is on file. Confirm that it is made with this bore.

own_factors:
  uses: [rules/common/service-factor, rules/common/rated-torque]
  rules:
    - id: table-factor
      title: Service factor from the tables
      source: {document: $document, at: its tables of factors}
      basis: reading
      reason: Factors are multiplied, and a figure that is headed as an addition is added.
      sets: table_factor
      formula: $service
    - id: required-torque
      title: Required rated torque
      source: {document: $document, at: its tables of factors}
      sets: required_torque
      formula: (service_factor$added)$times * drive_torque

without_drivers:
  rules:
    - id: driver-not-covered
      title: The factors do not go by the driver
      source: {document: couplewise, at: common to all}
      when: driver != electric_motor
      effect: refer
      advice: The factors on file are taken to be for electric motors. Ask the maker about a {driver}.

factors_by_machine:
  uses: [rules/machine-factor/by-class]

classes_without_machines:
  uses: [rules/common/load-class]
  borrows:
    listed-load-class: This family has no machine list of its own. Give load_class to settle it.

classes_by_machine:
  rules:
    - id: listed-class
      title: The maker lists the machine
      source: {document: $document, at: its machine list}
      when: not absent(${id}_listed_class) and not (given(load_class) or given(load_character))
      sets: ${id}_class
      formula: ${id}_listed_class

# The conditions of the tables that are worked out from the maker's.
when:
  factor_for_class: class_counts
  class_unlisted: absent(${id}_listed_class)
  class_beside_listed: not absent(${id}_listed_class) and (given(load_class) or given(load_character))
