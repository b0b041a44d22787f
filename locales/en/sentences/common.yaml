# Word classes for every drill. `~` after a stem stands for any of the endings. See docs/sentences.md.
grammar:
  endings: s, es, e, ed, d, ing
  letters: { pee: p, en: n, gee: g, aitch: h, bee: b }
  cases:
    plain: s, st, nd, rd, th, x
words:
  occupied: occupied, taken, busy, in use
  behind: behind, behind him, behind it
  cover: cover~, protect~
  one-hour: an hour, one hour, 1 hour
  half-hour: half an hour, half hour
  quarter-hour: quarter of an hour, quarter hour
  one-minute: a minute, one more minute
  other-unit: hour~, seconds, secs, day~
  practise: practis~, practice~, train me
  learn: learn~, teach~, beginner, i'm new
  greeting: hi, hello, hey, good morning, good afternoon, good evening, morning
  correction: no, sorry, wait, actually, oops
  someone: pointsman, signalman, signaller, colleague, neighbour, neighbor, dispatcher
  put: put~, putting
  lost: lost, missing
  question: have you, did you, has he, did he, yet, am i, have i, did i, have we, did we
  restart: restart~, start over, start again, try again
  who: who, who's, who is
  how-long: how long, how much longer
  mine: my, our
  which: which, what
  # The grain of a sentence
  skip: the, a, an, i, i'm, im, i've, ive, i'll, i'd, we, we're, we've, we'll, let's, lets, you, your, it, its, it's, this, that, those, these, my, our, his, her, him, them, their, of, for, on, at, in, by, with, as, so, now, just, right now, right away, please, pls, plz, kindly, thanks, thank you, cheers, ok, okay, alright, all right, well, hello, hi, hey, good morning, morning, semafor, bot, mate, sir, here, speaking, calling, this is, over and out, have, has, had, got, get~, do, done, did, will, shall, want to, wanna, would like to, i'd like to, like to, going to, gonna, am, about to, time to, go ahead and, put~, putting, set~, setting, make~, making, made, give~, giving, gave, given, let~, letting, take~, taking, took, taken, also, too, as well, first, one, all, up, some, any, exactly, really, actually, already, s, um, uh, quickly, immediately, straight away, properly, again, yes, yeah, yep, position, there, be, been, want, prepar~, set up, arrang~, today, then, quick, kindly, buddy, guys, roger, copy, understood, i'd like, yo, lol, erm, er, hmm, oh, ah, right then, bit, a bit, ever so much, if i may, if you would, if you please, if you don't mind, i should like to, i guess, i've decided, n, u, ya, gotta, thx, along, for now, nice, good, great, sure, bro, dude, man, boss, chap, where it came from, sorry to trouble you, stick, chuck, shove, pop, against, does, order, doing, goes, anything, overall, else, maintenance
  scenery: train~, line~, track~, road~, platform~, station~, side, end, direction, express, goods, freight, local, passenger, stopper, command~, cabin~, post, loco, tower, frame, yard, branch, main, siding, loop, tail lamp, time, row, stationmaster
  and: and, then, and then, after that, afterwards, after which, plus, next up, followed by, finally
  number: number~, no, nr, num
  link: the, a, of, s, as, more, my
  is: is, are, was, were, it's, that's, train's, being, says
  from: from, out of, off of
  to: to, into, onto, towards, toward, bound for, on to, in to, in on
  not: not, don't, dont, do not, doesn't, doesnt, didn't, didnt, haven't, havent, hasn't, isn't, isnt, aren't, won't, wont, wouldn't, shouldn't, mustn't, never, no need, nobody, nothing, without, alone, no way, stop trying, neither, nor, nope, cannot, can't, cant, no more, no token, no entry, no exit, no line, no signal, no release
  cannot: cannot, can't, cant, can not, unable to, couldn't
  musing: if, unless, maybe, perhaps, yesterday, tomorrow, later, earlier, would, might, wonder~, think~, thought, suppose, last time, last week, usually, always, sometimes, used to, once, tonight, should have, nearly, almost, before, after, whether, in case, imagine, said, forgot to, or, back in a, be back, brb, stop trying, i mean, make that, no wait, rather, instead, and so on, have i, did i, have we, did we
  if: if, unless, in case, when a, when the
  may: may i, may we, can i, can we, could i, should i, should we, shall i, shall we, must i, do i, do we, am i allowed, are we allowed, allowed to, is it ok, is it okay, is it safe, is it time, is it possible, is it alright, is it too early, ok to, safe to, what if, what would happen if, what happens if i, would it be ok, am i ok, am i okay, am i good, am i clear, am i free, is it fine
  can: can, may, free to, clear to, ready to, good to, okay to
  must: must, need~, have to, has to, should, supposed to, required, necessary
  opener: is, are, was, has, does, did, can, could, should, isn't, any
  request: could you, can you, would you, will you, would you mind, can u, could u, would you be so kind, would you kindly, might i trouble, mind, you can, you may
  please: please, pls, plz
  wh: what, what's, whats, which, where, where's, wheres, when, when's, why, how, how's, hows, who, who's, whose, how come, how many, how much, what is, what are, what does, what time
  where: where, where's, wheres, how far, whereabouts
  when: when, when's, how long until, how long till
  why: why, how come, y is
  me: me, myself, us, to me, for me, mine, i have, i've got, do i have, have i, have i got, have you got, do you have, gimme
  that: that, because, since, saying, cos
  person: to
  clock: at, until, till, til, o'clock
  until: until, till, til, up to
  with: with, carrying, using
  about: about, regarding, concerning
  more: more, another, extra, further, additional, else
  many: how many, how much
  there: there, available, left
  here: here
  # What figures stand for
  train: train~, train's, express, goods, freight, local, service
  line: line~, track~, platform~, road~
  minutes: minute~, min~, mins
  times: times, x
  column: column~, col, cell~, field~
  control: control, control number~, ctrl, control no, my number, my number's, our number, i show, i have, i've got, i read, my box says, my box shows, box says, box shows, mine, my control, my control number
  post: post
  arrives: arriv~, arrival~, arr, came in, got in, got here, due, eta, reached
  departs: depart~, departure~, dep, leav~, left, away, went, gone, pulled out
  report: pass~, past, berthed, complete, completely, in complete, stopped, standing, clear of, cleared the station, through, ready, waiting, rang, bell, hear~, listening, oops, sorry, by now, safely, inside, cover~, occupied, cars, traffic, got to, coming, approaching, lost, missing, failed, he, she, whoops, he's, she's, with tail lamp, out of the way, mistake, my mistake, empty, wait~, ringing, time's up, phone's ringing
  # Verbs that many wordings share
  give: giv~, gave, given, hand~, pass~, issu~, deliver~
  take: take, taking, took, taken, get, getting, got, fetch~, grab~, grabbed, pick up, fish~
  send: send~, sent, wave~, forward~
  go: go~, going, goes, proceed~, head~, go to
  come: com~, coming, coming, approaching
  move: mov~, step~, action, transfer~
  run: run~, running
  turn: turn~, swing~, swung, rotat~, work~, operat~, push~, flip~, flipped, switch over, chang~, wind~, wound, flick~, heav~, twist~, spin~, shift~
  allow: allow~, let~, letting, permit~, permission, authoris~, authoriz~, approv~
  accept: accept~, receiv~, expect~, await~
  agree: yes, yeah, agree~, confirm~, match~, correct, happy to accept
  refuse: refus~, reject~, deny, denied, declin~, turn down, negative, knock back, negative on
  cancel: cancel~, cancelled, cancelling, scrap~, call off, caped, annul~
  open: open~, reopen~
  close: clos~, shut~, shutting
  raise: rais~, lift~
  lower: lower~, drop~, dropped, dropping
  up: up, upward~
  down: down, downward~
  back: back
  out: out, off, out of
  in: in, inside, in on, in to
  over: over, across
  restore: restor~, return~, replac~, reset~, resetting, normalis~, normaliz~
  normal: normal, horizontal, centre, center, middle, neutral, upright, rest
  stop: stop~, stopping, danger, red
  halt: halt~, freez~
  clear: clear~, green, off, pull off, pulled off, pulling off, proceed aspect
  signal: signal~, semaphore~, signalled, signalling, disc
  free: free, clear, empty, vacant, unoccupied, available
  write: writ~, wrote, written, record~, log~, logged, logging, fill~, put down, mark~, pencil, pencil in, jot down, sign~, put down
  book: book~, register~, movement book, logbook, journal, defect book, ledger, sheet, train sheet, fault book
  notify: report~, notify, notified, inform~, tell~, told, know, announc~, advis~, telegraph~
  telegram: telegram~, message
  fault: fault~, faulty, defect~, defective, failure, broken, broke, wire, trailed, stiff, damage~, forced, problem, run through, snapped
  use: use~, using
  ask: ask~
  add: add~, schedul~, creat~, book a
  new: new
  timetable: timetable
  cause: caus~, simulat~, inject~, trigger~
  weather: weather
  # The drill
  onward: go on, going on, move on, moving on, carry on, keep going, forward, fast forward, ahead, advanc~, onward~, go ahead, clock on, crack on, press on, push on, go for it, move along, get on with it
  skip-over: skip~, skipping, jump~
  next: next, following
  continue: continu~
  event: event~, thing, happening, happens, whatever happens
  my-turn: my turn, my move, my next move, my next step, my next task, something to do, anything to do, i'm needed, i am needed, you need me, have to act, need to act, have to do something, need to do something, something for me, i'm up
  wait: wait~, hold on, hang on, sit tight, stand by, hold for, kill, idle
  elapse: pass~, go by, elaps~
  timepiece: clock, time, clock on
  moment: moment, bit, sec, while, minute, mo
  undo: undo~, revert~, take that back, take it back, roll back, scratch that, go back, cancel that, roll that back, rewind, revers~ that
  last: last, previous, latest, that last
  mistake: mistake, my bad, wrong
  finish: end~, finish~, stop~, quit~, terminat~, abandon~, abort~, wrap up, close~, exit, call it a day, done with
  enough: enough, that's enough
  drill: drill, exercise, session, simulation, lesson, practice, training, course
  drills: drills, exercises, lessons, course
  pause: paus~
  resume: resum~, unpaus~, restart the clock, unfreez~
  again: again, over again, from the start, from the beginning
  start: start~, begin~, beginning, launch~
  faster: faster, speed~, quicker
  be: be, play~, work~, man, act as, i am, i'm
  role: post, role, position, job
  quit: leav~, give up, step down, vacat~
  speak: speak~, talk~, answer~, reply, switch~
  tongue: language
  quiz: quiz~, test me, question~
  hand-over: hand over, handing over, handed over, hands over, hand off, handing off, turn over, turning over
  handing: handover
  shift: shift, duty, watch, desk, box duty, turn of duty
  relieve: reliev~, is relieving, takes over, is taking over, will take over, replaces, relieving, 's relieving, takes it from here, has the box, takes over from
  take-over: take over, taking over, took over, taken over, takeover
  dispute: disput~, contest~
  computer: computer
  note: note~, noting, leave a note, remark, jot, jot down
  log: log, shift log
  late: late, delay~
  # Questions
  show: show~, display~, draw the, see, view, bring up, tell me
  shows: show~, read~, says, say, display~, look like
  look: look~, check~, inspect~, read, glance, peek~, peep~, look in
  list: list
  hint: hint~, tip, clue, advice, nudge, pointer, gimme a hint
  help: help
  to-do: do, doing, to do
  what-now: what now, now what, what next, what's next, whats next, what then
  stuck: stuck, i'm lost, i am lost, confused, no idea, don't know, dont know, no clue, not sure, don't understand, dont understand, don't get it
  situation: situation, status, things stand, going on, happening, state of play, overview, state, where are we, how are things
  trains: trains
  what-time: what time
  score: score, points do i, my points, how many points, marks, how am i doing
  so-far: so far, currently
  panel: panel, diagram, schematic, layout, map, plan, draw the station
  picture: picture, image, drawing
  commands: commands
  how-to-use: how does this work, how do i use, what can you do, what can i say, what can i type, how do you work, what sort of things can i say, what can i ask, how to use, how do i play, how does the bot work
  progress: progress, my record, my history, my results, have i passed, i have passed, did i pass, how have i been doing
  locked: locked, stuck, blocked, jammed, refused, stopped
  holds: hold~, lock~, block~
  works: work~, budg~, happen~
  what-wrong: what did i do wrong, what went wrong, what's wrong, what was wrong, what is wrong
  what-is: what is, what's, whats, what are, who is, who's, define, meaning of, definition of
  means: mean~, meant, stand for
  explain: explain~, tell me about, describe
  word: word, term
  rule: rule~, regulation~, rulebook, procedure, article
