import type { Language } from "../../language/languages.js";
import { type Env, runProgram } from "../program.js";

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

function phonesIn(ipa: string, language: Language): string {
  const table = language === "en" ? ENGLISH_PHONES : FOREIGN_PHONES;
  const symbols = ipa.replace(/\(.*?\)|(?<=ʃ)ʲ/g, "").match(/tʃ|dʒ|[aeɔ]ɪ|[aoə]ʊ|./gu) ?? [];
  return symbols
    .flatMap((symbol) => table.get(symbol) ?? [...symbol].flatMap((letter) => table.get(letter) ?? []))
    .filter((phone, at, phones) => phone !== phones[at - 1])
    .join(" ");
}

/** Each word's phones, as espeak-ng would say it. A word must be a run of letters. */
export async function pronounce(words: readonly string[], language: Language, env: Env): Promise<Map<string, string>> {
  const ipa = await runProgram("espeak-ng", ["-q", "--ipa", "-v", language], env, `${words.join("\n")}\n`);
  const lines = ipa.toString().split("\n");
  return new Map(words.map((word, at) => [word, phonesIn(lines[at] ?? "", language)]));
}
