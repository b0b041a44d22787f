import { fold } from "../../../core/text.js";

export interface Token {
  /** Folded. */
  readonly word: string;
  readonly start: number;
  readonly end: number;
  /** A hyphen ties it to the next token. */
  readonly tied: boolean;
}

/** A message cut into words. Punctuation is dropped; any other sign is a word of its own, so it is never ignored. */
export class Tokens {
  readonly list: readonly Token[];
  readonly words: readonly string[];

  constructor(readonly text: string) {
    this.list = [...text.matchAll(TOKEN)].map(({ 0: raw, index }) => {
      const end = index + raw.length;
      return { word: fold(raw), start: index, end, tied: /^[-‐–]\S/.test(text.slice(end, end + 2)) };
    });
    this.words = this.list.map((token) => token.word);
  }

  /** The text as it was typed, from just after the token before `at` to the end. */
  rest(at: number): string {
    const typed = this.text.slice(this.list[at - 1]?.end ?? 0);
    return (at > 0 ? typed.replace(/^[,:;=]/, "") : typed).trim();
  }

  /** The text as it was typed, from token `at` to the next space. */
  chunk(at: number): { value: string; next: number } {
    const start = this.list[at]?.start ?? this.text.length;
    const [typed = ""] = this.text.slice(start).split(/\s/, 1);
    const next = this.list.findIndex((token) => token.start >= start + typed.length);
    return { value: typed.replace(/[,.;:!?"”»)]+$/, ""), next: next < 0 ? this.list.length : next };
  }

  /** The index after `phrase`, if its words stand at `at`. */
  match(at: number, phrase: readonly string[]): number | undefined {
    const next = at + phrase.length;
    const found = phrase.length > 0 && phrase.every((word, offset) => this.words[at + offset] === word);
    return found && !this.list[next - 1]?.tied ? next : undefined;
  }
}

const TOKEN = new RegExp(
  [
    // A negative number or a decimal stays whole, to be refused rather than misread.
    /(?<![\p{L}\p{N}\p{M}])[-−]\d+/u,
    /\d+(?:[:.,]\d+)+/u,
    /[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}/_]*['’‘′´`ʼ]?/u,
    /[^\s\p{Cf}\p{M},.;:!?="„“”«»()\-‐–—]/u,
  ]
    .map((part) => part.source)
    .join("|"),
  "gu",
);

export const wordsOf = (text: string): readonly string[] => new Tokens(text).words;
