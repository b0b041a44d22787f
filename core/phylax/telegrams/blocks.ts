// A button that fills two blanks offers four values for each. The four are a fixed block of the possible ones, so the
// true value is as often first as last, and looking twice shows no more than looking once.
import { MINUTE, parseTime } from "../../time.js";
import { sequence } from "../layout/section.js";

const BLOCK = 4;

/** The block that holds a value. Several tokens (4/3, 4–8) have neighbours of their own shape. */
export function blockOf(value: string, possible: readonly (string | number)[]): string[] {
  const all = possible.map(String);
  const parts = value.split(/([/–])/);
  const place = Math.max(0, all.indexOf(parts[0] ?? ""));
  const first = Math.max(0, Math.min(place - (place % BLOCK), all.length - BLOCK));
  const numbers = all.filter((each) => /^\d+$/.test(each));
  const shift = (part: string, by: number) =>
    numbers.includes(part) ? numbers.at((numbers.indexOf(part) + by) % numbers.length) : part;
  const shifted = (by: number) => parts.map((part) => shift(part, by)).join("");
  if (parts.length > 1) return sequence(first - place, BLOCK).map(shifted);
  return all.includes(value) ? all.slice(first, first + BLOCK) : [value, ...all.slice(0, BLOCK - 1)];
}

/** The block of minutes that holds a clock reading. */
export function minutesAround(reading: string): number[] {
  const first = Math.floor((parseTime(reading) ?? 0) / (BLOCK * MINUTE)) * BLOCK;
  return sequence(first, BLOCK).map((minute) => minute * MINUTE);
}
