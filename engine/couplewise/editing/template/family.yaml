# A new coupling family. It takes in every file in this folder:
#   catalogue.yaml  the sizes, elements and hubs
#   method.yaml     the factors, formulas and checks
#   examples.yaml   applications with the results that they must give
# Every figure in them is made up. Replace each with the one in your catalogue.
format: 1
family:
  id: NEW-ID
  name: NEW-ID (placeholder)   # its name in reports
  description: Flexible coupling
  # A machine is turned into a load class by another maker's list, which leaves a result provisional.
  # If your catalogue has its own list, add it as a table and take rules/common/load-class out of `uses`.
  borrows:
    listed-load-class: This family has no machine list of its own. Give load_class to settle it.

# Shared rules. Open these files to see what they do.
uses:
  - rules/common/drive            # torque from power and speed; motors, gearboxes, demands
  - rules/common/not-for-servos   # keeps the family out of servo selections
  - rules/common/load-class       # G, M or S from the machine
  - rules/common/service-factor   # a factor from the user replaces the table's
  - rules/common/rated-torque     # the rated torque check
  - rules/common/peaks            # peaks, brakes and reversals against the largest torque
  - rules/common/shaft-gap        # the gap between the shaft ends, if it is given
  - rules/common/limits           # the speed and temperature checks
  - rules/common/surroundings     # oil, fire, explosive atmospheres
  - rules/common/bore-limits      # the bore check
  - rules/common/misalignment-each       # the misalignment checks, if offsets are given
  - rules/common/no-alternating-rating   # says that alternating torque is not checked

# Every table and rule cites this document. Put in the title of your catalogue.
documents:
  NEW-ID-catalogue:
    title: Placeholder, not a maker's document

# THE PLACEHOLDER MARK. It keeps every result provisional.
# Delete from here to the end of the file when all the figures are the maker's.
rules:
  - id: placeholder
    title: The figures are placeholders
    source: {document: NEW-ID-catalogue, at: all tables}
    effect: provisional
    advice: The figures of this family are made-up placeholders. Do not order from them.
