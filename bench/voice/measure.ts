// Measures voice on espeak-ng's speakers, after `npm run build`:
// npx tsx bench/voice/measure.ts LANGUAGE [COUNT [VOICES [DECIBELS]]]
import { z } from "zod";
import { type Clip, englishForm } from "../../bot/cli/clips.js";
import { measureClips, withScratchBot } from "../../bot/cli/measure.js";
import { encodeOpus } from "../../bot/formats/audio/opus.js";
import { LANGUAGES } from "../../bot/formats/languages.js";
import { speakerFor } from "../../bot/language/speaker.js";
import { pickSpeaker, SPEAKERS, say, withNoise } from "../../bot/voice/testing/synthetic-voices.js";
import { seeded } from "../../core/random.js";
import { utterances } from "./utterances.js";

const [spoken = "ro", count = "200", speakers = "measuring", decibels = "20"] = process.argv.slice(2);
const language = z.enum(LANGUAGES).parse(spoken);
const voices = z.enum(["adapting", "tuning", "measuring"]).parse(speakers);
const random = seeded(2026);

/** The speaker holds a post at which the command is given. */
const postFor = (typed = "") => (/^\/(lever|crank|barrier|signal) /.test(typed) ? "acar1" : undefined);

const clips: Clip[] = [];
for (const [index, { drill, said, typed }] of utterances(language, Number(count), random).entries()) {
  const speaker = pickSpeaker(SPEAKERS[voices], random);
  const voice = await say(said, language, speaker);
  const noisy = (index + (index >> 3)) % 2 === 1;
  const data = encodeOpus(noisy ? withNoise(voice, Number(decibels), random) : voice);
  const audio = { name: `${speaker.variant}, "${said}"`, read: async () => data };
  const expected = typed && englishForm(typed, drill);
  clips.push({ audio, language, drill, post: postFor(expected), speaker: noisy ? "noisy" : "clean", expected });
}

const context = { env: process.env, warnings: [], directory: "", speaker: speakerFor("en"), print: console.log };
await withScratchBot(context, (chat) => measureClips(chat, clips, context));
