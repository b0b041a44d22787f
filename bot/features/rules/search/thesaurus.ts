import { distance } from "fastest-levenshtein";
import { z } from "zod";
import { inEachLanguage, LANGUAGES, type Language } from "../../../formats/languages.js";
import { onFirstUse, readDataFile, splitList, translated } from "../data-file.js";
import { glossaryTerms } from "../terms.js";
import { stem, wordsOf } from "./stem.js";

const LONGEST_PHRASE = 4;

const fileSchema = z.strictObject({
  stop: translated(3000),
  /** Words of one meaning, by concept. A glossary term's id adds forms to that term. */
  synonyms: z.record(z.string(), translated(400)),
});

/** What the words of one language mean: each leads to concepts, which all three languages share. */
export class Thesaurus {
  readonly stopWords: ReadonlySet<string>;
  readonly #byWord = new Map<string, string[]>();
  readonly #byStem = new Map<string, string[]>();
  readonly #phraseStarts = new Set<string>();
  readonly #stems = new Map<string, string>();

  constructor(
    readonly language: Language,
    stopWords: string,
    concepts: readonly (readonly [id: string, words: string])[],
  ) {
    this.stopWords = new Set(wordsOf(stopWords));
    for (const [id, list] of concepts) {
      for (const words of splitList(list).map(wordsOf)) {
        const stems = words.map((word) => stem(word, language));
        add(this.#byWord, words.join(" "), id);
        add(this.#byStem, stems.join(" "), id);
        if (stems[0] && stems.length > 1) this.#phraseStarts.add(stems[0]);
      }
    }
  }

  /** As `stem`, but quick for a word that `remember` has seen. */
  stem(word: string): string {
    return this.#stems.get(word) ?? stem(word, this.language);
  }

  /** Notes a word of the cards. */
  remember(word: string): void {
    if (!this.#stems.has(word)) this.#stems.set(word, stem(word, this.language));
  }

  /** Every word that is listed here or stands in a card. */
  *words(): Iterable<string> {
    yield* this.#stems.keys();
    yield* this.#byWord.keys();
  }

  has(word: string): boolean {
    return this.stopWords.has(word) || this.#stems.has(word) || this.#byWord.has(word);
  }

  /** A word listed as it stands keeps its own meaning, whatever else shares its stem. */
  conceptsOf(word: string): readonly string[] {
    return this.#byWord.get(word) ?? this.#byStem.get(this.stem(word)) ?? [];
  }

  /** The longest listed phrase that starts at this word. */
  phraseAt(words: readonly string[], at: number): { length: number; concepts: readonly string[] } | undefined {
    if (!this.#phraseStarts.has(this.stem(words[at] ?? ""))) return undefined;
    const stems = words.slice(at, at + LONGEST_PHRASE).map((word) => this.stem(word));
    for (let length = stems.length; length > 1; length--) {
      const concepts = this.#byStem.get(stems.slice(0, length).join(" "));
      if (concepts) return { length, concepts };
    }
    return undefined;
  }
}

function add(map: Map<string, string[]>, key: string, id: string): void {
  const ids = map.get(key) ?? [];
  if (!ids.includes(id)) map.set(key, [...ids, id]);
}

export const thesauri = onFirstUse(() => {
  const { stop, synonyms } = readDataFile(fileSchema, "search.yaml");
  const concepts = [...glossaryTerms().map(({ id, words }) => [id, words] as const), ...Object.entries(synonyms)];
  return inEachLanguage(
    (language) =>
      new Thesaurus(
        language,
        stop[language],
        concepts.map(([id, words]) => [id, words[language]]),
      ),
  );
});

/** One slip is forgiven in a word of five letters, and two in one of nine. Swapped neighbours are one slip. */
export function mend(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length < 5) return undefined;
  const sorted = (word: string) => [...word].sort().join("");
  let best: { word?: string; slips: number } = { slips: typed.length < 9 ? 1.5 : 2.5 };
  for (const word of known) {
    if (Math.abs(word.length - typed.length) > 2 || word[0] !== typed[0]) continue;
    const edits = distance(typed, word);
    const slips = edits === 2 && sorted(word) === sorted(typed) ? 0.9 : edits;
    if (slips < best.slips) best = { word, slips };
  }
  return best.word;
}

/** The concepts of a word or phrase in any language, inflected or with a slip in it. */
export function conceptsNear(text: string): string[] {
  const words = wordsOf(text);
  const each = LANGUAGES.map((language) => thesauri()[language]);
  const whole = each.flatMap((thesaurus) => {
    const phrase = thesaurus.phraseAt(words, 0);
    return (
      phrase?.concepts ?? words.flatMap((word) => (thesaurus.stopWords.has(word) ? [] : thesaurus.conceptsOf(word)))
    );
  });
  if (whole.length > 0) return whole;
  return each.flatMap((thesaurus) => thesaurus.conceptsOf(mend(words.join(" "), thesaurus.words()) ?? ""));
}
