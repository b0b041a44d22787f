// Measures the offline recogniser, after `npm run build`: npx tsx bench/voice/measure.ts LANGUAGE [COUNT [VOICES [DECIBELS]]]
import { z } from "zod";
import { catalogue, table } from "../../bot/cli/features.js";
import { encodeOpus } from "../../bot/formats/audio/opus.js";
import { secondsOf } from "../../bot/formats/audio/sound.js";
import { LANGUAGES } from "../../bot/formats/languages.js";
import { missingParams } from "../../bot/language/commands/arguments.js";
import { parseMessage } from "../../bot/language/commands/parse.js";
import { argsOf, writeCommand } from "../../bot/language/commands/write.js";
import { settingOf } from "../../bot/voice/grammar/room.js";
import { type Hearing, Listener } from "../../bot/voice/hearing.js";
import { intentOf } from "../../bot/voice/intent.js";
import { speak } from "../../bot/voice/speaking.js";
import { pickSpeaker, SPEAKERS, say, withNoise } from "../../bot/voice/testing/synthetic-voices.js";
import { seeded } from "../../core/random.js";
import { percentile } from "../figures.js";
import { utterances } from "./utterances.js";

const [spoken = "ro", count = "200", speakers = "measuring", decibels = "20"] = process.argv.slice(2);
const language = z.enum(LANGUAGES).parse(spoken);
const voices = z.enum(["adapting", "tuning", "measuring"]).parse(speakers);
const random = seeded(2026);
const listener = new Listener(process.env);

/** As a telegram is checked: punctuation, leading zeros and "nr." make no difference. */
const plain = (text: string | undefined) =>
  text
    ?.toLowerCase()
    .match(/[\p{L}\d']+/gu)
    ?.filter((word) => word !== "nr")
    .map((word) => word.replace(/^0+(?=\d)/, ""))
    .join(" ");

const tally: Record<string, number> = {};
const note = (what: string) => {
  tally[what] = (tally[what] ?? 0) + 1;
};
const waits: number[] = [];
// Stopped early, it reports on what it has heard so far.
let stopped = false;
for (const signal of ["SIGINT", "SIGTERM"])
  process.on(signal, () => {
    stopped = true;
  });

for (const [index, { drill, said, typed }] of utterances(language, Number(count), random).entries()) {
  if (stopped) break;
  const railway = catalogue.railway(drill);
  const speaker = pickSpeaker(SPEAKERS[voices], random);
  const voice = await say(said, language, speaker);
  const noisy = (index + (index >> 3)) % 2 === 1;
  const data = encodeOpus(noisy ? withNoise(voice, Number(decibels), random) : voice);
  const setting = settingOf(table, railway, ["mari"], catalogue.railwayIds());
  const started = performance.now();
  const hearing = await listener.hear({ data, setting, language }).catch((error): Hearing => {
    console.error(`${index}: ${error.message}`);
    return {};
  });
  if (index === 0) console.log(`${language}: ms to hear the first message: ${Math.round(performance.now() - started)}`);
  else if (Math.abs(secondsOf(voice) - 4) < 0.75) {
    // An answer is spoken before it is sent, and is about three times as long as its command.
    await speak(`${said}. `.repeat(3), language, process.env);
    waits.push(performance.now() - started);
  }

  // The offline recogniser gives no free words, so only the table, the language and the railway are read.
  const given = [{ table }, undefined, { language, view: { railway } }, hearing] as unknown;
  const intent = await intentOf(...(given as Parameters<typeof intentOf>));
  const command = intent.kind === "command" ? intent : undefined;
  const row = command && table.find(command.action.verb, railway?.working);
  const args = command ? argsOf(command.action) : {};
  const heard = row && writeCommand(row, args, "en");
  const meant = typed ? parseMessage(table, typed, { railway }) : undefined;
  const isRight = meant?.kind === "command" && plain(heard) === plain(writeCommand(meant.row, meant.args, "en"));
  const fate = !row
    ? "nothing done"
    : command.needsReadBack
      ? "read back"
      : row.harmless || missingParams(row.params, args).length > 0
        ? "only shown"
        : "carried out";
  const kind = !typed ? "other speech" : `${noisy ? "noisy" : "clean"} command, ${isRight ? "right" : "wrong"}`;
  note(`${kind}, ${fate}`);
  if (typed) note(`voice ${speaker.variant}, ${isRight ? "right" : "wrong"}`);
  if ((heard || typed) && !isRight) console.error(`${index}: ${fate}: "${said}" as ${heard ?? "nothing"}`);
}

for (const [what, times] of Object.entries(tally).sort()) console.log(`${language}: ${what}: ${times}`);
const [median, slow] = [0.5, 0.9].map((share) => Math.round(percentile(waits, share)));
console.log(
  `${language}: ms to answer about 4 s of speech: median ${median}, 90th percentile ${slow}, of ${waits.length}`,
);
