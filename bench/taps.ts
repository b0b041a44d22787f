// Counts the taps of a perfect buttons-only run of each course drill, and what the buttons give away.
// Usage: npx tsx bench/taps.ts [en|ro|et] [guess [exam]] [trace]
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createBot } from "../bot/cli/bot.js";
import { catalogue } from "../bot/cli/features.js";
import { GUESSERS, guess, operatingButtons } from "../bot/cli/testing/guessers.js";
import { drillIn, finishWithButtons, type Pressable } from "../bot/cli/testing/presser.js";
import { ROW_CHARACTERS } from "../bot/conversation/buttons/grid.js";
import type { Input, Reply } from "../bot/conversation/port.js";
import { LANGUAGES } from "../bot/formats/languages.js";
import { openStore } from "../bot/store/store.js";

/** A guesser has this many times the taps of a perfect run. */
const GUESSERS_ALLOWANCE = 5;

const flags = process.argv.slice(2);
const language = LANGUAGES.find((each) => flags.includes(each)) ?? "en";
const directory = mkdtempSync(join(process.env.BENCH_DIR ?? tmpdir(), "semafor-taps-"));
const now = () => Date.UTC(2026, 0, 1);
const log = { warn() {}, error: (details: object) => console.error(details) };
const store = await openStore(join(directory, "data"), { now, log });
const bot = await createBot({ store, log, now, env: { SEMAFOR_RATE_LIMIT: "0" } });

async function send(input: Input): Promise<Reply> {
  const asker = { room: { id: "terminal:main", private: true }, sender: { id: "terminal:ana", name: "ana" } };
  const reply = await bot.handle({ ...asker, input });
  if (reply.delivery) bot.delivered(reply.delivery);
  return reply;
}

const chat: Pressable = { bot: { store }, press: (_, { data }) => send({ kind: "button", data }) };
const guessersMode = flags.includes("exam") ? "exam" : "guided";
const start = (drill: string, mode = "guided") => send({ kind: "text", text: `/drill ${drill} ${mode} manual` });

const total = { taps: 0, choices: 0, chance: 0, first: 0, last: 0, rows: 0, wideRows: 0 };
const passedBy = new Map<string, string[]>(GUESSERS.map((guesser) => [guesser, []]));

async function countTaps(drill: string): Promise<number> {
  const opening = await start(drill);
  const { railway } = await drillIn(chat);
  // Starting the drill is a tap too.
  const pressed = [`/drill ${drill}`];
  await finishWithButtons(chat, "ana", opening, (shown, button) => {
    pressed.push(button.label);
    total.rows += shown.buttons.length;
    total.wideRows += shown.buttons.filter((row) =>
      row.some(({ label }) => label.length * row.length > ROW_CHARACTERS),
    ).length;
    const operating = operatingButtons(shown, railway);
    if (!operating.includes(button)) return;
    total.choices++;
    total.chance += 1 / operating.length;
    total.first += Number(button === operating[0]);
    total.last += Number(button === operating.at(-1));
  });
  if (flags.includes("trace")) console.log(pressed.join(" | "));
  return pressed.length;
}

try {
  await send({ kind: "text", text: `/language ${language}` });
  for (const { id } of catalogue.course()) {
    const taps = await countTaps(id);
    total.taps += taps;
    console.log(`${id.padEnd(24)}${String(taps).padStart(5)}`);
    for (const guesser of flags.includes("guess") ? GUESSERS : []) {
      if (await guess(chat, "ana", await start(id, guessersMode), guesser, taps * GUESSERS_ALLOWANCE))
        passedBy.get(guesser)?.push(id);
    }
  }
} finally {
  await bot.close();
  await store.close();
  rmSync(directory, { recursive: true, force: true });
}

const share = (count: number) => `${((100 * count) / total.choices).toFixed(1)}%`;
console.log(`${"total".padEnd(24)}${String(total.taps).padStart(5)} in ${catalogue.course().length} drills`);
console.log(
  `Of ${total.choices} operating taps, the button was first in ${share(total.first)} and last in ${share(total.last)}.`,
);
console.log(`A random one would be it in ${share(total.chance)}.`);
console.log(`Rows over ${ROW_CHARACTERS} characters: ${total.wideRows} of ${total.rows}.`);
for (const [guesser, drills] of flags.includes("guess") ? passedBy : []) {
  console.log(`Always pressing the ${guesser} button passes ${drills.length}: ${drills.join(", ")}`);
}
