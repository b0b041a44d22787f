import { LRUCache } from "lru-cache";
import type { Word } from "../../../core/speech/network.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import { numeralsOf } from "../../language/numbers.js";
import { type Env, runProgram } from "../program.js";
import { aloud } from "../speaking.js";
import type { PhoneSet } from "./phones.js";

/** A word this short may weaken before another, as "and" does. */
const SHORT_WORD = 3;
const FOLLOWER = " pata";

/** Texts that open with the word, each of which espeak-ng may say in another way. */
function settingsOf(word: string, language: Language, values: ReadonlyMap<string | undefined, number>): string[] {
  if (/\p{Lu}/u.test(word)) return [aloud(word, language)];
  const value = values.get(word);
  return [
    word,
    ...(word.length <= SHORT_WORD ? [word + FOLLOWER] : []),
    ...(value === undefined ? [] : [String(value)]),
  ];
}

/** Finds the ways to say words, and remembers them. A word is a run of small letters, or a code such as P1'. */
export class Pronouncer {
  readonly #known = new LRUCache<string, readonly string[]>({ max: 20_000 });

  constructor(
    private readonly phoneSet: PhoneSet,
    private readonly env: Env,
  ) {}

  /** For each word its runs of phones, the usual one first. */
  async pronounce(words: readonly Word[]): Promise<(readonly string[])[]> {
    for (const { language, text } of words) {
      const spelt = this.phoneSet.bySpelling?.(text, language as Language);
      if (spelt) this.#known.set(`${language} ${text}`, spelt);
    }
    const fresh = words.filter(({ language, text }) => !this.#known.has(`${language} ${text}`));
    await Promise.all(
      LANGUAGES.map((language) =>
        this.#learn(
          fresh.flatMap((word) => (word.language === language ? word.text : [])),
          language,
        ),
      ),
    );
    return words.map(({ language, text }) => this.#known.get(`${language} ${text}`) ?? []);
  }

  async #learn(words: readonly string[], language: Language): Promise<void> {
    if (words.length === 0) return;
    const values = new Map(numeralsOf(language).named.map(({ cardinals, value }) => [cardinals[0], value]));
    const settings = words.map((word) => settingsOf(word, language, values));
    const ipa = await runProgram(
      "espeak-ng",
      ["-q", "--ipa", "-v", language],
      this.env,
      `${settings.flat().join("\n")}\n`,
    );
    const lines = ipa.toString().split("\n").values();
    words.forEach((word, at) => {
      const ways = (settings[at] ?? []).map((text) => {
        const line = (lines.next().value ?? "").trim();
        return this.phoneSet.nearest(
          text.endsWith(FOLLOWER) ? line.slice(0, Math.max(0, line.lastIndexOf(" "))) : line,
          language,
        );
      });
      this.#known.set(`${language} ${word}`, [...new Set(ways)].filter(Boolean));
    });
  }
}
