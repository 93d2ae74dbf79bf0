format: 1
title: Speed and temperature limits
uses: [rules/common/speed-limit, rules/common/temperature-limit]
