import type { Time } from "./time.js";

/** Something done on the railway, in the shape of the chat command that does it: `{ verb: "lever", lever: 3, … }`. */
export interface Action {
  readonly verb: string;
}

/** A value inside a phrase. Strings are shown as they are; a list is joined with commas. */
export type Value =
  | string
  | number
  | Phrase
  | readonly Value[]
  | { readonly time: Time }
  | { readonly line: number }
  | { readonly place: string }
  | { readonly post: string }
  | { readonly rule: string }
  /** Shown as the command to type, in the reader's language. Arguments may be left out. */
  | { readonly action: Action };

/** What to say, without the words: the key of a message in `locales/` and its values. */
export interface Phrase {
  readonly key: string;
  readonly values?: Readonly<Record<string, Value>>;
}

export const phrase = (key: string, values?: Phrase["values"]): Phrase => (values ? { key, values } : { key });

/** Makes a value that is shown as a command: `command({ verb: "signal", signal: "A", aspect: "stop" })`. */
export const command = <A extends Action>(action: A): { action: Action } => ({ action });

/** Why something was refused or was wrong. A refusal teaches, so it has all three parts. */
export interface Finding {
  /** Rule ids such as `titu:33`, the most specific first. Empty only where no rule is at stake. */
  readonly rules: readonly string[];
  readonly holds: Phrase;
  readonly next: Phrase;
  /** The refusal rests on our reconstruction of something that the source has lost. */
  readonly reconstructed?: boolean;
}
