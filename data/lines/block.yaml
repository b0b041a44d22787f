# Teodoru's figure 43: posts A to F and five sections. A–D is his worked case of 5900 m with two block posts.
# Reconstructed: which posts are stations, the length of D–F, the two higher speeds and the conditional wait.
working: block
id: block
name: A–F
places:
  - { id: a, metres: 0, station: true }
  - { id: b, metres: 1950 }
  - { id: c, metres: 3950 }
  - { id: d, metres: 5900, station: true }
  - { id: e, metres: 8400 }
  - { id: f, metres: 10900, station: true }
speeds: { express: 60, passenger: 40, goods: 24 }
overlap: 700
conditionalWait: 5
