import { describe, expect, test } from "vitest";
import { scorecards } from "../drill/debrief.js";
import { playOut } from "../drill/testing/play.js";
import { seeded } from "../random.js";
import { makeTime } from "../time.js";
import { lineSchema, openLine, register } from "./index.js";
import { EXAM, GUIDED } from "./testing/cases.js";
import { carryOut, finishByComputer, openDrill, playScript, readData } from "./testing/script.js";

const file = readData("lines/block");
const railway = openLine(lineSchema.parse(file));
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test.each(Object.entries(GUIDED))("%s", (_, script) => {
  const run = playScript(railway, script, "guided");
  finishByComputer(run);
  expect(run.drill.railway).toMatchObject({ trains: [], claims: [], moves: [] });
  expect(run.drill.railway.clear).toEqual({});
});

test.each(Object.entries(EXAM))("exam: %s", (_, script) => {
  const run = playScript(railway, script, "exam");
  finishByComputer(run);
  expect(railway.isFinished(run.drill.railway)).toBe(true);
});

test("a signal left clear is counted against its post once, and the collision with it", () => {
  const { events, drill } = playScript(
    railway,
    EXAM["a signal left clear lets the next train into an occupied section"],
    "exam",
  );
  const [{ breaches, failure }] = scorecards(drill, events);
  expect(breaches.map(({ finding }) => finding.holds.values.what?.key ?? finding.holds.key)).toEqual([
    "block-not-covered",
    "block-owed-cover",
  ]);
  expect(failure).toBe("accident");
});

test("a lone train keeps its booked times, and the register follows it", () => {
  const { railway: state } = playScript(railway, "train 21 a f 10:02; wait 10:30").drill;
  const [{ calls }] = railway.runs(state);
  expect(calls.map(({ place, actual }) => `${place} ${makeTime(actual)}`).join(", ")).toBe(
    "a 10:02, b 10:05, c 10:08, d 10:12, d 10:14, e 10:18, f 10:23",
  );
  expect(calls.map(({ actual }) => actual)).toEqual(calls.map(({ booked }) => booked));
  const { section, granted, entered, left, released } = register(state)[0];
  expect([section, ...[granted, entered, left, released].map(makeTime)]).toEqual([
    "A–B",
    "10:01",
    "10:02",
    "10:05",
    "10:07",
  ]);
});

test("the sixty-first unfinished train is refused", () => {
  const run = openDrill(railway);
  const add = (number) => carryOut(run, { verb: "train", train: `${number}`, from: "a", to: "f", departs: 40_020 });
  expect(seeds(60).map(add).filter(Boolean)).toEqual([]);
  expect(add(60).finding.holds.key).toBe("block-too-many-trains");
  finishByComputer(run);
  expect(run.drill.railway.past).toHaveLength(60);
});

test("the computer works every generated timetable to the end, across midnight too", () => {
  for (const seed of seeds(150)) {
    const options = { start: seed % 2 ? 36_000 : 85_800 };
    const { finished, breaches, refused, drill } = playOut(railway, options, railway.generate(seeded(seed), options));
    expect({ seed, finished, breaches, refused, wreck: drill.railway.wreck }).toEqual({
      seed,
      finished: true,
      breaches: [],
      refused: [],
    });
  }
});

/** A person holds some posts, and now follows a hint, now presses any button. */
function blunderThrough(seed, mode) {
  const random = seeded(seed);
  const run = openDrill(railway, mode, railway.generate(random, { start: 36_000 }));
  const posts = random.shuffle(railway.posts).slice(0, random.between(1, 6));
  for (const post of posts) carryOut(run, { verb: "post", post });
  for (let turn = 0; turn < 300 && !run.drill.ended; turn++) {
    const state = run.drill.railway;
    const train = state.trains.length > 0 ? random.pick(state.trains).id : "0";
    const action = random.pick([
      { verb: "wait", time: run.now + random.pick([20, 60]) },
      run.steps()[0]?.action,
      run.steps().at(-1)?.action,
      { verb: "signal", signal: random.pick(railway.terms.signal).id, aspect: random.pick(["clear", "stop"]) },
      { verb: "ask", train, kind: random.pick(["section", "crossing"]) },
      { verb: random.pick(["grant", "refuse", "give"]), train },
      { verb: "release", train, by: random.pick(["pedal", "pedal", "key"]) },
      turn % 10 === 0 && { verb: "delay", train, minutes: random.between(1, 15) },
    ]);
    if (action) carryOut(run, action);
  }
  finishByComputer(run);
  return run;
}

describe("after a person's mistakes", () => {
  test("a guided drill never has a collision, and the computer finishes it", () => {
    for (const seed of seeds(150)) {
      const { drill, refusedSteps } = blunderThrough(seed, "guided");
      expect([seed, drill.ended, drill.railway.wreck, refusedSteps]).toEqual([seed, "finished", undefined, []]);
    }
  });

  test("an exam never deadlocks", () => {
    for (const seed of seeds(150)) {
      const { drill, refusedSteps } = blunderThrough(seed, "exam");
      expect([seed, drill.ended, refusedSteps]).toEqual([seed, "finished", []]);
    }
  });
});

test.each([
  ["a section over 3 km", 5, { metres: 11_500 }, "metres"],
  ["places out of order", 5, { metres: 100 }, "metres"],
  ["an end that is no station", 0, { station: false }, "station"],
  ["a letter used twice", 2, { id: "b" }, "id"],
])("a line with %s is refused", (_, index, change, field) => {
  const places = file.places.with(index, { ...file.places[index], ...change });
  expect(lineSchema.safeParse({ ...file, places }).error.issues.map(({ path }) => path)).toEqual([
    ["places", index, field],
  ]);
});
