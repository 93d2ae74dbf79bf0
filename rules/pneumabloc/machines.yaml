# The machine lists of table 1. A machine printed under several duties has a row in each.
format: 1
title: PNEUMABLOC duty of the driven machine
rules:
  - id: pneumabloc-duty
    title: PNEUMABLOC duty of the driven machine
    source: {document: pneumabloc, at: table 1}
    if_given: machine
    table:
      columns: [machine, industry, pneumabloc_duty]
      otherwise: none
      rows:
        # małe obciążenie
        - [mixer,                   any,    light]
        - [conveyor,                any,    light]
        - [turbo compressor,        any,    light]
        - [air filter,              any,    light]
        - [generator,               any,    light]
        - [line shaft,              any,    light]
        - [centrifugal pump,        any,    light]
        - [centrifugal fan,         any,    light]
        # średnie obciążenie
        - [mixer,                   any,    medium]
        - [lifting machine,         any,    medium]
        - [bucket elevator,         any,    medium]
        - [textile machine,         any,    medium]
        - [machine tool,            any,    medium]
        - [woodworking machine,     any,    medium]
        - [centrifugal pump,        any,    medium]
        - [printing press,          any,    medium]
        # duże obciążenie
        - [hammer mill,             any,    heavy]
        - [beater mill,             any,    heavy]
        - [lifting machine,         any,    heavy]
        - [crusher,                 any,    heavy]
        - [compressor,              any,    heavy]
        - [calender,                any,    heavy]
        # duże momenty zamachowe
        - [stamping press,          any,    high_inertia]
        - [cutting press,           any,    high_inertia]
        - [brick press,             any,    high_inertia]
        - [cone crusher,            any,    high_inertia]
        - [reciprocating conveyor,  any,    high_inertia]
        - [vibrating screen,        any,    high_inertia]
        - [piston compressor,       any,    high_inertia]
        - [calender,                any,    high_inertia]
        # obciążenie uderzeniowe
        - [mill,                    any,    shock]
        - [rolling mill,            any,    shock]
        - [pump (fluctuating duty), any,    shock]
        # obciążenie zmienne, zmiany kierunku
        - [rubber calender,         rubber, reversing]
        - [mill,                    any,    reversing]
        - [rolling mill,            any,    reversing]
        - [pump (fluctuating duty), any,    reversing]
        # The rubber calender again, so that "calender" in the rubber industry reaches this duty too.
        - [calender,                rubber, reversing]

acknowledged:
  - {code: overlap, about: "pneumabloc-duty: mixer, any, light and mixer, any, medium", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: centrifugal pump, any, light and centrifugal pump, any, medium", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: lifting machine, any, medium and lifting machine, any, heavy", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, any, heavy and calender, any, high_inertia", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: mill, any, shock and mill, any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: rolling mill, any, shock and rolling mill, any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: pump (fluctuating duty), any, shock and pump (fluctuating duty), any, reversing", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, rubber, reversing and calender, any, heavy", reason: Table 1 prints it under both duties.}
  - {code: overlap, about: "pneumabloc-duty: calender, rubber, reversing and calender, any, high_inertia", reason: Table 1 prints it under both duties.}
