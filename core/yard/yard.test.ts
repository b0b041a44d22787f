import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { playOut } from "../drill/testing/play.js";
import { seeded } from "../random.js";
import { canStillSort, checkHump, classNeck, openYard, planSort, rankWagons, tracksFor } from "./index.js";
import { ranksUpTo } from "./judge/decide.js";
import { isSorted, levelOf, queuesOf, roll, startingPosition, tracksAt, wagonsOn } from "./layout/gridirons.js";

const yardOf = (tracks) => openYard({ working: "yard", id: "yard", name: "Yard", tracks });
const TURN = { now: 36_000, operators: {}, posts: ["shunter"] };

describe("the plan", () => {
  test("64 wagons need 8 tracks of 8, and 65 need 9", () => {
    expect(planSort(ranksUpTo(64))).toMatchObject({ tracks: 8, capacity: 8 });
    expect(tracksFor(65)).toBe(9);
  });

  test("sorts any train of up to 400 wagons, rolling only front wagons downhill into tracks with room", () => {
    const sorts = (count, seed) => {
      const ranks = seeded(seed).shuffle(ranksUpTo(count));
      const plan = planSort(ranks);
      const tracks = new Map([["t", [...ranks]]]);
      for (const { wagon, track } of plan.stages.flat()) {
        const [from, wagons] = [...tracks].find(([id, standing]) => id !== "d" && standing[0] === wagon);
        tracks.set(track, [...(tracks.get(track) ?? []), wagons.shift()]);
        const fits =
          track === "d" || (tracks.get(track).length <= plan.capacity && Number(track.slice(1)) <= plan.tracks);
        if (!fits || levelOf(track) !== levelOf(from) + 1) throw new Error(`${wagon} cannot roll to ${track}`);
      }
      expect(tracks.get("d")).toEqual(ranksUpTo(count));
      expect(plan.tracks).toBe(Math.ceil(Math.sqrt(count)));
    };
    fc.assert(fc.property(fc.integer({ min: 1, max: 400 }), fc.integer(), sorts), { seed: 1889, examples: [[400, 1]] });
  });

  test.each([
    ["c a b", "a b c", { ranks: [3, 1, 2] }],
    ["x y x y", "y x", { ranks: [3, 1, 4, 2] }],
    ["x y x", "x y x", { ranks: [1, 2, 3] }],
    ["a b", "a c", { mismatched: ["b", "c"] }],
    ["a b", "a a b", { mismatched: ["a"] }],
  ])("ranks %s for the order %s", (wagons, wanted, result) =>
    expect(rankWagons(wagons.split(" "), wanted.split(" "))).toEqual(result),
  );
});

const possibleRolls = (position, yard) =>
  queuesOf(position).flatMap(([from, [wagon]]) =>
    wagon === undefined
      ? []
      : tracksAt(yard, levelOf(from) + 1)
          .filter((track) =>
            track === "d" ? wagon === position.formed + 1 : wagonsOn(position, track).length < yard.capacity,
          )
          .map((track) => ({ wagon, track })),
  );

test("the judge agrees with trying every sequence of moves", () => {
  const yard = { tracks: 2, capacity: 3 };
  const known = new Map();
  const exhaustive = (position) => {
    const key = JSON.stringify(position);
    if (!known.has(key)) {
      known.set(
        key,
        isSorted(position) ||
          possibleRolls(position, yard)
            .map((move) => exhaustive(roll(position, move)))
            .includes(true),
      );
    }
    return known.get(key);
  };
  for (const wagons of [
    [4, 3, 2, 1],
    [3, 5, 2, 4, 1],
    [5, 4, 3, 2, 1],
  ])
    exhaustive(startingPosition(wagons, yard));
  expect([...known].filter(([key, open]) => canStillSort(JSON.parse(key), yard, 2) !== open)).toEqual([]);
  expect(new Set(known.values()).size).toBe(2);
});

describe("the drill", () => {
  const railway = yardOf(2);

  function played(wagons, ...moves) {
    let state = railway.initialState();
    const apply = (events) => {
      for (const event of events) state = railway.evolve(state, event, TURN.now);
    };
    let decision = railway.decide(state, { verb: "train", train: "1", wagons }, TURN);
    for (const move of moves) {
      apply(decision.events);
      apply(railway.happen(state, TURN));
      const [wagon, track] = move.split(" ");
      decision = railway.decide(state, { verb: "roll", wagon: Number(wagon), track }, TURN);
    }
    apply(decision.events ?? []);
    return { state, verdict: [decision.outcome, decision.finding?.holds.key].join(" ").trim() };
  }

  test.each([
    ["done", "2 1 4 3", ["2 g2", "2 h2", "1 g2", "1 h1", "1 d"]],
    ["locked yard-not-in-front", "2 1 4 3", ["1 g1"]],
    ["locked yard-downhill", "2 1 4 3", ["2 h1"]],
    ["locked yard-full", "1 2 3 4", ["1 g1", "2 g1", "3 g1"]],
    ["locked yard-already-formed", "1 2", ["1 g1", "1 h1", "1 d", "1 d"]],
    ["breach yard-out-of-turn", "2 1", ["2 g1", "2 h1", "2 d"]],
    ["breach yard-trapped", "2 1", ["2 g1", "1 g1", "2 h1", "1 h1"]],
    ["breach yard-dead-end", "4 3 2 1", ["4 g1", "4 h1"]],
    ["invalid yard-no-wagon", "2 1", ["3 g1"]],
    ["invalid yard-no-track", "2 1", ["2 g3"]],
    ["invalid yard-bad-wagons", "1 1 2", []],
    ["invalid yard-bad-wagons", "5", []],
  ])("%s", (verdict, wagons, moves) => expect(played(wagons, ...moves).verdict).toBe(verdict));

  test("in an exam a spoilt order sends the unformed wagons back to the top and delays the train", () => {
    const { state } = played("1 3 2", "1 g1", "1 h1", "1 d", "3 g1", "3 h1", "3 d");
    expect(state.sorting.position).toEqual({ top: [3, 2], first: [[], []], second: [[], []], formed: 1 });
    expect(state.trains[0].late).toBe(600);
  });

  test("hints follow the Edge Hill plan", () => {
    const ranks = seeded(1).shuffle(ranksUpTo(9));
    const { events } = playOut(yardOf(3), {}, [
      { at: 36_000, action: { verb: "train", train: "1", wagons: ranks.join(" ") } },
    ]);
    const rolls = events
      .filter((event) => event.type === "acted")
      .map(({ action: { wagon, track } }) => ({ wagon, track }));
    expect(rolls).toEqual(planSort(ranks).stages.flat());
  });

  test("whatever accepted moves a trainee makes, the train ends up formed", () => {
    const yard = { tracks: 3, capacity: 3 };
    for (let seed = 0; seed < 40; seed++) {
      const random = seeded(seed);
      let position = startingPosition(random.shuffle(ranksUpTo(9)), yard);
      for (let move = 0; move < 27; move++) {
        const reached = random.shuffle(possibleRolls(position, yard)).map((one) => roll(position, one));
        position = reached.find((one) => canStillSort(one, yard, 3));
      }
      expect(position.formed).toBe(9);
    }
  });

  test.each([2, 3])("the computer works generated drills on %s tracks", (tracks) => {
    for (let seed = 0; seed < 10; seed++) {
      const options = { start: seed % 2 ? 36_000 : 86_100 };
      const script = yardOf(tracks).generate(seeded(seed), options);
      expect(playOut(yardOf(tracks), options, script)).toMatchObject({ finished: true, breaches: [], refused: [] });
    }
  });
});

test.each([
  [{ height: 0.5, gradient: 10, points: 4 }, ["within", "within", "within"]],
  [{ height: 0.75, gradient: 11.4 }, ["within", "within"]],
  [{ height: 0.4, gradient: 1000 / 80, points: 2 }, ["low", "high", "low"]],
])("the hump %j is %j", (hump, standings) => expect(Object.values(checkHump(hump))).toEqual(standings));

test.each([
  [Infinity, "too-flat"],
  [300, "fly"],
  [200, "fly"],
  [150, "between"],
  [125, "gravity"],
  [100, "gravity"],
  [71, "plane"],
  [60, "plane"],
  [59, "too-steep"],
])("a neck of 1 in %s is %s", (ratio, kind) => expect(classNeck(1000 / ratio).kind).toBe(kind));
