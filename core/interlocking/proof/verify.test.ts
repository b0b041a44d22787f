import { expect, test } from "vitest";
import { actionFor } from "../apparatus/apparatus.js";
import { layoutSchema, openStation, verifyStation } from "../index.js";
import { fileOf, railwayOf } from "../testing/stations.js";
import { exploreStation } from "./verify.js";

test.each([
  ["titu", 40622, 40459, 84],
  ["berheci", 300, 6012, 9],
  ["tutova", 272, 6012, 9],
])("%s is safe in all of its %i and %i states", (id, routeStates, pairStates, pairs) => {
  expect(exploreStation(railwayOf(id).station)).toEqual({ routeStates, pairStates, pairs, complete: true });
});

function spoiled(id, spoil) {
  const file = fileOf(id);
  spoil(file);
  return layoutSchema.parse(file);
}

const without = (lock) => (file) => file.locks.splice(file.locks.indexOf(lock), 1);

function counterExample(layout) {
  const { station } = openStation(layout);
  const { property, moves } = exploreStation(station).violation;
  return [property, moves.map((move) => Object.values(actionFor(station, move)).join(" ")).join(", ")];
}

test.each([
  ["same-line", "conflict", "exit tecuci 1, exit barlad 1"],
  [
    "occupied-line",
    "occupied",
    "entry tecuci 2, crank P2 down, signal A clear, release tecuci, signal A stop, entry tecuci 2, signal A clear",
  ],
  ["crank-needs-points", "points", "entry tecuci 1, crank P1 down, signal A clear"],
  ["crank-holds-points", "points", "entry tecuci 2, crank P2 down, signal A clear, lever 1 reverse"],
  ["command-holds-crank", "held", "entry tecuci 2, crank P2 down, crank P2 normal"],
  ["signal-needs-crank", "points", "entry tecuci 1, signal A clear"],
  ["signal-holds-crank", "points", "entry tecuci 2, crank P2 down, signal A clear, release tecuci, crank P2 normal"],
  ["signal-clears-once", "once", "entry tecuci 2, crank P2 down, release tecuci, signal A clear"],
])("Berheci without the lock %s breaks the property %s", (lock, property, moves) => {
  expect(counterExample(spoiled("berheci", without(lock)))).toEqual([property, moves]);
});

test.each([
  [
    "Târgoviște not kept above",
    (file) => Object.assign(file.directions[2], { keepsAbove: false }),
    "conflict",
    "entry bucuresti 4, entry targoviste 3",
  ],
  [
    "a lever not connected",
    (file) => file.directions[0].levers.splice(1, 1),
    "points",
    "entry bucuresti 2, crank P1 down, signal A clear",
  ],
  [
    "hand points not bolted",
    (file) => file.handPointsLockedFor.pop(),
    "points",
    "entry bucuresti 2, lever 3 reverse, crank P1 down, signal A clear, points 14a/b reverse",
  ],
])("Titu with %s is unsafe", (_, spoil, property, moves) => {
  expect(counterExample(spoiled("titu", spoil))).toEqual([property, moves]);
});

test("the report gives the counter-example step by step", () => {
  const { safe, report } = verifyStation(spoiled("tutova", without("command-holds-crank")));
  expect(safe).toBe(false);
  expect(report.slice(2).map(({ key }) => key)).toEqual([
    "station-proof-fails",
    ...Array(3).fill("station-proof-step"),
  ]);
});

test("the search stops at its limit, and proves nothing", () => {
  const { complete, routeStates, pairStates } = exploreStation(railwayOf("titu").station, 500);
  expect(complete).toBe(false);
  expect(routeStates + pairStates).toBeLessThan(700);
});
