for: [block]
words:
  after: after
  move: shift~
  clear: proceed, board, proceed
  release: releas~, unblock~, free up, unlock~
  section: section, sector
  section-clear: out of section
  behind: behind, in rear, previous
  block: block
  key: key, sealed key, seal
  pedal: pedal~, pedal's, treadle
  report: failed
  crossing: crossing, meet
  propose: propos~, suggest~
  order: order~, caution, instruction
  sight: at sight, on sight
  entry: entry, home
  exit: exit, starter
