import { distance } from "fastest-levenshtein";
import { inEachLanguage, type Language } from "../../../formats/languages.js";
import { onFirstUse, splitList } from "../data-file.js";
import { glossaryTerms } from "../terms.js";
import { stem, wordsOf } from "./stem.js";
import { vocabulary } from "./vocabulary.js";

const LONGEST_PHRASE = 4;
const GAP = "…";
const WIDEST_GAP = 3;

/** What the words of one language mean: each leads to concepts, which all three languages share. */
export class Thesaurus {
  readonly stopWords: ReadonlySet<string>;
  readonly leaningWords: ReadonlySet<string>;
  readonly #byWord = new Map<string, string[]>();
  readonly #listedByStem = new Map<string, string[]>();
  readonly #phrases = new Map<string, string[]>();
  /** The second stems of the phrases, by their first. */
  readonly #phraseStarts = new Map<string, string[]>();
  /** Phrases with a gap, by the stem of their first word and then of their last. */
  readonly #split = new Map<string, Map<string, string[]>>();
  readonly #foreignWords: ReadonlySet<string>;
  readonly #foreignStems: ReadonlySet<string>;
  readonly #byInitial = new Map<string, string[]>();
  readonly #stems = new Map<string, string>();

  constructor(
    readonly language: Language,
    lists: Readonly<Record<"stop" | "foreign" | "leaning" | "unrelated", string>>,
    concepts: readonly (readonly [id: string, words: string])[],
  ) {
    this.stopWords = new Set(wordsOf(lists.stop));
    this.leaningWords = new Set(wordsOf(lists.leaning));
    this.#foreignWords = new Set(wordsOf(lists.foreign));
    this.#foreignStems = new Set([...this.#foreignWords].map((word) => stem(word, language)));
    for (const word of wordsOf(lists.unrelated)) this.#byWord.set(word, []);
    for (const [id, list] of concepts) for (const entry of splitList(list)) this.#list(entry, id);
  }

  #list(entry: string, id: string): void {
    const words = wordsOf(entry);
    const stems = words.map((word) => stem(word, this.language));
    const [first = "", second] = stems;
    if (entry.includes(GAP)) {
      const ends = this.#split.get(first) ?? new Map();
      add(ends, second ?? "", id);
      this.#split.set(first, ends);
      return;
    }
    this.#file(words.join(" "));
    add(this.#byWord, words.join(" "), id);
    if (second === undefined) add(this.#listedByStem, first, words.join(" "));
    else {
      add(this.#phrases, stems.join(" "), id);
      add(this.#phraseStarts, first, second);
    }
  }

  /** As `stem`, but quick for a word that `remember` has seen. */
  stem(word: string): string {
    return this.#stems.get(word) ?? stem(word, this.language);
  }

  /** Notes a word of the cards. */
  remember(word: string): void {
    if (this.#stems.has(word)) return;
    this.#stems.set(word, stem(word, this.language));
    this.#file(word);
  }

  /** The words that are listed here or stand in a card, and begin with the same letter. */
  wordsLike(word: string): readonly string[] {
    return this.#byInitial.get(word.charAt(0)) ?? [];
  }

  #file(word: string): void {
    const filed = this.#byInitial.get(word.charAt(0));
    if (filed) filed.push(word);
    else this.#byInitial.set(word.charAt(0), [word]);
  }

  /** Of an everyday subject. A word that the cards use is never that, whatever shares its stem. */
  isForeign(word: string): boolean {
    if (this.has(word)) return false;
    return this.#foreignWords.has(word) || (this.#foreignStems.has(this.stem(word)) && !this.conceptsOf(word)[0]);
  }

  has(word: string): boolean {
    return this.stopWords.has(word) || this.#stems.has(word) || this.#byWord.has(word);
  }

  /** Unrelated words may share a stem, so the nearest listed one decides: "signaali" is "signaal", not "signalist". */
  conceptsOf(word: string): readonly string[] {
    const exact = this.#byWord.get(word);
    if (exact) return exact;
    const kin = this.#listedByStem.get(this.stem(word)) ?? [];
    // An ending added to a listed word counts for less than a letter changed in one.
    const edits = kin.map((listed) => distance(word, listed) / (word.startsWith(listed) ? 5 : 1));
    return this.#byWord.get(kin[edits.indexOf(Math.min(...edits))] ?? "") ?? [];
  }

  /** The longest listed phrase that starts at this word. */
  phraseAt(words: readonly string[], at: number): { length: number; concepts: readonly string[] } | undefined {
    const seconds = this.#phraseStarts.get(this.stem(words[at] ?? ""));
    if (!seconds?.includes(this.stem(words[at + 1] ?? ""))) return undefined;
    const stems = words.slice(at, at + LONGEST_PHRASE).map((word) => this.stem(word));
    for (let length = stems.length; length > 1; length--) {
      const concepts = this.#phrases.get(stems.slice(0, length).join(" "));
      if (concepts) return { length, concepts };
    }
    return undefined;
  }

  /** Where a phrase with a gap that starts at this word ends, as "back" does in "put the signal back". */
  splitPhraseAt(words: readonly string[], at: number): { end: number; concepts: readonly string[] } | undefined {
    const ends = this.#split.get(this.stem(words[at] ?? ""));
    for (let end = at + 1; ends && end < Math.min(words.length, at + WIDEST_GAP + 2); end++) {
      const concepts = ends.get(this.stem(words[end] ?? ""));
      if (concepts) return { end, concepts };
    }
    return undefined;
  }
}

function add(map: Map<string, string[]>, key: string, id: string): void {
  const ids = map.get(key) ?? [];
  if (!ids.includes(id)) map.set(key, [...ids, id]);
}

export const thesauri = onFirstUse(() => {
  const { stop, foreign, leaning, unrelated, synonyms } = vocabulary();
  const concepts = [...glossaryTerms().map(({ id, words }) => [id, words] as const), ...Object.entries(synonyms)];
  return inEachLanguage(
    (language) =>
      new Thesaurus(
        language,
        {
          stop: stop[language],
          foreign: foreign[language],
          leaning: leaning[language],
          unrelated: unrelated[language],
        },
        concepts.map(([id, words]) => [id, words[language]]),
      ),
  );
});
