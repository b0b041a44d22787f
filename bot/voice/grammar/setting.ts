import type { Term } from "../../../core/drill/railway.js";
import type { Language } from "../../formats/languages.js";
import type { Param } from "../../language/commands/params.js";

export interface Row {
  readonly name: string;
  readonly topic: string;
  readonly params: Readonly<Record<string, Param>>;
}

/** All that decides what can be said in a room, as plain data. It holds nothing of how the drill stands. */
export interface Setting {
  readonly rows: readonly Row[];
  /** The names of the commands that belong to other kinds of drill. */
  readonly elsewhere: readonly string[];
  /** The names of the commands that belong to posts which the speaker does not hold. */
  readonly atOtherPosts?: readonly string[];
  /** The speaker's, where it is known. */
  readonly language?: Language | undefined;
  readonly terms: Readonly<Record<string, readonly Term[]>>;
  readonly people: readonly string[];
  /** The names that `/drill` takes. */
  readonly drills: readonly string[];
}

export const hasTelegrams = ({ rows }: Setting): boolean => rows.some(({ name }) => name === "telegram");
