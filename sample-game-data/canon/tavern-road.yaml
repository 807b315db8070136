# yaml-language-server: $schema=../target/galaxy/schema/canon.schema.json
#
# The Tavern Road: three stops on the way out of civilisation.
# These entries only add systems, so they hold under any seed. To change a generated one, leave out `add`:
#   - at: [100, -119]
#     name: Ostrava Minor

forbiddenNames: [Earth, Terra]

systems:
  - at: [10, -178]
    add: true
    name: Tollgate
    classification: oikumene
    environment: 0
    population: 7
    starport: A
    government: 1
    lawLevel: 8
    tags: [customs, no-pvp]
    notes: >-
      The last customs house of the Oikumene. The company that owns it charges nothing to leave
      and a tenth of the cargo to come back.

  - at: [-28, -196]
    add: true
    name: Last Tavern
    classification: hidden_enclave
    size: 0
    atmosphere: 0
    population: 2
    starport: B
    lawLevel: 1
    tags: [rumours, no-pvp]
    notes: >-
      A hollowed asteroid with one law: settle your bill before you go farther out. The slate behind
      the bar lists every ship that has not returned, and what it drank.

  - at: [-71, -214]
    add: true
    name: Candlemas
    classification: lost_colony
    environment: 1
    hydrography: 7
    technology: -3
    population: 5
    government: 13
    tags: [first-contact]
    notes: >-
      The colony ship still orbits here, and its landing lights still flash at dusk. The priests
      have been answering them with bonfires for nine hundred years.

routes:
  open:
    - [Tollgate, Last Tavern]
    - [Last Tavern, Candlemas]
