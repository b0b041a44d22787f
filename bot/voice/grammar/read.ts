import { type Match, match } from "../../../core/speech/match.js";
import { parseTime } from "../../../core/time.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import type { Param } from "../../language/commands/params.js";
import type { Args } from "../../language/commands/signature.js";
import { readNumber } from "../../language/numbers.js";
import type { Grammar } from "./grammar.js";
import { ANSWER, ARGUMENT, DICTATED, VALUE, VERB } from "./marks.js";

type Meaning =
  | { readonly kind: "answer"; readonly yes: boolean }
  | { readonly kind: "value"; readonly text: string }
  /** `dictated`: free speech followed, and is not among the arguments. */
  | { readonly kind: "command"; readonly verb: string; readonly args: Args; readonly dictated: boolean };

export interface Reading {
  readonly meaning: Meaning;
  readonly language: Language;
  /** A word had to be repaired, or the words can mean something else as well. */
  readonly doubtful: boolean;
}

function argumentValue({ kind }: Param, pieces: string): Args[string] {
  if (kind === "number" || kind === "line") return Number(pieces);
  if (kind === "time") return parseTime(pieces);
  return kind === "flag" ? true : pieces.trim();
}

function meaningOf({ marks }: Match, { setting }: Grammar): Meaning | undefined {
  const all = (name: string) => marks.flatMap(([marked, value]) => (marked === name ? value : []));
  const [verb] = all(VERB);
  const [asked] = all(VALUE);
  if (asked) return { kind: "value", text: all(asked).join("") };
  if (!verb) return { kind: "answer", yes: all(ANSWER).includes("yes") };
  const given = all(ARGUMENT);
  if (new Set(given).size < given.length) return undefined;
  const params = Object.entries(setting.rows.find((row) => row.name === verb)?.params ?? {});
  const values = params.flatMap(([id, param]) =>
    all(id).length ? [[id, argumentValue(param, all(id).join(""))] as const] : [],
  );
  if (values.some(([, value]) => value === undefined)) return undefined;
  return { kind: "command", verb, args: Object.fromEntries(values), dictated: all(DICTATED).length > 0 };
}

const valuesOf = (meaning: Meaning) => (meaning.kind === "command" ? Object.values(meaning.args) : []);
const numberCount = (meaning: Meaning) => valuesOf(meaning).filter((value) => /^\d+$/.test(String(value))).length;

/** "Forty one" is one number rather than two, while a word that can be an argument is one rather than a filler. */
const likelierFirst = (a: Meaning, b: Meaning) =>
  numberCount(a) - numberCount(b) || valuesOf(b).length - valuesOf(a).length;

/** What a transcript means. Of the languages that fit equally well, the speaker's is taken. */
export function readSpoken(grammar: Grammar, transcript: string): Reading | undefined {
  const languages = [...new Set([grammar.setting.language ?? [], LANGUAGES].flat())];
  const readings = languages
    .flatMap((language) =>
      match(grammar.byLanguage[language], transcript, readNumber).flatMap((found) => {
        const meaning = meaningOf(found, grammar);
        return meaning ? [{ meaning, language, repairs: found.repairs }] : [];
      }),
    )
    .sort((a, b) => a.repairs - b.repairs || likelierFirst(a.meaning, b.meaning));
  const [best] = readings;
  if (!best) return undefined;
  const isRival = (other: typeof best) =>
    other.repairs === best.repairs && JSON.stringify(other.meaning) !== JSON.stringify(best.meaning);
  return { meaning: best.meaning, language: best.language, doubtful: best.repairs > 0 || readings.some(isRival) };
}
