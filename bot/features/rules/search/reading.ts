import { LANGUAGES } from "../../../formats/languages.js";
import { buildIndex, scoresOf } from "./card-index.js";
import { type Sense, sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { type Thesaurus, thesauri } from "./thesaurus.js";
import { mend } from "./typos.js";

const MAX_WORDS = 40;
/** Looking for a mistyped word is the slow part, and a question with more slips than this is no question of ours. */
const MAX_MENDED = 5;

export interface Reading {
  /** Of the language in which it is asked. */
  readonly thesaurus: Thesaurus;
  /** With typos mended. */
  readonly words: readonly string[];
  readonly senses: readonly Sense[];
  /** How many of its words belong to everyday subjects that no card treats. */
  readonly foreignWords: number;
  /** How many of its words stand nowhere in the index as they were typed. */
  readonly newWords: number;
}

export const isUnderstood = ({ stems, concepts }: Sense): boolean =>
  concepts.length > 0 || stems.some((term) => scoresOf(term).size > 0);

/** Reads a question in the language that knows most of its words. A word strange to it may be another's, or mistyped. */
export function readQuestion(question: string, unfinished = false): Reading {
  buildIndex();
  const typed = wordsOf(question).slice(0, MAX_WORDS);
  const knownTo = (thesaurus: Thesaurus) =>
    typed.filter((word) => thesaurus.has(word) || thesaurus.isForeign(word)).length +
    typed.filter((word) => thesaurus.conceptsOf(word).length > 0).length / 2;
  const [main = thesauri().en, ...others] = LANGUAGES.map((language) => thesauri()[language]).sort(
    (a, b) => knownTo(b) - knownTo(a),
  );

  const borrowed: Sense[] = [];
  let mended = 0;
  const words = typed.flatMap((word, at) => {
    if (main.has(word) || main.isForeign(word)) return [word];
    // Before its stem is tried: "tunn" is on its way to "tunnel", though it looks like the Estonian for an hour.
    const finished = unfinished && at === typed.length - 1 ? finish(word, main) : undefined;
    if (finished) return [finished];
    if (sensesOf([word], main).every(isUnderstood)) return [word];
    const lender = others.find((other) => other.has(word) && !other.stopWords.has(word));
    if (lender) {
      borrowed.push(...sensesOf([word], lender));
      return [];
    }
    return [(mended++ < MAX_MENDED ? mend(word, main.wordsLike(word)) : undefined) ?? word];
  });
  const senses = [...sensesOf(words, main), ...borrowed];
  return {
    thesaurus: main,
    words,
    senses: [...new Map(senses.map((sense) => [sense.concepts[0] ?? sense.stems[0], sense])).values()],
    newWords: typed.filter((word) => !main.has(word) && !/^\d/.test(word)).length,
    foreignWords: typed.filter((word) => main.isForeign(word)).length,
  };
}

function finish(start: string, thesaurus: Thesaurus): string | undefined {
  const words = thesaurus.wordsLike(start).filter((word) => word.startsWith(start) && !word.includes(" "));
  return words.find((word) => thesaurus.conceptsOf(word).length > 0) ?? words[0];
}
