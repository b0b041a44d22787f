import { type Count, countRow, type Scale } from "./count.js";
import { cellAt, controlsOf, type Entry, hasRun, tokensOf, trainColumn, trainName } from "./entry.js";
import { isPaired, type Move, underWay } from "./moves.js";
import { TOKENS } from "./numbering.js";
import { type Violation, violation } from "./violation.js";

// The telegrams that resume token working mention written authorities too.
const suspends = ({ cues }: Entry): boolean => cues.includes("suspended") && !cues.includes("resumed");

/** The rows that a suspension follows before any other token goes out. */
function beforeSuspension(entries: readonly Entry[], moves: ReadonlyMap<Entry, Move>): Set<Entry> {
  const rows = new Set<Entry>();
  let coming = false;
  for (const entry of entries.toReversed()) {
    coming ||= suspends(entry);
    if (coming) rows.add(entry);
    if (moves.has(entry)) coming = false;
  }
  return rows;
}

/** §2.4 c for what is left empty, and for columns 8 and 10. `open`: its tokens may still be out, or lost. */
function checkPairs(move: Move, open: boolean): Violation[] {
  const { entry } = move;
  const { row, issued, received } = entry;
  const isEmpty = (column: number) => cellAt(entry, column) === "";
  const train = trainName(entry);
  const found: Violation[] = [];
  const noControl = [4, 6].find(isEmpty);
  if (noControl && !isPaired(move)) found.push(violation("no-control", row, noControl, { train }));
  if (isEmpty(8) && !move.takesOver) found.push(violation("no-token", row, 8, { train }));
  if (isEmpty(10) && !move.handsOn && !open) found.push(violation("no-token", row, 10, { train }));
  if (issued && received) {
    const [out, back] = [issued.numbers, received.numbers];
    const enough = back.length === out.length || (open && back.length > 0 && (issued.fraction || !entry.arrived));
    if (!enough || !back.every((token) => out.includes(token))) {
      found.push(violation("tokens-differ", row, 10, { issued: cellAt(entry, 8), received: cellAt(entry, 10) }));
    }
  }
  return found;
}

/** A failed train may bring its token back to where it started (§7), and an empty box has to be refilled (§5.7). */
function afterSuspension(count: Count, { section }: Scale): Count {
  const emptied = count.next.some((control) => section && (control - section.firstControl) % TOKENS === 0);
  if (emptied || count.next.length === 0) return { ...count, next: [] };
  const { last } = count;
  return last ? { ...count, next: [...new Set([...count.next, last.control])] } : count;
}

/** Follows the control number and the system of working down the book: §2.4 a and c, with §4, §6 and §7. */
export function checkSequence(entries: readonly Entry[], moves: ReadonlyMap<Entry, Move>, scale: Scale): Violation[] {
  const [running, interrupted] = [underWay(moves), beforeSuspension(entries, moves)];
  const violations: Violation[] = [];
  let count: Count = { next: [], row: 0 };
  // A page may open in the middle of a suspension.
  let working: "unknown" | "tokens" | "written" = "unknown";
  for (const entry of entries) {
    const { row, cues } = entry;
    const train = trainName(entry);
    const controls = controlsOf(entry);
    let move = moves.get(entry);
    if (move) {
      if (working === "written") violations.push(violation("not-resumed", row, 8, { train }));
      working = "tokens";
    } else if (tokensOf(entry)) {
      violations.push(violation("cancelled-with-token", row, entry.issued ? 8 : 10, { train }));
    } else if (hasRun(entry) && working !== "written" && !interrupted.has(entry)) {
      if (controls.length > 0) move = { entry, takesOver: false, handsOn: true, crosses: false };
      else if (working === "tokens" && !cues.includes("written")) {
        violations.push(violation("not-suspended", row, trainColumn(entry), { train }));
      }
    }
    // A request that was never granted proves nothing: the numbers may have differed, which is why.
    if (move || (controls.length === 2 && !hasRun(entry) && working !== "written")) {
      const counted = countRow(entry, move, count, scale);
      count = counted.count;
      violations.push(...counted.violations);
    }
    if (move) {
      const owing = entry.arrived === undefined || entry.received !== undefined;
      violations.push(...checkPairs(move, interrupted.has(entry) || (running.has(entry) && owing)));
    }
    if (cues.includes("suspended") || cues.includes("resumed")) {
      if (working !== "written") count = afterSuspension(count, scale);
      working = suspends(entry) ? "written" : "tokens";
    }
  }
  return violations;
}
