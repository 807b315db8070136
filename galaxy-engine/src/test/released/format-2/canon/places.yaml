forbiddenNames: [Kevin]
systems:
  - at: [60, 60]
    add: true
    name: Last Tavern
    classification: hidden_enclave
    population: 4
    tags: [inn, no-pvp]
    notes: It's <b>here</b>; -- mind the step.
  - at: [-60, 61]
    add: true
    name: Cinder
    classification: uninhabited
    size: 2
    atmosphere: 0
    hydrography: 0
routes:
  open: [[Last Tavern, Cinder]]
worlds:
  home:
    realms:
      1: The Old March
