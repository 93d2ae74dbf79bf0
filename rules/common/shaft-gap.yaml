# A design has one of: min_gap and max_gap; min_gap alone (made to length); stock_gaps alone (only those);
# gap alone (close-coupled). Each may have stock_gaps too. 0.5 mm is allowed for, as 5 1/2 in is sold as 140 mm.
format: 1
title: The gap between the shaft ends
if_given: shaft_gap
quantities:
  nearest_stock_gap: {title: Gap of the nearest stock spacer, unit: mm}
  longest_stock_gap: {title: Gap of the longest stock spacer, unit: mm}
rules:
  - id: longest-gap
    title: Longest shaft gap, within 0.5 mm
    source: {document: couplewise, at: fit}
    when: known(coupling.max_gap)
    check: shaft_gap <= coupling.max_gap + 0.5

  - id: shortest-gap
    title: Shortest shaft gap, within 0.5 mm
    source: {document: couplewise, at: fit}
    when: known(coupling.min_gap)
    check: shaft_gap >= coupling.min_gap - 0.5

  - id: close-coupled-gap
    title: Shaft gap without a spacer, within 0.5 mm
    source: {document: couplewise, at: fit}
    when: known(coupling.gap) and not (known(coupling.min_gap) or known(coupling.max_gap) or known(coupling.stock_gaps))
    check: shaft_gap <= coupling.gap + 0.5

  - id: shafts-stand-in
    title: The shaft ends stand into the coupling
    source: {document: couplewise, at: fit}
    when: >-
      known(coupling.gap) and not (known(coupling.min_gap) or known(coupling.stock_gaps))
      and shaft_gap < coupling.gap - 0.5
    effect: provisional
    advice: The hubs stand {coupling.gap} apart, so shafts at {shaft_gap} reach into the coupling. Confirm that they clear it.

  - id: nearest-stock-gap
    title: Nearest stock spacer
    source: {document: couplewise, at: fit}
    when: known(coupling.stock_gaps)
    sets: nearest_stock_gap
    formula: nearest(shaft_gap, coupling.stock_gaps)

  - id: stock-gap
    title: Shaft gap of a listed spacer, within 0.5 mm
    source: {document: couplewise, at: fit}
    when: known(coupling.stock_gaps) and not (known(coupling.min_gap) or known(coupling.max_gap))
    check: nearest_stock_gap - 0.5 <= shaft_gap <= nearest_stock_gap + 0.5

  - id: stock-spacer
    title: A stock spacer spans the gap
    source: {document: couplewise, at: fit}
    when: abs(nearest_stock_gap - shaft_gap) <= 0.5
    effect: order
    advice: Stock spacer for {nearest_stock_gap} between the shaft ends.

  - id: spacer-made-to-length
    title: No stock spacer spans the gap
    source: {document: couplewise, at: fit}
    when: abs(nearest_stock_gap - shaft_gap) > 0.5
    effect: order
    advice: Spacer made to length for {shaft_gap} between the shaft ends; the nearest in stock is for {nearest_stock_gap}.

  - id: longest-stock-gap
    title: Longest stock spacer
    source: {document: couplewise, at: fit}
    when: known(coupling.stock_gaps)
    sets: longest_stock_gap
    formula: nearest(20000, coupling.stock_gaps)

  - id: longest-gap-not-on-file
    title: The longest gap is not on file
    source: {document: couplewise, at: fit}
    when: >-
      known(coupling.min_gap) and not known(coupling.max_gap)
      and not (known(longest_stock_gap) and shaft_gap <= longest_stock_gap + 0.5)
      and not (known(coupling.gap) and shaft_gap <= coupling.gap + 0.5)
    effect: refer
    advice: The longest gap that this size spans is not on file. Ask the maker about {shaft_gap}.

  - id: gap-not-on-file
    title: The gap is not on file
    source: {document: couplewise, at: fit}
    when: not (known(coupling.gap) or known(coupling.min_gap) or known(coupling.max_gap) or known(coupling.stock_gaps))
    effect: refer
    advice: The gap that this coupling spans is not on file, so {shaft_gap} cannot be confirmed. Ask the maker.
