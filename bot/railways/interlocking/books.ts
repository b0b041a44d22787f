import type { Station, StationState } from "../../../core/interlocking/index.js";
import { cite, says } from "../../../core/interlocking/layout/rules.js";
import { BOOK_COLUMNS, type Train } from "../../../core/interlocking/state/state.js";
import { cellOf, everyTrain } from "../../../core/interlocking/traffic/book.js";
import { faultName, postWorking } from "../../../core/interlocking/traffic/defects.js";
import type { Phrase, Value } from "../../../core/phrase.js";
import { MINUTE, type Time } from "../../../core/time.js";

/** Every value but the last is struck out. */
export type Cell = readonly Value[];

/** A row of cells, or one line across the page. */
export type Row = { readonly cells: readonly Cell[] } | { readonly across: Phrase };

export interface Book {
  readonly title: Phrase;
  readonly headings: readonly Phrase[];
  readonly rows: readonly Row[];
  readonly notes: readonly Phrase[];
  readonly rules: readonly string[];
}

const headings = (...columns: (string | number)[]) => columns.map((column) => says(`column-${column}`));

function remarkOn({ lost, left, departs, arrived, arrives }: Train): Cell {
  if (lost) return [says("remark-accident")];
  const minutes = Math.floor((left === undefined ? (arrived ?? arrives) - arrives : left - departs) / MINUTE);
  return minutes > 0 ? [says("remark-late", { minutes })] : [];
}

function movements(station: Station, state: StationState): Book {
  const place = (id: string | undefined): Cell => (id ? [{ place: id }] : []);
  const trains = everyTrain(state)
    .filter(({ phase, cells }) => !["coming", "in-sidings"].includes(phase) || Object.keys(cells).length > 0)
    .map((train) => {
      const written = BOOK_COLUMNS.map((column) => cellOf(state, train, column));
      const cells = [[train.id], place(train.from), ...written, place(train.to), remarkOn(train)];
      return { at: train.arrived ?? train.arrival, cells };
    });
  const handovers = state.past.handovers.map(({ at, post, from, to }) => ({
    at,
    across: says("remark-handover", { time: { time: at }, post: { post }, from, to }),
  }));
  return {
    title: says("movements-title", { station: station.name }),
    headings: headings(1, 2, 3, 4, 5, 6, 7),
    rows: [...trains, ...handovers].sort((a, b) => a.at - b.at),
    notes: [says("movements-note")],
    rules: [],
  };
}

function defects(station: Station, state: StationState): Book {
  const when = (duty: { at: Time } | undefined): Cell => (duty ? [{ time: duty.at }] : []);
  const rows = [...state.past.defects, ...state.defects]
    .sort((a, b) => a.at - b.at)
    .flatMap((defect) => {
      const { record, report, repair } = defect.done;
      if (!record) return [];
      const post = { post: postWorking(station, defect) };
      const by = record.by ?? { key: "computer" };
      return [{ cells: [when(defect), [post], [faultName(defect)], [by], when(report), when(repair)] }];
    });
  return {
    title: says("defects-title", { station: station.name }),
    headings: headings("time", "post", "defect", "by", "reported", "repaired"),
    rows,
    notes: [],
    rules: cite(station, "record"),
  };
}

/** The report rests on the defect books, so a defect that was put right but never entered is missing from it. */
function report(station: Station, state: StationState): Book {
  const entered = defects(station, state);
  const open = state.defects.map(faultName);
  return {
    ...entered,
    title: says("report-title", { station: station.name }),
    notes: [
      says("report-count", { count: entered.rows.length }),
      open.length > 0 ? says("open-defects", { list: open }) : says("report-sound"),
      says("report-copies"),
      says("report-signed"),
    ],
    rules: cite(station, "inspection"),
  };
}

export const BOOKS = { movements, defects, report };
export type BookName = keyof typeof BOOKS;
