import { describe, expect, test } from "vitest";
import { parseTime } from "../time.js";
import { evenPaths, followingInterval, mayRestart, planBlock, postPositions, protectionFor, runaway } from "./index.js";

const goods = (speed) => ({ kind: "goods", speed });
const passenger = (speed) => ({ kind: "passenger", speed });

test.each([
  [10, "as a rule", {}],
  [10, "when the second is faster", { second: passenger(60) }],
  [5, "when the first is faster", { first: passenger(60) }],
  [5, "for a passenger train after a through one", { first: passenger(60), second: passenger(60), through: true }],
  [10, "for a passenger train after through goods", { second: passenger(60), through: true }],
  [5, "for goods after a through train", { through: true }],
  [5, "over 3 km of shared track", { shared: 3000 }],
  [10, "over more", { shared: 3001 }],
  [5, "behind a plough in a blizzard", { first: { kind: "plough" }, weather: "blizzard" }],
  [3, "at one speed over 2 km", { shared: 2000 }],
  [5, "at two speeds over 2 km", { shared: 2000, second: passenger(60) }],
  [2, "at one speed over 1 km", { shared: 1000 }],
  [3, "with a stop within 2 km", { stop: 1800 }],
  [2, "with a stop within 1 km", { stop: 1000 }],
  [15, "in fog", { weather: "fog" }],
  [15, "in a gale", { weather: "gale" }],
  [7.5, "in thick snow behind a faster train", { weather: "snow", first: passenger(60) }],
  [15, "for a heavy train on a long climb", { heavy: true, climb: { length: 1001 } }],
  [15, "for a heavy train on a steep climb", { heavy: true, climb: { gradient: 21 } }],
  [10, "for a heavy train on a slight climb", { heavy: true, climb: { gradient: 20, length: 1000 } }],
  [10, "for a light train on a steep climb", { climb: { gradient: 30 } }],
  [undefined, "in a blizzard", { weather: "blizzard" }],
])("the interval is %s %s", (minutes, _, changes) =>
  expect(followingInterval({ first: goods(30), second: goods(30), ...changes }).minutes).toBe(minutes),
);

test.each([
  [true, "goods", "goods", false, 10],
  [false, "passenger", "passenger", false, 9.9],
  [false, "goods", "passenger", true, 19],
  [true, "goods", "passenger", true, 20],
  [true, "goods", "passenger", false, 10],
  [true, "goods", "passenger", true, { due: 30, heldRun: 20, lateRun: 10 }],
  [false, "goods", "passenger", true, { due: 29, heldRun: 20, lateRun: 10 }],
])("restart is %s for %s before %s (faster: %s) with a lead of %j", (may, held, late, lateIsFaster, lead) =>
  expect(mayRestart({ held, late, lateIsFaster, lead }).may).toBe(may),
);

describe("block posts", () => {
  const timetable = (...runs) =>
    runs.map((run) => run.split("-").map(parseTime)).map(([departs, arrives]) => ({ departs, arrives }));

  test("7 km to Kitila with four trains an hour takes three sections", () =>
    expect(postPositions(planBlock(7000, evenPaths(4, 7000, 18)))).toEqual([2333, 4667]));

  test("over 5900 m one post is enough by length, but too few for close trains", () => {
    expect(planBlock(5900, timetable("7:00-7:18", "7:09-7:27")).sections).toBe(2);
    expect(planBlock(5900, timetable("7:00-7:18", "7:08-7:26"))).toMatchObject({
      sections: 3,
      rejected: [{ sections: 2 }],
      conflicts: [],
    });
  });

  test("five trains an hour shorten the sections to 2.5 km", () =>
    expect([4, 5].map((rate) => planBlock(5900, evenPaths(rate, 5900, 40)).sections)).toEqual([2, 3]));

  test("trains on both sides of midnight are neighbours", () =>
    expect(
      planBlock(
        5900,
        [240, 86_160].map((departs) => ({ departs, arrives: departs + 1080 })),
      ).sections,
    ).toBe(3));

  test("no section is under 1000 m, even where trains still clash", () =>
    expect(planBlock(5900, timetable("7:00-7:20", "7:05-7:12"))).toMatchObject({ sections: 5, conflicts: [{}] }));
});

describe("runaway", () => {
  const descent = { train: 300, engine: 50, length: 3000, gradient: 26, axles: 4, radius: 500, speed: 20 };

  test("gives the worked figures", () => {
    const { atFoot, mean, minutes } = runaway(descent);
    expect([atFoot.toFixed(1), mean.toFixed(1), minutes.toFixed(2)]).toEqual(["115.1", "67.6", "2.66"]);
  });

  test("stops on the level", () => expect(runaway({ ...descent, gradient: 0 })).toBeUndefined());
});

test.each([
  [{ kind: "road", guarded: false }, ["road-no-signals", "road-remote"]],
  [{ kind: "road", guarded: true, hidden: true, nearCabin: true }, ["road-signals", "road-warning", "road-from-cabin"]],
  [
    { kind: "road", guarded: true, busy: true, nearCabin: true, closedAtNight: true },
    ["road-signals", "road-warning", "road-not-from-cabin"],
  ],
  [{ kind: "flat", tram: true }, ["flat-signals", "flat-interlocked", "tram-distance", "tram-barriers"]],
  [{ kind: "bridge" }, ["bridge-signals", "bridge-interlocked"]],
  [{ kind: "tunnel", length: 999 }, ["tunnel-none"]],
  [{ kind: "tunnel", length: 1000, block: true }, ["tunnel-signals", "tunnel-block"]],
  [{ kind: "tunnel", length: 200, curved: true }, ["tunnel-signals"]],
])("%j needs %j", (point, measures) => expect(protectionFor(point)).toEqual(measures));
