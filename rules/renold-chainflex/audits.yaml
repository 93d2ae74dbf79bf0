format: 1
title: Audits of this catalogue
uses: [rules/renold/audits]
