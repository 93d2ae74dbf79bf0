format: 1
title: Audit of flange limits against bush lists
audits:
  - id: largest-bore-stocked
    title: Each flange's largest bore is on its bush's list
    remark: A selection offers only listed bores, so it would not offer this one.
    figure: hub.max_bore
    when: hub.kind == taper_bush
    check: hub.max_bore in hub.bores
    says: The flange table gives {hub.max_bore}, but bush {hub.bush} is not listed with that bore.

  - id: bush-within-largest-bore
    title: No bush is listed with a bore above its flange's largest
    remark: The two tables disagree on whether these bores can be had. The family's bore checks say which one a selection follows.
    figure: hub.max_bore
    when: hub.kind == taper_bush
    for_each: {shaft.diameter: hub.bores}
    check: shaft.diameter <= hub.max_bore
    says: The flange table stops at {hub.max_bore}, but bush {hub.bush} is also listed with {shaft.diameter}.

  - id: smallest-bore-stocked
    title: Each flange's smallest bore is on its bush's list
    remark: A selection offers only listed bores, so it would not offer this one.
    figure: hub.min_bore
    when: hub.kind == taper_bush
    check: hub.min_bore in hub.bores
    says: The flange table starts at {hub.min_bore}, but bush {hub.bush} is not listed with that bore.

  - id: bush-within-smallest-bore
    title: No bush is listed with a bore below its flange's smallest
    remark: A selection goes by the bush list here.
    figure: hub.min_bore
    when: hub.kind == taper_bush
    for_each: {shaft.diameter: hub.bores}
    check: shaft.diameter >= hub.min_bore
    says: The flange table starts at {hub.min_bore}, but bush {hub.bush} is also listed with {shaft.diameter}.
