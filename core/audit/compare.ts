import { fold } from "../text.js";
import { parseTrains } from "./cells.js";
import { cellAt, type Entry, FIGURE_COLUMNS, parseCell, trainColumn, trainName } from "./entry.js";
import { type Violation, violation } from "./violation.js";

export interface Side {
  readonly name: string;
  readonly entries: readonly Entry[];
  /** Rows whose arrival may not have been telegraphed yet. */
  readonly underWay: ReadonlySet<Entry>;
}

const COMPARED = [1, 2, ...FIGURE_COLUMNS];

function meaning(entry: Entry, column: number): string {
  const text = cellAt(entry, column);
  if (text === "") return "";
  if (column <= 2) return fold(parseTrains(text).join("/")).replace(/\.$/, "");
  // Each station words a refusal in its own way.
  return JSON.stringify(parseCell(column, text) ?? (entry.unreadable.includes(column) ? fold(text) : "words"));
}

const keyOf = (columns: readonly number[]) => (entry: Entry) => {
  const values = columns.map((column) => meaning(entry, column));
  return values.some(Boolean) ? values.join("|") : undefined;
};

/** From the surest sign that two rows are one train to the weakest, so that a missing row shifts nothing. */
const LIKENESSES = [COMPARED, [1, 2, 9], [1, 2, 3], [1, 2], [9, 11], [3, 5]].map(keyOf);

function match(ours: readonly Entry[], theirs: readonly Entry[]): Map<Entry, Entry> {
  const pairs = new Map<Entry, Entry>();
  const free = new Set(theirs);
  for (const likeness of LIKENESSES) {
    const waiting = new Map<string | undefined, Entry[]>();
    for (const entry of [...free].reverse()) {
      const key = likeness(entry);
      if (key && !waiting.get(key)?.push(entry)) waiting.set(key, [entry]);
    }
    for (const entry of ours) {
      const twin = pairs.has(entry) ? undefined : waiting.get(likeness(entry))?.pop();
      if (twin && free.delete(twin)) pairs.set(entry, twin);
    }
  }
  return pairs;
}

const awaitsNews = (side: Side, entry: Entry, column: number): boolean =>
  column >= 10 && side.underWay.has(entry) && !cellAt(entry, 10) && !cellAt(entry, 11);

/** §2.4 d: columns 1–6 and 8–11 agree in the two stations' books. A difference is listed once, under the first. */
export function compareBooks(first: Side, second: Side): [Violation[], Violation[]] {
  const trainsOf = (side: Side) => side.entries.filter((entry) => !entry.isLine);
  const pairs = match(trainsOf(first), trainsOf(second));
  const matched = new Set([...pairs].flat());
  const lone = (side: Side, other: Side) =>
    trainsOf(side)
      .filter((entry) => !matched.has(entry))
      .map((entry) =>
        violation("not-in-other", entry.row, trainColumn(entry), { train: trainName(entry), book: other.name }),
      );
  const differences = [...pairs].flatMap(([ours, theirs]) =>
    COMPARED.filter((column) => meaning(ours, column) !== meaning(theirs, column))
      .filter((column) => !awaitsNews(first, ours, column) && !awaitsNews(second, theirs, column))
      .map((column) =>
        violation("books-differ", ours.row, column, {
          train: trainName(ours),
          here: cellAt(ours, column).slice(0, 40) || "—",
          there: cellAt(theirs, column).slice(0, 40) || "—",
          book: second.name,
          other: theirs.row,
        }),
      ),
  );
  return [[...differences, ...lone(first, second)], lone(second, first)];
}
