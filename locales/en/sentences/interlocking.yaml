for: [interlocking]
words:
  scenery: route~, path, road~, block, level
  entry: entry, entries, entrance, home, incoming, inbound, reception, arrival route
  exit: exit~, departure~, starter, starting, outbound, outgoing, dispatch~, despatch~, right away, on its way, on her way
  receive: receiv~, admit~, admitted, admitting, berth, enter~
  bring: bring~, brought, route~, routing, direct~, run~
  route: route~, path, road
  block: block
  release: releas~, unlock~, free~, free up, freed up, unblock~
  loose: cancel, undo, dissolv~
  barrier: barrier~, gate~, crossing, level crossing, boom~
  lever: lever~
  reverse: revers~, pull~, throw~, threw, thrown, yank~
  crank: crank~, handle~
  left: left
  right: right
  points: point~, switch~, turnout~
  hand: hand
  shunt: shunt~
  wagon: wagon~
  set-back: set back, sets back, setting back, setback, propel~, push back, back up
  write: enter~
  repair: repair~, fix~, mend~, put right, sort out
  phone: phon~, ring~, call~, telephon~, remind~
  forgot: forgot, forgotten, still
  together: together, at the same time, simultaneous, simultaneously, at once, compatible, conflict
  day-night: at night, by day
  locking-table: locking table, interlocking table
