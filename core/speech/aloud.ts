import { parseRoman } from "../text.js";

/** How one language says what is written short. */
export interface Expansions {
  /** From an abbreviation or sign, in lower case, to its words. */
  readonly abbreviations: ReadonlyMap<string, string>;
  /** The mark in P1'. */
  readonly prime: string;
}

/** Rewrites a text so that a synthesiser says it as a railway operator would. */
export function readAloud(text: string, { abbreviations, prime }: Expansions): string {
  return text
    .replace(/(?<![\p{L}\d])\/(?=\p{L})/gu, "")
    .replace(/(?<![\p{L}\d])\p{L}{1,3}\.(?= ?(?:\d|nr\.))|§|(?<=\d )(?:km|min)\b/gu, (short) => {
      const words = abbreviations.get(short.toLowerCase());
      return words ? `${words} ` : short;
    })
    .replace(/\b(\d\d?)[:.](\d\d)\b/g, (_, hours, minutes) => `${Number(hours)} ${minutes.replace(/^0(?=\d)/, "0 ")}`)
    .replace(/(?<![\p{L}\d])[IVX]{1,4}(?![\p{L}\d])/gu, (roman) => String(parseRoman(roman) ?? roman))
    .replace(/\b([A-Z])(\d)('?)/g, (_, letter, digit, mark) => `${letter} ${digit}${mark && ` ${prime}`}`)
    .replace(/[·→–]/g, ", ")
    .replace(/[▸•✓…[\]<>]/g, " ")
    .replace(/ +/g, " ")
    .trim();
}
