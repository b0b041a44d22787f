# Titu, Henning system. The plan is lost: this track layout is reconstructed so that it
# gives the four routes that art. 39–42 spell out. The format is in docs/station-files.md.
working: interlocking
id: titu
name: Titu
system: henning
reconstructed: true
lines: 6

cabins:
  - post: acar1
    points:
      - { name: 1a/b, lever: 2, from: 1, reverse: 0 }
      - { name: 2, lever: 3, from: 1, reverse: 2 }
      - { name: 3a/b, lever: 4, from: 2, reverse: 3 }
      - { name: 4, lever: 5, from: 3, reverse: 4 }
      - { name: 5, lever: 6, from: 4, reverse: 5 }
      - { name: 6, lever: 7, from: 5, reverse: 6 }
      - { name: 8a/b, lever: 8, from: 6, reverse: 7 }
      - { name: 9a/b, lever: 9, from: 1, reverse: 0 }
  - post: acar2
    points:
      - { name: 27a/b, lever: 13, from: 1, reverse: 2 }
      - { name: 26, lever: 12, from: 2, normal: 3, reverse: 2 }
      - { name: 25, lever: 11, from: 3, normal: 4, reverse: 3 }
      - { name: 24, lever: 10, from: 4, normal: 5, reverse: 4 }
      - { name: 23, lever: 9, from: 5, normal: 6, reverse: 5 }
      - { name: 22a/b, lever: 8, from: 6, reverse: 7 }
      - { name: 21, lever: 6, from: 8, reverse: 7 }
      - { name: 20a/b, lever: 5, from: 7, reverse: 6, inside: true }
      - { name: 17a/b, lever: 4, from: 6, reverse: 5, inside: true }
      - { name: 16a/b, lever: 3, from: 5, reverse: 4, inside: true }
      - { name: 15a/b, lever: 2, from: 4, reverse: 3, inside: true }

directions:
  - id: bucuresti
    name: București
    aliases: [Bucuresci, Bucharest, Bukarest, Bukarestist, Bukaresti, Bucureștist]
    cabin: 1
    track: 1
    entrySignal: A
    exitSignal: B
    barrier: N1
    levers: [2, 3, 4, 5, 6, 7, 8, 9]
    cranks: &main-line-cranks
      - { name: P1, up: entry 1, down: entry 2 }
      - { name: P2, up: entry 3, down: entry 4 }
      - { name: P3, up: entry 5, down: entry 6 }
      - { name: P4, up: exit 1, down: exit 2 }
      - { name: P5, up: exit 3, down: exit 4 }
      - { name: P6, up: exit 5, down: exit 6 }
    printed:
      - { route: entry 2, crank: P1, reversed: [3], rule: "titu:39" }
  - id: pitesti
    name: Pitești
    aliases: [Pitesci, Piteștist, Piteștisse]
    cabin: 2
    track: 1
    entrySignal: E
    exitSignal: F
    barrier: N2
    levers: [2, 3, 4, 5, 6, 8, 9, 10, 11, 12, 13]
    cranks: *main-line-cranks
    printed:
      - { route: entry 4, crank: P2, reversed: [10, 13], rule: "titu:40" }
      - { route: exit 3, reversed: [11, 13], rule: "titu:42" }
  - id: targoviste
    name: Târgoviște
    aliases: [Tîrgoviște, Tergoviște, Târgoviștest, Târgoviștesse]
    cabin: 2
    track: 8
    entrySignal: C
    exitSignal: D
    barrier: N3
    levers: [2, 3, 4, 5, 6]
    keepsAbove: true
    throughLine: 3
    cranks:
      - { name: P1', up: entry 3, down: entry 4 }
      - { name: P2', up: entry 5, down: entry 6 }
      - { name: P3', up: exit 3, down: exit 4 }
      - { name: P4', up: exit 5, down: exit 6 }
    printed:
      - { route: entry 3, crank: P1', reversed: [2, 3, 4, 5, 6], rule: "titu:41" }

locks:
  - same-line
  - occupied-line
  - exit-after-entry
  - crank-needs-points
  - crank-holds-points
  - command-holds-crank
  - signal-needs-crank
  - signal-holds-crank
  - signal-clears-once

handPoints:
  - { name: 10a/b, line: 1 }
  - { name: 14a/b, line: 2 }
  - { name: 28, line: 1 }
handPointsLockedFor: [1, 2]
signalHoldsBlockFor: [1, 2, 3]

shunting:
  - { lines: [1, 2], stoppedBy: [1, 2, 3, 4, 5, 6] }
  - { lines: [3, 4, 5, 6], stoppedBy: [3, 4, 5, 6] }
