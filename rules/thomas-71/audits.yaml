format: 1
title: Audits of this catalogue
uses: [rules/thomas/audits]
