// Measures spoken commands on espeak-ng's speakers, after `npm run build`:
// npx tsx bench/voice/measure.ts LANGUAGE [COUNT [VOICES [DECIBELS]]]
import { z } from "zod";
import { englishForm } from "../../bot/cli/clips.js";
import { LANGUAGES } from "../../bot/formats/languages.js";
import { seeded } from "../../core/random.js";
import { measureLines } from "./synthetic.js";
import { utterances } from "./utterances.js";

const [spoken = "ro", count = "200", speakers = "measuring", decibels = "20"] = process.argv.slice(2);
const language = z.enum(LANGUAGES).parse(spoken);
const voices = z.enum(["adapting", "tuning", "measuring"]).parse(speakers);
const random = seeded(2026);

const lines = utterances(language, Number(count), random).map(({ drill, said, typed = "" }) => ({
  drill,
  said,
  // The speaker holds a post at which the command is given.
  post: /^\/(lever|crank|barrier|signal) /.test(typed) ? "acar1" : undefined,
  expected: typed ? englishForm(typed, drill) : undefined,
}));
await measureLines(lines, { language, voices, decibels: Number(decibels), random });
