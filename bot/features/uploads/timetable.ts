import type { Railway } from "../../../core/drill/railway.js";
import { phrase } from "../../../core/phrase.js";
import { MINUTE, makeTime, occurrence } from "../../../core/time.js";
import { readTable, type TableRow } from "../../formats/tables/read.js";
import { parseArguments } from "../../language/commands/arguments.js";
import { paramKey } from "../../language/commands/params.js";
import type { Args, Signature } from "../../language/commands/signature.js";
import { wordsOf } from "../../language/commands/tokens.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { writeCommand } from "../../language/commands/write.js";
import { atLine, type Source, UploadError } from "./fault.js";

/** Time for the first train's entry window, and for reading the briefing. */
const LEAD = 10 * MINUTE;

const NOTHING = /^([-–—]|n\/?an?|null|none)?$/i;

/** The argument of `/train` that a heading names, in any language. */
function paramHeaded(train: Signature, heading: string): string | undefined {
  const whole = wordsOf(heading.replaceAll("_", " "));
  const words = whole.filter((word) => !phrasesOf("upload-heading-fillers", true).some(([filler]) => filler === word));
  const isHeading = (key: string) =>
    phrasesOf(key).some((known) => [whole.join(), words.join()].includes(known.join()));
  const entries = Object.entries(train.params);
  const named = entries.find(([id, param]) => isHeading(paramKey(id, param)) || isHeading(`upload-heading-${id}`));
  return (named ?? entries.find(([, param]) => param.kind === "line" && isHeading("param-line")))?.[0];
}

function trainIn(
  train: Signature,
  railway: Railway,
  header: TableRow,
  columns: readonly (string | undefined)[],
  row: TableRow,
): Args {
  const args: Record<string, Args[string]> = {};
  for (const [index, cell] of row.cells.entries()) {
    const id = columns[index];
    const param = id === undefined ? undefined : train.params[id];
    if (id === undefined || !param || NOTHING.test(cell)) continue;
    if (param.kind === "flag") {
      args[id] = !phrasesOf("upload-no", true).some((no) => no.join() === wordsOf(cell).join());
      continue;
    }
    // A spreadsheet turns 21 into 21.0 where it has been a decimal column.
    const text = param.kind === "time" ? clockReading(cell) : cell.replace(/^(\d+)[.,]0+$/, "$1");
    const parsed = parseArguments({ [id]: { ...param, keyed: undefined } }, text, { railway });
    if (!("args" in parsed) || parsed.args[id] === undefined) {
      throw new UploadError(
        atLine(row.line, phrase("upload-bad-cell", { column: header.cells[index] ?? "", typed: cell.slice(0, 40) })),
      );
    }
    args[id] = parsed.args[id];
  }
  return args;
}

/** Spreadsheets also write `10,21`, `10:21:00` and `2:05 PM`. */
function clockReading(cell: string): string {
  const [, hours, minutes, half] = /^(\d\d?)[:., ](\d\d)(?::00)?\s*(?:([ap])\.?m\.?)?$/i.exec(cell) ?? [];
  if (hours === undefined) return cell;
  return `${half ? (Number(hours) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : hours}:${minutes}`;
}

/** Makes a drill of a CSV timetable whose headings are the arguments of `/train`. Throws an `UploadError` or a `TableError`. */
export function readTimetable(bytes: Uint8Array, id: string, railway: Railway, train: Signature) {
  const rows = readTable(bytes);
  const columnsOf = (row: TableRow) => row.cells.map((cell) => paramHeaded(train, cell));
  const isHeader = (row: TableRow) => columnsOf(row).includes("train") && columnsOf(row).filter(Boolean).length > 1;
  const header = rows.find(isHeader);
  if (!header) {
    const headings = Object.entries(train.params).map(([name, param]) => phrase(paramKey(name, param)));
    throw new UploadError(phrase("upload-no-header", { headings }));
  }
  const columns = columnsOf(header);
  const twice = columns.findIndex((column, index) => column !== undefined && columns.indexOf(column) !== index);
  if (twice >= 0)
    throw new UploadError(atLine(header.line, phrase("upload-column-twice", { column: header.cells[twice] ?? "" })));

  const body = rows.slice(rows.indexOf(header) + 1).filter((row) => !isHeader(row));
  if (body.length === 0) throw new UploadError(atLine(header.line, phrase("upload-no-trains")));
  const trains = body.map((row) => trainIn(train, railway, header, columns, row));
  const times = trains.flatMap((args) =>
    Object.keys(args).flatMap((name) => (train.params[name]?.kind === "time" ? [Number(args[name])] : [])),
  );
  const [first = LEAD] = times;
  const content = {
    id,
    railway: railway.id,
    title: id,
    briefing: railway.name,
    posts: railway.posts.slice(0, 1),
    start: makeTime(Math.min(first, ...times.map((time) => occurrence(time, first))) - LEAD),
    timetable: trains.map((args) => writeCommand(train, args, "en").replace(/^\S+ ?/, "")),
  };
  const source: Source = {
    content,
    lineOf: ([field, index]) => (field === "timetable" && body[Number(index)]?.line) || header.line,
  };
  return { source, ignored: header.cells.filter((cell, index) => cell && columns[index] === undefined) };
}
