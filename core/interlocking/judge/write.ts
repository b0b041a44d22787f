import { command, type Finding } from "../../phrase.js";
import { makeRoman, parseRoman } from "../../text.js";
import { makeTime, parseTime } from "../../time.js";
import { IMPIEGAT } from "../layout/layout.js";
import { finding } from "../layout/rules.js";
import type { ActionOf } from "../state/actions.js";
import { BOOK_COLUMNS, type BookColumn, type Scene, type StationEvent } from "../state/state.js";
import { factFor } from "../traffic/book.js";
import { findTrain } from "../traffic/trains.js";
import { carriedOut, invalid, type Verdict } from "./verdict.js";

const MAX_CORRECTIONS = 9;

function readValue(column: BookColumn, text: string): string | undefined {
  if (column === 3) {
    const line = /^[1-9]$/.test(text) ? Number(text) : parseRoman(text);
    return line ? makeRoman(line) : undefined;
  }
  const time = parseTime(text);
  return time === undefined ? undefined : makeTime(time);
}

/** Reads `3=II 4=10:15`. */
function parseCells(text: string): Map<BookColumn, string> | undefined {
  const [before, ...parts] = text.split(/(?:^|[\s,;])(\d+)\s?=/);
  const cells = new Map<BookColumn, string>();
  for (let index = 0; index < parts.length; index += 2) {
    const column = BOOK_COLUMNS.find((known) => known === Number(parts[index]));
    const value = column && readValue(column, (parts[index + 1] ?? "").replace(/[,;]/g, "").trim());
    if (!column || !value) return undefined;
    cells.set(column, value);
  }
  return before?.trim() || cells.size === 0 ? undefined : cells;
}

export function write({ state }: Scene, { train: id, cells: text }: ActionOf<"write">): Verdict {
  if (state.book === "auto") return invalid("book-is-kept");
  const train = findTrain(state, id) ?? state.past.trains.findLast((past) => past.id === id);
  if (!train) return invalid("no-such-train", { train: id });
  const cells = parseCells(text);
  if (!cells) return invalid("cells-unread", { example: command({ verb: "write", train: id, cells: "3=II 4=10:15" }) });

  const events: StationEvent[] = [];
  const breaches: Finding[] = [];
  for (const [column, value] of cells) {
    const written = train.cells[column] ?? [];
    const right = factFor(train, column)?.value;
    if (value !== right && written.length > MAX_CORRECTIONS) return invalid("cell-full", { column });
    if (value !== right) {
      const values = { train: id, column, value, right: right ?? "" };
      breaches.push({ ...finding([], right ? "cell-wrong" : "cell-early", values), reconstructed: true });
    }
    if (written.at(-1) !== value) events.push({ type: "cell-written", train: id, column, value });
  }
  return carriedOut(IMPIEGAT, events.length > 0 ? events : [{ type: "left-unchanged", part: text }], breaches);
}
