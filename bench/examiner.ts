// Sits every exam of the course with seeded players, and counts what the examiner makes of them:
//
//   npx tsx bench/examiner.ts [DRILL...] [--seeds N] [--list]
//
// Each step of a perfect run is left out, delayed by 20 minutes, and corrupted in every argument. --list also prints
// those that turned out right or harmless. It exits with 1 if a mistake is missed or a result is unfair.
import { parseArgs } from "node:util";
import { coursePapers } from "../bot/features/course/testing/papers.js";
import { commandsOf, commit, describe, mistakesIn } from "../core/drill/testing/mistakes.js";
import {
  cardOf,
  type Paper,
  playBesideCareless,
  playIdly,
  playPerfectly,
  playRandomly,
  sit,
} from "../core/drill/testing/players.js";
import { seeded } from "../core/random.js";

const { values, positionals } = parseArgs({
  options: { seeds: { type: "string", default: "5" }, list: { type: "boolean" } },
  allowPositionals: true,
});
const seeds = Array.from({ length: Number(values.seeds) }, (_, seed) => seed);
const papers = coursePapers().filter(
  ({ setup }) => positionals.length === 0 || positionals.some((name) => setup.name.startsWith(name)),
);

const mistakes: Record<string, Record<string, number>> = {};
const players: Record<string, { runs: number; wrong: number }> = {};

function tryMistakes(paper: Paper): void {
  for (const mistake of mistakesIn(paper)) {
    const { verdict } = commit(mistake);
    for (const row of [paper.railway.working, mistake.kind, "all"]) {
      const counts = mistakes[row] ?? { tried: 0, refused: 0, shown: 0, right: 0, harmless: 0, missed: 0 };
      mistakes[row] = { ...counts, tried: (counts.tried ?? 0) + 1, [verdict]: (counts[verdict] ?? 0) + 1 };
    }
    if (verdict === "missed") process.exitCode = 1;
    if (verdict === "missed" || (["right", "harmless"].includes(verdict) && values.list))
      console.log(`${verdict}: ${describe(mistake)}`);
  }
}

function count(claim: string, holds: boolean, which: string): void {
  const { runs, wrong } = players[claim] ?? { runs: 0, wrong: 0 };
  players[claim] = { runs: runs + 1, wrong: wrong + Number(!holds) };
  if (holds) return;
  process.exitCode = 1;
  console.log(`not so: ${claim}: ${which}`);
}

function tryPlayers(paper: Paper): void {
  const { name } = paper.setup;
  const perfect = cardOf(playPerfectly(sit(paper)));
  count("perfect passes with 100", perfect.score === 100 && !perfect.failure, name);
  count("idle fails", cardOf(playIdly(sit(paper))).failure !== undefined, name);
  const pool = commandsOf(paper);
  const others = paper.railway.posts
    .filter((post) => !paper.posts.includes(post))
    .map((post) => ({ post, commands: commandsOf({ ...paper, posts: [post] }) }))
    .filter(({ commands }) => commands.length > 0);
  for (const seed of seeds) {
    const random = seeded(seed);
    count(
      "random fails",
      cardOf(playRandomly(sit(paper), random, pool)).failure !== undefined,
      `${name}, seed ${seed}`,
    );
    if (others.length === 0) continue;
    const { post, commands } = random.pick(others);
    const { score, unworked, breaches, heldMinutes, failure } = cardOf(
      playBesideCareless(sit(paper), random, post, commands),
    );
    const charges = JSON.stringify([breaches.map(({ finding }) => finding.holds), heldMinutes]);
    const isClean =
      (score === 100 || (unworked === true && breaches.length + heldMinutes === 0)) && failure !== "accident";
    count("perfect keeps 100 beside careless", isClean, `${name}, seed ${seed}, beside ${post}: ${failure} ${charges}`);
  }
}

for (const paper of papers) {
  tryMistakes(paper);
  tryPlayers(paper);
}
console.log(`Drills: ${papers.length}`);
console.table(mistakes);
console.table(players);
