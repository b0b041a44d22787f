// A seeded sample of what bench/examiner.ts counts in full.
import { describe, expect, test } from "vitest";
import { replay } from "../../../core/drill/history.js";
import { commit, corruptions, describe as mistakeIn, mistakesIn } from "../../../core/drill/testing/mistakes.js";
import {
  cardOf,
  fork,
  playBesideCareless,
  playIdly,
  playPerfectly,
  playRandomly,
  sit,
  take,
  waitUntil,
} from "../../../core/drill/testing/players.js";
import { seeded } from "../../../core/random.js";
import { speakerFor } from "../../language/speaker.js";
import { coursePapers } from "./testing/papers.js";

const named = (mode) => coursePapers(mode).map((paper, seed) => [paper.setup.name, paper, seed]);

/** The commands of a perfect run, and each with one thing wrong. */
function poolOf(paper) {
  const actions = [];
  playPerfectly(sit(paper), {
    watch: (_, { action }) => actions.push(action, ...corruptions(paper.railway, action).slice(0, 4)),
  });
  return actions;
}

/** The commands that a phrase prints. */
function commandsIn(railway, says) {
  const actions = [];
  const text = speakerFor("en", { railway, writeAction: (action) => `«${actions.push(action) - 1}»` }).say(says);
  return actions.filter((_, index) => text.includes(`«${index}»`));
}

/** Each notice of a run that nobody's command brought, with the drill as it stood once that moment had settled. */
function* alertsOf({ railway, events }) {
  let state = railway.initialState(events[0].setup);
  for (const [index, event] of events.entries()) {
    if (event.type !== "railway") continue;
    state = railway.evolve(state, event.event, event.at);
    if (event.person) continue;
    const turn = events.findIndex(({ type }, at) => at > index && type === "turn-taken");
    for (const notice of railway.narrate(event.event, state))
      yield { notice, settled: () => replay(railway, events.slice(0, turn)) };
  }
}

// The day of annex 2 repeats the other token drills at length, and is left to the full count.
describe.each(named("exam").filter(([name]) => name !== "token-annex-day"))("%s", (_, paper, seed) => {
  const { railway, setup, posts } = paper;

  test("a perfect player passes with 100, and no alert prints a command", () => {
    const run = playPerfectly(sit(paper));
    expect(cardOf(run)).toMatchObject({ score: 100, breaches: [], heldMinutes: 0 });
    expect(cardOf(run).failure).toBeUndefined();
    expect([...alertsOf(run)].flatMap(({ notice }) => commandsIn(railway, notice.says))).toEqual([]);
  });

  test("idle and random players do not pass", () => {
    expect(cardOf(playIdly(sit(paper)))).toMatchObject({ unworked: true, score: 0, failure: "unfinished" });
    expect(cardOf(playRandomly(sit(paper), seeded(seed), poolOf(paper))).failure).toBeDefined();
  });

  test("a spoilt step is caught, and whatever lapses was announced", () => {
    const announced = posts
      .flatMap((post) => railway.briefing?.(setup, post, setup.script) ?? [])
      .map(({ kind }) => kind);
    for (const mistake of seeded(seed).shuffle(mistakesIn(paper)).slice(0, 4)) {
      const { verdict, run } = commit(mistake);
      expect(verdict, mistakeIn(mistake)).not.toBe("missed");
      for (const { omitted } of run.events) if (omitted) expect(announced).toContain(omitted.kind);
    }
  });

  test("half an hour's idleness costs the same however the clock is moved", () => {
    const { run: before } = seeded(seed).pick(mistakesIn(paper));
    const [whole, ...pieces] = [1800, 60, 47].map((stride) => {
      const run = fork(before);
      waitUntil(run, run.now + 1800, stride);
      return cardOf(run);
    });
    expect(pieces).toEqual([whole, whole]);
  });

  test.skipIf(railway.posts.length === posts.length)(
    "a perfect player is not charged beside a careless colleague",
    () => {
      const others = railway.posts
        .filter((post) => !posts.includes(post))
        .map((post) => [post, poolOf({ ...paper, posts: [post] })]);
      const [post, pool] = seeded(seed).pick(others.filter(([, commands]) => commands.length > 0));
      const { breaches, heldMinutes, accidentAt } = cardOf(playBesideCareless(sit(paper), seeded(seed), post, pool));
      expect({ breaches, heldMinutes, accidentAt }).toEqual({ breaches: [], heldMinutes: 0 });
    },
  );
});

test("every whole command that a guided drill's alert names is accepted", () => {
  let tried = 0;
  for (const [name, paper] of named("guided")) {
    for (const { notice, settled } of alertsOf(playPerfectly(sit(paper)))) {
      // The control number is left for the operator to read.
      for (const action of commandsIn(paper.railway, notice.says).filter(({ verb }) => verb !== "ask")) {
        const run = sit(paper);
        run.drill = settled();
        run.now = run.drill.now;
        expect(take(run, action), `${name}: ${JSON.stringify(action)}`).toBeUndefined();
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(40);
});
