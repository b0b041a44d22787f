// Measures the rule search on a set of questions:
//
//   npx tsx bench/search.ts [SET] [--misses]
//
// SET is bench/search/tuning.tsv unless given. It is UTF-8 text with one question a line, in three columns with tabs
// between them; empty lines and lines that start with # are skipped:
//
//   en	titu:62 judel:exit-window	How early may I give the exit command?
//   ro	-	Cât costă o pizza?
//
// 1. The question's language: en, ro or et. It only groups the results, since the search is not told.
// 2. The id of every card that answers it, with spaces between them, or - for a question that no card answers.
// 3. The question, as it would follow /rule with no drill running.
//
// "Bare" figures are for the same words with no /rule before them, as `isRuleQuestion` judges them.
// --misses lists each question whose answer is not among the first three hits.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { readReference } from "../bot/features/rules/reference.js";
import { isRuleQuestion, search } from "../bot/features/rules/search/search.js";
import { bookOf, isRuleId } from "../bot/language/citation.js";
import { percentile } from "./figures.js";

const { values, positionals } = parseArgs({ options: { misses: { type: "boolean" } }, allowPositionals: true });

function readSet(file: string | URL) {
  const lines = readFileSync(file, "utf8").split(/\r?\n/);
  return lines.flatMap((line, index) => {
    if (!line.trim() || line.startsWith("#")) return [];
    const [language = "", labels = "", question] = line.split("\t");
    const answers = labels === "-" ? [] : labels.split(" ");
    if (question && answers.every(isRuleId)) return [{ language, answers, question }];
    console.error(`${file}, line ${index + 1}: expected a language, rule ids or -, and a question, with tabs between.`);
    return process.exit(1);
  });
}

/** Elapsed time counts other programs, and processor time counts the compiler's threads, so it takes the smaller. */
function timed(question: string) {
  const [start, began] = [process.cpuUsage(), performance.now()];
  const reference = readReference(question);
  const hits = reference ? ("ids" in reference ? reference.ids : []) : search(question);
  const { user, system } = process.cpuUsage(start);
  return { hits, ms: Math.min((user + system) / 1000, performance.now() - began), isHeard: isRuleQuestion(question) };
}

type Result = ReturnType<typeof readSet>[number] & ReturnType<typeof timed>;

const share = (rows: Result[], test: (row: Result) => boolean) => {
  const count = rows.filter(test).length;
  return rows.length > 0 ? `${((100 * count) / rows.length).toFixed(1)}% (${count}/${rows.length})` : "-";
};
const within = (places: number) => (row: Result) => row.hits.slice(0, places).some((id) => row.answers.includes(id));

const questions = readSet(positionals[0] ?? new URL("search/tuning.tsv", import.meta.url));
const firstUse = timed("signal").ms;
const results = questions.map((row) => ({ ...row, ...timed(row.question) }));

/** As if asked in a drill on the railway of its first card. */
function inDrill(row: Result): Result {
  const book = bookOf(row.answers[0] ?? "");
  return { ...row, hits: search(row.question, { preferred: book === "cfr" ? "titu" : book }) };
}

const summary: Record<string, Record<string, string>> = {};
for (const language of [...new Set(results.map((row) => row.language)), "all"]) {
  const rows = results.filter((row) => language === "all" || row.language === language);
  const answerable = rows.filter((row) => row.answers.length > 0);
  const offTopic = rows.filter((row) => row.answers.length === 0);
  summary[language] = {
    "top-1": share(answerable, within(1)),
    "top-3": share(answerable, within(3)),
    "top-1 in its drill": share(answerable.map(inDrill), within(1)),
    "top-3 in its drill": share(answerable.map(inDrill), within(3)),
    "wrongly refused": share(answerable, (row) => row.hits.length === 0),
    "off-topic refused": share(offTopic, (row) => row.hits.length === 0),
    "bare: not taken up": share(answerable, (row) => !row.isHeard),
    "bare: off-topic left alone": share(offTopic, (row) => !row.isHeard),
  };
}
console.table(summary);

const passes = { "First pass": results, "Second pass": questions.map((row) => timed(row.question)) };
for (const [pass, rows] of Object.entries(passes)) {
  const times = rows.map((row) => row.ms);
  const [median, slow, slowest] = [0.5, 0.99, 1].map((part) => percentile(times, part).toFixed(1));
  console.log(`${pass}, a query: median ${median} ms, 99th percentile ${slow} ms, slowest ${slowest} ms.`);
}
const longest = questions.map((row) => [...row.question].reverse().join("")).join(" ");
console.log(`4000 characters of unknown words: ${timed(longest.slice(0, 4000)).ms.toFixed(1)} ms.`);
console.log(`First use, reading the cards and building the index: ${firstUse.toFixed(0)} ms.`);
console.log(`${cpus()[0]?.model}, Node ${process.version}.`);

if (values.misses) {
  for (const row of results.filter((each) => (each.answers.length > 0 ? !within(3)(each) : each.hits.length > 0))) {
    console.log(
      `${row.question}\n  wanted ${row.answers.join(" ") || "nothing"}; got ${row.hits.slice(0, 4).join(" ")}`,
    );
  }
}
