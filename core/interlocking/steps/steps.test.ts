import { describe, expect, test } from "vitest";
import { playOut } from "../../drill/testing/play.js";
import { seeded } from "../../random.js";
import { mayhem } from "../testing/mayhem.js";
import { railwayOf, STATIONS } from "../testing/stations.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

describe.each(STATIONS)("the computer at %s", (id) => {
  const railway = railwayOf(id);

  test("works a generated timetable to the end with no breach, over midnight too", () => {
    for (const seed of seeds(30)) {
      const options = { mode: "exam", book: "self", start: seed % 2 ? 36_000 : 85_500 };
      const { finished, breaches, refused, drill } = playOut(railway, options, railway.generate(seeded(seed), options));
      const lost = drill.railway.past.trains.filter((train) => train.lost);
      expect({ seed, finished, breaches, refused, lost }).toEqual({
        seed,
        finished: true,
        breaches: [],
        refused: [],
        lost: [],
      });
    }
  });

  test("finishes whatever people have left behind, and a guided drill has no accident", () => {
    for (const seed of seeds(40)) {
      const { mode, state } = mayhem(railway, seed);
      const accident = mode === "guided" && state.past.trains.some((train) => train.lost);
      expect
        .soft({ seed, finished: railway.isFinished(state), accident })
        .toEqual({ seed, finished: true, accident: false });
    }
  });

  test("takes no step that the buttons do not offer", () => {
    for (const seed of seeds(10)) {
      mayhem(railway, seed, ({ step, state, now }) => {
        if (!step) return;
        const { verb, ...args } = step.action;
        expect(railway.verbsAt(state, step.post)).toContain(verb);
        for (const [param, value] of Object.entries(args)) {
          const offers = railway.offers(state, step.action, param, { now, operators: {}, posts: [step.post] });
          if (offers || typeof value === "number") expect(offers.map((offer) => offer.value)).toContain(value);
        }
      });
    }
  });

  test("gets 60 trains through that are all due at once", () => {
    const ends = railway.station.directions.map((end) => end.id);
    const script = seeds(60).map((index) => {
      const [from, to] = [ends[index % ends.length], ends[Math.floor(index / 3) % ends.length]];
      return {
        at: 36_000,
        action: { verb: "train", train: `${index}`, from, to, arrives: 36_600, departs: 36_600 + (index % 4) * 300 },
      };
    });
    const { finished, breaches, refused, drill } = playOut(railway, {}, script);
    expect({ finished, breaches, refused }).toEqual({ finished: true, breaches: [], refused: [] });
    expect(drill.railway.past.trains.filter((train) => train.left && !train.lost)).toHaveLength(60);
  });
});
