import type { Catalogue } from "../../conversation/catalogue/catalogue.js";
import type { Speaker } from "../../language/speaker.js";
import type { Result } from "../../store/documents.js";
import type { TrainingClass } from "./class.js";
import { isForeign, owedBy, type Standing } from "./marks.js";
import { labelsIn } from "./roster.js";

/** From the worst to the best. */
export const GRADES = ["unfinished", "failed", "passed", "exam"] as const;
export type Grade = (typeof GRADES)[number];

export const SIGNS: Readonly<Record<Grade, string>> = { unfinished: "…", failed: "✗", passed: "✓", exam: "★" };

/** A trainee's best go at one drill. */
export interface Cell {
  readonly grade: Grade;
  readonly score: number;
}

export interface TableRow {
  readonly standing: Standing;
  readonly label: string;
  /** One for each column. */
  readonly cells: readonly (Cell | undefined)[];
  readonly passed: number;
  readonly owed: number;
}

export interface Table {
  /** The homework first, then the drills that anyone has tried, in the course's order. */
  readonly columns: readonly string[];
  readonly rows: readonly TableRow[];
}

export function gradeOf({ passed, mode, ending }: Result): Grade {
  if (passed) return mode === "exam" ? "exam" : "passed";
  return ending === "finished" ? "failed" : "unfinished";
}

const rankOf = ({ grade, score }: Cell) => GRADES.indexOf(grade) * 1000 + score;

export function tableOf(
  group: TrainingClass,
  standings: readonly Standing[],
  catalogue: Catalogue,
  speaker: Speaker,
): Table {
  const set = group.homework.map(({ name, seed }) => (seed === undefined ? name : `${name} #${seed}`));
  const foreign = speaker.text("class-column-other");
  // Generated timetables are without number, so only those set as homework get a column each.
  function columnOf(result: Result): string {
    if (isForeign(group, result)) return foreign;
    if (result.seed === undefined) return result.name;
    return set.find((column) => column === `${result.name} #${result.seed}`) ?? `${result.name} #`;
  }

  const best = standings.map(({ results }) => {
    const cells = new Map<string, Cell>();
    for (const result of results) {
      const [column, cell] = [columnOf(result), { grade: gradeOf(result), score: result.score }];
      const known = cells.get(column);
      if (!known || rankOf(cell) > rankOf(known)) cells.set(column, cell);
    }
    return cells;
  });
  const tried = new Set(best.flatMap((cells) => [...cells.keys()]));
  const course = catalogue.course().map(({ id }) => id);
  const columns = [...new Set([...set, ...course.filter((id) => tried.has(id)), ...[...tried].sort()])];
  const label = labelsIn(group);
  const rows = standings.map((standing, index) => {
    const cells = columns.map((column) => best[index]?.get(column));
    const passes = cells.filter((cell, at) => columns[at] !== foreign && cell && GRADES.indexOf(cell.grade) >= 2);
    return {
      standing,
      label: label(standing.member),
      cells,
      passed: passes.length,
      owed: owedBy(group, standing).length,
    };
  });
  return { columns, rows };
}

/** The rules that most trainees have breached, then those breached most often. */
export function weakestRules(standings: readonly Standing[]): { rule: string; people: number; times: number }[] {
  const counts = new Map<string, { rule: string; people: number; times: number }>();
  for (const { results } of standings) {
    const seen = new Set<string>();
    for (const rule of results.flatMap(({ breaches }) => breaches)) {
      const { people, times } = counts.get(rule) ?? { people: 0, times: 0 };
      counts.set(rule, { rule, people: people + Number(!seen.has(rule)), times: times + 1 });
      seen.add(rule);
    }
  }
  return [...counts.values()].sort((a, b) => b.people - a.people || b.times - a.times);
}
