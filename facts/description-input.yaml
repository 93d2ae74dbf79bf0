# German and Polish names are model-translated.
format: 1
title: A machine in the user's own words
inputs:
  description:
    title: Description
    group: Load
    type: text
    describes: machine
    help: The drive in your own words. The machine is read out of it; if that fails, the heaviest load is taken.
    also: [equipment description, Beschreibung, Benennung, opis]
