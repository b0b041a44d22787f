// The notation of wordings. docs/sentences.md teaches it.

export type Side = "from" | "to";

export interface Slot {
  readonly name: string;
  /** `one` or `many` values; the `rest` of the message; its remaining `words`; or the `whole` of it. */
  readonly takes: "one" | "many" | "rest" | "words" | "whole";
  readonly must?: Side;
  readonly mustNot?: Side;
}

export const takesText = ({ takes }: Slot): boolean => takes !== "one" && takes !== "many";

/** It is there when any of its word classes or slots is. */
export interface Element {
  readonly classes: readonly string[];
  readonly slots: readonly Slot[];
  readonly optional: boolean;
}

/** `plain`: only where the drill bears it out. `doubt`: always offered first. `first`: it wins over a command word. */
const FLAGS = ["plain", "doubt", "first"] as const;

export interface Template {
  /** They may stand in any order. */
  readonly elements: readonly Element[];
  readonly flags: readonly (typeof FLAGS)[number][];
}

const TAKES: Readonly<Record<string, Slot["takes"]>> = { "+": "many", "...": "rest", "*": "words", "**": "whole" };
const SLOT = /^\{([a-z]+)(\+|\.\.\.|\*\*?)?(?::(-?)(from|to))?\}$/;

function parseSlot(text: string): Slot {
  const [, name, takes = "", not, side] = SLOT.exec(text) ?? [];
  if (!name) throw new Error(`The slot ${text} cannot be read. Write it as {line}, {lever+} or {direction:from}.`);
  return { name, takes: TAKES[takes] ?? "one", ...(side && { [not ? "mustNot" : "must"]: side }) };
}

/** A phrase in quotes is a word class of its own, named by that phrase, quotes and all. */
export function parseTemplate(line: string): Template {
  const parts: string[] = line.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const flags = FLAGS.filter((flag) => parts.includes(`!${flag}`));
  const elements = parts
    .filter((part) => !flags.some((flag) => part === `!${flag}`))
    .map((part): Element => {
      const optional = part.startsWith("[");
      const alternatives = (optional ? part.slice(1, -1) : part).split("|");
      return {
        classes: alternatives.filter((text) => !text.startsWith("{")),
        slots: alternatives.filter((text) => text.startsWith("{")).map(parseSlot),
        optional,
      };
    });
  return { elements, flags };
}
