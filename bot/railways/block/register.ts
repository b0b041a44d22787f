import { type BlockState, type RegisterRow, register } from "../../../core/block/index.js";
import { type Phrase, phrase } from "../../../core/phrase.js";
import { makeTime } from "../../../core/time.js";
import type { Answer } from "../../conversation/command.js";
import { makeCsv } from "../../formats/tables/write.js";
import type { Speaker } from "../../language/speaker.js";

const ROWS_ON_PAGE = 15;
const TIMES = ["granted", "entered", "left", "released"] as const;

const title = (column: string): Phrase => phrase(`block-register-${column}`);

function describe(row: RegisterRow): Phrase {
  const cells = TIMES.flatMap((column) => {
    const time = row[column];
    return time === undefined ? [] : phrase("block-register-cell", { title: title(column), time: { time } });
  });
  if (row.keyed) cells.push(title("keyed"));
  return phrase("block-register-row", { train: row.train, section: row.section, cells });
}

function asCsv(rows: readonly RegisterRow[], speaker: Speaker): Uint8Array {
  const head = ["train", "section", ...TIMES, "keyed"].map((column) => speaker.say(title(column)));
  const body = rows.map((row) => [
    row.train,
    row.section,
    ...TIMES.map((column) => row[column]).map((time) => (time === undefined ? "" : makeTime(time))),
    row.keyed ? "x" : "",
  ]);
  return makeCsv([head, ...body]);
}

/** Shows the last page unless another is asked for. */
export function showRegister(state: BlockState, args: { format?: "csv"; page?: number }, speaker: Speaker): Answer {
  const rows = register(state);
  const count = rows.length;
  if (count === 0) return { lines: [phrase("block-register-empty")] };
  if (args.format === "csv") {
    const heading = phrase("block-register-title", { first: 1, last: count, count });
    const file = { name: "register.csv", kind: "document", data: asCsv(rows, speaker) } as const;
    return { lines: [heading], files: [file] };
  }
  const pages = Math.ceil(count / ROWS_ON_PAGE);
  const page = Math.min(args.page ?? pages, pages);
  const skipped = (page - 1) * ROWS_ON_PAGE;
  const shown = rows.slice(skipped, skipped + ROWS_ON_PAGE);
  const others = [page - 1, page + 1].filter((other) => other >= 1 && other <= pages);
  return {
    lines: [
      phrase("block-register-title", { first: skipped + 1, last: skipped + shown.length, count }),
      ...shown.map(describe),
    ],
    suggestions: others.map((other) => ({ action: { verb: "register", page: other } })),
  };
}
