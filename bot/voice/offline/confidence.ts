// How far a hearing can be trusted. Figures are in natural-log units.
import type { Path } from "./sphinx.js";

/** A frame's fit to the sound, in all the words together and in the worst of them. */
interface Fit {
  readonly mean: number;
  readonly worst: number;
}

export interface Thresholds {
  /** Below this fit, the speech was no command. */
  readonly heard: Fit;
  /** Below this one, the command is read back. */
  readonly sure: Fit;
  /** How much better, a frame, the grammar's words may fit in some other order, to be heard and to be sure. */
  readonly deficit: { readonly heard: number; readonly sure: number };
  /** How much likelier than any other meaning the best must be. A yes is one short word, with less to show for itself. */
  readonly lead: { readonly command: number; readonly answer: number };
}

export interface Evidence extends Fit {
  readonly deficit: number;
}

/** A few frames can fit badly by chance, so a word and a message each count as at least this many. */
const FEWEST_FRAMES = { word: 20, message: 100 };

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** `loose` is the best run of the grammar's words in any order. */
export function evidenceFor(best: Path, loose: Path): Evidence {
  const words = best.segments.filter(({ word }) => typeof word === "number");
  const frames = sum(best.segments.map((segment) => segment.frames));
  return {
    mean: sum(words.map(({ fit }) => fit)) / Math.max(1, sum(words.map((word) => word.frames))),
    worst: Math.min(0, ...words.map((word) => word.fit / Math.max(word.frames, FEWEST_FRAMES.word))),
    deficit: (loose.score - best.score) / Math.max(frames, FEWEST_FRAMES.message),
  };
}

export const reaches = (evidence: Evidence, thresholds: Thresholds, level: "heard" | "sure"): boolean =>
  evidence.mean >= thresholds[level].mean &&
  evidence.worst >= thresholds[level].worst &&
  evidence.deficit <= thresholds.deficit[level];
