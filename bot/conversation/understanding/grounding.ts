import type { Railway } from "../../../core/drill/railway.js";
import type { Args } from "../../language/commands/signature.js";
import type { Supplied } from "../../language/sentences/clause.js";
import type { Said } from "../../language/sentences/match.js";
import type { DrillView } from "../command.js";

/** Undefined where the command cannot have been meant. */
export type Supplier<R extends Railway> = (args: Args, said: Said, view: DrillView<R>) => Supplied | undefined;

/**
 * What a system of working lets a sentence leave unsaid: the only barrier at a post, or the direction that a train
 * comes from. It never supplies what is being trained, and never asks which step is right.
 */
export interface Grounding<R extends Railway = Railway> {
  readonly working: string;
  readonly suppliers: Readonly<Record<string, Supplier<R>>>;
  /** The station's lines that a train could be received on. */
  freeLines?(view: DrillView<R>): readonly number[];
}

/** Checks a grounding against its railway, then forgets the type so that all fit in one list. */
export const defineGrounding = <R extends Railway>(grounding: Grounding<R>): Grounding =>
  grounding as unknown as Grounding;

/** The one value of a list, however often it stands there. */
export function only<T>(values: readonly (T | undefined)[]): T | undefined {
  const distinct = new Set(values.filter((value) => value !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

export const textIn = ({ values }: Said, slot: string): string | undefined => values[slot]?.[0]?.toString();

export const numberIn = ({ values }: Said, slot: string): number | undefined =>
  values[slot] ? Number(values[slot][0]) : undefined;

/** `3=10:15 4=21`, from "column 3" and "column 4" with their entries in the same order. */
export function numberedCells({ values: { column = [], entry = [] } }: Said): { cells: string[]; uneven: boolean } {
  const cells = column.slice(0, entry.length).map((number, at) => `${number}=${entry[at]}`);
  return { cells, uneven: column.length !== entry.length };
}
