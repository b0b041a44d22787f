import { since, type Tokens } from "./cells.js";
import { cellAt, controlsOf, type Direction, directionOf, type Entry, hasPlate, tokensOf, trainName } from "./entry.js";
import type { Move } from "./moves.js";
import { gapFor, type Numbering, ownsToken, showsControl, topToken } from "./numbering.js";
import { type Violation, violation } from "./violation.js";

/** What the rows so far say of the boxes. */
export interface Count {
  /** The control numbers that the next row may show. Empty where nothing is known. */
  readonly next: readonly number[];
  /** The row that they follow from. */
  readonly row: number;
  /** The last move, and how many tokens have gone its way in an unbroken run of trains. */
  readonly last?: {
    readonly entry: Entry;
    readonly control: number;
    readonly direction: Direction;
    readonly tokens: number;
  };
}

export interface Scale {
  readonly gap: number;
  readonly section: Numbering | undefined;
}

/** How many tokens end up in the far box. Where the row cannot tell, each answer is allowed. */
function tokensCarried(entry: Entry, tokens: Tokens | undefined): number[] {
  const count = tokens?.numbers.length ?? 1;
  if (count === 0 || new Set(entry.trains.map(directionOf)).size > 1) return [0];
  const returns = entry.cues.includes("returns");
  if (tokens?.fraction)
    return returns ? [count - 1] : entry.bankerBack === undefined ? [count - 1, count] : [count - 1];
  return returns ? [count, 0] : [count];
}

/** §4.7: behind a train that is still out, the far box lags by the tokens on the line. */
function isFollowing(entry: Entry, direction: Direction, { last }: Count): boolean {
  const { askerControl = 0, granterControl = 0 } = entry;
  const lag = (askerControl - granterControl) * direction;
  if (last?.direction !== direction || lag < 0 || lag > last.tokens) return false;
  if (entry.cues.includes("following")) return true;
  const [agreed, arrived] = [entry.asked ?? entry.granted ?? entry.left, last.entry.arrived];
  const stillOut = arrived === undefined || agreed === undefined || since(agreed, arrived) >= 0;
  return stillOut && (cellAt(entry, 7) !== "" || !directionOf(trainName(entry)));
}

function checkTokens(entry: Entry, tokens: Tokens, top: number, direction: Direction): Violation | undefined {
  const column = entry.issued ? 8 : 10;
  const values = { train: trainName(entry), written: cellAt(entry, column) };
  if (topToken(tokens, direction) !== top) return violation("wrong-token", entry.row, column, { ...values, top });
  const inOrder = tokens.numbers.toSorted((a, b) => (a - b) * direction);
  if (inOrder.every((token, index) => token === top + index * direction)) return undefined;
  return violation("broken-run", entry.row, column, values);
}

function checkSection(entry: Entry, control: number, section: Numbering): Violation | undefined {
  const { row } = entry;
  const values = { section: section.name };
  if (hasPlate(entry) && !section.hasPlates) return violation("no-plates", row, entry.issued ? 8 : 10, values);
  if (!showsControl(section, control)) return violation("outside-section", row, 4, { ...values, value: control });
  const value = tokensOf(entry)?.numbers.find((token) => !ownsToken(section, token));
  return value === undefined ? undefined : violation("outside-section", row, 8, { ...values, value });
}

/**
 * §2.4 a and c for the figures of one row. The row above, columns 4 and 6 and columns 8 and 10 each tell what the boxes
 * showed; the witness that stands alone is blamed, and the count goes on from the others.
 */
export function countRow(
  entry: Entry,
  move: Move | undefined,
  count: Count,
  { gap, section }: Scale,
): { count: Count; violations: Violation[] } {
  const { row, askerControl, granterControl, issued, received } = entry;
  const { next, last } = count;
  const written = controlsOf(entry);
  const readings = entry.directions.flatMap((direction) =>
    [issued, received].flatMap((tokens) => {
      const top = move && tokens && topToken(tokens, direction);
      return top === undefined ? [] : [{ direction, tokens, control: top + gapFor(gap, direction) }];
    }),
  );
  const reading =
    readings.find(({ control }) => written.includes(control)) ??
    readings.find(({ control }) => next.includes(control)) ??
    readings[0];
  const direction = reading?.direction ?? entry.directions[0] ?? 1;
  const tokens = reading?.tokens ?? tokensOf(entry);
  const byToken = reading?.control;

  // The token that is handed on never reaches the box, which goes on showing the old number.
  const waits = move?.takesOver || (!move && entry.cues.includes("handed-on"));
  const allowed = waits && last ? [last.control, ...next] : next;
  const control =
    (waits ? (byToken ?? next[0]) : undefined) ??
    written.find((one) => one === byToken && next.includes(one)) ??
    [...written, byToken].find((one) => one !== undefined && next.includes(one)) ??
    written.find((one) => one === byToken) ??
    written[0] ??
    byToken ??
    next[0];
  if (control === undefined) return { count, violations: [] };

  const found: (Violation | undefined)[] = [];
  const differ = written.length === 2 && askerControl !== granterControl;
  const excused = waits ? written.every((one) => allowed.includes(one)) : isFollowing(entry, direction, count);
  if (differ && !excused) {
    const values = { asker: cellAt(entry, 4), granter: cellAt(entry, 6) };
    found.push(violation("controls-differ", row, askerControl === control ? 6 : 4, values));
  }
  const [shown] = written;
  if (shown !== undefined && next.length > 0 && !written.some((one) => allowed.includes(one))) {
    const values = { train: trainName(entry), shown, expected: next.join("/"), other: count.row };
    found.push(violation("jump", row, askerControl === undefined ? 6 : 4, values));
  }
  if (tokens && byToken !== undefined)
    found.push(checkTokens(entry, tokens, control - gapFor(gap, direction), direction));
  if (section && !found.some(Boolean)) found.push(checkSection(entry, control, section));

  const starts = next.includes(control) ? [control] : [...new Set([control, byToken ?? control])];
  const carried = move ? tokensCarried(entry, tokens) : [0];
  const ahead = last?.direction === direction ? last.tokens : 0;
  return {
    violations: found.filter((one) => one !== undefined),
    count: {
      next: [...new Set(starts.flatMap((start) => carried.map((moved) => start + moved * direction)))],
      row,
      last: move ? { entry, control, direction, tokens: ahead + (tokens?.numbers.length ?? 1) } : last,
    },
  };
}
