// What the synthetic speakers read out. None of it comes from the benchmark's utterances.
import { readdirSync, readFileSync } from "node:fs";
import { catalogue, table } from "../../dist/bot/cli/features.js";
import { shipped } from "../../dist/bot/paths.js";
import { commandPattern } from "../../dist/bot/voice/grammar/commands.js";
import { buildGrammar } from "../../dist/bot/voice/grammar/grammar.js";
import { Lexicon } from "../../dist/bot/voice/grammar/lexicon.js";
import { settingOf } from "../../dist/bot/voice/grammar/room.js";
import { compile, FINAL } from "../../dist/core/speech/network.js";

const MOST_WORDS = 10;
const RAILWAYS = ["titu", "liiva-saku", "berheci"];

/** A random sentence of a grammar. It picks the next state first, so that long lists of words do not crowd out the rest. */
function walk({ words, states, start }, random) {
  const said = [];
  for (let state = start; state !== FINAL; ) {
    const arcs = states[state];
    if (arcs.length === 0) break;
    state = random.pick([...new Set(arcs.map(({ to }) => to))]);
    said.push(words[random.pick(arcs.filter(({ to }) => to === state)).word]?.text);
  }
  return said.filter((word) => /\p{L}/u.test(word ?? ""));
}

/** The bot's own messages, for the sounds of everyday words. */
function prose(language) {
  const folder = shipped("locales", language);
  return readdirSync(folder)
    .flatMap((file) => readFileSync(`${folder}/${file}`, "utf8").match(/(?<== )[\p{L} ,]{30,}/gu) ?? [])
    .map((line) => line.trim().split(/ +/));
}

/** As it is written, for espeak-ng to read in its own way. */
function figure(random) {
  const letter = random.pick([..."ABCDEFGHNPV"]);
  return random.pick([
    ...[9, 9, 20, 20, 99, 99, 999, 9999].map((largest) => String(random.between(0, largest))),
    `${random.between(0, 23)}:${String(random.between(0, 59)).padStart(2, "0")}`,
    letter,
    letter,
    `${random.pick([..."NP"])}${random.between(1, 9)}`,
  ]);
}

export function trainingSentences(language, count, random) {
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
