import { describe, expect, test } from "vitest";
import { decide, startDrill } from "../../drill/decide.js";
import { INSTRUCTOR, playOut, setupFor } from "../../drill/testing/play.js";
import { seeded } from "../../random.js";
import { controlNumbers } from "../layout/section.js";
import { openSection } from "../railway.js";
import { liivaSaku, tallinnLiiva } from "../testing/sections.js";

const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

function optionsFor(section, seed) {
  const control = seeded(seed).pick(controlNumbers(section));
  return { mode: "exam", book: seed % 2 ? "self" : "auto", start: (seed % 24) * 3600, control };
}

describe.each([liivaSaku, tallinnLiiva])("$name", (section) => {
  const railway = openSection(section);

  test("the computer works generated timetables from any control number", { timeout: 60_000 }, () => {
    for (const seed of seeds(20)) {
      const options = optionsFor(section, seed);
      const { finished, breaches, refused } = playOut(railway, options, railway.generate(seeded(seed), options));
      expect({ seed, finished, breaches, refused }).toEqual({ seed, finished: true, breaches: [], refused: [] });
    }
  });

  test("the computer finishes what a blundering person leaves", { timeout: 60_000 }, () => {
    for (const seed of seeds(30)) {
      const random = seeded(seed);
      const options = optionsFor(section, seed);
      const setup = setupFor(railway, options, railway.generate(random, options));
      const posts = random.pick([railway.posts, ...railway.posts.map((post) => [post])]);
      const run = startDrill(railway, setup, INSTRUCTOR, 0, posts);
      const order = (given) => decide(run, given, { member: INSTRUCTOR });
      for (let turn = random.between(5, 60); turn > 0 && !run.drill.ended; turn--) {
        const right = run.steps().find(({ post }) => posts.includes(post))?.action;
        const train = run.drill.railway.trains.length > 0 ? random.pick(run.drill.railway.trains).number : "1";
        const control = random.pick(controlNumbers(section));
        const blunder = random.pick([
          ...["ask", "grant"].map((verb) => ({ verb, train, control })),
          ...["give", "cancel"].map((verb) => ({ verb, train })),
          { verb: "withdraw" },
          { verb: "insert" },
          { verb: "refuse", train, reason: "no" },
          { verb: "box", move: "lock" },
          { verb: "write", train, cells: "8=3" },
          { verb: "telegram", text: `${right?.text ?? "Rong nr. 1 siin"} x` },
        ]);
        const action = random.between(0, 3) === 0 ? blunder : right;
        order(action ? { type: "act", action } : { type: "skip" });
      }
      order({ type: "leave-post" });
      const limit = run.now + 86_400;
      for (let due = run.nextDue(); due !== undefined && due < limit; due = run.nextDue()) run.advanceTo(due);
      expect({ seed, ended: run.drill.ended, refused: run.refusedSteps }).toEqual({
        seed,
        ended: "finished",
        refused: [],
      });
    }
  });
});
