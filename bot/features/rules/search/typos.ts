import { distance } from "fastest-levenshtein";

/** One slip is forgiven in a word of five letters, and two in one of nine. Swapped neighbours are one slip. */
export function mend(typed: string, known: Iterable<string>): string | undefined {
  if (typed.length < 5) return undefined;
  const sorted = (word: string) => [...word].sort().join("");
  let best: { word?: string; slips: number } = { slips: typed.length < 9 ? 1.5 : 2.5 };
  for (const word of known) {
    if (Math.abs(word.length - typed.length) > 2) continue;
    const edits = distance(typed, word);
    const slips = edits === 2 && sorted(word) === sorted(typed) ? 0.9 : edits;
    if (slips < best.slips) best = { word, slips };
  }
  return best.word;
}
