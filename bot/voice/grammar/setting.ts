import type { Term } from "../../../core/drill/railway.js";
import type { Language } from "../../formats/languages.js";
import type { Param } from "../../language/commands/params.js";
import type { Signature } from "../../language/commands/signature.js";

export type Row = Pick<Signature, "name" | "topic" | "params">;

/** All that decides what can be said in a room, as plain data. It holds nothing of what is right to say. */
export interface Setting {
  readonly working: string | undefined;
  readonly rows: readonly Row[];
  /** The names of the commands that belong to other kinds of drill. */
  readonly elsewhere: readonly string[];
  /** The names of the commands that belong to posts which the speaker does not hold. */
  readonly atOtherPosts?: readonly string[];
  /** The values that the speaker has just been asked for, by name. One of them may come alone. */
  readonly asked?: Readonly<Record<string, Param>>;
  /** The speaker's, where it is known. */
  readonly language?: Language | undefined;
  readonly terms: Readonly<Record<string, readonly Term[]>>;
  readonly people: readonly string[];
  /** The names that `/drill` takes. */
  readonly drills: readonly string[];
}

export const hasTelegrams = ({ rows }: Setting): boolean => rows.some(({ name }) => name === "telegram");
