import { parse } from "csv-parse/sync";
import { unguard } from "../../../formats/tables/write.js";

/** The rows of an exported register below its header. */
export const rowsOf = (data) =>
  parse(Buffer.from(data), { bom: true })
    .slice(1)
    .map((row) => row.map(unguard));

/** A row's columns 1–6 and 8–11, with a dot for an empty cell. */
export const figuresOf = (row) => [...row.slice(0, 6), ...row.slice(7, 11)].map((cell) => cell || ".").join(" ");

export const exportedBy = async (chat, who, station = "") =>
  rowsOf((await chat.say(`${who}: /register csv ${station}`)).files[0].data);
