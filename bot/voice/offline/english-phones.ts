import { borrowPhones, bySymbol, differencesOf, type PhoneSet, type PhoneTable } from "./phones.js";

/** The acoustic model knows only English phones, so each IPA symbol borrows the nearest. */
const NEAREST: PhoneTable = {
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
const ENGLISH: PhoneTable = { AE: "a", AW: "aʊ", AY: "aɪ", EY: "eɪ", IH: "ɪ", OW: "oʊ əʊ", OY: "ɔɪ", UH: "ʊ" };

const FOREIGN = bySymbol(NEAREST);
const NATIVE = new Map([...FOREIGN, ...bySymbol(ENGLISH)]);

const PHONES = [...new Set(NATIVE.values())];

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
];

export const ENGLISH_PHONES: PhoneSet = {
  phones: PHONES,
  differences: differencesOf(PHONES, ALIKE),
  nearest: (ipa, language) => borrowPhones(ipa, language === "en" ? NATIVE : FOREIGN),
};
