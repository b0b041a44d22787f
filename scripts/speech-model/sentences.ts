// What the synthetic speakers read out. None of it comes from the benchmark's utterances.
import { readdirSync, readFileSync } from "node:fs";
import { catalogue, table } from "../../bot/cli/features.js";
import type { Language } from "../../bot/formats/languages.js";
import { shipped } from "../../bot/paths.js";
import { commandPattern } from "../../bot/voice/grammar/commands.js";
import { buildGrammar } from "../../bot/voice/grammar/grammar.js";
import { Lexicon } from "../../bot/voice/grammar/lexicon.js";
import { settingOf } from "../../bot/voice/grammar/room.js";
import type { Random } from "../../core/random.js";
import { compile, FINAL, type Network } from "../../core/speech/network.js";

const MOST_WORDS = 10;
const RAILWAYS = ["titu", "liiva-saku", "berheci"];

/** A random sentence of a grammar. It picks the next state first, so that long lists of words do not crowd out the rest. */
function walk({ words, states, start }: Network, random: Random): string[] {
  const said: string[] = [];
  for (let state = start; state !== FINAL; ) {
    const arcs = states[state] ?? [];
    if (arcs.length === 0) break;
    state = random.pick([...new Set(arcs.map(({ to }) => to))]);
    const { word } = random.pick(arcs.filter(({ to }) => to === state));
    if (word !== undefined) said.push(words[word]?.text ?? "");
  }
  return said.filter((word) => /\p{L}/u.test(word));
}

/** The bot's own messages, for the sounds of everyday words. */
function prose(language: Language): string[][] {
  const folder = shipped("locales", language);
  return readdirSync(folder)
    .filter((file) => file.endsWith(".ftl"))
    .flatMap((file) => readFileSync(`${folder}/${file}`, "utf8").match(/(?<== )[\p{L} ,]{30,}/gu) ?? [])
    .map((line) => line.trim().split(/ +/));
}

/** As it is written, for espeak-ng to read in its own way. */
function figure(random: Random): string {
  const letter = random.pick([..."ABCDEFGHNPV"]);
  return random.pick([
    ...[9, 9, 20, 20, 99, 99, 999, 9999].map((largest) => String(random.between(0, largest))),
    `${random.between(0, 23)}:${String(random.between(0, 59)).padStart(2, "0")}`,
    letter,
    letter,
    `${random.pick([..."NP"])}${random.between(1, 9)}`,
  ]);
}

export function trainingSentences(language: Language, count: number, random: Random): string[] {
  const lexicon = new Lexicon(language);
  const settings = RAILWAYS.map((id) => settingOf(table, catalogue.railway(id), [], catalogue.railwayIds()));
  const rows = settings.flatMap((setting) => setting.rows.map((row) => compile(commandPattern(lexicon, row, setting))));
  const wholes = settings.map((setting) => compile(buildGrammar(setting).byLanguage[language]));
  const vocabulary = wholes.flatMap(({ words }) => words.filter((word) => word.language === language));
  const lines = prose(language);
  const command = () => walk(random.pick(rows), random);
  const word = () => random.pick(vocabulary).text;
  const kinds = [
    () => walk(random.pick(wholes), random),
    () => [...command(), ...command()],
    command,
    () => [word(), word(), word(), figure(random)],
    () => [...command().slice(0, 1), figure(random), ...command().slice(-1)],
    () => [...command().slice(0, 2), figure(random), random.pick([",", word()]), figure(random), word()],
    () => random.pick(lines),
  ];
  return Array.from({ length: count }, () => {
    const words = random.pick(kinds)();
    const from = random.between(0, Math.max(0, words.length - MOST_WORDS));
    return words.slice(from, from + MOST_WORDS).join(" ");
  }).filter(Boolean);
}
