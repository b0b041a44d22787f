/** Drops what never matters in a typed word: case, diacritics, Unicode form and invisible marks. */
export function fold(text: string): string {
  if (/^[ -_a-~]*$/.test(text)) return text.toLowerCase();
  return text
    .replace(/[’‘′´`ʼ]/g, "'")
    .normalize("NFKD")
    .replace(/[\p{M}\p{Cf}]/gu, "")
    .toLowerCase();
}

const ROMAN = ["I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII"];

/** Station lines are numbered in Roman numerals. */
export const makeRoman = (line: number): string => ROMAN[line - 1] ?? String(line);

export function parseRoman(text: string): number | undefined {
  return ROMAN.indexOf(text.toUpperCase()) + 1 || undefined;
}
