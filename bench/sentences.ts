// Measures how well everyday sentences are understood: npx tsx bench/sentences.ts tuning|held-out [--misses]

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "../bot/cli/bot.js";
import { MAX_MESSAGE_LENGTH } from "../bot/conversation/admission.js";
import type { Reply } from "../bot/conversation/port.js";
import { labelledSentences, readersOn } from "../bot/conversation/understanding/testing/sets.js";
import { LANGUAGES } from "../bot/formats/languages.js";
import { openStore } from "../bot/store/store.js";
import { fold } from "../core/text.js";
import { percentile } from "./figures.js";

type Verdict = "right" | "asked" | "missed" | "wrong";

const LOOK_UPS = "/hint /status /panel /apparatus /register /route /why /help /rule /glossary /progress".split(" ");
/** Their own words are not compared. */
const FREE_TEXT = ["/telegram", "/note", "/refuse", "/dispute"];

const verbOf = (command = "") => command.split(" ")[0] ?? "";
const keyOf = (command: string) =>
  [...LOOK_UPS, ...FREE_TEXT].includes(verbOf(command)) ? verbOf(command) : fold(command);

function judge(intended: readonly string[], { understood = [], outcome, rules }: Reply): Verdict {
  const changes = understood.some((one) => !LOOK_UPS.includes(verbOf(one))) && ["done", "breach"].includes(outcome);
  const [first = ""] = intended;
  const cites = (id: string) => rules.slice(0, 3).some((rule) => rule === id || rule.startsWith(`${id}.`));
  const isRight =
    intended.length === 0
      ? !changes
      : verbOf(first) === "/rule"
        ? first.slice("/rule ".length).split("|").some(cites)
        : understood.map(keyOf).join() === intended.map(keyOf).join() ||
          (verbOf(first) === "/glossary" && verbOf(understood[0]) === "/rule");
  if (isRight) return outcome === "confirm" && intended.length > 0 ? "asked" : "right";
  return changes ? "wrong" : "missed";
}

const [set = "tuning", ...flags] = process.argv.slice(2);
const directory = mkdtempSync(join(tmpdir(), "semafor-sentences-"));
const log = { warn() {}, error: (details: object) => console.error(details) };
const store = await openStore(directory, { log });
const bot = await createBot({ store, log });

const timed: { read(text: string): Promise<unknown>; text: string }[] = [];
const readerIn = readersOn(store);
let rooms = 0;
for (const language of LANGUAGES) {
  const counts: Record<Verdict, number> = { right: 0, asked: 0, missed: 0, wrong: 0 };
  const cases = labelledSentences(set, language);
  for (const { situation, setup, text, intended } of cases) {
    const id = `terminal:${rooms++}`;
    const asker = { room: { id, private: false }, sender: { id, name: "Trainee" } };
    const say = async (typed: string) => {
      const reply = await bot.handle({ ...asker, input: { kind: "text", text: typed } });
      if (reply.delivery) bot.delivered(reply.delivery);
      return reply;
    };
    for (const line of [`/language ${language}`, ...setup]) await say(line);
    timed.push({ read: await readerIn(asker, language), text });
    const reply = await say(text);
    const verdict = judge(intended, reply);
    counts[verdict]++;
    const isParaphrase = verbOf(intended[0]) === "/telegram";
    // A telegram in one's own words is always offered first.
    if (flags.includes("--misses") && verdict !== "right" && !(verdict === "asked" && isParaphrase))
      console.log(
        [verdict, situation, text, intended.join(" + "), reply.outcome, reply.understood?.join(" + ")].join(" | "),
      );
  }
  console.log(`${language}: ${cases.length} sentences, ${JSON.stringify(counts)}`);
}

async function millisecondsFor({ read, text }: (typeof timed)[number]): Promise<number> {
  const began = performance.now();
  await read(text);
  return performance.now() - began;
}
const times: number[] = [];
for (const one of timed) times.push(await millisecondsFor(one));
const [median, slow] = [0.5, 0.99].map((part) => percentile(times, part).toFixed(1));
console.log(`Understanding a message: median ${median} ms, 99th percentile ${slow} ms.`);
const longest: number[] = [];
for (const [at, { read }] of timed.entries()) {
  const texts = timed.slice(at).map(({ text }) => text);
  if (at % 10 === 0) longest.push(await millisecondsFor({ read, text: texts.join(", ").slice(0, MAX_MESSAGE_LENGTH) }));
}
console.log(`Sentences strung together to the longest message: at most ${Math.max(...longest).toFixed(0)} ms.`);
await bot.close();
await store.close();
rmSync(directory, { recursive: true });
