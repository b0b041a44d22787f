import { startDrill } from "../../../core/drill/decide.js";
import type { Railway } from "../../../core/drill/railway.js";
import { Run } from "../../../core/drill/run.js";
import { type Finding, type Phrase, phrase } from "../../../core/phrase.js";
import { DAY, parseTime, timeOfDay } from "../../../core/time.js";
import type { Scenario } from "../../conversation/catalogue/scenario.js";
import { ScriptError, type ScriptLine, scriptOf, startOf } from "../../conversation/catalogue/script.js";
import type { CommandTable } from "../../language/commands/table.js";
import { atLine, type Source, UploadError } from "./fault.js";

const NOBODY = { id: "", name: "", room: "" };
const LONGEST_DRILL = 3 * DAY;

const told = ({ holds, next }: Finding): Phrase => phrase("upload-refused", { holds, next });

function linesOf(table: CommandTable, railway: Railway, scenario: Scenario, source: Source): ScriptLine[] {
  try {
    return scriptOf(table, railway, scenario);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    const { fault, path } = error;
    const key = !fault ? "not-instructor" : "typed" in fault ? "word" : "missing";
    throw new UploadError(atLine(source.lineOf(path), phrase(`upload-script-${key}`, { ...fault })));
  }
}

/** The computer works a drill to its end, so that nobody is given one that cannot be worked. Throws an `UploadError`. */
export function rehearse(table: CommandTable, railway: Railway, scenario: Scenario, source: Source): void {
  const stranger = scenario.posts.findIndex((post) => !railway.posts.includes(post));
  if (stranger >= 0) {
    const cause = phrase("upload-among", { field: "posts", values: railway.posts });
    throw new UploadError(atLine(source.lineOf(["posts", stranger]), cause));
  }
  const script = linesOf(table, railway, scenario, source);
  const { id: name, control, book = "auto", passMark } = scenario;
  const start = startOf(scenario);
  const setup = {
    railway: railway.id,
    name,
    mode: "guided",
    manual: true,
    book,
    start,
    control,
    passMark,
    script,
  } as const;
  const run = startDrill(railway, setup, NOBODY, 0);
  if (!(run instanceof Run)) throw new UploadError(atLine(source.lineOf(["control"]), told(run)));
  for (let due = run.nextDue(); due !== undefined && due < start + LONGEST_DRILL; due = run.nextDue())
    run.advanceTo(due);

  const refusals = run.events
    .filter((event) => event.type === "script-advanced")
    .flatMap(({ refused }, index) =>
      refused ? [atLine(source.lineOf(script[index]?.path ?? []), told(refused))] : [],
    );
  if (refusals.length > 0) throw new UploadError(...refusals);
  const takeover = parseTime(scenario.takeover ?? "");
  if (run.drill.ended && takeover !== undefined && start + timeOfDay(takeover - start) >= run.now) {
    const cause = phrase("upload-takeover-late", { from: { time: start }, until: { time: run.now } });
    throw new UploadError(atLine(source.lineOf(["takeover"]), cause));
  }
  if (run.drill.ended) return;
  const standing = railway.status(run.drill.railway, { ...run.situation, posts: railway.posts });
  throw new UploadError(phrase("upload-unworkable", { time: { time: run.now } }), ...standing);
}
