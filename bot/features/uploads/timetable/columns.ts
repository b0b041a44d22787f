// Which argument of `/train` each column of a timetable holds.
import type { Railway } from "../../../../core/drill/railway.js";
import { type Phrase, phrase } from "../../../../core/phrase.js";
import { parseRoman } from "../../../../core/text.js";
import type { TableRow } from "../../../formats/tables/read.js";
import { clip } from "../../../formats/text.js";
import { type Param, paramKey } from "../../../language/commands/params.js";
import type { Signature } from "../../../language/commands/signature.js";
import { wordsOf } from "../../../language/commands/tokens.js";
import { phrasesOf } from "../../../language/commands/vocabulary.js";
import { atLine } from "../fault.js";
import { clockIn, dayIn, isHere, isListed, isNothing, placeWithin, spellingsOf, valueIn } from "./cells.js";

export interface Form {
  readonly train: Signature;
  readonly railway: Railway;
}

export interface Column {
  readonly index: number;
  /** Its heading, or its letter where it has none. */
  readonly name: string;
  /** An argument of `/train`, or `route`, `stop` or `date`. Missing where the column is not used. */
  readonly holds: string | undefined;
}

/** `number` is the train's where no other column is. `other` is known to say nothing of a train's run. */
const MEANINGS = [
  "train",
  "from",
  "to",
  "on",
  "arrives",
  "departs",
  "kind",
  "route",
  "stop",
  "date",
  "number",
  "other",
];

/** "Departure" over places is where a train comes from. */
const AS_PLACE: Readonly<Record<string, string>> = { departs: "from", arrives: "to" };

function meaningOf({ params }: Signature, heading: string): string | undefined {
  const readings = spellingsOf(clip(heading, 80).replaceAll("_", " ")).flatMap((text) => {
    const bare = wordsOf(text.replace(/[([].*[)\]]|[*/]/g, " "));
    return [wordsOf(text), bare, bare.filter((word) => !isListed("timetable-heading-fillers", [word]))];
  });
  for (const words of readings) {
    const own = Object.entries(params).find(([id, param]) =>
      phrasesOf(paramKey(id, param)).some((known) => known.join() === words.join()),
    );
    const meaning = own?.[0] ?? MEANINGS.find((id) => isListed(`timetable-heading-${id}`, words));
    if (meaning) return meaning;
  }
  return undefined;
}

const hasFigures = ({ cells }: TableRow): boolean => cells.some((cell) => /^\d/.test(cell));

/** The headings, if the row opens a table. They may take two rows, as where "Time" spans "Arrival" and "Departure". */
export function headerAt(train: Signature, row: TableRow, below: TableRow | undefined) {
  if (row.cells.filter((cell) => /^\d/.test(cell)).length > 1) return undefined;
  const known = (cells: readonly string[]) => cells.flatMap((cell) => meaningOf(train, cell) ?? []);
  if (!known(row.cells).some((meaning) => meaning === "train" || meaning === "number")) return undefined;
  const lower = below && !hasFigures(below) && known(below.cells).length > 1 ? below.cells : [];
  const headings = Array.from({ length: Math.max(row.cells.length, lower.length) }, (_, index) => {
    const [above = "", under = ""] = [row.cells[index], lower[index]];
    const both = `${above} ${under}`.trim();
    return [both, under, above].find((heading) => meaningOf(train, heading)) ?? both;
  });
  return known(headings).length > 1 ? { headings, rows: lower.length > 0 ? 2 : 1 } : undefined;
}

const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));

/** A cell which shows that the column could hold this argument. */
function sampleOf(id: string, param: Param, cells: readonly string[], railway: Railway): string | undefined {
  const most = (fits: (cell: string) => unknown) =>
    cells.filter(fits).length * 2 >= cells.length ? cells.find(fits) : undefined;
  const isValue = (cell: string) => valueIn(id, param, cell, railway) !== undefined;
  switch (param.kind) {
    case "time": {
      const isTime = (cell: string) => dayIn(cell) === undefined && clockIn(cell) !== undefined;
      const sure = cells.find((cell) => cell.includes(":") && isTime(cell));
      return sure ?? most((cell) => /\d[.,h ]\d|^\d{3,4}$/.test(cell) && isTime(cell));
    }
    case "name":
      return cells.find(isValue) ?? most((cell) => placeWithin(id, param, cell, railway) ?? isHere(cell, railway));
    case "line": {
      const isSerial = cells.length > 1 && cells.every((cell, row) => Number(cell) === row + 1);
      // An x is a tick, not line ten.
      return isSerial ? undefined : most((cell) => /^[1-9]$/.test(String(parseRoman(cell) ?? cell)));
    }
    case "choice":
      return cells.find(isValue);
    default:
      return undefined;
  }
}

/** The columns of one table, and the doubts that must be settled before any of its trains can be trusted. */
export function columnsOf(form: Form, line: number, headings: readonly string[], body: readonly TableRow[]) {
  const { params } = form.train;
  const width = Math.max(headings.length, ...body.map(({ cells }) => cells.length));
  const found = Array.from({ length: width }, (_, index) => {
    const heading = (headings[index] ?? "").replace(/\s+/g, " ");
    const cells = body.map((row) => row.cells[index] ?? "").filter((cell) => !isNothing(cell));
    const sample = (id = "") => params[id] && sampleOf(id, params[id], cells, form.railway);
    let meaning = meaningOf(form.train, heading);
    if (sample(AS_PLACE[meaning ?? ""]) && !cells.some(clockIn)) meaning = AS_PLACE[meaning ?? ""];
    // A rank such as IR is not one of the railway's kinds of train.
    if (meaning === "kind" && !sample("kind")) meaning = "other";
    // Dates that differ move trains, so they must be read or refused.
    if (meaning === "date" && new Set(cells.filter((cell) => /\d{4}|\d[./-]\d+[./-]\d/.test(cell))).size < 2)
      meaning = "other";
    return { index, heading, name: clip(heading, 40) || letterOf(index), cells, meaning, sample };
  }).filter(({ heading, cells }) => heading || cells.length > 0);

  const has = (id: string) => found.some(({ meaning }) => meaning === id);
  const derived: Readonly<Record<string, boolean>> = {
    date: true,
    route: "from" in params && !(has("from") && has("to")),
    stop: "on" in params && has("arrives") !== has("departs"),
  };
  const isMissing = (id: string) =>
    !has(id) &&
    !(params[id]?.kind === "time" && has("stop") && derived.stop) &&
    !(params[id]?.kind === "name" && has("route"));
  const columns = found.map(({ index, name, meaning = "", sample }): Column => {
    // Beside the direction, a timetable may give the far origin, which is no place here.
    const isFar =
      params[meaning]?.kind === "name" &&
      !sample(meaning) &&
      found.some((other) => other.meaning === meaning && other.sample(meaning));
    const holds = meaning === "number" && !has("train") ? "train" : meaning;
    return { index, name, holds: (holds in params || derived[holds]) && !isFar ? holds : undefined };
  });

  const twice = columns.filter(({ holds }, at) => holds && columns.findIndex((other) => other.holds === holds) < at);
  const unknown = found.flatMap(({ name, meaning, sample }): Phrase[] => {
    if (meaning && meaning !== "other") return [];
    const fitting = Object.entries(params).filter(([id, { kind }]) => {
      const typed = sample(id);
      if (typed === undefined) return false;
      // A bare number may be anything, so it is doubted only under an unknown heading where its argument is missing.
      const isPlain = (kind === "time" && !/^[1-9]\d*$/.test(typed)) || kind === "name";
      return meaning ? isMissing(id) && (kind === "name" || typed.includes(":")) : isPlain || isMissing(id);
    });
    const typed = sample(fitting[0]?.[0]);
    const words = fitting.map(([id, param]) => phrase(param.kind === "line" ? "param-line" : paramKey(id, param)));
    return typed ? [phrase("timetable-which-column", { column: name, typed: clip(typed, 40), headings: words })] : [];
  });
  const doubts = [...twice.map(({ name }) => phrase("upload-column-twice", { column: name })), ...unknown];
  return { columns, doubts: doubts.map((doubt) => atLine(line, doubt)) };
}
