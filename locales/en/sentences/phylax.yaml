for: [phylax]
words:
  more: a second, a third, the second, the third
  both: both
  from-box: from the box, from the instrument, out of the box
  give: hoop~, run~
  into-box: into the box, in the box, into the instrument, in the instrument
  my-control: my number, my control, my control number, our number
  token: token~, staff~, tablet~, plate, exchange plate, key token
  box: box, instrument, apparatus, machine, lid, cover, token box, into the box, in the box, into the instrument, in the instrument, from the box, from the instrument, out of the box, counter
  withdraw: withdraw~, withdrew, withdrawn, draw~, drew, drawn, extract~, remov~, pull~, take out, took out, fish~
  insert: insert~, return~, replac~, drop~, dropped, deposit~, restor~, slot~, stow~
  put: put~, putting, plac~, stick, pop
  hand: hand
  one: one
  also: too, also
  banker: banker, bank engine, banking engine, pusher
  warning: warning~, caution
  authority: authority, written authority, written permission, written line clear, ticket
  lock: lock~, secur~
  unlock: unlock~, undo the lock
  key: key
  spare-key: spare key, spare, reserve key, backup key, duplicate key, second key
  dispatch: dispatch~, despatch~, sent
  write: enter, entered
  overdue: late, belatedly
  suspend: suspend~, suspension
  working: working
  resume: restor~
  divided: divided, parted, split, broke in two
