import fc from "fast-check";
import { expect, test } from "vitest";
import { findRoute, layoutSchema, leversReversed, openStation } from "../index.js";
import { fileOf, railwayOf } from "../testing/stations.js";

const { station } = railwayOf("titu");

test("Titu has 32 routes on 16 cranks", () => {
  expect(station.routes).toHaveLength(32);
  expect(new Set(station.routes.map(({ direction, crank }) => direction + crank)).size).toBe(16);
});

test.each([
  ["entry", "bucuresti", 2, "P1", "down", [3]],
  ["entry", "pitesti", 4, "P2", "down", [10, 13]],
  ["entry", "targoviste", 3, "P1'", "up", [2, 3, 4, 5, 6]],
  ["exit", "pitesti", 3, "P5", "up", [11, 13]],
])("the track layout gives the %s for %s on line %i as art. 39–42 do", (kind, direction, line, crank, way, levers) => {
  const route = findRoute(station, { kind, direction, line });
  expect([route.crank, route.throw, leversReversed(route)]).toEqual([crank, way, levers]);
});

test("a Pitești route keeps off the crossovers of the Târgoviște branch", () => {
  const sets = station.routes
    .filter(({ direction, kind }) => direction === "pitesti" && kind === "entry")
    .map(leversReversed);
  expect(sets).toEqual([[], [12, 13], [11, 13], [10, 13], [9, 13], [13]]);
});

test("Târgoviște routes lock no levers but 2 to 6 (art. 37)", () => {
  const locked = station.routes.filter(({ direction }) => direction === "targoviste").flatMap((route) => route.locked);
  expect([...new Set(locked.map(({ points }) => points.lever))].sort()).toEqual([2, 3, 4, 5, 6]);
});

test.each([
  ["berheci", "down", "up"],
  ["tutova", "up", "down"],
])("at %s a crank goes %s for an entry and %s for an exit", (id, entry, exit) => {
  const { routes } = railwayOf(id).station;
  expect(routes).toHaveLength(12);
  for (const route of routes) expect(route.throw).toBe({ entry, exit }[route.kind]);
});

test.each([
  ["repeated", "directions", (file) => Object.assign(file.directions[1], { entrySignal: "A" })],
  ["repeated", "cabins.0.points", (file) => Object.assign(file.cabins[0].points[7], { lever: 2 })],
  [
    "no-path",
    "directions.2.cranks.4",
    (file) => file.directions[2].cranks.push({ name: "P5'", up: "entry 1", down: "exit 1" }),
  ],
  ["unserved", "directions.2.cranks.1", (file) => file.directions[2].cranks.pop()],
  ["no-lever", "directions.0.levers", (file) => file.directions[0].levers.push(10)],
  ["no-line", "handPointsLockedFor", (file) => file.handPointsLockedFor.push(7)],
  ["one-leg", "cabins.0.points.0", (file) => Object.assign(file.cabins[0].points[0], { reverse: 1 })],
  ["no-direction", "cabins.0", (file) => file.directions.shift()],
  ["not-as-printed", "directions.0.printed.0", (file) => file.directions[0].printed[0].reversed.push(4)],
])("a file is refused as %s at %s", (cause, path, spoil) => {
  const file = fileOf("titu");
  spoil(file);
  const issues = layoutSchema
    .safeParse(file)
    .error.issues.map((issue) => [issue.params.phrase.key, issue.path.join(".")]);
  expect(issues).toContainEqual([`station-file-${cause}`, path]);
});

test("a file with any one value changed is refused, or opens", () => {
  const slots = (node) =>
    Object.entries(node).flatMap(([key, value]) => [[node, key], ...(typeof value === "object" ? slots(value) : [])]);
  const values = fc.oneof(fc.integer({ min: -1, max: 12 }), fc.constantFrom("entry 0", "exit 99", "A"), fc.jsonValue());
  fc.assert(
    fc.property(fc.nat(), values, (index, value) => {
      const file = fileOf("berheci");
      const all = slots(file);
      const [node, key] = all[index % all.length];
      node[key] = value;
      const { success, data, error } = layoutSchema.safeParse(file);
      expect(success ? openStation(data).station.routes.length : error.issues.length).toBeGreaterThan(0);
    }),
    { seed: 1, numRuns: 200 },
  );
});
