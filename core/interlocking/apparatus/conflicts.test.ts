import { describe, expect, test } from "vitest";
import { explainTogether } from "../index.js";
import { routesMeet } from "../layout/station.js";
import { railwayOf } from "../testing/stations.js";
import { apparatusAtRest, applyMove } from "./apparatus.js";
import { locksOn } from "./locks.js";

const { station } = railwayOf("titu");
const ALL = [1, 2, 3, 4, 5, 6];
const BRANCH = [3, 4, 5, 6];

const product = (...sets) => sets.reduce((rows, set) => rows.flatMap((row) => set.map((item) => [...row, item])), [[]]);
const listed = (clauses) => [...new Set(clauses.flatMap((sets) => product(...sets)).map(String))].sort();

// Art. 11 and 15: any two different lines.
const MAIN_PAIRS = ALL.map((line) => [[line], ALL.filter((other) => other !== line)]);

// Art. 12, 13, 16 and 17, clauses a to d: the main-line train's lines, then the Târgoviște train's.
const BRANCH_PAIRS = [
  [
    [1, 2],
    [3, 4, 5, 6],
  ],
  [
    [1, 2, 3],
    [4, 5, 6],
  ],
  [
    [1, 2, 3, 4],
    [5, 6],
  ],
  [[1, 2, 3, 4, 5], [6]],
];

// Art. 14 and 18, clauses a to e: București, Pitești, Târgoviște.
const TRIPLES = [
  [[1], [2], [3, 4, 5, 6]],
  [[2], [1], [3, 4, 5, 6]],
  [[1, 2], [3], [4, 5, 6]],
  [[3], [1, 2], [4, 5, 6]],
  [[1, 2, 3], [4], [5, 6]],
  [[4], [1, 2, 3], [5, 6]],
  [[1, 2, 3, 4], [5], [6]],
  [[5], [1, 2, 3, 4], [6]],
];

const orders = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

/** Gives the commands one after another, with a train on each line that is to be left and not entered. */
function firstLock(routes) {
  const entered = routes.filter(({ kind }) => kind === "entry").map(({ line }) => line);
  let apparatus = apparatusAtRest(station);
  for (const route of routes) {
    const barred = route.kind === "exit" && !entered.includes(route.line) ? [route.line] : [];
    const move = { type: "route-commanded", route };
    const [lock] = locksOn(station, { ...apparatus, barred: [...apparatus.barred, ...barred] }, move);
    if (lock) return lock;
    apparatus = applyMove(apparatus, move);
  }
}

describe.each(["entry", "exit"])("%s routes at Titu", (kind) => {
  test.each([
    [["bucuresti", "pitesti"], MAIN_PAIRS, 30],
    [["bucuresti", "targoviste"], BRANCH_PAIRS, 14],
    [["pitesti", "targoviste"], BRANCH_PAIRS, 14],
    [["bucuresti", "pitesti", "targoviste"], TRIPLES, 40],
  ])("%s stand together as art. 11–18 list them, in any order of command", (directions, clauses, count) => {
    const candidates = product(...directions.map((direction) => (direction === "targoviste" ? BRANCH : ALL)));
    expect(listed(clauses)).toHaveLength(count);
    for (const order of orders(directions)) {
      const taken = candidates.filter(
        (lines) =>
          !firstLock(order.map((direction) => ({ kind, direction, line: lines[directions.indexOf(direction)] }))),
      );
      expect(taken.map(String).sort()).toEqual(listed(clauses));
    }
  });
});

test.each([
  ["entry bucuresti 3, entry pitesti 3", "titu:9"],
  ["entry bucuresti 4, entry targoviste 3", "titu:12"],
  ["entry targoviste 3, entry pitesti 4", "titu:13"],
  ["entry bucuresti 1, entry targoviste 4, entry pitesti 5", "titu:14"],
  ["exit bucuresti 2, exit pitesti 2", "titu:15"],
  ["exit bucuresti 4, exit targoviste 3", "titu:16"],
  ["exit pitesti 6, exit targoviste 5", "titu:17"],
  ["exit bucuresti 1, exit targoviste 4, exit pitesti 5", "titu:18"],
  ["entry bucuresti 4, exit targoviste 3", "titu:19"],
  ["entry pitesti 3, exit targoviste 3", "titu:19"],
  ["exit pitesti 1, exit pitesti 2", "cfr:A6"],
  ["entry pitesti 1, exit pitesti 2", "cfr:B10"],
  ["entry bucuresti 2, exit pitesti 2", undefined],
  ["entry bucuresti 3, exit targoviste 3", undefined],
  ["entry targoviste 3, exit bucuresti 3, entry pitesti 1", undefined],
  ["entry bucuresti 1, exit pitesti 2, exit targoviste 3", undefined],
])("%s is refused by %s", (text, rule) => {
  const routes = text.split(", ").map((route) => {
    const [kind, direction, line] = route.split(" ");
    return station.routes.find((each) => each.kind === kind && each.direction === direction && each.line === +line);
  });
  const answer = explainTogether(station, routes);
  expect(answer.together).toBe(!rule);
  expect(firstLock(routes) === undefined).toBe(!rule);
  if (rule) expect(answer.rules).toContain(rule);
});

test.each(["titu", "berheci", "tutova"])("at %s the block refuses just the routes whose tracks meet", (id) => {
  const { station } = railwayOf(id);
  for (const [a, b] of product(station.routes, station.routes).filter(([a, b]) => a !== b)) {
    expect(explainTogether(station, [a, b]).together).toBe(!routesMeet(a, b));
  }
});
