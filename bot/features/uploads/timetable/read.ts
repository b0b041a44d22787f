import { type Phrase, phrase } from "../../../../core/phrase.js";
import { DAY, HOUR, MINUTE, makeTime, type Time, timeOfDay } from "../../../../core/time.js";
import { MAX_TRAINS_IN_FILE } from "../../../conversation/catalogue/scenario.js";
import type { Sheet, TableRow } from "../../../formats/tables/read.js";
import { paramKey } from "../../../language/commands/params.js";
import { writeCommand } from "../../../language/commands/write.js";
import { atLine, type Source, UPLOAD_LIMITS, UploadError } from "../fault.js";
import { columnsOf, type Form, headerAt } from "./columns.js";
import { momentsOf } from "./day.js";
import { type Booked, isAside, trainIn } from "./trains.js";

/** Time for the first train's entry window, and for reading the briefing. */
const LEAD = 10 * MINUTE;
const LONGEST = 46 * HOUR;
const MOST_NAMED = 12;

const some = <T>(items: readonly T[]) => (items.length > MOST_NAMED ? [...items.slice(0, MOST_NAMED), "…"] : items);

/** A sheet may hold a table for each direction, each under its own header. What is above the first is a title. */
function tablesIn(form: Form, rows: readonly TableRow[]) {
  const tables: { line: number; headings: string[]; body: TableRow[]; aside: TableRow[] }[] = [];
  let bodyFrom = 0;
  for (const [at, row] of rows.entries()) {
    if (at < bodyFrom) continue;
    const header = headerAt(form.train, row, rows[at + 1]);
    const table = tables.at(-1);
    if (header) {
      tables.push({ line: row.line, headings: header.headings, body: [], aside: [] });
      bodyFrom = at + header.rows;
    } else table?.[isAside(form, table.headings, row) ? "aside" : "body"].push(row);
  }
  return tables;
}

function findTimetable(form: Form, sheets: readonly Sheet[]) {
  const size = sheets.flatMap(({ rows }) => rows).reduce((sum, { cells }) => sum + cells.join("").length, 0);
  if (size > UPLOAD_LIMITS.kilobytes * 1024) throw new UploadError(phrase("upload-too-big", UPLOAD_LIMITS));
  const headed = sheets
    .map(({ name, rows }) => ({ name, tables: tablesIn(form, rows) }))
    .filter(({ tables }) => tables[0]);
  const [sheet, ...others] = headed.filter(({ tables }) => tables.some(({ body }) => body.length > 0));
  if (sheet) return { ...sheet, others: others.map(({ name }) => name) };
  const line = headed[0]?.tables[0]?.line;
  const headings = Object.entries(form.train.params).map(([name, param]) => phrase(paramKey(name, param)));
  throw new UploadError(line ? atLine(line, phrase("upload-no-trains")) : phrase("upload-no-header", { headings }));
}

/** A line of a drill file, with hours past 24 for a train after the first midnight. */
function lineFor({ train }: Form, { args }: Booked, moment: Time): string {
  const line = writeCommand(train, args, "en").replace(/^\S+ ?/, "");
  const clock = makeTime(moment);
  return moment < DAY ? line : line.replaceAll(clock, `${Math.floor(moment / HOUR)}${clock.slice(2)}`);
}

function schedule(form: Form, trains: readonly Booked[]) {
  const timed = trains.flatMap((train) => (train.first ? [{ ...train.first, way: `${train.args.from}`, train }] : []));
  const moments = momentsOf(timed);
  const [first = LEAD, last = LEAD] = moments.length > 0 ? [Math.min(...moments), Math.max(...moments)] : [];
  const tooLate = timed[moments.findIndex((moment) => moment - first > LONGEST)];
  if (tooLate)
    throw new UploadError(atLine(tooLate.train.line, phrase("timetable-too-long", { hours: LONGEST / HOUR })));
  const start = timeOfDay(first - LEAD);
  const shift = start + LEAD - first;
  const momentOf = new Map(timed.map(({ train }, at) => [train, (moments[at] ?? 0) + shift]));
  const nextDay = timed.filter((_, at) => (moments[at] ?? 0) >= DAY).map(({ train }) => String(train.args.train));
  return {
    start,
    timetable: trains.map((train) => lineFor(form, train, momentOf.get(train) ?? 0)),
    remarks: [
      phrase("timetable-span", { last: { time: last } }),
      ...(nextDay.length > 0 ? [phrase("timetable-next-day", { trains: some(nextDay) })] : []),
    ],
  };
}

/**
 * Finds a timetable in a file. `unused` is known before any train is read, so that a refusal can name it too. Both this
 * and `drill` throw an `UploadError`.
 */
export function readTimetable(sheets: readonly Sheet[], form: Form) {
  const sheet = findTimetable(form, sheets);
  const rows = sheet.tables.flatMap(({ body }) => body);
  const tooMany = rows.length > MAX_TRAINS_IN_FILE;
  const tables = sheet.tables.map((table) => ({
    ...table,
    ...columnsOf(form, table.line, table.headings, table.body.slice(0, MAX_TRAINS_IN_FILE)),
  }));
  const columns = [
    ...new Set(tables.flatMap((table) => table.columns.flatMap(({ name, holds }) => (holds ? [] : name)))),
  ];
  const skipped = tables.flatMap(({ aside }) => aside.map(({ line }) => String(line)));
  const unused: Phrase[] = [
    ...(columns.length > 0 ? [phrase("upload-ignored-columns", { columns })] : []),
    ...(skipped.length > 0 ? [phrase("timetable-skipped-rows", { rows: some(skipped) })] : []),
    ...(sheet.others.length > 0
      ? [phrase("table-other-sheets", { sheet: sheet.name, others: some(sheet.others) })]
      : []),
  ];

  function drill(id: string): { source: Source; remarks: Phrase[] } {
    if (tooMany) throw new UploadError(phrase("timetable-too-many", { count: rows.length, limit: MAX_TRAINS_IN_FILE }));
    const doubts = tables.flatMap((table) => table.doubts);
    if (doubts.length > 0) throw new UploadError(...doubts);
    const trains = tables.flatMap(({ columns, body }) => body.map((row) => trainIn(form, columns, row)));
    const { start, timetable, remarks } = schedule(form, trains);
    const { railway } = form;
    const content = {
      id,
      railway: railway.id,
      title: id,
      briefing: railway.name,
      posts: railway.posts.slice(0, 1),
      start: makeTime(start),
      standing: 0,
      timetable,
    };
    const lineOf: Source["lineOf"] = ([field, index]) =>
      (field === "timetable" && trains[Number(index)]?.line) || (tables[0]?.line ?? 1);
    const readAs = [...new Map(trains.flatMap((train) => train.readAs))];
    const names = readAs.map(([typed, place]) => phrase("timetable-name-as", { typed, place }));
    if (names.length > 0) remarks.push(phrase("timetable-names", { names: some(names) }));
    return { source: { content, lineOf }, remarks };
  }
  return { unused, drill };
}
