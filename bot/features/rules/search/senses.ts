import { byWord } from "./by-word.js";
import type { Thesaurus } from "./thesaurus.js";

/** One thing that a text speaks of, as index terms: `ro:macaz` for its words and `#points` for what they mean. */
export interface Sense {
  readonly stems: readonly string[];
  readonly concepts: readonly string[];
}

/** After these, "I" and "V" are numerals. */
const NUMBERED = new Set(["line", "cabin", "class", "frame"]);
const NUMERALS: Readonly<Record<string, string>> = { i: "1", v: "5" };

const SHORTEST_PART = 3;

/** Reads words as senses, dropping those that say nothing. */
export function sensesOf(words: readonly string[], thesaurus: Thesaurus): Sense[] {
  const senses: Sense[] = [];
  const taken = new Set<number>();
  for (let at = 0; at < words.length; at++) {
    if (taken.has(at)) continue;
    const word = words[at] ?? "";
    const phrase = thesaurus.phraseAt(words, at);
    const split = thesaurus.splitPhraseAt(words, at);
    const numeral = Object.hasOwn(NUMERALS, word) && NUMERALS[word];
    if (phrase) {
      senses.push(sense(words.slice(at, at + phrase.length), phrase.concepts, thesaurus));
      at += phrase.length - 1;
    } else if (split) {
      senses.push(sense([word, words[split.end] ?? ""], split.concepts, thesaurus));
      taken.add(split.end);
    } else if (numeral && thesaurus.conceptsOf(words[at - 1] ?? "").some((concept) => NUMBERED.has(concept))) {
      senses.push(sense([], [numeral], thesaurus));
    } else if (!thesaurus.stopWords.has(word)) {
      senses.push(...sensesOfWord(word, thesaurus));
    }
  }
  return senses;
}

const sensesOfWord = byWord((word, thesaurus): readonly Sense[] => {
  if (/^\d/.test(word)) return [sense([], [word], thesaurus)];
  const concepts = thesaurus.conceptsOf(word);
  const parts = concepts.length === 0 && thesaurus.language === "et" && partsOf(word, thesaurus);
  if (!parts) return [sense([word], concepts, thesaurus)];
  return parts.map((part) => sense([part], thesaurus.conceptsOf(part), thesaurus));
});

/** Splits an Estonian compound where one side is a listed word: "sissesõidukäsk" is an entry and a command. */
function partsOf(word: string, thesaurus: Thesaurus): string[] | undefined {
  let halfKnown: string[] | undefined;
  for (let cut = word.length - SHORTEST_PART; cut >= SHORTEST_PART; cut--) {
    const [head, tail] = [word.slice(0, cut), word.slice(cut)];
    const isListed = (part: string) => thesaurus.conceptsOf(part).length > 0 && !thesaurus.stopWords.has(part);
    // The head of a compound takes no case ending, so it is about as long as its stem.
    const isHead = isListed(head) && (thesaurus.has(head) || head.length <= thesaurus.stem(head).length + 1);
    if (isHead && isListed(tail)) return [head, tail];
    if (isHead && thesaurus.has(head) && head.length > 3 && tail.length > 4) halfKnown ??= [head, tail];
    else if (isListed(tail) && thesaurus.has(tail) && head.length > 3 && tail.length > 3) halfKnown ??= [head, tail];
  }
  return halfKnown;
}

const sense = (words: readonly string[], concepts: readonly string[], thesaurus: Thesaurus): Sense => ({
  stems: words
    .filter((word) => !thesaurus.stopWords.has(word))
    .map((word) => `${thesaurus.language}:${thesaurus.stem(word)}`),
  concepts: concepts.map((concept) => `#${concept}`),
});

/** A term for each two neighbouring concepts, in either order: "entry command" is "comandă de intrare". */
export function pairsOf(senses: readonly Sense[]): string[] {
  const pairs: string[] = [];
  for (let at = 1; at < senses.length; at++) {
    const first = senses[at - 1]?.concepts[0];
    const second = senses[at]?.concepts[0];
    if (first && second) pairs.push(first < second ? first + second : second + first);
  }
  return pairs;
}
