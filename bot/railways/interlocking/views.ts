import type { Interlocking } from "../../../core/interlocking/index.js";
import { says } from "../../../core/interlocking/layout/rules.js";
import { viewCommands } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { choice, optional } from "../../language/commands/params.js";
import { own, WORKING } from "./actions.js";
import { BOOKS, type BookName } from "./books.js";
import { drawPanel } from "./pictures/panel.js";

const view = viewCommands<Interlocking>(WORKING);

export const viewRows = [
  view<object>({
    name: "panel",
    topic: "operate",
    params: {},
    async run(_args, { railway, drill, turn }, { speaker }) {
      const { station } = railway;
      const title = says("panel-title", { station: station.name, time: { time: turn.now } });
      const lines = [title, ...railway.status(drill.railway, turn)];
      const page = drawPanel({ station, state: drill.railway, now: turn.now }, speaker);
      return { lines, files: [await picture("panel", page, lines.map(speaker.say).join(" "))] };
    },
  }),
  view<{ format?: "csv"; book?: BookName }>({
    name: "register",
    topic: "records",
    params: {
      format: optional(choice("format", ["csv"])),
      book: optional(choice("station-book", Object.keys(BOOKS) as BookName[], own("book"))),
    },
    async run({ format, book = "movements" }, { railway, drill }, { speaker }) {
      const { showBook } = await import("./register.js");
      return showBook(book, BOOKS[book](railway.station, drill.railway), speaker, format === "csv");
    },
  }),
];
