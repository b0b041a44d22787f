for: [phylax]
words:
  into-box: into the box, in the box, into the instrument, in the instrument
  my-control: my number, my control, my control number, our number
  token: token~, staff~, tablet~, plate, exchange plate
  box: box, instrument, apparatus, machine, lid, cover, token box, into the box, in the box, into the instrument, in the instrument
  withdraw: withdraw~, withdrew, withdrawn, draw~, drew, drawn, extract~, remov~, pull~, take out, took out
  insert: insert~, return~, replac~, drop~, dropped, deposit~, restor~
  put: put~, putting, plac~, stick, pop
  hand: hand
  one: one
  also: too, also
  banker: banker, bank engine, banking engine, pusher
  warning: warning~, caution
  authority: authority, written authority, written permission, written line clear, ticket
  lock: lock~, secur~
  unlock: unlock~
  key: key
  spare-key: spare key, spare, reserve key, backup key
  dispatch: dispatch~, despatch~, sent
  write: enter~
  overdue: late, belatedly
  suspend: suspend~, suspension
  working: working
  resume: restor~
  divided: divided, parted, split, broke in two
