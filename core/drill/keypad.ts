import type { Action, Phrase, Value } from "../phrase.js";

/** A button that carries a whole command, or as much of one as is plain. */
export interface Key {
  readonly action: Action;
  /** Left out, the key is its verb's own button, which asks for each argument. */
  readonly label?: Value;
  /** The rest is asked for: a control number, or the blanks of a telegram. */
  readonly unfinished?: boolean;
  /** It is not on the keyboard itself, but one tap away under its verb. */
  readonly inMenu?: boolean;
  /** Explains a label that had to be short. */
  readonly legend?: Phrase;
}

export const key = <A extends Action>(action: A, label: Value, traits?: Omit<Key, "action" | "label">): Key => ({
  action,
  label,
  ...traits,
});

export const verbKey = (verb: string, isNeeded = true): Key[] => (isNeeded ? [{ action: { verb } }] : []);

/** Whether the drill's script has such a line. Free practice has no script, and so may come to anything. */
export const mayHappen = <A>(script: readonly A[], matches: (action: A) => boolean): boolean =>
  script.length === 0 || script.some(matches);

/** The order of numbers and names on a keypad, which says nothing of what is due. */
export const byName = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });
