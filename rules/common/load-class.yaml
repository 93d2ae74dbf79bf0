format: 1
title: A load class from the user replaces the listed one
uses: [rules/common/load-classes]
rules:
  - id: load-class
    title: Load class
    source: {document: couplewise, at: common to all}
    when: not absent(listed_class)
    sets: load_class
    formula: listed_class

  - id: light-load-class
    title: The given load class is lighter than the listed one
    source: {document: couplewise, at: common to all}
    if_given: load_class and machine
    when: known(listed_class) and listed_class != load_class and (load_class == G or listed_class == S)
    effect: provisional
    advice: Class {load_class} was given, but DESCH lists this machine in the heavier class {listed_class}.
