import { fold } from "../../../core/text.js";
import { phrasesOf } from "../commands/vocabulary.js";
import { type Reading, readNumber } from "../numbers.js";

/** A date as it was typed, cut into folded words, with a place from which they are taken. */
export class Words {
  readonly list: readonly string[];
  at = 0;

  constructor(text: string) {
    // "a.m." is one word, and the ending of "24th" or "24-ndal" is a word of its own.
    const plain = fold(text)
      .replace(/(?<![a-z])([ap])\.m\b/g, "$1m")
      .replace(/(\d)(?:st|nd|rd|th|-?lea|-?nda(?:l|ks|ni))\b/g, "$1 th")
      .replace(/(\d\d)t(\d\d:)/, "$1 $2")
      .replace(/(\d)h(\d\d)\b/, "$1:$2");
    this.list = plain.match(/\d+(?:[:./-]\d+)*|\p{L}+|[^\s\p{P}]/gu) ?? [];
  }

  get word(): string {
    return this.list[this.at] ?? "";
  }

  /** Takes one of the wordings that the message `moment-<key>` lists, in any language. */
  take(key: string): boolean {
    const found = phrasesOf(`moment-${key}`, true).find((words) =>
      words.every((word, offset) => this.list[this.at + offset] === word),
    );
    this.at += found?.length ?? 0;
    return found !== undefined;
  }

  sees(key: string): boolean {
    const { at } = this;
    const found = this.take(key);
    this.at = at;
    return found;
  }

  /** The number, from 1, of the message `moment-<key>-<number>` whose wording comes next. */
  takeOneOf(key: string, count: number): number | undefined {
    for (let number = 1; number <= count; number++) if (this.take(`${key}-${number}`)) return number;
    return undefined;
  }

  takeNumber(): number | undefined {
    const read: Reading | undefined = readNumber(this.list, this.at);
    this.at = read?.next ?? this.at;
    return read?.value;
  }

  /** Gives back the words that `read` took, unless it found something. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { at } = this;
    const found = read();
    if (found === undefined) this.at = at;
    return found;
  }
}
