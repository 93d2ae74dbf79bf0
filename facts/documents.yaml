format: 1
title: The documents that figures are cited from
documents:
  desch-flex:
    title: Sprzęgło oponowe DESCH Flex
    publisher: DESCH
    remark: Polish catalogue, text extracted from PDF.
  desch-hrc:
    title: Elastische HRC-Kupplungen, HR 11-D
    publisher: DESCH
    remark: German catalogue, text extracted from PDF. Page 7, with the factors S and S_T, is missing.
  pneumabloc:
    title: Elastyczne sprzęgła oponowe PNEUMABLOC
    remark: Polish catalogue, text extracted from PDF. Table 1 has lost its numbers.
  tschan:
    title: Sprzęgło elastyczne kłowe TSCHAN – dobór
    publisher: TSCHAN
    remark: Polish selection guide, text extracted from PDF. It holds no table of sizes.
  rotex-gs:
    title: ROTEX GS, sprzęgło bezluzowe – dobór sprzęgła
    publisher: KTR
    remark: Polish selection page, text extracted from PDF.
  ktr-45510-23:
    title: ROTEX GS operating instructions KTR-N 45510 EN, edition 23 (2020)
    publisher: KTR
    remark: Text copy.
  ktr-45510-15:
    title: ROTEX GS operating instructions KTR-N 45510 EN, edition 15 (2012)
    publisher: KTR
    remark: Text copy.
  ktr-din-740:
    title: Coupling selection according to DIN 740 part II
    publisher: KTR
    remark: A maker's published form of the method, not the text of the standard. Text copy.
  sati:
    title: SATI general catalogue 2016
    publisher: SATI
    remark: A maker's published form of the DIN 740-2 factors, not the text of the standard. Text copy.
  flender:
    title: Flender catalogue MD 10.1 (2015)
    publisher: Flender
    remark: Text copy.
  renold:
    title: Resilient and Soft Start Couplings, 06/2010
    publisher: Renold
    remark: Text copy.
  fenner:
    title: Taper Lock metric bush list
    publisher: Fenner
    remark: Used only to correct two misprints.
  rathi:
    title: Tire Flex couplings
    publisher: Rathi
    remark: Used only to correct one misprint.
  hydraulic-institute:
    title: Engineering data library, NEMA horizontal motor dimensions
    publisher: Hydraulic Institute
    remark: Text copy.
  motive:
    title: General Catalogue, Delphi Series Asynchronous Three-Phase Electric Motors (07 04 REV.03)
    publisher: Motive
    remark: One maker's range at 50 Hz, not the text of IEC 60072. Text copy.
  falk-motor-tables:
    title: Key and motor tables in Falk Lifelign Gear Couplings, Selection Guide 451-110 (October 2006)
    publisher: Rexnord
    remark: A coupling maker's tables, not the text of ANSI B17.1 or of the NEMA standard.
  pint:
    title: Unit definitions of the Pint library
  couplewise:
    title: Couplewise methods
    remark: This project's own conventions, for what the makers' texts leave open (docs/methods.md).
