import { fold } from "../../../core/text.js";
import { parseMessage } from "../../language/commands/parse.js";
import type { CommandTable } from "../../language/commands/table.js";

const MAX_LENGTH = 24;

const cut = (name: string, length: number): string => name.slice(0, length).replace(/-$/, "");

/** A file's name as a drill's: `Mers luni.csv` becomes `mers-luni`. */
export function nameOf(file: string): string {
  const words = fold(file.replace(/^.*[\\/]|\.[^.]*$/g, "")).match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-");
  return cut(/^[a-z]/.test(name) ? name : ["timetable", ...words].join("-"), MAX_LENGTH);
}

/** `/drill examen` asks for an exam, not for a drill of that name. */
export const isStartable = (table: CommandTable, name: string): boolean =>
  ["", " manual"].every((more) => {
    const parsed = parseMessage(table, `/drill ${name}${more}`, {});
    return parsed.kind === "command" && parsed.args.name === name;
  });

/** The name itself where it will do, or else the nearest that will. */
export const usableName = (name: string, willDo: (name: string) => boolean): string =>
  [name, `${cut(name, MAX_LENGTH - 2)}-1`, cut(`my-${name}`, MAX_LENGTH)].find(willDo) ?? name;
