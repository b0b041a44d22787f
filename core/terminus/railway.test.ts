import { expect, test } from "vitest";
import { carryOut, finishByComputer, openDrill, playScript, readData } from "../block/testing/script.js";
import { playOut } from "../drill/testing/play.js";
import { seeded } from "../random.js";
import { openTerminus, terminusSchema, verifyTerminus } from "./index.js";
import { regionOf } from "./state/state.js";
import { EXAM, GUIDED } from "./testing/cases.js";

const file = readData("termini/gara-de-nord");
const terminus = terminusSchema.parse(file);
const railway = openTerminus(terminus);
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

test.each(Object.entries(GUIDED))("%s", (_, script) => {
  const run = playScript(railway, script, "guided");
  finishByComputer(run);
  expect([run.drill.railway.movements, run.drill.railway.clear]).toEqual([[], {}]);
});

test.each(Object.entries(EXAM))("exam: %s", (_, script) => {
  const run = playScript(railway, script, "exam");
  finishByComputer(run);
  expect(railway.isFinished(run.drill.railway)).toBe(true);
});

test("each signal line has as many semaphores as Teodoru counts, and a route uses each", () => {
  const counts = terminus.signalLines.map(({ name, departures, arrivals }) => [
    name,
    departures.length,
    arrivals.length,
  ]);
  expect(counts.join(" ")).toBe("AB,3,4 CD,4,5 EF,2,2 GH,0,2 IK,0,3");
  expect(new Set(terminus.routes.flatMap(({ by }) => by)).size).toBe(25);
});

test.each([
  ["train c departs=10:10", { id: "C", from: 2, to: "kitila" }],
  ["train c arrives=10:10", { id: "C", from: "mogosoaia", to: 2 }],
  ["train o departs=10:10", { id: "O", from: 2, to: "mogosoaia" }],
  ["train 29 departs=10:10", { from: 1, to: "kitila" }],
  ["train 132 arrives=10:10", { from: "filaret", to: 3 }],
  ["train 900 to=filaret on=1 departs=10:10", { from: 1, to: "filaret" }],
])("%s runs as booked", (script, plan) => {
  expect(playScript(railway, script).drill.railway.movements[0]).toMatchObject(plan);
});

test("a lone train keeps its booked times", () => {
  const [{ calls }] = railway.runs(playScript(railway, "train 4 arrives=10:10; wait 10:30").drill.railway);
  expect(calls.map(({ place }) => place)).toEqual(["GH", "EF", "CD", "AB", "R1"]);
  expect(calls.map(({ actual }) => actual)).toEqual([36_240, 36_360, 36_480, 36_540, 36_600]);
  expect(calls.map(({ actual }) => actual)).toEqual(calls.map(({ booked }) => booked));
});

test("every route at once is worked to the end, one movement to a region", () => {
  const run = openDrill(railway);
  terminus.routes.forEach(({ from, to }, index) => {
    const ends = Object.entries({ from, to }).map(([name, end]) => [typeof end === "number" ? "on" : name, end]);
    const train = { verb: "train", train: `${900 + index}`, departs: 36_300, ...Object.fromEntries(ends) };
    expect(carryOut(run, train)).toBeUndefined();
  });
  for (let due = run.nextDue(); due !== undefined; due = run.nextDue()) {
    run.advanceTo(due);
    const regions = run.drill.railway.movements.flatMap((movement) => regionOf(movement) ?? []);
    expect(regions).toEqual([...new Set(regions)]);
  }
  expect(run.drill.railway.past).toHaveLength(terminus.routes.length);
});

test("the computer works every generated timetable to the end, across midnight too", () => {
  for (const seed of seeds(150)) {
    const options = { start: seed % 2 ? 36_000 : 85_800 };
    const { finished, breaches, refused, drill } = playOut(railway, options, railway.generate(seeded(seed), options));
    expect([seed, finished, breaches, refused, drill.railway.wrecked]).toEqual([seed, true, [], [], undefined]);
  }
});

test.each(["guided", "exam"])("%s: the computer finishes what a person has muddled", (mode) => {
  for (const seed of seeds(100)) {
    const random = seeded(seed);
    const run = openDrill(railway, mode, railway.generate(random, { start: 36_000 }));
    for (const post of random.shuffle(railway.posts).slice(0, 3)) carryOut(run, { verb: "post", post });
    for (let turn = 0; turn < 200; turn++) {
      const signal = random.pick(railway.terms.signal).id;
      const action = random.pick([
        { verb: "wait", time: run.now + 30 },
        run.steps()[0]?.action,
        { verb: "signal", signal, aspect: "clear" },
        { verb: "signal", signal, aspect: "stop" },
      ]);
      if (action) carryOut(run, action);
    }
    finishByComputer(run);
    expect([seed, run.drill.ended, run.refusedSteps]).toEqual([seed, "finished", []]);
    if (mode === "guided") expect(run.drill.railway.wrecked).toBeUndefined();
  }
});

test("verification finds routes that would wait for each other", () => {
  expect(verifyTerminus(terminus).safe).toBe(true);
  const routes = [...file.routes, { from: "lp", to: "lv", by: ["EF-1", "CD-1"] }];
  expect(verifyTerminus(terminusSchema.parse({ ...file, routes }))).toEqual({
    safe: false,
    report: [{ key: "nord-proof-circle", values: { places: ["CD-1", "EF-1"] } }],
  });
});

test.each([
  [{ from: "paris", to: 1, by: ["GH-2"] }, ["from"]],
  [{ from: 1, to: 2, by: ["GH-2"] }, ["to"]],
  [{ from: "lp", to: 1, by: ["GH-9"] }, ["by", 0]],
])("the route %j is refused", (route, path) => {
  const { error } = terminusSchema.safeParse({ ...file, routes: [route] });
  expect(error.issues.map((issue) => issue.path)).toEqual([["routes", 0, ...path]]);
});
