# Gara de Nord, București, after Teodoru. The regions, signal lines, semaphores, routes and trains are his.
# Reconstructed: a post at each signal line, the minutes, the letters p (plecare) and s (sosire) that tell apart two
# semaphores of one line, and that the four arrival semaphores of AB are those of lines 1, 2, 3 and 7.
working: terminus
id: gara-de-nord
name: Gara de Nord
platforms: [1, 2, 3, 7]
platformMinutes: 10

# Outward from the platforms. `at` places a region or a signal line in the picture, as [row, column].
regions:
  - { id: "1", minutes: 1, at: [0, 0], wide: true }
  - { id: "2", minutes: 1, at: [2, 0], wide: true }
  - { id: "3.1", minutes: 2, at: [4, 0], rows: 3 }
  - { id: "3.2", minutes: 1, at: [4, 1] }
  - { id: "3.3", minutes: 1, at: [6, 1] }
  - { id: "4", minutes: 2, at: [8, 0], wide: true }

places:
  - { id: kitila, name: Kitila, aliases: [Chitila] }
  - { id: mogosoaia, name: Mogoșoaia }
  - { id: filaret, name: Filaret }
  - { id: cotroceni, name: Cotroceni }
  - { id: remiza, name: Remiză, aliases: [remisă, depot, shed, depoo] }
  - { id: lp, name: Lp }
  - { id: lm, name: Lm }
  - { id: lv, name: Lv }

signalLines:
  - name: AB
    at: [1, 0]
    wide: true
    departures:
      - { name: AB-1p, region: "2" }
      - { name: AB-2p, region: "2" }
      - { name: AB-7p, region: "2" }
    arrivals:
      - { name: AB-1s, region: "1" }
      - { name: AB-2s, region: "1" }
      - { name: AB-3, region: "1" }
      - { name: AB-7s, region: "1" }
  - name: CD
    at: [3, 0]
    wide: true
    departures:
      - { name: CD-1, region: "3.1" }
      - { name: CD-2p, region: "3.1" }
      - { name: CD-F1p, region: "3.2" }
      - { name: CD-Rp, region: "3.2" }
    arrivals:
      - { name: CD-2s, region: "2" }
      - { name: CD-F1s, region: "2" }
      - { name: CD-Rs, region: "2" }
      - { name: CD-Lp, region: "2" }
      - { name: CD-Lv, region: "2" }
  - name: EF
    at: [7, 0]
    wide: true
    departures:
      - { name: EF-1, region: "4" }
      - { name: EF-36p, region: "4" }
    arrivals:
      - { name: EF-2, region: "3.1" }
      - { name: EF-36s, region: "3.3" }
  - name: GH
    at: [9, 0]
    wide: true
    arrivals:
      - { name: GH-2, region: "4" }
      - { name: GH-M, region: "4" }
  - name: IK
    at: [5, 1]
    arrivals:
      - { name: IK-F1, region: "3.2" }
      - { name: IK-F2, region: "3.3" }
      - { name: IK-Lm, region: "3.3" }

# A number is a platform line. The trains are those that the text books for the route; it gives 29 two lines.
routes:
  - from: 1
    to: kitila
    by: [AB-1p, CD-1, EF-1]
    trains: [1, 3, 5, 9, 11, 13, 17, 29, 121, 123, 125, 129, 173, 177, 181]
  - { from: 1, to: mogosoaia, by: [AB-1p, CD-1, EF-1], trains: [21] }
  - { from: 1, to: filaret, by: [AB-1p, CD-F1p] }
  - { from: 2, to: kitila, by: [AB-2p, CD-2p, EF-1], trains: [C, 15, 163] }
  - { from: 2, to: mogosoaia, by: [AB-2p, CD-2p, EF-1], trains: [O] }
  - { from: 7, to: kitila, by: [AB-7p, CD-1, EF-1], trains: [29, 127] }
  - { from: 7, to: mogosoaia, by: [AB-7p, CD-1, EF-1], trains: [139] }
  - { from: 7, to: filaret, by: [AB-7p, CD-F1p], trains: [131, 133] }
  - { from: kitila, to: 1, by: [GH-2, EF-2, CD-2s, AB-1s], trains: [178] }
  - from: kitila
    to: 2
    by: [GH-2, EF-2, CD-2s, AB-2s]
    trains: [O, 4, 10, 12, 14, 16, 18, 30, 122, 124, 130, 164, 174, 182]
  - { from: kitila, to: 3, by: [GH-2, EF-2, CD-2s, AB-3], trains: [6, 126, 128] }
  - { from: mogosoaia, to: 1, by: [GH-M, EF-2, CD-2s, AB-1s] }
  - { from: mogosoaia, to: 2, by: [GH-M, EF-2, CD-2s, AB-2s], trains: [C, 22, 140] }
  - { from: filaret, to: 1, by: [IK-F1, CD-F1s, AB-1s] }
  - { from: filaret, to: 3, by: [IK-F1, CD-F1s, AB-3], trains: [132, 134] }
  # Royal trains, which pass the station by line F2.
  - { from: cotroceni, to: kitila, by: [IK-F2, EF-36p] }
  - { from: cotroceni, to: mogosoaia, by: [IK-F2, EF-36p] }
  - { from: kitila, to: cotroceni, by: [GH-2, EF-36s] }
  - { from: mogosoaia, to: cotroceni, by: [GH-M, EF-36s] }
  # Goods trains, to and from the yard of B. M.
  - { from: kitila, to: lp, by: [GH-2, EF-2] }
  - { from: mogosoaia, to: lp, by: [GH-M, EF-2] }
  - { from: kitila, to: lm, by: [GH-2, EF-36s] }
  - { from: mogosoaia, to: lm, by: [GH-M, EF-36s] }
  - { from: filaret, to: lm, by: [IK-Lm] }
  - { from: lm, to: kitila, by: [EF-36p] }
  - { from: lm, to: mogosoaia, by: [EF-36p] }
  # Empty stock from the old lines.
  - { from: lv, to: 1, by: [CD-Lv, AB-1s] }
  - { from: lv, to: 2, by: [CD-Lv, AB-2s] }
  - { from: lv, to: 7, by: [CD-Lv, AB-7s] }
  # Light engines, which join or leave a train at its platform.
  - { from: remiza, to: 1, by: [CD-Rs, AB-1s], engine: true }
  - { from: remiza, to: 2, by: [CD-Rs, AB-2s], engine: true }
  - { from: remiza, to: 7, by: [CD-Rs, AB-7s], engine: true }
  - { from: remiza, to: filaret, by: [CD-Rs], engine: true }
  - { from: 1, to: remiza, by: [AB-1p, CD-Rp], engine: true }
  - { from: 2, to: remiza, by: [AB-2p, CD-Rp], engine: true }
  - { from: 7, to: remiza, by: [AB-7p, CD-Rp], engine: true }
  - { from: lp, to: remiza, by: [CD-Lp], engine: true }
  - { from: filaret, to: remiza, by: [IK-F1], engine: true }
  - { from: kitila, to: remiza, by: [GH-2, EF-36s], engine: true }
  - { from: mogosoaia, to: remiza, by: [GH-M, EF-36s], engine: true }
