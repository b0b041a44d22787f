import { SEPARATOR } from "../../../core/speech/match.js";
import { numberPatterns } from "../../../core/speech/number-patterns.js";
import { LARGEST_NUMBER, type Numerals, spellNumber } from "../../../core/speech/numerals.js";
import {
  any,
  anyPhrase,
  mark,
  maybe,
  type Pattern,
  repeat,
  sequence,
  unlikely,
  words,
  written,
} from "../../../core/speech/pattern.js";
import { makeRoman } from "../../../core/text.js";
import type { Language } from "../../formats/languages.js";
import type { Param } from "../../language/commands/params.js";
import { wordList } from "../../language/messages.js";
import { numeralsOf } from "../../language/numbers.js";

/** Fillers are short, and would otherwise swallow the edges of other words. */
const FILLER_COST = 10;
/** Before a number of several digits, a filler of this many letters at most could swallow the first. */
const SHORT_FILLER = { letters: 3, cost: 24 };
const ROMAN_LINES = Array.from({ length: 12 }, (_, at) => at + 1);
/** Digits in a transcript may run longer than numbers in words. */
const LARGEST_WRITTEN = 999_999_999;

/** How one language says the values that commands and telegrams hold. Each is marked with the `name` given. */
export class Lexicon {
  readonly #numerals: Numerals;
  readonly #numbers: ReturnType<typeof numberPatterns>;
  readonly #fillers = new Map<string, Pattern>();

  constructor(readonly language: Language) {
    this.#numerals = numeralsOf(language);
    this.#numbers = numberPatterns(this.#numerals, language);
  }

  phrases(phrases: readonly string[]): Pattern {
    return anyPhrase(phrases, this.language);
  }

  /** Any entry of a message that is a list. */
  listed(key: string): Pattern {
    return this.phrases(wordList(this.language, key));
  }

  /** The entries of a list that open with `label:`. */
  labelled(key: string, label: string): string[] {
    const opening = `${label}: `;
    return wordList(this.language, key).flatMap((entry) =>
      entry.startsWith(opening) ? entry.slice(opening.length) : [],
    );
  }

  /** The words that may follow an argument, such as "minutes". */
  trailing(id: string, { kind }: Param): string[] {
    return [id, kind].flatMap((label) => this.labelled("speech-trailing", label));
  }

  /** Any run of these. The same list gives the same pattern, which keeps the network small. */
  fillers(phrases: readonly string[], beforeDigits = false): Pattern {
    const key = [beforeDigits, ...[...new Set(phrases)].sort()].join();
    const risky = phrases.filter((phrase) => beforeDigits && phrase.length <= SHORT_FILLER.letters);
    const one =
      this.#fillers.get(key) ??
      any(
        sequence(unlikely(FILLER_COST), this.phrases(phrases.filter((phrase) => !risky.includes(phrase)))),
        sequence(unlikely(SHORT_FILLER.cost), this.phrases(risky)),
      );
    this.#fillers.set(key, one);
    return repeat(one);
  }

  number(name: string): Pattern {
    return { kind: "number", name, heard: this.#numbers.whole, max: LARGEST_WRITTEN, width: 1 };
  }

  /** A number below 100, which may be an ordinal. */
  rank(name: string): Pattern {
    return { kind: "number", name, heard: this.#numbers.rank, max: LARGEST_WRITTEN, width: 1 };
  }

  /** A station line, which a transcript may also give as `II` or `a II-a`. */
  line(name: string): Pattern {
    const roman = ROMAN_LINES.map((line) => sequence(mark(name, String(line)), written(makeRoman(line))));
    const value = any(this.rank(name), ...roman);
    return any(value, sequence(written("a"), value), sequence(maybe(written("a")), value, written("a")));
  }

  /** Marked as `10:21`. */
  time(name: string): Pattern {
    const link = maybe(any(written(SEPARATOR), this.listed("speech-clock-link")));
    return sequence(this.#clock(name, 24, 1), mark(name, ":"), link, this.#clock(name, 59, 2));
  }

  fullHour(name: string): Pattern {
    return sequence(this.#clock(name, 24, 1), mark(name, ":00"));
  }

  letter(letter: string): Pattern {
    const small = letter.toLowerCase();
    return this.phrases([small, ...this.labelled("speech-letters", small)]);
  }

  prime(): Pattern {
    return any(written("'"), this.listed("speech-prime"));
  }

  /** A name as it is read out, such as `acar1`, `Cabina II` or `Liiva–Saku`. */
  name(text: string, voices: readonly Language[] = []): Pattern {
    const parts = (text.match(/\p{L}+|\d+|'/gu) ?? []).map((part) => {
      const value = /^\d/.test(part) ? Number(part) : ROMAN_LINES.find((line) => makeRoman(line) === part);
      if (value !== undefined) return any(written(part), written(String(value)), this.#spelt(value));
      if (part === "'") return this.prime();
      if (part.length === 1) return this.letter(part);
      return any(...[...new Set([this.language, ...voices])].map((voice) => words(part, voice)));
    });
    return parts.length ? sequence(...parts) : any();
  }

  #spelt(value: number): Pattern {
    return value > LARGEST_NUMBER ? any() : words(spellNumber(value, this.#numerals), this.language);
  }

  #clock(name: string, max: number, width: number): Pattern {
    return { kind: "number", name, heard: this.#numbers.clock, max, width };
  }
}
