# The industry headings of DESCH's machine list. Each choice has its English title, the Polish
# heading (as printed, with capitals and the misprint "przeróbkii" put right), then German and
# everyday names. All but the Polish headings are model-translated.
format: 1
inputs:
  industry:
    title: Industry
    group: Load
    type: choice
    help: Settles a machine whose class differs from one industry to another.
    also: [Branche, Industrie, branża, przemysł]
    choices:
      excavators:      [Excavators and dredgers, Koparki, Bagger, excavators, dredging]
      rubber:          [Rubber machinery, Maszyny do przeróbki gumy, Gummimaschinen, Gummi, guma, rubber industry, Gummiindustrie, przemysł gumowy]
      pumps:           [Pumps, Pompy, Pumpen]
      construction:    [Construction machinery, Maszyny budowlane, Baumaschinen, building, Bau, budownictwo]
      woodworking:     [Woodworking machinery, Maszyny do obróbki drewna, Holzbearbeitungsmaschinen, wood, timber, Holz, Holzbearbeitung, drewno, obróbka drewna]
      stone_and_earth: [Stone and earth, "Kamienie, ziemia", Steine und Erden, stone, quarrying, cement, kamień]
      chemical:        [Chemical industry, Przemysł chemiczny, Chemische Industrie, chemicals, Chemie, chemia]
      cranes:          [Cranes, Urządzenie suwnicowe, Krananlagen, Krane, suwnice]
      textile:         [Textile machinery, Maszyny tekstylne, Textilmaschinen, textile industry, Textil, Textilindustrie, tekstylia, włókiennictwo]
      oil:             [Oil production, Wydobywanie ropy naft., Erdölgewinnung, petroleum, Erdöl, ropa naftowa]
      plastics:        [Plastics machinery, Maszyny do przeróbki tworzyw sztucznych, Kunststoffmaschinen, plastic, plastics industry, Kunststoff, tworzywa sztuczne]
      compressors:     [Compressors, "Sprężarki, kompresory", Verdichter, Kompressoren, sprężarki]
      conveying:       [Conveyors and lifts, Przenośniki, Förderanlagen, conveyors, materials handling, Fördertechnik]
      metalworking:    [Metalworking machinery, Maszyny do obróbki metalu, Metallbearbeitungsmaschinen, metal, Metall, Metallbearbeitung, obróbka metalu]
      rolling_mills:   [Rolling mills, Walcownie, Walzwerke, steelworks, hutnictwo]
      food:            [Food machinery, Maszyny spożywcze, Nahrungsmittelmaschinen, food industry, sugar, Lebensmittel, żywność, przemysł spożywczy]
      fans:            [Blowers and fans, "Dmuchawy, wentylatory", Gebläse und Lüfter, ventilation, Lüftung, wentylacja]
      paper:           [Paper machinery, Maszyny papiernicze, Papiermaschinen, paper industry, pulp and paper, Papier, Papierindustrie, papiernictwo]
      laundry:         [Laundry machinery, Maszyny pralnicze, Wäschereimaschinen, Wäscherei, pralnia]
      water_treatment: [Water treatment, Uzdatnianie wody, Wasseraufbereitung, water, Wasser, woda]
      generators:      [Generators and converters, "Prądnice, przetwornice", Generatoren und Umformer, power generation, Stromerzeugung]
