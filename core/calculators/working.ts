import type { Phrase } from "../phrase.js";

/** A calculation in words: its answer first, then the steps that lead to it. */
export interface Calculation {
  readonly lines: readonly Phrase[];
  readonly rules: readonly string[];
}

export const rounded = (value: number, decimals = 1): number => Number(value.toFixed(decimals));

/** The minutes that `metres` take at `speed` km/h. */
export const minutesFor = (metres: number, speed: number): number => (metres * 60) / (speed * 1000);
