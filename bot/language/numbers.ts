export interface Reading {
  readonly value: number;
  /** The index of the first word after it. */
  readonly next: number;
}

/** Reads the number that starts at `words[at]`. The words are folded. */
export function readNumber(words: readonly string[], at: number): Reading | undefined {
  const word = words[at] ?? "";
  return /^\d{1,9}$/.test(word) ? { value: Number(word), next: at + 1 } : undefined;
}
