import { fold } from "../../../core/text.js";
import type { Grammar } from "./files.js";
import { hasValue, type Item, isUnknown } from "./item.js";

/** The person that a word names, without its case ending: one of those known, or else the likeliest name. */
export function personIn(
  item: Item,
  known: readonly string[],
  grammar: Grammar,
): { value: string; cost: number } | undefined {
  if (/'$/.test(item.text)) return personIn({ ...item, text: item.text.slice(0, -1) }, known, grammar);
  if (hasValue(item) || !/^[\p{L}_]/u.test(item.text)) return undefined;
  const guesses = grammar.people.flatMap(({ said, name, doubt }) => {
    const pattern = new RegExp(`${said}$`, "iu");
    return pattern.test(item.text) ? [{ value: item.text.replace(pattern, name), cost: doubt ? 1 : 0 }] : [];
  });
  const forms = [item.text, ...guesses.map(({ value }) => value)].map(fold);
  const whole = known.filter((name) => forms.includes(fold(name)));
  // A first name stays one: a surname may follow, and the command itself asks about namesakes.
  const firstNames = new Set(known.map((name) => name.split(" ")[0] ?? ""));
  const meant = whole.length > 0 ? whole : [...firstNames].filter((name) => forms.includes(fold(name)));
  if (meant[0] !== undefined && meant.length === 1) return { value: meant[0], cost: 0 };
  const isCapital = /^\p{Lu}./u.test(item.text) && !item.opensClause;
  if (!isUnknown(item) && !item.slip && !isCapital) return undefined;
  const { value, cost } = (item.label === "person" ? undefined : guesses[0]) ?? { value: item.text, cost: 0 };
  const standsOut = isCapital || item.label === "person" || guesses.length > 0;
  return { value, cost: cost + (standsOut ? 0.1 : 1) + (isUnknown(item) || item.slip ? 0 : 0.5) };
}
