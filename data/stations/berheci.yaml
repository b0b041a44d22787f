# Berheci, Jüdel system. A crank goes right (down) for an entry and left (up) for an exit.
# The plan is lost: the track layout and the names of the cranks are reconstructed.
working: interlocking
id: berheci
name: Berheci
system: judel
reconstructed: true
lines: 3

cabins:
  - post: impiegat
    points:
      - { name: 1, lever: 1, from: 2, reverse: 1 }
      - { name: 2, lever: 2, from: 2, reverse: 3 }
  - post: acar2
    points:
      - { name: 6, lever: 6, from: 2, reverse: 3 }
      - { name: 5, lever: 5, from: 2, reverse: 1 }
      - { name: 4, lever: 4, from: 1, reverse: 0, shoe: true }

directions:
  - id: tecuci
    name: Tecuci
    aliases: [Tecuciu, Tecucist, Tecucisse]
    cabin: 1
    track: 2
    entrySignal: A
    exitSignal: C
    barrier: N1
    levers: [1, 2]
    cranks:
      - { name: P1, up: exit 1, down: entry 1 }
      - { name: P2, up: exit 2, down: entry 2 }
      - { name: P3, up: exit 3, down: entry 3 }
  - id: barlad
    name: Bârlad
    aliases: [Bîrlad, Berlad, Bârladist, Bârladi]
    cabin: 2
    track: 2
    entrySignal: B
    exitSignal: D
    levers: [4, 5, 6]
    cranks:
      - { name: P1, up: exit 1, down: entry 1 }
      - { name: P2, up: exit 2, down: entry 2 }
      - { name: P3, up: exit 3, down: entry 3 }

locks:
  - same-line
  - occupied-line
  - crank-needs-points
  - crank-holds-points
  - command-holds-crank
  - signal-needs-crank
  - signal-holds-crank
  - signal-clears-once
