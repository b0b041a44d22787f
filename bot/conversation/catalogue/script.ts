import type { Railway, Scripted } from "../../../core/drill/railway.js";
import { parseTime, type Time, timeOfDay } from "../../../core/time.js";
import { missingParams } from "../../language/commands/arguments.js";
import { parseMessage } from "../../language/commands/parse.js";
import type { CommandTable } from "../../language/commands/table.js";
import { actionOf } from "../../language/commands/write.js";
import type { Scenario } from "./scenario.js";

/** A line of a drill file that is not a command that an instructor could give. */
export class ScriptError extends Error {
  constructor(
    /** Where it stands in the file, such as `["timetable", 2]`. */
    readonly path: readonly (string | number)[],
    readonly text: string,
    /** The word that could not be read, or else the argument that is missing. */
    readonly fault: { readonly typed: string } | { readonly missing: string } | undefined,
  ) {
    super(`The line "${text}" at ${path.join(".")} cannot be read: ${JSON.stringify(fault)}.`);
  }
}

export interface ScriptLine extends Scripted {
  readonly path: readonly (string | number)[];
}

export const startOf = (scenario: Scenario): Time => parseTime(scenario.start) ?? 0;

/** A drill file's trains and faults as actions, in order of time. Throws a `ScriptError`. */
export function scriptOf(table: CommandTable, railway: Railway, scenario: Scenario): ScriptLine[] {
  const start = startOf(scenario);
  const read = (at: Time, text: string, path: ScriptLine["path"]): ScriptLine => {
    const parsed = parseMessage(table, `/${text.trim().replace(/^\//, "")}`, { railway });
    if (parsed.kind === "stuck") throw new ScriptError(path, text, { typed: parsed.stuck.typed });
    const role = parsed.kind === "command" ? railway.roles[parsed.row.name] : undefined;
    if (parsed.kind !== "command" || !role || role === "operator") throw new ScriptError(path, text, undefined);
    const [missing] = missingParams(parsed.row.params, parsed.args);
    if (missing) throw new ScriptError(path, text, { missing });
    return { at, action: actionOf(parsed.row.name, parsed.args), path };
  };
  const laterThanStart = (reading: string) => start + timeOfDay((parseTime(reading) ?? 0) - start);
  return [
    ...scenario.timetable.map((train, index) => read(start, `train ${train}`, ["timetable", index])),
    ...scenario.faults.map((fault, index) => read(laterThanStart(fault.at), fault.do, ["faults", index])),
  ].sort((a, b) => a.at - b.at);
}
