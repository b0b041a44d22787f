// Measures how well everyday sentences are understood: npx tsx bench/sentences.ts tuning|held-out [--misses]
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "../bot/cli/bot.js";
import type { Reply } from "../bot/conversation/port.js";
import { LANGUAGES } from "../bot/formats/languages.js";
import { openStore } from "../bot/store/store.js";
import { fold } from "../core/text.js";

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

const rowsOf = (name: string) =>
  readFileSync(new URL(`sentences/${name}.tsv`, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"));

const [set = "tuning", ...flags] = process.argv.slice(2);
const situations = new Map(rowsOf("situations").map(([id, setup = ""]) => [id, setup.split(" + ")]));
const directory = mkdtempSync(join(tmpdir(), "semafor-sentences-"));
const log = { warn() {}, error: (details: object) => console.error(details) };
const store = await openStore(directory, { log });
const bot = await createBot({ store, log });

let rooms = 0;
for (const language of LANGUAGES) {
  const counts: Record<Verdict, number> = { right: 0, asked: 0, missed: 0, wrong: 0 };
  const cases = rowsOf(`${set}.${language}`);
  for (const [situation = "", text = "", label = "-"] of cases) {
    const id = `terminal:${rooms++}`;
    const say = async (typed: string) => {
      const asker = { room: { id, private: false }, sender: { id, name: "Trainee" } };
      const reply = await bot.handle({ ...asker, input: { kind: "text", text: typed } });
      if (reply.delivery) bot.delivered(reply.delivery);
      return reply;
    };
    for (const line of [`/language ${language}`, ...(situations.get(situation) ?? [])]) await say(line);
    const reply = await say(text);
    const verdict = judge(label === "-" ? [] : label.split(" + "), reply);
    counts[verdict]++;
    // A telegram in one's own words is always offered first.
    if (flags.includes("--misses") && verdict !== "right" && !(verdict === "asked" && label.startsWith("/telegram")))
      console.log([verdict, situation, text, label, reply.outcome, reply.understood?.join(" + ")].join(" | "));
  }
  console.log(`${language}: ${cases.length} sentences, ${JSON.stringify(counts)}`);
}
await bot.close();
await store.close();
rmSync(directory, { recursive: true });
