import type { Person } from "../../../core/drill/state.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import { ruleCard } from "../../conversation/replies/composer.js";
import { citation } from "../../language/citation.js";
import { choice, optional } from "../../language/commands/params.js";
import { calendarDate, zoneOf } from "../../language/dates.js";
import { tellApart } from "../../language/namesakes.js";
import type { Result } from "../../store/documents.js";
import { traineesOf } from "../class/class.js";
import { isShared } from "../class/marks.js";
import { instructedClass } from "../class/uploads.js";
import { isPassed, startSuggestion } from "../course/course.js";
import { resultReader } from "../permissions/owners.js";

const LATEST_SHOWN = 8;
const WEAKEST_SHOWN = 4;

const verdictOf = ({ passed, ending }: Result) =>
  phrase(passed ? "progress-passed" : ending === "finished" ? "progress-failed" : "progress-unfinished");

function progress({ profile, catalogue, speaker, sender, received }: Context): Answer {
  const { results = [], weakness = {} } = profile;
  const course = catalogue.course();
  const open = course.filter((scenario) => !isPassed(results, scenario));
  const weakest = Object.entries(weakness)
    .filter(([, count]) => count > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, WEAKEST_SHOWN);
  const resultLine = (result: Result) =>
    phrase("progress-result", {
      date: calendarDate(result.endedAt, zoneOf(received.record)),
      title: course.find(({ id }) => id === result.name)?.title[speaker.language] ?? result.name,
      mode: phrase(`drill-mode-${result.mode}`),
      score: result.score,
      verdict: verdictOf(result),
    });
  const lines: Value[] = [
    phrase("progress-heading", {
      person: sender.name,
      passed: course.length - open.length,
      total: course.length,
      count: results.length,
    }),
    ...results.slice(-LATEST_SHOWN).reverse().map(resultLine),
  ];
  if (weakest.length > 0) {
    const rules = weakest.map(([rule, count]) => phrase("progress-weak-rule", { rule: citation(rule), count }));
    lines.push(phrase("progress-weakest", { rules, command: command({ verb: "quiz" }) }));
  }
  return {
    lines,
    rules: weakest.map(([rule]) => rule),
    suggestions: [
      ...open.slice(0, 1).map((scenario) => startSuggestion(scenario, speaker.language, "button-next-drill")),
      ...weakest.map(([rule]) => ruleCard(rule)),
    ],
  };
}

const COLUMNS = ["date", "number", "person", "drill", "mode", "seed", "posts", "score", "verdict", "breaches"];

/** The room's results, and those of the class that the sender instructs wherever they were earned. */
async function readableResults(context: Context): Promise<{ person: Person; result: Result }[]> {
  const { drills = [], people = [] } = context.received.record;
  const group = await instructedClass(context);
  const trainees = new Map((group ? traineesOf(group) : []).map((member) => [member.id, member]));
  const mayRead = await resultReader(context);
  const found = [];
  for (const id of new Set([...people, ...trainees.keys()])) {
    const { name = "", handle, results = [] } = (await context.services.store.people.get(id)) ?? {};
    const member = trainees.get(id);
    for (const result of results) {
      const isListed = drills.includes(result.drill) || (member && isShared(member, result));
      if (isListed && (await mayRead(id, result))) found.push({ person: { id, name, handle }, result });
    }
  }
  return found;
}

async function exportResults(context: Context): Promise<Answer> {
  const { record } = context.received;
  const { say, text } = context.speaker;
  const found = await readableResults(context);
  const nameOf = tellApart(found.map(({ person }) => person));
  const rows = found
    .sort((a, b) => a.result.endedAt - b.result.endedAt)
    .map(({ person, result }) => [
      calendarDate(result.endedAt, zoneOf(record)),
      String((record.drills ?? []).indexOf(result.drill) + 1 || ""),
      nameOf(person),
      result.name,
      text(`drill-mode-${result.mode}`),
      String(result.seed ?? ""),
      result.posts.join(" "),
      String(result.score),
      say(verdictOf(result)),
      result.breaches.join(" "),
    ]);
  const { makeCsv } = await import("../../formats/tables/write.js");
  const data = makeCsv([COLUMNS.map((column) => text(`results-column-${column}`)), ...rows]);
  return {
    lines: [phrase("results-exported", { count: rows.length })],
    files: [{ name: "results.csv", kind: "document", data }],
  };
}

export const recordCommands = [
  botCommand({ name: "progress", topic: "learn", harmless: true, params: {}, run: (_, context) => progress(context) }),
  botCommand({
    name: "results",
    topic: "instruct",
    harmless: true,
    params: { format: optional(choice("format", ["csv"])) },
    run: (_, context) => exportResults(context),
  }),
];
