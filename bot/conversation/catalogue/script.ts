import type { Railway, Scripted } from "../../../core/drill/railway.js";
import { HOUR, MINUTE, parseTime, type Time, timeOfDay } from "../../../core/time.js";
import { missingParams } from "../../language/commands/arguments.js";
import { parseMessage } from "../../language/commands/parse.js";
import type { CommandTable } from "../../language/commands/table.js";
import { actionOf } from "../../language/commands/write.js";
import { bookingTimes, clockReadings, firstOf, momentOf, onTheClock } from "./booking-times.js";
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

/** A fault this long before a train of its number is about an earlier run. */
const SAME_RUN = 12 * HOUR;

export const startOf = (scenario: Scenario): Time => parseTime(scenario.start) ?? 0;

/** A drill file's trains and faults as actions, in order of time. Throws a `ScriptError`. */
export function scriptOf(table: CommandTable, railway: Railway, scenario: Scenario): ScriptLine[] {
  const start = startOf(scenario);
  const read = (text: string, path: ScriptLine["path"]) => {
    const parsed = parseMessage(table, `/${text.trim().replace(/^\//, "")}`, { railway });
    if (parsed.kind === "stuck") throw new ScriptError(path, text, { typed: parsed.stuck.typed });
    const role = parsed.kind === "command" ? railway.roles[parsed.row.name] : undefined;
    if (parsed.kind !== "command" || !role || role === "operator") throw new ScriptError(path, text, undefined);
    const [missing] = missingParams(parsed.row.params, parsed.args);
    if (missing) throw new ScriptError(path, text, { missing });
    return { row: parsed.row, args: parsed.args, path };
  };
  const laterThanStart = (reading: string) => start + timeOfDay((parseTime(reading) ?? 0) - start);
  const trains = scenario.timetable.map((line, index) => {
    const { text, late } = onTheClock(line);
    const { row, args, path } = read(`train ${text}`, ["timetable", index]);
    const moment = momentOf(firstOf(clockReadings(row, args)), late, start);
    const isLater = args.on === undefined || moment - start > scenario.standing * MINUTE;
    const waits = "on" in row.params && args.from === undefined && isLater;
    return { row, args: waits ? { ...args, later: true } : args, path, moment };
  });
  const faults = scenario.faults.map((fault, index) => ({
    ...read(fault.do, ["faults", index]),
    at: laterThanStart(fault.at),
  }));
  const times = bookingTimes(
    trains.map(({ moment }) => moment),
    start,
  );
  const booked = trains.map((train, index) => {
    // A train has to be there for a delay that names it.
    const named = faults.filter(({ args, at }) => args.train === train.args.train && train.moment - at < SAME_RUN);
    return { ...train, at: Math.min(times[index] ?? start, ...named.map(({ at }) => at)) };
  });
  return [...booked, ...faults]
    .map(({ at, row, args, path }) => ({ at, action: actionOf(row.name, args), path }))
    .sort((a, b) => a.at - b.at);
}
