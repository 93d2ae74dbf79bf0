format: 1
title: Renold taper bushes
catalogue:
  - id: bushes
    title: Stocked taper bush bores, metric and inch
    source: {document: renold, at: taper bush bores}
    by: bush
    of: hub
    columns: [bush, bores,                        shallow_bores]
    rows:
      -      [1008, 9 10 12 14 16 18 19 20 22 24 25 0.375in 0.4375in 0.5in 0.625in 0.75in 1in ^a, 24 25 1in]
      -      [1108, 9 10 11 12 14 15 16 18 19 20 22 24 25 28 0.375in 0.5in 0.625in 0.75in 0.875in 1in 1.125in, 28 1.125in]
      -      [1210, 11 12 14 16 18 19 20 22 24 25 28 30 32 0.5in 0.625in 0.75in 1in 1.25in, 28 30 32]
      -      [1215, 11 12 14 16 18 19 20 22 24 25 28 30 32 0.5in 0.5625in 0.625in 0.75in 0.875in 1in 1.125in ^a, 32]
      -      [1610, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42 0.5in 0.625in 0.75in 0.875in 1in 1.125in 1.25in 1.5in 1.625in, none]
      -      [1615, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42 0.5in 0.625in 0.75in 0.875in 1in 1.125in 1.25in 1.375in 1.4375in 1.5in 1.625in ^a, 40 42 1.625in]
      -      [2012, 14 16 18 19 20 22 24 25 28 30 32 35 38 40 42 44 45 48 50 0.5in 0.625in 0.75in 0.875in 1in 1.125in 1.25in 1.375in 1.5in 1.625in 1.75in 1.875in 2in ^a, none]
      -      [2017, 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 0.75in 0.8125in 0.875in 0.9375in 1in 1.125in 1.25in 1.375in 1.5in 1.625in 1.75in 1.875in 2in ^a, 50]
      -      [2517, 16 18 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55 60 0.75in 0.875in 1in 1.125in 1.25in 1.375in 1.4375in 1.625in 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in ^a, 2.375in]
      -      [2525, 19 20 22 24 25 28 30 32 35 38 40 42 45 48 50 55 60 1in 1.125in 1.25in 1.375in 1.5in 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in, 2.375in 2.5in]
      -      [3020, 25 28 30 32 35 38 40 42 45 48 50 55 60 65 70 75 1.25in 1.375in 1.5in 1.625in 1.75in 1.875in 2in 2.125in 2.25in 2.5in 2.625in 2.75in 2.875in 3in, none]
      -      [3030, 35 38 40 42 45 48 50 55 60 65 70 75 1.375in 1.5in 1.625in 1.75in 1.875in 2in 2.125in 2.25in 2.5in 2.625in 2.75in 2.875in 3in, none]
      -      [3525, 35 38 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 1.5in 1.625in 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in 2.625in 2.75in 3in 3.125in 3.25in 3.5in 3.75in 4in, 100 3.75in 4in]
      -      [3535, 35 38 40 42 45 48 50 55 60 65 70 75 80 85 90 1.5in 1.625in 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in 2.625in 2.75in 3in 3.125in 3.25in 3.5in, none]
      -      [4030, 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in 2.625in 2.75in 2.875in 3in 3.125in 3.25in 3.375in 3.5in, none]
      -      [4040, 40 42 45 48 50 55 60 65 70 75 80 85 90 95 100 1.75in 1.875in 2in 2.125in 2.25in 2.375in 2.5in 2.625in 2.75in 2.875in 3in 3.25in 3.375in 3.5in 3.625in 3.75in 4in, 3.75in]
      -      [4535, 55 60 65 70 75 80 85 90 95 100 105 110 115 120 125 2.25in 2.375in 2.5in 2.625in 2.75in 2.875in 3in 3.125in 3.25in 3.375in 3.5in 3.75in 4in 4.25in 4.5in 4.75in 5in, 5in]
      -      [5050, 70 75 80 85 90 95 100 105 110 115 120 125 2.75in 2.875in 3in 3.25in 3.375in 3.5in 3.75in 4in 4.25in 4.5in 5in, none]
    footnotes:
      a:
        basis: reading
        reason: Some inch bores are printed cut off, such as 0.437 and 1.87. They are read as whole sixteenths.
