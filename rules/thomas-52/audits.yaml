format: 1
title: Audits of this catalogue
uses: [rules/thomas/audits]
audits:
  - id: overall-length
    title: The overall length against two hubs and the standard gap
    tolerance_percent: 0.5
    equal:
      coupling.standard_length: 2 * coupling.hub_length + coupling.standard_gap
