import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer, Suggestion } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { ruleCard } from "../../conversation/replies/composer.js";
import { withinChat } from "../../conversation/replies/long.js";
import { refusal } from "../../conversation/replies/refusals.js";
import type { Attachment } from "../../formats/message.js";
import { picture } from "../../formats/pictures/picture.js";
import { citation } from "../../language/citation.js";
import { calendarDate } from "../../language/dates.js";
import { type Classmate, instructorsOf, type TrainingClass } from "./class.js";
import { classAction, classCommand, invitation } from "./joining.js";
import { type Standing, standingOf, standingsOf, titleOf } from "./marks.js";
import { drawSheet, sheetsOf } from "./picture.js";
import { GRADES, gradeOf, SIGNS, type Table, type TableRow, tableOf, weakestRules } from "./table.js";

const WEAKEST_WITH_TABLE = 3;
const WEAKEST_LISTED = 10;
const LATEST_SHOWN = 15;

const tableFor = ({ catalogue, speaker }: Context, group: TrainingClass, standings: readonly Standing[]) =>
  tableOf(group, standings, catalogue, speaker);

const legend = ({ speaker }: Context): string =>
  GRADES.map((grade) => `${SIGNS[grade]} ${speaker.text(`class-grade-${grade}`)}`)
    .reverse()
    .join(" · ");

function rowLine({ columns }: Table, { label, cells, owed }: TableRow): Value {
  const tried = cells.flatMap((cell, index) => (cell ? [`${columns[index]} ${cell.score}${SIGNS[cell.grade]}`] : []));
  const marks = tried.length > 0 ? tried : phrase("class-row-empty");
  return phrase(owed > 0 ? "class-row-owing" : "class-row", { person: label, marks, owed });
}

function weakest(standings: readonly Standing[], most: number) {
  const found = weakestRules(standings).slice(0, most);
  const lines = found.map(({ rule, ...counts }) => phrase("class-weak-rule", { rule: citation(rule), ...counts }));
  return { rules: found.map(({ rule }) => rule), lines: lines.length > 0 ? [phrase("class-weakest"), ...lines] : [] };
}

async function sheetPicture(context: Context, group: TrainingClass, sheets: readonly Table[], number: number) {
  const { speaker } = context;
  const sheet = sheets[number - 1];
  const title = sheets.length > 1 ? `${group.name} · ${number}/${sheets.length}` : group.name;
  const description = speaker.text("class-picture", { class: title });
  return sheet && picture("class", drawSheet(sheet, title, speaker), description);
}

const sheetButton = (number: number, sheets: readonly Table[]): Suggestion[] =>
  number >= 1 && number <= sheets.length
    ? [{ label: phrase("class-button-sheet", { number }), action: classAction("picture", String(number)) }]
    : [];

export async function showTable(context: Context, group: TrainingClass): Promise<Answer> {
  const standings = await standingsOf(context.services, group);
  const instructors = instructorsOf(group).map(({ name }) => name);
  const heading = phrase("class-heading", { class: group.name, count: standings.length, instructors });
  if (standings.length === 0) return { lines: [heading, ...invitation(context, group)] };
  const table = tableFor(context, group, standings);
  const sheets = sheetsOf(table);
  // The table is worth having even where its picture cannot be drawn.
  const drawing: Promise<Attachment | undefined> =
    table.columns.length === 0
      ? Promise.resolve(undefined)
      : sheetPicture(context, group, sheets, 1).catch((error: unknown) => {
          context.services.log.warn({ err: error }, "The class table could not be drawn");
          return undefined;
        });
  const weak = weakest(standings, WEAKEST_WITH_TABLE);
  const oneTrainee = phrase("class-see-one", { command: classCommand(undefined, String(standings[0]?.member.number)) });
  const lines = [
    heading,
    ...weak.lines,
    oneTrainee,
    legend(context),
    "",
    ...table.rows.map((row) => rowLine(table, row)),
  ];
  const answer = withinChat({ lines, rules: weak.rules }, "class", context.speaker);
  const drawn = await drawing;
  return {
    ...answer,
    files: [...(drawn ? [drawn] : []), ...(answer.files ?? [])],
    suggestions: [
      { label: "CSV", action: classAction("csv") },
      ...sheetButton(2, sheets),
      { label: phrase("homework-button-list"), action: { verb: "homework" } },
      ...weak.rules.map(ruleCard),
    ],
  };
}

export async function showSheet(context: Context, group: TrainingClass, standings: readonly Standing[], typed = "1") {
  const sheets = sheetsOf(tableFor(context, group, standings));
  const number = Number(typed);
  const drawn = await sheetPicture(context, group, sheets, number);
  if (!drawn) return refusal(phrase("class-no-sheet", { count: sheets.length }));
  return {
    lines: [drawn.description ?? ""],
    files: [drawn],
    suggestions: [...sheetButton(number - 1, sheets), ...sheetButton(number + 1, sheets)],
  };
}

export async function exportTable(context: Context, group: TrainingClass, standings: readonly Standing[]) {
  const { text } = context.speaker;
  const { columns, rows } = tableFor(context, group, standings);
  const header = [
    ...["number", "person", "account", "passed", "owed"].map((column) => text(`class-column-${column}`)),
    ...columns.flatMap((drill) => [drill, text("class-column-result", { drill })]),
  ];
  const body = rows.map(({ standing: { member }, cells, passed, owed }) => [
    ...[member.number, member.name, member.handle ? `${member.id} (${member.handle})` : member.id].map(String),
    ...[passed, owed].map(String),
    ...cells.flatMap((cell) => (cell ? [String(cell.score), text(`class-grade-${cell.grade}`)] : ["", ""])),
  ]);
  const { makeCsv } = await import("../../formats/tables/write.js");
  const file = { name: "class.csv", kind: "document", data: makeCsv([header, ...body]) } as const;
  return { lines: [phrase("class-exported", { class: group.name, count: rows.length })], files: [file] };
}

export function showWeakest(standings: readonly Standing[]): Answer {
  const { lines, rules } = weakest(standings, WEAKEST_LISTED);
  return { lines: lines.length > 0 ? lines : [phrase("class-no-breaches")], rules, suggestions: rules.map(ruleCard) };
}

/** One member's row and latest drills: for an instructor, with the way to each debrief and replay. */
export async function showMember(context: Context, group: TrainingClass, member: Classmate): Promise<Answer> {
  const { services, speaker, catalogue } = context;
  const standing = await standingOf(services, member);
  const table = tableFor(context, group, [standing]);
  const drills = standing.results.map((result, index) =>
    phrase("class-result", {
      number: index + 1,
      date: calendarDate(result.endedAt, group.timeZone),
      title: titleOf(catalogue, result, speaker.language),
      score: result.score,
      grade: phrase(`class-grade-${gradeOf(result)}`),
    }),
  );
  const of = (verb: string) => ({ verb, drill: drills.length, trainee: String(member.number) }) as Action;
  const reviews = member.id !== context.sender.id && drills.length > 0;
  const lines: Value[] = [
    phrase("class-member-heading", { class: group.name, instructors: instructorsOf(group).map(({ name }) => name) }),
    ...(reviews ? [phrase("class-review", { debrief: command(of("debrief")), replay: command(of("replay")) })] : []),
    ...table.rows.map((row) => rowLine(table, row)),
    ...(drills.length > 0 ? [legend(context), "", ...drills.slice(-LATEST_SHOWN).reverse()] : []),
  ];
  const suggestions = reviews
    ? [
        { label: phrase("class-button-debrief"), action: of("debrief") },
        { label: phrase("button-replay"), action: of("replay") },
      ]
    : [{ label: phrase("homework-button-list"), action: { verb: "homework" } }];
  return withinChat({ lines, suggestions }, "class", speaker);
}
