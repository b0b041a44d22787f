// Measures the offline recogniser, after `npm run build`: node bench/voice/measure.js LANGUAGE [COUNT [VOICES [DECIBELS]]]
import { catalogue, table } from "../../dist/bot/cli/features.js";
import { missingParams } from "../../dist/bot/language/commands/arguments.js";
import { parseMessage } from "../../dist/bot/language/commands/parse.js";
import { argsOf, writeCommand } from "../../dist/bot/language/commands/write.js";
import { encodeOpus } from "../../dist/bot/voice/audio/opus.js";
import { secondsOf } from "../../dist/bot/voice/audio/sound.js";
import { settingOf } from "../../dist/bot/voice/grammar/room.js";
import { Listener } from "../../dist/bot/voice/hearing.js";
import { intentOf } from "../../dist/bot/voice/intent.js";
import { speak } from "../../dist/bot/voice/speaking.js";
import { seeded } from "../../dist/core/random.js";
import { utterances } from "./utterances.js";
import { pickSpeaker, SPEAKERS, say, withNoise } from "./voices.js";

const [language = "ro", count = "200", voices = "measuring", decibels = "20"] = process.argv.slice(2);
const random = seeded(2026);
const listener = new Listener(process.env);

/** As a telegram is checked: punctuation, leading zeros and "nr." make no difference. */
const plain = (text) =>
  text
    ?.toLowerCase()
    .match(/[\p{L}\d']+/gu)
    .filter((word) => word !== "nr")
    .map((word) => word.replace(/^0+(?=\d)/, ""))
    .join(" ");

const tally = {};
const note = (what) => {
  tally[what] = (tally[what] ?? 0) + 1;
};
const waits = [];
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
  const hearing = await listener.hear({ data, setting, language }).catch((error) => {
    console.error(`${index}: ${error.message}`);
    return {};
  });
  if (index === 0) console.log(`${language}: ms to hear the first message: ${Math.round(performance.now() - started)}`);
  else if (Math.abs(secondsOf(voice) - 4) < 0.75) {
    // An answer is spoken before it is sent, and is about three times as long as its command.
    await speak(`${said}. `.repeat(3), language, process.env);
    waits.push(performance.now() - started);
  }

  const intent = await intentOf({ table }, undefined, { language, view: { railway } }, hearing);
  const row = intent.action && table.find(intent.action.verb, railway.working);
  const heard = row && writeCommand(row, argsOf(intent.action), "en");
  const meant = typed && parseMessage(table, typed, { railway });
  const isRight = meant && plain(heard) === plain(writeCommand(meant.row, meant.args, "en"));
  const fate = !heard
    ? "nothing done"
    : intent.needsReadBack
      ? "read back"
      : row.harmless || missingParams(row.params, argsOf(intent.action)).length > 0
        ? "only shown"
        : "carried out";
  const kind = !typed ? "other speech" : `${noisy ? "noisy" : "clean"} command, ${isRight ? "right" : "wrong"}`;
  note(`${kind}, ${fate}`);
  if (typed) note(`voice ${speaker.variant}, ${isRight ? "right" : "wrong"}`);
  if ((heard || typed) && !isRight) console.error(`${index}: ${fate}: "${said}" as ${heard ?? "nothing"}`);
}

for (const [what, times] of Object.entries(tally).sort()) console.log(`${language}: ${what}: ${times}`);
waits.sort((a, b) => a - b);
const [median, slow] = [0.5, 0.9].map((share) => Math.round(waits[Math.floor(share * waits.length)]));
console.log(
  `${language}: ms to answer about 4 s of speech: median ${median}, 90th percentile ${slow}, of ${waits.length}`,
);
