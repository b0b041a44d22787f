// Measures spoken everyday sentences on espeak-ng's speakers, after `npm run build`:
// npx tsx bench/voice/everyday.ts LANGUAGE [COUNT [tuning|held-out]]
import { readFileSync } from "node:fs";
import { z } from "zod";
import { LANGUAGES } from "../../bot/formats/languages.js";
import { seeded } from "../../core/random.js";
import { measureLines } from "./synthetic.js";

/** These take dictated words, or give an answer that is judged by more than its command. */
const NOT_OFFLINE = /^\/(telegram|note|refuse|dispute|rule|glossary|route|why|write)| \+ /;

const rowsOf = (name: string) =>
  readFileSync(new URL(`../sentences/${name}.tsv`, import.meta.url), "utf8")
    .split("\n")
    .filter((line) => line && !line.startsWith("#"))
    .map((line) => line.split("\t"));

const [spoken = "ro", count = "40", set = "held-out"] = process.argv.slice(2);
const language = z.enum(LANGUAGES).parse(spoken);
const random = seeded(2026);
const situations = new Map(rowsOf("situations").map(([id, setup = ""]) => [id, setup.split(" + ")]));

const lines = random
  .shuffle(rowsOf(`${set}.${language}`).filter(([, , label = ""]) => !NOT_OFFLINE.test(label)))
  .slice(0, Number(count))
  .map(([situation = "", said = "", label = "-"]) => ({
    said,
    drill: "",
    setup: situations.get(situation) ?? [],
    expected: label === "-" ? undefined : label,
  }));
await measureLines(lines, { language, voices: set === "tuning" ? "tuning" : "measuring", decibels: 20, random });
