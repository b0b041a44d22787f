import { fold } from "../../text.js";

/** Runs of letters and runs of digits, as typed. Punctuation and spacing never count. */
export const wordsOf = (text: string): string[] =>
  text
    .normalize("NFKC")
    .replace(/\p{Cf}/gu, "")
    .match(/[\p{L}\p{M}]+|\d+/gu) ?? [];

/** Equal for two texts that differ only in case, diacritics, punctuation and leading zeros. */
export const gist = (text: string): string =>
  wordsOf(text)
    .map((word) => fold(word).replace(/^0+(?=\d)/, ""))
    .join(" ");

const OPENINGS = [
  /^rong(?: ?(?:nr|no|number))? ?[a-z0-9 ]{1,40}? ?(?:laks|siin)\b/,
  /^rong(?: ?(?:nr|no|number))? ?\w+ (?!.*\b(?:valjub|departs|pleaca)\b).*\b(?:plaatsau|(?:valjus|saabus|tuli|lahkus)\b)/,
  /^kell [a-z0-9 ]{1,40} lubage\b/,
  /^(?:nr|number) ?[a-z0-9 ]{1,30} kell\b/,
  /^no ?\d+ kell \d/,
  /^(?:r ?(?:nr|no|number) ?\d|(?:r|rong|rongi) [a-z0-9 ]{1,40} jaeti\b)/,
];

/** Tells a telegram from small talk, and from `rong 41 väljub 10:21`, which adds a train. */
export function opensLikeTelegram(folded: string): boolean {
  const opening = wordsOf(folded.slice(0, 200)).join(" ");
  return OPENINGS.some((pattern) => pattern.test(opening));
}
