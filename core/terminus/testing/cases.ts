// One script for each rule of Gara de Nord. They are played through the core, and through chat in each language.

export const GUIDED = {
  "a booked train leaves by the semaphores of its line": `
    post ab; train 21 departs=10:05
    wait 10:03 => +train-announced
    signal ab-2p clear => breach wrong-semaphore nord-departures
    signal cd-1 clear => invalid not-your-post
    signal ab-1p clear; wait 10:05 => +region-entered
    signal ab-1p stop; wait 10:10 => +train-left -train-halted`,
  "a train stops at a semaphore at stop": `
    post ef; train 4 arrives=10:10; wait 10:06 => +train-halted
    signal ef-36s clear => breach wrong-semaphore nord-arrivals
    signal ef-2 clear; wait 10:10 => +train-berthed`,
  "a region takes one movement at a time": `
    post ab; train 21 departs=10:02; train 131 departs=10:02; signal ab-1p clear
    signal ab-7p clear => locked region-given nord-regions
    wait 10:02; signal ab-1p stop
    signal ab-7p clear => locked region-occupied nord-regions
    wait 10:03; signal ab-7p clear => +region-entered`,
  "the sub-regions are worked apart": `
    post cd; train 21 departs=10:02; train 131 departs=10:03; wait 10:03; signal cd-1 clear
    wait 10:04; signal cd-f1p clear => +region-entered`,
  "a train is not let into a region that it could not leave": `
    post cd; post ab; train 21 departs=10:02; train 127 departs=10:02; signal ab-1p clear; wait 10:03; signal ab-1p stop
    signal ab-7p clear => locked no-room nord-regions`,
  "a region is not held for a train that is not due": `
    post ab; train 21 departs=10:02; delay 21 10
    signal ab-1p clear => breach too-early nord-departures
    wait 10:10; signal ab-1p clear`,
  "an arrival is held short of an occupied platform": `
    train 4 arrives=10:08; train 10 arrives=10:12; wait 10:10; post ab; wait 10:15
    signal ab-2s clear => breach platform-occupied nord-arrivals
    wait 10:18 => +platform-cleared
    signal ab-2s clear; wait 10:19 => +train-berthed`,
  "a light engine joins a train at its platform": `
    train 4 arrives=10:08; train 900 from=remiza on=2 arrives=10:12; wait 10:09
    wait 10:12 => +train-left -train-halted -trains-collided`,
  "trains are checked against the use of the lines": `
    train 21 on=2 departs=10:05 => invalid booked-elsewhere nord-lines
    train 900 departs=10:05 => invalid no-route nord-lines
    train 900 from=filaret on=2 arrives=10:20 => invalid no-route nord-lines
    train 4 arrives=10:03 => invalid too-soon
    train 4 arrives=10:10 departs=10:15 => invalid one-time
    train 29 on=7 departs=10:05
    train 900 from=kitila to=lm arrives=10:10
    train 900 from=kitila on=1 arrives=10:20 => invalid train-exists`,
};

export const EXAM = {
  "a train let onto an occupied platform line collides": `
    train 4 arrives=10:08; train 10 arrives=10:12; wait 10:10; post ab; wait 10:12
    signal ab-2s clear => breach platform-occupied nord-arrivals
    wait 10:13 => +trains-collided`,
  "the computer puts back a semaphore cleared for nothing": `
    post gh; train 4 arrives=10:10
    signal gh-m clear => breach wrong-semaphore nord-arrivals
    leave gh => +signal-restored
    wait 10:10 => +train-berthed`,
};
