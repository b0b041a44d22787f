import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Scenario } from "../../conversation/catalogue/scenario.js";
import type { Answer, Suggestion } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import type { Language } from "../../formats/languages.js";
import type { Result } from "../../store/documents.js";

const OFFERED = 6;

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

export function showCourse({ catalogue, profile, speaker, received }: Context): Answer {
  const { results = [] } = profile;
  const course = catalogue.course();
  const open = course.filter((scenario) => !isPassed(results, scenario));
  const [next] = open;
  const lineOf = (scenario: Scenario, index: number): Value => {
    const finished = resultsOf(results, scenario).filter(({ ending }) => ending === "finished");
    const values = { number: index + 1, title: scenario.title[speaker.language] };
    if (finished.length === 0) return phrase("course-untried", values);
    const score = Math.max(...finished.map((result) => result.score));
    return phrase(open.includes(scenario) ? "course-tried" : "course-passed", { ...values, score });
  };
  const start = (name: string) => command({ verb: "drill", name });
  const uploads = Object.keys(received.record.uploads ?? {});
  return {
    lines: [
      phrase("course-heading", { passed: course.length - open.length, total: course.length }),
      ...course.map(lineOf),
      "",
      next
        ? phrase("course-next", {
            title: next.title[speaker.language],
            command: start(String(course.indexOf(next) + 1)),
          })
        : phrase("course-complete", { command: command({ verb: "drill", name: "titu", mode: "exam", seed: 1 }) }),
      phrase("course-free", { names: catalogue.railwayIds(), command: start("titu") }),
      ...(uploads.length > 0 ? [phrase("course-uploads", { names: uploads })] : []),
    ],
    suggestions: open.slice(0, OFFERED).map((scenario) => startSuggestion(scenario, speaker.language)),
  };
}
