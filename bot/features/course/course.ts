import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Scenario } from "../../conversation/catalogue/scenario.js";
import type { Answer, Suggestion } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Language } from "../../formats/languages.js";
import type { Result } from "../../store/documents.js";
import { uploadsOpenTo } from "../class/uploads.js";

/** Two rows of numbered buttons. */
const PAGE = 10;

/** A generated timetable is practice, not the course's own drill. */
const resultsOf = (results: readonly Result[], { id }: Scenario): Result[] =>
  results.filter(({ name, seed }) => name === id && seed === undefined);

export const isPassed = (results: readonly Result[], scenario: Scenario): boolean =>
  resultsOf(results, scenario).some(({ passed }) => passed);

/** Buttons start a drill on the manual clock, so that a beginner is never hurried. */
export function startSuggestion(scenario: Scenario, language: Language, key = "button-start-drill"): Suggestion {
  const action = { verb: "drill", name: scenario.id, manual: true };
  return { label: phrase(key, { title: scenario.title[language] }), action };
}

function pageButton(page: number, total: number, key: string): Suggestion[] {
  const [first, last] = [(page - 1) * PAGE + 1, Math.min(page * PAGE, total)];
  const action = { verb: "drill", page };
  return page >= 1 && first <= total ? [{ label: phrase(key, { first, last }), action }] : [];
}

/** One page of the course: the one asked for, or else the one with the trainee's next drill. */
export async function showCourse(context: Context, asked?: number): Promise<Answer> {
  const { catalogue, profile, speaker, room } = context;
  const { results = [] } = profile;
  const course = catalogue.course();
  const open = course.filter((scenario) => !isPassed(results, scenario));
  const [next] = open;
  const pages = Math.ceil(course.length / PAGE);
  const page = Math.min(asked ?? Math.floor((next ? course.indexOf(next) : 0) / PAGE) + 1, pages);
  const shown = course.slice((page - 1) * PAGE, page * PAGE);
  const numberOf = (scenario: Scenario) => course.indexOf(scenario) + 1;
  const lineOf = (scenario: Scenario): Value => {
    const finished = resultsOf(results, scenario).filter(({ ending }) => ending === "finished");
    const values = { number: numberOf(scenario), title: scenario.title[speaker.language] };
    if (finished.length === 0) return phrase("course-untried", values);
    // The whole group reads this page. The terminal has one reader, whatever its rooms.
    if (!room.private && !room.id.startsWith("terminal:")) return phrase("course-untried", values);
    const score = Math.max(...finished.map((result) => result.score));
    return phrase(open.includes(scenario) ? "course-tried" : "course-passed", { ...values, score });
  };
  const start = (name: string) => command({ verb: "drill", name });
  const uploads = [...new Set((await uploadsOpenTo(context)).map(([name]) => name))];
  return {
    lines: [
      phrase("course-heading", { passed: course.length - open.length, total: course.length }),
      ...shown.map(lineOf),
      phrase("course-page", { page, pages, command: command({ verb: "drill", page: (page % pages) + 1 }) }),
      "",
      next
        ? phrase("course-next", {
            title: next.title[speaker.language],
            command: start(String(numberOf(next))),
          })
        : phrase("course-complete", { command: command({ verb: "drill", name: "titu", mode: "exam", seed: 1 }) }),
      phrase("course-free", { names: catalogue.railwayIds(), command: start("titu") }),
      ...(uploads.length > 0 ? [phrase("course-uploads", { names: uploads })] : []),
    ],
    suggestions: [
      ...(next ? [startSuggestion(next, speaker.language, "button-next-drill")] : []),
      ...shown.map((scenario) => ({
        label: numberOf(scenario),
        action: { verb: "drill", name: String(numberOf(scenario)), manual: true },
      })),
      ...pageButton(page - 1, course.length, "button-course-back"),
      ...pageButton(page + 1, course.length, "button-course-on"),
    ],
  };
}
