import type { Setup } from "../../../../core/drill/state.js";
import type { Paper } from "../../../../core/drill/testing/players.js";
import { catalogue, table } from "../../../cli/features.js";
import { scriptOf, startOf } from "../../../conversation/catalogue/script.js";

/** Every drill of the course, as `/drill NAME exam manual` starts it. */
export const coursePapers = (mode: Setup["mode"] = "exam"): Paper[] =>
  catalogue.course().map((scenario) => {
    const { id, posts, control, passMark } = scenario;
    const railway = catalogue.railway(scenario.railway);
    if (!railway) throw new Error(`The drill "${id}" has no railway.`);
    const setup = {
      mode,
      book: scenario.book ?? (mode === "exam" ? "self" : "auto"),
      start: startOf(scenario),
      ...(control !== undefined && { control }),
      railway: railway.id,
      name: id,
      manual: true,
      script: scriptOf(table, railway, scenario),
      passMark,
    };
    return { railway, setup, posts };
  });
