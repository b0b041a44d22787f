import type { Language } from "../../formats/languages.js";

/** The acoustic model knows only English phones, so each IPA symbol borrows the nearest. */
const NEAREST: Readonly<Record<string, string>> = {
  AA: "a ɑ ɒ",
  AE: "æ",
  AH: "ə ʌ ɐ",
  AO: "o ɔ",
  EH: "e ɛ",
  ER: "ø œ ɜ ɚ",
  IH: "ɨ y ᵻ",
  IY: "i ɪ",
  UH: "ɵ ɤ",
  UW: "u ʊ",
  B: "b",
  CH: "tʃ",
  D: "d",
  DH: "ð",
  F: "f",
  G: "ɡ",
  HH: "h x ç",
  JH: "dʒ",
  K: "k c",
  L: "l ʎ ɫ ɬ",
  M: "m",
  N: "n ɲ",
  NG: "ŋ",
  P: "p",
  R: "r ɾ ɹ",
  S: "s",
  SH: "ʃ",
  T: "t ʔ",
  TH: "θ",
  V: "v",
  W: "w",
  Y: "j ʲ",
  Z: "z",
  ZH: "ʒ",
};

/** In English the same symbols stand for the model's own phones. */
const ENGLISH: typeof NEAREST = { AE: "a", AW: "aʊ", AY: "aɪ", EY: "eɪ", IH: "ɪ", OW: "oʊ əʊ", OY: "ɔɪ", UH: "ʊ" };

const bySymbol = (table: typeof NEAREST) =>
  Object.entries(table).flatMap(([phone, symbols]) => symbols.split(" ").map((symbol) => [symbol, phone] as const));

const FOREIGN_PHONES = new Map(bySymbol(NEAREST));
const ENGLISH_PHONES = new Map([...FOREIGN_PHONES, ...bySymbol(ENGLISH)]);

export const PHONES = [...new Set(ENGLISH_PHONES.values())];

/** Phones that are often taken for one another. */
const ALIKE = [
  "AA AE AH AW AY",
  "AH EH ER AE EY IH UH",
  "IY IH Y EY",
  "AO OW UH UW W OY",
  "B D G V DH",
  "P T K HH",
  "P B",
  "T D",
  "K G",
  "F S TH V HH",
  "S Z SH ZH CH JH",
  "M N NG L",
  "L R",
].map((group) => group.split(" "));

/** For each two of `PHONES`, from 0 for the same to 1 for wholly unlike. */
export const DIFFERENCES = PHONES.map((one) =>
  PHONES.map((other) => (one === other ? 0 : ALIKE.some((g) => g.includes(one) && g.includes(other)) ? 0.6 : 1)),
);

export function phonesIn(ipa: string, language: Language): string {
  const table = language === "en" ? ENGLISH_PHONES : FOREIGN_PHONES;
  const symbols = ipa.replace(/\(.*?\)|(?<=ʃ)ʲ/g, "").match(/tʃ|dʒ|[aeɔ]ɪ|[aoə]ʊ|./gu) ?? [];
  return symbols
    .flatMap((symbol) => table.get(symbol) ?? [...symbol].flatMap((letter) => table.get(letter) ?? []))
    .filter((phone, at, phones) => phone !== phones[at - 1])
    .join(" ");
}
