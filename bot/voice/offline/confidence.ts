// How far a hearing can be trusted. Figures are in natural-log units.
import type { Path } from "./sphinx.js";

export interface Evidence {
  /** A frame's fit to the sound, in all the words together and in the worst of them. */
  readonly mean: number;
  readonly worst: number;
  /** How much better, a frame, the grammar's words fit in some other order. */
  readonly deficit: number;
  /** How many loud frames were taken for silence. */
  readonly missed: number;
}

export interface Thresholds {
  /** With worse evidence, the speech was no command. */
  readonly heard: Evidence;
  /** With worse evidence, the command is read back. */
  readonly sure: Evidence;
  /** What a run of everyday words needs. One is sought only where the best command has too great a deficit to be sure. */
  readonly everyday: Evidence;
  /** How much likelier than any other meaning the best must be. A yes is one short word, with less to show for itself. */
  readonly lead: { readonly command: number; readonly answer: number };
}

/** A few frames can fit badly by chance, so a word and a message each count as at least this many. */
const FEWEST_FRAMES = { word: 20, message: 100 };

const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);

/** `loose` is the best run of the grammar's words in any order. */
export function evidenceFor(best: Path, loose: Path, loud: readonly boolean[]): Evidence {
  const isHeard = (frame: number) =>
    best.segments.some(({ start, frames }) => frame >= start && frame < start + frames);
  const words = best.segments.filter(({ word }) => typeof word === "number");
  const frames = sum(best.segments.map((segment) => segment.frames));
  return {
    mean: sum(words.map(({ fit }) => fit)) / Math.max(1, sum(words.map((word) => word.frames))),
    worst: Math.min(0, ...words.map((word) => word.fit / Math.max(word.frames, FEWEST_FRAMES.word))),
    deficit: (loose.score - best.score) / Math.max(frames, FEWEST_FRAMES.message),
    missed: loud.filter((isLoud, frame) => isLoud && !isHeard(frame)).length,
  };
}

export const reaches = ({ mean, worst, deficit, missed }: Evidence, least: Evidence): boolean =>
  mean >= least.mean && worst >= least.worst && deficit <= least.deficit && missed <= least.missed;
