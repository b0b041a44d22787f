// The native model's phones. Its `k p t` are the weak stops that Estonian spells g b d, and `kk pp tt` the strong ones.
import { borrowPhones, bySymbol, differencesOf, type PhoneSet } from "./phones.js";

const PHONES = "a ae e f h i j k kk l m n o oe ou p pp r s sh t tt u ue v".split(" ");

const ALIKE = [
  "a ae",
  "ae e oe",
  "e i j",
  "i ue",
  "oe ue ou",
  "o u ou",
  "a o",
  "k kk",
  "p pp",
  "t tt",
  "k p t h",
].concat(["kk pp tt", "f s sh h", "m n l", "l r", "v u p"]);

/** For the words of other languages, such as Romanian place names. */
const NEAREST = bySymbol({
  a: "a ɑ ɒ ʌ ɐ",
  ae: "æ",
  e: "e ɛ",
  i: "i ɪ ᵻ",
  o: "o ɔ",
  oe: "ø œ ɜ ɚ",
  ou: "ə ɨ ɵ ɤ",
  u: "u ʊ w",
  ue: "y",
  f: "f θ",
  h: "h x ç",
  j: "j",
  k: "ɡ",
  kk: "k c",
  l: "l ʎ ɫ ɬ",
  m: "m",
  n: "n ɲ ŋ",
  p: "b",
  pp: "p",
  r: "r ɾ ɹ",
  s: "s z",
  sh: "ʃ ʒ",
  t: "d ð",
  tt: "t ʔ",
  v: "v",
});

const LETTERS: Readonly<Record<string, string>> = {
  ...{ õ: "ou", ä: "ae", ö: "oe", ü: "ue", g: "k", b: "p", d: "t", š: "sh", ž: "sh", z: "s" },
  ...{ c: "k", q: "k", w: "v", x: "k s", y: "i" },
  // Romanian letters, as an Estonian reads them.
  ...{ ă: "a", â: "ou", î: "ou", ș: "sh", ț: "t s" },
};

/** A doubled k, p or t is strong, and so is a single one after a voiced sound, unless a stop or s follows. */
const STRONG = /([kpt])\1|(?<=[aeiouõäöülmnrv])[kpt](?![kptgbds])/y;

function asSpelt(word: string): string {
  const phones: string[] = [];
  for (let at = 0; at < word.length; ) {
    STRONG.lastIndex = at;
    const letter = word.charAt(at);
    const strong = STRONG.exec(word)?.[0];
    phones.push(strong ? letter + letter : (LETTERS[letter] ?? letter));
    at += strong?.length ?? 1;
  }
  return phones
    .flatMap((phone) => phone.split(" "))
    .filter((phone) => PHONES.includes(phone))
    .join(" ");
}

function waysToSay(word: string): string[] {
  const plain = word.replace(/[^õäöüšžăâîșț]/gu, (letter) => letter.normalize("NFD").charAt(0));
  // Before a vowel, "üü" is said "üi"; a long consonant may be clipped.
  const forms = [plain, plain.replace(/üü(?=[aeiu])/, "üi"), plain.replace(/([lmnrsv])\1/g, "$1")];
  return [...new Set(forms.map(asSpelt))].filter(Boolean);
}

export const ESTONIAN_PHONES: PhoneSet = {
  phones: PHONES,
  differences: differencesOf(PHONES, ALIKE),
  // A stop that opens a word is weak.
  nearest: (ipa) => borrowPhones(ipa, NEAREST).replace(/^([kpt])\1/, "$1"),
  bySpelling: (word, language) => (language === "et" && !/\p{Lu}/u.test(word) ? waysToSay(word) : undefined),
};
