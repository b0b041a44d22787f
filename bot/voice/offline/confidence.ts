// How far a hearing can be trusted. Figures are in natural-log units, and were set on the benchmark's tuning voices.
import type { Path } from "./sphinx.js";

/** A frame's fit to the sound, in all the words together and in the worst of them. */
const LEAST_FIT = { heard: { mean: -5.5, worst: -6.6 }, sure: { mean: -3.9, worst: -5 } };

/** How much better, a frame, the grammar's words may fit in some other order. Past it, the speech was no command. */
const MOST_DEFICIT = 0.6;

/** How much likelier than any other meaning the best must be. A yes is one short word, with less to show for itself. */
export const LEAST_LEAD = { command: 35, answer: 12 };

/** A few frames can fit badly by chance, so a word and a message each count as at least this many. */
const FEWEST_FRAMES = { word: 20, message: 100 };

function fits({ segments }: Path, least: { mean: number; worst: number }): boolean {
  const words = segments.filter(({ word }) => typeof word === "number");
  return (
    words.reduce((sum, { fit, frames }) => sum + fit - least.mean * frames, 0) >= 0 &&
    words.every(({ fit, frames }) => fit >= least.worst * Math.max(frames, FEWEST_FRAMES.word))
  );
}

/** `loose` is the best run of the grammar's words in any order. */
export function isHeard(best: Path, loose: Path): boolean {
  const frames = best.segments.reduce((sum, segment) => sum + segment.frames, 0);
  return (
    fits(best, LEAST_FIT.heard) && loose.score - best.score <= MOST_DEFICIT * Math.max(frames, FEWEST_FRAMES.message)
  );
}

export const isClear = (best: Path): boolean => fits(best, LEAST_FIT.sure);
