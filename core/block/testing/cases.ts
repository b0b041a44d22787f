// One script for each rule of the block line. They are played through the core, and through chat in each language.

const FOLLOWING = "train 21 a f 10:02; train 23 a f 10:08";
const STALLED_BEYOND_B = `${FOLLOWING}; wait 10:06; delay 21 30`;
const CROSSING = "train 21 a f 10:02; train 22 f a 10:03";
const LATE_AT_F = `${CROSSING}; delay 22 30`;

export const GUIDED = {
  "signals stand at stop until the next post gives line clear": `
    post b; train 21 a f 10:02
    signal b1 clear => locked no-line-clear line-clear
    ask 21 => invalid not-announced line-clear
    grant 21 => invalid not-asked
    signal c1 clear => invalid not-your-post
    wait 10:03 => +line-clear-asked -train-departed
    grant 21 => +train-departed
    ask 21 => +line-clear-granted
    ask 21 => invalid already-granted
    signal b1 clear
    signal b1 clear => invalid already-clear
    signal b2 stop => invalid already-stop
    wait 10:06 => +train-passed -train-halted`,
  "a station asks a minute before the train leaves": `
    post a; train 21 a f 10:05
    ask 21 => breach too-early line-clear
    wait 10:04 => +train-ready
    ask 21; signal a1 clear => -train-departed
    wait 10:05 => +train-departed`,
  "one line clear frees the signal once": `
    post a; train 21 a f 10:05; wait 10:04; ask 21; signal a1 clear
    signal a1 stop => +line-clear-withdrawn
    signal a1 clear => locked no-line-clear
    ask 21; signal a1 clear; wait 10:05 => +train-departed`,
  "a train is covered, and 700 m on, before the section behind is freed": `
    post b; train 21 a f 10:02; wait 10:01; grant 21
    release 21 => invalid nothing-to-release
    wait 10:02; ask 21; signal b1 clear
    release 21 => locked pedal-waits pedal
    wait 10:05
    release 21 => breach not-covered system
    signal b1 stop
    release 21 => breach overlap signal-meaning
    wait 10:07; release 21 => +section-released`,
  "a section takes one train": `
    train 21 a f 10:02; train 23 a f 10:04; wait 10:02; post b; wait 10:03
    grant 23 => locked occupied system
    refuse 23 => +line-clear-refused
    wait 10:07; signal b1 stop
    release 21 => +line-clear-asked
    grant 23 => +train-departed`,
  "a refusal without cause is followed by a new request": `
    post b; train 21 a f 10:02; wait 10:01; refuse 21 cows
    wait 10:02 => -line-clear-asked
    wait 10:03 => +line-clear-asked`,
  "a failed pedal is replaced by the sealed key, after the train has passed": `
    train 21 a f 10:02; fault pedal b; wait 10:02; post b
    release 21 key => breach weerde sealed-key
    wait 10:07 => +pedal-silent
    signal b1 stop
    release 21 => locked pedal-dead sealed-key
    release 21 key => +section-keyed`,
  "the seal stays whole while the pedal works": `
    train 21 a f 10:02; fault pedal b; fault repair; wait 10:02; post b; wait 10:07; signal b1 stop
    release 21 key => breach seal-cut sealed-key
    release 21 pedal => +section-released`,
  "absolute block: the train waits at the signal": `
    ${STALLED_BEYOND_B}; wait 10:11 => +train-halted
    post b; wait 10:30 => -train-at-sight
    give 23 => breach absolute-stop absolute
    leave b; wait 10:41 => +train-passed`,
  "conditional block: the train stands its time, then goes on by written order": `
    regime conditional; ${STALLED_BEYOND_B}; wait 10:11; post b
    give 23 => breach conditional-wait conditional
    wait 10:16 => -train-at-sight
    give 23 => +train-at-sight
    leave b; wait 11:30 => +train-berthed -rear-end`,
  "permissive block: the train goes on at sight without stopping": `
    regime permissive; ${STALLED_BEYOND_B}
    wait 10:11 => +train-at-sight -train-halted
    wait 11:30 => +train-berthed -rear-end`,
  "time interval: ten minutes": `
    regime interval; ${FOLLOWING}; wait 10:07; post a
    ask 23 => invalid no-instruments interval
    wait 10:11; signal a1 clear => breach interval-short interval
    wait 10:12; signal a1 clear => +train-departed`,
  "time interval: five minutes behind a faster train": `
    regime interval; train 21 a f 10:02 express; train 23 a f 10:04 goods; wait 10:06; post a
    signal a1 clear => breach interval-short interval-5
    wait 10:07; signal a1 clear => +train-departed`,
  "time interval: half as much again in fog": `
    regime interval fog; ${FOLLOWING}; wait 10:16; post a
    signal a1 clear => breach interval-short interval
    wait 10:17; signal a1 clear => +train-departed`,
  "time interval: in a blizzard, wait for the arrival": `
    regime interval blizzard; ${STALLED_BEYOND_B}; post a; wait 10:41
    signal a1 clear => breach blizzard weather
    wait 10:42; signal a1 clear => +train-departed`,
  "time interval: in a blizzard with no telegraph, wait out the running time": `
    regime interval blizzard; fault telegraph; ${STALLED_BEYOND_B}; post a; wait 10:11
    signal a1 clear => breach interval-short weather
    wait 10:12; signal a1 clear => +train-departed`,
  "time interval: nothing is sent against an opposing train": `
    regime interval; train 21 a d 10:02; train 22 d a 10:04; wait 10:04; post d
    signal d2 clear => breach oncoming permissive-working`,
  "crossing: the first to arrive comes in first, and alone": `
    train 21 a f 10:02; train 22 f a 10:04; post d
    signal d3 clear => breach no-train normal-stop
    wait 10:05; grant 21; wait 10:08; grant 22
    ask 21 => invalid not-berthed
    signal d4 clear => breach other-first crossing-order
    signal d3 clear
    signal d4 clear => breach one-entry crossing-order
    wait 10:11; signal d3 stop
    signal d4 clear => breach one-entry crossing-order
    wait 10:12; signal d4 clear => +station-entered`,
  "crossing: of two that arrive together, the higher rank comes in first": `
    train 21 a f 10:02; train 22 f a 10:05 express; post d; wait 10:05; grant 21; wait 10:08; grant 22
    signal d3 clear => breach other-outranks crossing-order
    signal d4 clear`,
  "crossing: both crews are spoken to, the last one in first": `
    train 21 a f 10:02; train 22 f a 10:04; wait 10:12; post d; wait 10:14; release 22; ask 21
    signal d1 clear => breach crew-untold crossing-order
    give 21 => breach last-in-first crossing-order
    give 22; give 21
    give 21 => invalid no-order
    signal d1 clear => +train-departed`,
  "a crossing is moved by agreement, and the crews are told": `
    ${LATE_AT_F}; wait 10:12; post d; wait 10:13
    ask 21 => breach crossing-awaited moving-crossing
    ask 21 crossing => +move-agreed +told-moved
    ask 21
    signal d1 clear => breach crew-unwarned moving-crossing
    give 21; signal d1 clear; wait 10:14 => +train-departed
    ask 21 crossing => invalid no-crossing`,
  "the new crossing station holds the late train": `
    ${CROSSING}; delay 22 20; post f; wait 10:13 => +move-asked
    grant 21; wait 10:22
    ask 22 => breach crossing-awaited moving-crossing`,
  "a crossing is not moved once the late train has been offered": `
    ${CROSSING}; delay 22 20; post f; wait 10:22; ask 22
    grant 21 => breach late-train-sent moving-crossing
    refuse 21 => +move-refused`,
  "the late train's signals are at stop before the move is agreed": `
    train 22 f a 10:02; train 25 a f 10:14; wait 10:07; delay 22 30; post a; post d; wait 10:13
    ask 25 crossing
    ask 25 crossing => invalid already-asked
    grant 25 => breach hold-signals moving-crossing
    signal d4 stop; grant 25 => +move-agreed`,
  "a lower rank does not hold up a higher one": `
    train 21 a f 10:02; train 22 f a 10:05 express; delay 22 13; wait 10:12; post d; wait 10:13
    ask 21 crossing => breach hinders-superior moving-crossing
    wait 10:18; ask 21 crossing => invalid already-coming`,
  "with no telegraph the crossing stays where it is": `
    ${LATE_AT_F}; fault telegraph; wait 10:13 => -move-asked
    post d; ask 21 crossing => locked no-telegraph moving-crossing`,
  "bad trains and faults are refused": `
    train 21 a c 10:05 => invalid between-stations
    train 21 a a 10:05 => invalid between-stations
    train 21 a d 09:55 => invalid time-past
    train 21 a d 10:02
    train 21 a f 10:30 => invalid train-exists
    delay 99 5 => invalid unknown-train
    fault pedal => invalid which-pedal
    wait 10:03; regime interval => invalid line-busy
    regime weather=fog => +regime-set
    wait 10:08; post d; ask 21 => invalid ends-here
    wait 10:12; delay 21 5 => invalid has-arrived`,
};

export const EXAM = {
  "Weerde: a section freed with the key under a train takes a second one": `
    fault pedal c; ${STALLED_BEYOND_B}; wait 10:11; post c
    release 21 key => breach weerde sealed-key +line-clear-asked
    grant 23 => +train-passed
    wait 10:14 => +rear-end
    signal c1 clear => invalid line-closed`,
  "a signal left clear lets the next train into an occupied section": `
    ${FOLLOWING}; wait 10:02; post b; wait 10:07; delay 21 30
    release 21 => breach not-covered system
    grant 23; wait 10:14 => +rear-end`,
  "the instruments keep out an opposing train": `
    train 21 a d 10:02; train 22 d a 10:04; wait 10:04; post d; post c
    ask 22 => breach crossing-awaited moving-crossing
    grant 22 => locked opposed normal-stop`,
  "with no instruments, opposing trains meet": `
    regime interval; train 21 a d 10:02; train 22 d a 10:04; wait 10:04; post d
    signal d2 clear => breach oncoming permissive-working
    wait 10:15 => +head-on`,
  "a short interval lets a fast train catch a slow one": `
    regime interval; train 21 a f 10:02 goods; train 23 a f 10:03 express; wait 10:03; post a
    signal a1 clear => breach interval-short interval
    wait 10:06 => +rear-end`,
};
