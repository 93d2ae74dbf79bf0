format: 1
title: Audits of this catalogue
uses: [rules/common/audit-first-pick, rules/common/audit-bushes]
