import { seeded } from "../../random.js";
import { BARRIER_MOVES, CRANK_POSITIONS, DUTIES, FAULTS, LEVER_POSITIONS } from "../state/actions.js";

/** Any command at all, sensible or not. */
function anyAction(railway, random, now) {
  const { terms, station } = railway;
  const id = (domain) => random.pick(terms[domain].length > 0 ? terms[domain] : terms.signal).id;
  const line = () => random.between(1, station.lines);
  const train = String(random.between(1, 9));
  const arrives = (now + random.between(0, 15) * 60) % 86_400;
  const departs = (arrives + random.pick([0, 1, 2, 5, 20]) * 60) % 86_400;
  const on = random.pick([undefined, line()]);
  const block = [
    { verb: random.pick(["entry", "exit"]), direction: id("place"), line: line() },
    { verb: "release", direction: id("place") },
    { verb: "lever", lever: random.between(1, 13), position: random.pick(LEVER_POSITIONS) },
    { verb: "signal", signal: id("signal"), aspect: random.pick(["clear", "stop"]) },
  ];
  return random.pick([
    ...block,
    ...block,
    { verb: "crank", crank: id("crank"), position: random.pick(CRANK_POSITIONS) },
    { verb: "barrier", barrier: id("barrier"), position: random.pick(BARRIER_MOVES) },
    { verb: "points", points: id("points"), position: random.pick(LEVER_POSITIONS) },
    random.pick([
      { verb: "shunt", direction: id("place"), line: line() },
      { verb: "setback", train, line: line() },
      { verb: "defect", duty: random.pick(DUTIES), part: id("part") },
      { verb: "write", train, cells: random.pick(["3=2", "4=10:10 5=10:11", "9=x"]) },
      { verb: "delay", train, minutes: random.between(1, 20) },
    ]),
    { verb: "fault", kind: random.pick(FAULTS), part: id("part"), direction: id("place"), on },
    random.pick([
      { verb: "train", train, from: id("place"), on, to: id("place"), arrives, departs },
      { verb: "train", train, from: id("place"), on, to: id("place"), arrives, departs },
      { verb: "train", train, from: id("place"), on, arrives },
      { verb: "train", train, on, to: id("place"), departs },
    ]),
  ]);
}

/**
 * People give random commands among right ones, then the computer takes every post. `watch` sees every phrase's
 * source: each decision, each step, and each event with the state after it.
 */
export function mayhem(railway, seed, watch = () => {}) {
  const random = seeded(seed);
  const mode = random.pick(["guided", "exam"]);
  let now = random.pick([36_000, 86_000]);
  let state = railway.initialState({ mode, book: random.pick(["auto", "self"]), start: now });
  let operators = { impiegat: "ana", acar1: "ion" };
  const events = [];
  const apply = (batch) => {
    for (const event of batch) {
      state = railway.evolve(state, event, now);
      events.push(event);
      watch({ event, state, now });
    }
    return batch.length > 0;
  };
  const act = (action, posts) => {
    const decision = railway.decide(state, action, { now, operators, posts });
    watch({ decision });
    if (decision.outcome === "done" || (decision.outcome === "breach" && mode === "exam")) apply(decision.events);
    return decision.outcome;
  };
  const steps = () => railway.nextSteps(state, { now, operators });
  const take = (step) => {
    watch({ step, state, now });
    if (act(step.action, [step.post]) !== "done") throw new Error(`Refused: ${JSON.stringify(step.action)}`);
  };
  const happenings = () => {
    while (apply(railway.happen(state, { now, operators })));
  };

  for (let turn = 0; turn < 250; turn++) {
    const right = steps();
    const roll = random.between(1, 10);
    if (roll <= 4 && right.length > 0) take(random.pick(right));
    else if (roll === 5) now = Math.min(now + 60, railway.nextDue(state, { now, operators }) ?? now + 60);
    else act(anyAction(railway, random, now), random.shuffle(railway.posts));
    happenings();
  }

  operators = {};
  for (let round = 0; round < 3000; round++) {
    happenings();
    const [step] = steps();
    const due = step ? now : railway.nextDue(state, { now, operators });
    if (step) take(step);
    if (due === undefined) break;
    now = due;
  }
  return { mode, state, events };
}
