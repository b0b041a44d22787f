import type { Railway } from "../../../core/drill/railway.js";
import type { Action } from "../../../core/phrase.js";
import { makeTime } from "../../../core/time.js";
import type { Language } from "../../formats/languages.js";
import { message } from "../messages.js";
import { type Speaker, speakerFor } from "../speaker.js";
import { type Param, paramKey } from "./params.js";
import type { Args, Signature } from "./signature.js";
import { type CommandTable, commandWord } from "./table.js";

export const argsOf = ({ verb: _, ...args }: Action): Args => args;

export const actionOf = (verb: string, args: Args): Action => ({ verb, ...args });

const NUMERIC = ["number", "line", "train"];

/** Whether a value of one could be read as the other. */
const confusable = (a: Param, b: Param) =>
  (a.kind === b.kind && a.kind !== "choice") || (NUMERIC.includes(a.kind) && NUMERIC.includes(b.kind));

export function writeValue(param: Param, value: string | number | boolean, language: Language): string {
  if (param.kind === "time") return makeTime(Number(value));
  return param.kind === "choice" ? message(language, `${param.set}-${value}`) : String(value);
}

function introduced(id: string, param: Param, value: string, language: Language): string {
  return `${message(language, paramKey(id, param))}${param.setting ? "=" : " "}${value}`;
}

/** A command as it would be typed. Reading it back gives the same arguments. */
export function writeCommand(row: Signature, args: Args, language: Language): string {
  const skipped: Param[] = [];
  const words = Object.entries(row.params).flatMap(([id, param]) => {
    const value = args[id];
    if (value === undefined || value === false) {
      if (param.keyed !== "always") skipped.push(param);
      return [];
    }
    if (param.kind === "flag") return message(language, paramKey(id, param));
    const written = writeValue(param, value, language);
    const needsWord = param.keyed || skipped.some((earlier) => confusable(earlier, param));
    return needsWord ? introduced(id, param, written, language) : written;
  });
  return [`/${commandWord(row.name, language)}`, ...words].join(" ");
}

/** A command's pattern, such as `/lever <lever> reverse|normal`. */
export function writeUsage(row: Signature, language: Language): string {
  const words = Object.entries(row.params).map(([id, param]) => {
    const word = message(language, paramKey(id, param));
    const values = param.kind === "choice" && param.values.map((value) => writeValue(param, value, language)).join("|");
    const written = param.keyed ? introduced(id, param, values || "…", language) : values || `<${word}>`;
    if (param.kind === "flag") return `[${word}]`;
    return param.optional ? `[${written}]` : written;
  });
  return [`/${commandWord(row.name, language)}`, ...words].join(" ");
}

/** A speaker that also knows how to write commands. */
export function commandSpeaker(table: CommandTable, language: Language, railway?: Railway): Speaker {
  const writeAction = (action: Action) => {
    const row = table.find(action.verb, railway?.working) ?? table.named(action.verb)[0];
    if (!row) throw new Error(`There is no command "${action.verb}".`);
    return writeCommand(row, argsOf(action), language);
  };
  return speakerFor(language, { railway, writeAction });
}
