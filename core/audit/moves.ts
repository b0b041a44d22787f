import { MINUTE } from "../time.js";
import { since } from "./cells.js";
import { controlsOf, type Entry, hasPlate, hasRun, TOKEN_COLUMNS, tokensOf } from "./entry.js";

/** A row in which a token or a plate went out, and how it stands to its neighbours. */
export interface Move {
  readonly entry: Entry;
  /** It took the token of the move before, which never went into a box: §4.5, or a work train's way back (§4.4). */
  readonly takesOver: boolean;
  /** The next move took its token in that way. */
  readonly handsOn: boolean;
  /** It crossed a neighbouring move at the halt (§4.6). */
  readonly crosses: boolean;
}

const STRAIGHT_AFTER = 5 * MINUTE;

export const opposes = (first: Entry, second: Entry): boolean =>
  first.directions.length === 1 && second.directions.length === 1 && first.directions[0] !== second.directions[0];

function takesOver(first: Entry | undefined, second: Entry | undefined): boolean {
  if (!first || !second || !opposes(first, second)) return false;
  if (!tokensOf(second)?.numbers.some((token) => tokensOf(first)?.numbers.includes(token))) return false;
  if (second.cues.includes("handed-on")) return true;
  const controls = controlsOf(second);
  // After an ordinary arrival both boxes show the next number.
  if (controls.length === 2 && !controls.some((control) => controlsOf(first).includes(control))) return false;
  const noted = first.cues.includes("handed-on") || [first, second].some((entry) => entry.cues.includes("returns"));
  if (noted || controls.length === 0 || first.arrived === undefined) return true;
  const agreed = second.asked ?? second.granted;
  if (agreed !== undefined) return since(first.arrived, agreed) <= 0;
  return since(first.arrived, second.left ?? first.arrived) <= STRAIGHT_AFTER;
}

const crosses = (first: Entry, second: Entry | undefined): boolean =>
  second !== undefined && hasPlate(first) && hasPlate(second) && opposes(first, second);

const isCancelled = (entry: Entry): boolean => entry.cues.includes("cancelled") && !hasRun(entry);

const isMove = (entry: Entry): boolean =>
  !isCancelled(entry) && Boolean(tokensOf(entry) ?? entry.unreadable.some((column) => TOKEN_COLUMNS.includes(column)));

export function movesIn(entries: readonly Entry[]): Map<Entry, Move> {
  const moved = entries.filter(isMove);
  return new Map(
    moved.map((entry, index) => {
      const [before, after] = [moved[index - 1], moved[index + 1]];
      const move = {
        entry,
        takesOver: takesOver(before, entry),
        handsOn: takesOver(entry, after),
        crosses: crosses(entry, before) || crosses(entry, after),
      };
      return [entry, move];
    }),
  );
}

/** The annex spreads one exchange of telegrams over the two rows of such a pair. */
export const isPaired = (move: Move): boolean =>
  move.takesOver || move.handsOn || move.crosses || move.entry.cues.includes("handed-on");

/** The last moves of a book, whose trains may still be on their way. */
export function underWay(moves: ReadonlyMap<Entry, Move>): Set<Entry> {
  const open = new Set<Entry>();
  let later: Move | undefined;
  for (const move of [...moves.values()].reverse()) {
    const { entry } = move;
    const together = move.handsOn || move.crosses || (later && !opposes(entry, later.entry) && !isHome(later.entry));
    if (later && !together) break;
    open.add(entry);
    later = move;
  }
  return open;
}

const isHome = (entry: Entry): boolean => entry.received !== undefined && entry.arrived !== undefined;
