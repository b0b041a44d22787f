import type { Language } from "../../formats/languages.js";

/** The sounds that one acoustic model knows. */
export interface PhoneSet {
  readonly phones: readonly string[];
  /** For each two of `phones`, from 0 for the same to 1 for wholly unlike. */
  readonly differences: readonly (readonly number[])[];
  /** The nearest phones to what espeak-ng says, with spaces between. */
  nearest(ipa: string, language: Language): string;
  /** The ways to say a word, where its spelling tells them better than espeak-ng does. */
  bySpelling?(word: string, language: Language): string[] | undefined;
}

/** From each phone to the IPA symbols that borrow it. */
export type PhoneTable = Readonly<Record<string, string>>;

export const bySymbol = (table: PhoneTable): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([phone, symbols]) => symbols.split(" ").map((symbol) => [symbol, phone])));

/** `alike` lists the groups of phones that are often taken for one another. */
export function differencesOf(phones: readonly string[], alike: readonly string[]): number[][] {
  const groups = alike.map((group) => group.split(" "));
  const areAlike = (one: string, other: string) => groups.some((group) => group.includes(one) && group.includes(other));
  return phones.map((one) => phones.map((other) => (one === other ? 0 : areAlike(one, other) ? 0.6 : 1)));
}

export function borrowPhones(ipa: string, table: ReadonlyMap<string, string>): string {
  const symbols = ipa.replace(/\(.*?\)|(?<=ʃ)ʲ/g, "").match(/tʃ|dʒ|[aeɔ]ɪ|[aoə]ʊ|./gu) ?? [];
  return symbols
    .flatMap((symbol) => table.get(symbol) ?? [...symbol].flatMap((letter) => table.get(letter) ?? []))
    .filter((phone, at, phones) => phone !== phones[at - 1])
    .join(" ");
}
