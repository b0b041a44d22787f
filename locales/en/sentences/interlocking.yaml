for: [interlocking]
words:
  cylinder: cylinder
  out: away
  over: across
  siding: loop, siding
  normal: main, straight
  close: secur~
  clear: proceed, board
  lock: lock~, locking
  scenery: route~, path, road~, block, level, crossing move
  entry: entry, entries, entrance, home, incoming, inbound, reception, arrival route
  exit: exit~, departure~, starter, starting, outbound, outgoing, dispatch~, despatch~, right away, on its way, on her way, highball, good to go, start away, see off
  receive: receiv~, admit~, admitted, admitting, berth, enter~, platform, loop, tuck~, line up
  bring: bring~, brought, route~, routing, direct~, run~
  route: route~, path, road
  block: block
  release: releas~, unlock~, free~, free up, freed up, unblock~
  loose: cancel, undo, dissolv~, drop~, knock down, cancel~, break~
  barrier: barrier~, gate~, crossing, level crossing, boom~, arms, road traffic
  lever: lever~
  reverse: revers~, pull~, throw~, threw, thrown, yank~
  crank: crank~, handle~
  left: left
  right: right
  points: point~, switch~, turnout~
  hand: hand
  shunt: shunt~, switching, switching move
  wagon: wagon~
  set-back: set back, sets back, setting back, setback, propel~, push back, back up
  write: enter~
  repair: repair~, fix~, mend~, put right, sort out, sorted, sorted out
  phone: phon~, ring~, call~, telephon~, remind~, bell, buzz
  forgot: forgot, forgotten, still
  together: together, at the same time, simultaneous, simultaneously, at once, compatible, conflict, foul~, foul each other, clash~
  day-night: at night, by day
  locking-table: locking table, interlocking table
