# Tutova, Jüdel system. A crank goes left (up) for an entry and right (down) for an exit.
# The plan is lost: the track layout and the names of the cranks are reconstructed.
working: interlocking
id: tutova
name: Tutova
system: judel
reconstructed: true
lines: 3

cabins:
  - post: impiegat
    points:
      - { name: 4, lever: 4, from: 2, reverse: 1 }
      - { name: 3, lever: 3, from: 2, reverse: 3 }
  - post: acar2
    points:
      - { name: 1, lever: 1, from: 2, reverse: 3 }
      - { name: 2, lever: 2, from: 2, reverse: 1 }

directions:
  - id: barlad
    name: Bârlad
    aliases: [Bîrlad, Berlad, Bârladist, Bârladi]
    cabin: 1
    track: 2
    entrySignal: B
    exitSignal: D
    levers: [3, 4]
    cranks:
      - { name: P1, up: entry 1, down: exit 1 }
      - { name: P2, up: entry 2, down: exit 2 }
      - { name: P3, up: entry 3, down: exit 3 }
  - id: tecuci
    name: Tecuci
    aliases: [Tecuciu, Tecucist, Tecucisse]
    cabin: 2
    track: 2
    entrySignal: A
    exitSignal: C
    barrier: N1
    levers: [1, 2]
    cranks:
      - { name: P1, up: entry 1, down: exit 1 }
      - { name: P2, up: entry 2, down: exit 2 }
      - { name: P3, up: entry 3, down: exit 3 }

locks:
  - same-line
  - occupied-line
  - crank-needs-points
  - crank-holds-points
  - command-holds-crank
  - signal-needs-crank
  - signal-holds-crank
  - signal-clears-once
