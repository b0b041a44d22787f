// Records one part of the synthetic speech that the model is adapted to: npx tsx corpus.ts FOLDER SEED
// It writes `audio/`, and the phones of each sentence in `ids`, `transcripts` and `dictionary`.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toPcm } from "../../bot/formats/audio/sound.js";
import type { Language } from "../../bot/formats/languages.js";
import { findSpeech } from "../../bot/voice/find-speech.js";
import { ENGLISH_PHONES } from "../../bot/voice/offline/english-phones.js";
import { runProgram } from "../../bot/voice/program.js";
import {
  overTelephone,
  pickSpeaker,
  SPEAKERS,
  say,
  throughOpus,
  withNoise,
} from "../../bot/voice/testing/synthetic-voices.js";
import { seeded } from "../../core/random.js";
import { inventVoices } from "./invented-voices.js";
import { trainingSentences } from "./sentences.js";

const SENTENCES = [
  ["ro", 1900],
  ["et", 2200],
  ["en", 900],
] as const;

const [folder = "corpus", seed = "1932"] = process.argv.slice(2);
const random = seeded(Number(seed));
mkdirSync(join(folder, "audio"), { recursive: true });
const invented = { ...SPEAKERS.adapting, variants: inventVoices(folder, random) };

async function record(text: string, language: Language) {
  const chance = (percent: number) => random.between(1, 100) <= percent;
  const speaker = pickSpeaker(chance(55) ? invented : SPEAKERS.adapting, random);
  let sound = await say(text, language, { ...speaker, dataFolder: folder });
  if (chance(50)) sound = withNoise(sound, random.between(8, 30), random);
  if (chance(6)) sound = overTelephone(sound);
  if (chance(60)) sound = await throughOpus(sound, random.pick([12_000, 16_000, 24_000, 32_000]));
  return findSpeech(sound);
}

/** The clauses of a sentence as espeak-ng says it. A word is named by its phones, joined by `_`. */
async function clausesOf(text: string, language: Language) {
  const ipa = await runProgram("espeak-ng", ["-q", "--ipa", "-v", language], process.env, text);
  return ipa
    .toString()
    .split("\n")
    .map((clause) =>
      clause.split(" ").flatMap((word) => ENGLISH_PHONES.nearest(word, language).replaceAll(" ", "_") || []),
    )
    .filter((words) => words.length > 0);
}

const ids: string[] = [];
const transcripts: string[] = [];
const words = new Set<string>();
for (const [language, count] of SENTENCES) {
  for (const text of trainingSentences(language, count, random)) {
    const [speech, clauses] = await Promise.all([record(text, language), clausesOf(text, language)]);
    if (!speech || clauses.length === 0) continue;
    const id = `s${ids.length}`;
    writeFileSync(join(folder, "audio", `${id}.raw`), toPcm(speech));
    ids.push(id);
    transcripts.push(`<s> ${clauses.map((clause) => clause.join(" ")).join(" <sil> ")} </s> (${id})`);
    for (const word of clauses.flat()) words.add(word);
  }
}
const dictionary = [...words].map((word) => `${word} ${word.replaceAll("_", " ")}`);
for (const [name, lines] of Object.entries({ ids, transcripts, dictionary })) {
  writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
}
