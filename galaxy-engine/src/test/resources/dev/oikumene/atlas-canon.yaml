# Entries for AtlasIT, which fills in the places.
- at: CAPITAL
  name: No
  population: 11
  starport: A
  tags: [seat-of-court, "a, b", "</script>", "1e3"]
  notes: it's <b>here</b>; --
- at: FAR
  name: 1e3
  tags: [seat-of-court]
  notes: |
    The archive of Žižkov burned.

      # Nobody says why: "</script><!--<img src=x>"
    - twice 🔥
- at: ADDED
  add: true
  name: =Last Tavern
  population: 0
  notes: " tab\there \\ \u0085\u2028\u007f\nends in space \n\n"
- at: NAMELESS
  add: true
- at: COLONY
  name: </script>
  classification: lost colony
  notes: "one\ntwo"
