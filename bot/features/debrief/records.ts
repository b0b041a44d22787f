import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import { ruleCard } from "../../conversation/replies/composer.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { citation } from "../../language/citation.js";
import { choice, flag, optional } from "../../language/commands/params.js";
import { calendarDate } from "../../language/dates.js";
import type { Result } from "../../store/documents.js";
import { isPassed, startSuggestion } from "../course/course.js";

const LATEST_SHOWN = 8;
const WEAKEST_SHOWN = 4;

const verdictOf = ({ passed, ending }: Result) =>
  phrase(passed ? "progress-passed" : ending === "finished" ? "progress-failed" : "progress-unfinished");

function progress({ profile, catalogue, speaker, sender }: Context): Answer {
  const { results = [], weakness = {} } = profile;
  const course = catalogue.course();
  const open = course.filter((scenario) => !isPassed(results, scenario));
  const weakest = Object.entries(weakness)
    .filter(([, count]) => count > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, WEAKEST_SHOWN);
  const resultLine = (result: Result) =>
    phrase("progress-result", {
      date: calendarDate(result.endedAt),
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

async function exportResults(context: Context): Promise<Answer> {
  if (!(await context.mayInstruct()))
    return refusal(phrase("results-instructor-only", { command: command({ verb: "progress" }) }));
  const { drills = [], people = [] } = context.received.record;
  const { say, text } = context.speaker;
  const found: { name: string; result: Result }[] = [];
  for (const person of people) {
    const { name = "", results = [] } = (await context.services.store.people.get(person)) ?? {};
    found.push(...results.filter(({ drill }) => drills.includes(drill)).map((result) => ({ name, result })));
  }
  const rows = found
    .sort((a, b) => a.result.endedAt - b.result.endedAt)
    .map(({ name, result }) => [
      calendarDate(result.endedAt),
      String(drills.indexOf(result.drill) + 1),
      name,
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

async function forget(context: Context, sure: boolean | undefined): Promise<Answer> {
  if (!sure) {
    const action = { verb: "forget", sure: true };
    const question = phrase("forget-sure", { count: context.profile.results?.length ?? 0, command: command(action) });
    return { lines: [question], suggestions: [{ label: phrase("button-forget"), action }] };
  }
  const { store } = context.services;
  for (const room of new Set(context.profile.results?.map((result) => result.room))) {
    await store.rooms.update(room, (record = {}) => ({
      ...record,
      people: record.people?.filter((id) => id !== context.sender.id),
    }));
  }
  await store.people.erase(context.sender.id);
  return { lines: [phrase("forget-done")] };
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
  botCommand({
    name: "forget",
    drastic: () => true,
    topic: "settings",
    params: { sure: flag({ key: "forget-param-sure" }) },
    run: ({ sure }, context) => forget(context, sure),
  }),
];
