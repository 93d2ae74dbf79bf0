# Which of the safe sizes is recommended. Families that fail a demand are ruled out before this.
# A later step only decides where the earlier ones tie. It favours no maker; a company may replace it.
format: 1
title: Order of preference
quantities:
  # Couplewise fills these in for this order.
  points_to_confirm: {title: Points to confirm about the coupling itself, type: whole, reported_as: points_to_confirm}
  family_id:         {title: Family, type: text, reported_as: family}
  # And these from a company's policy. Without one, every size ties on them.
  is_in_stock:        {title: In stock, type: yes/no, reported_as: in_stock}
  is_preferred_maker: {title: From a preferred maker, type: yes/no, reported_as: preferred_maker}
  list_price:         {title: Price, reported_as: price}
preference:
  - id: in-stock
    prefer: is_in_stock
    best: are in stock
    worse: is not in stock

  - id: preferred-maker
    prefer: is_preferred_maker
    best: come from a preferred maker
    worse: does not come from a preferred maker

  - id: confirmed
    prefer: points_to_confirm == 0
    best: have nothing about the coupling to confirm
    worse: has something to confirm

  - id: damping
    when: calls_for_damping
    prefer: not is_stiff
    best: damp shocks
    worse: is torsionally stiff
    because: An engine or a load with shocks calls for damping.

  - id: no-grease
    prefer: not needs_grease
    best: need no grease
    worse: needs grease

  - id: close-coupled
    when: not given(shaft_gap)
    prefer: not known(coupling.stock_gaps)
    best: need no spacer
    worse: needs room for a spacer
    because: No gap between the shaft ends was given.

  - id: cheapest
    least: list_price
    best: cheapest
    worse: costs more

  - id: smallest
    least: coupling.outer_diameter
    best: smallest
    worse: is larger

  - id: lightest
    least: coupling.mass
    best: lightest
    worse: is heavier
