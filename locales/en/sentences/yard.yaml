for: [yard]
words:
  scenery: siding, gridiron, grid
  wagon: wagon~, car~, truck~
  roll: roll~, drop~, dropped, shunt~, sort~, releas~, kick~, hump~, cut off
  departure-line: departure, departure line, departure track, departure road
