import { phrase } from "../phrase.js";
import { HOUR, MINUTE, type Time, timeOfDay } from "../time.js";
import { type Calculation, minutesFor, rounded } from "./working.js";

/** A train's line on the graph, from one station to the next at an even speed. */
export interface Path {
  readonly departs: Time;
  readonly arrives: Time;
}

/** `second` would enter a section, counted from 1, before `first` has left it. */
interface Conflict {
  readonly first: Path;
  readonly second: Path;
  readonly section: number;
  readonly enters: Time;
  readonly leaves: Time;
}

export interface BlockPlan {
  /** In metres, like every length here. */
  readonly distance: number;
  /** In order of departure. */
  readonly paths: readonly Path[];
  /** The most departures in any hour. */
  readonly peak: number;
  readonly longest: number;
  /** The fewest sections that keep within `longest`. */
  readonly byLength: number;
  readonly sections: number;
  /** The smaller numbers of sections that the timetable rules out, each with its first conflict. */
  readonly rejected: readonly { readonly sections: number; readonly conflict: Conflict }[];
  /** What is left when the sections can be no shorter. */
  readonly conflicts: readonly Conflict[];
}

export const SHORTEST_SECTION = 1000;
const SAFE_SECTION = 1200;
export const SLOWEST_SPEED = 18;
const BUSY_HOUR = 5;
const REJECTIONS_SHOWN = 3;

export const pathAt = (departs: Time, distance: number, speed: number): Path => ({
  departs,
  arrives: departs + minutesFor(distance, speed) * MINUTE,
});

/** An hour of trains at even intervals, and at least two of them. */
export function evenPaths(perHour: number, distance: number, speed: number): Path[] {
  return Array.from({ length: Math.max(2, perHour) }, (_, index) => pathAt((index * HOUR) / perHour, distance, speed));
}

/** A day's timetable begins after its longest pause, so that trains on both sides of midnight stay neighbours. */
function inOrder(paths: readonly Path[]): Path[] {
  const sorted = paths.toSorted((a, b) => a.departs - b.departs);
  const pauses = sorted.map((path, index) => timeOfDay(path.departs - (sorted.at(index - 1)?.departs ?? 0)));
  const start = sorted[pauses.indexOf(Math.max(...pauses))]?.departs ?? 0;
  return sorted
    .map(({ departs, arrives }) => {
      const shifted = start + timeOfDay(departs - start);
      return { departs: shifted, arrives: shifted + arrives - departs };
    })
    .sort((a, b) => a.departs - b.departs);
}

const passes = ({ departs, arrives }: Path, share: number): Time => Math.round(departs + (arrives - departs) * share);

/** For each pair of following trains, the first section where they hinder each other. */
function conflictsWith(paths: readonly Path[], sections: number): Conflict[] {
  return paths.slice(1).flatMap((second, index) => {
    const first = paths[index] ?? second;
    for (let section = 1; section <= sections; section += 1) {
      const [enters, leaves] = [passes(second, (section - 1) / sections), passes(first, section / sections)];
      if (enters < leaves) return [{ first, second, section, enters, leaves }];
    }
    return [];
  });
}

/** The fewest equal block sections between two stations that suit both the limits of length and the timetable. */
export function planBlock(distance: number, timetable: readonly Path[]): BlockPlan {
  const paths = inOrder(timetable);
  const withinHour = (from: Time) =>
    paths.filter(({ departs }) => departs >= from && departs < from + HOUR - 0.5).length;
  const peak = Math.max(0, ...paths.map(({ departs }) => withinHour(departs)));
  const longest = peak >= BUSY_HOUR ? 2500 : 3000;
  const byLength = Math.ceil(distance / longest);
  const rejected = [];
  for (let sections = byLength; ; sections += 1) {
    const conflicts = conflictsWith(paths, sections);
    const [conflict] = conflicts;
    if (!conflict || distance / (sections + 1) < SHORTEST_SECTION) {
      return { distance, paths, peak, longest, byLength, sections, rejected, conflicts };
    }
    rejected.push({ sections, conflict });
  }
}

export const postPositions = ({ distance, sections }: BlockPlan): number[] =>
  Array.from({ length: sections - 1 }, (_, index) => Math.round((distance * (index + 1)) / sections));

const conflictPhrase = ({ first, second, section, enters, leaves }: Conflict) =>
  phrase("calc-block-conflict", {
    first: { time: first.departs },
    second: { time: second.departs },
    section,
    early: rounded((leaves - enters) / MINUTE, 2),
  });

export function explainBlock(plan: BlockPlan): Calculation {
  const { distance, peak, longest, byLength, sections, rejected, conflicts } = plan;
  const length = Math.round(distance / sections);
  const lines = [
    phrase("calc-block-result", { sections, posts: sections - 1, length }),
    sections > 1 && phrase("calc-block-positions", { positions: postPositions(plan) }),
    phrase(longest < 3000 ? "calc-block-busy" : "calc-block-longest", { peak }),
    phrase("calc-block-by-length", { distance, longest, sections: byLength }),
    ...rejected
      .slice(-REJECTIONS_SHOWN)
      .map(({ sections, conflict }) => phrase("calc-block-too-few", { sections, conflict: conflictPhrase(conflict) })),
    conflicts.length > 0 ? phrase("calc-block-retime", { pairs: conflicts.length }) : phrase("calc-block-clear"),
    ...conflicts.slice(0, REJECTIONS_SHOWN).map((conflict) => phrase("calc-item", { item: conflictPhrase(conflict) })),
    length < SAFE_SECTION && phrase("calc-block-short"),
  ];
  return { lines: lines.filter((line) => line !== false), rules: ["block:section-length", "block:post-siting"] };
}
