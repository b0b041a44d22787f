import { describe, expect, test } from "vitest";
import { playOut } from "../../../core/drill/testing/play.js";
import { catalogue, table } from "../../cli/features.js";
import { scriptOf, startOf } from "../../conversation/catalogue/script.js";
import { auditFiles } from "../../features/audit/files.js";
import { LANGUAGES } from "../../formats/languages.js";
import { commandSpeaker } from "../../language/commands/write.js";
import { registerCsv } from "./register.js";
import { figuresOf, rowsOf } from "./testing/register.js";

const drills = catalogue.course().filter(({ railway }) => catalogue.railway(railway).working === "phylax");

function played(scenario, book = "auto") {
  const railway = catalogue.railway(scenario.railway);
  const options = { start: startOf(scenario), control: scenario.control, book, demo: true };
  const result = playOut(railway, options, scriptOf(table, railway, scenario));
  const exported = (side, language) =>
    registerCsv({ state: result.drill.railway, side, speaker: commandSpeaker(table, language, railway) });
  return { ...result, railway, exported };
}

describe.each(drills)("$id", (scenario) => {
  test("is worked to the end, and both registers audit clean in every language", async () => {
    for (const book of ["auto", "self"]) {
      const { finished, breaches, refused, exported, railway } = played(scenario, book);
      expect({ finished, breaches, refused }).toEqual({ finished: true, breaches: [], refused: [] });
      for (const language of LANGUAGES) {
        const files = ["odd", "even"].map((side) => ({ name: `${side}.csv`, data: exported(side, language) }));
        for (const given of [[files[0]], [files[1]], files]) {
          const { outcome, lines } = await auditFiles(given);
          expect(outcome, lines.map(commandSpeaker(table, "en", railway).say).join("\n")).toBe("done");
        }
      }
    }
  });

  test("has words for every event, reason and status on the way", () => {
    const { events, railway, drill } = played(scenario);
    let state = railway.initialState(drill.setup);
    const phrases = events.flatMap(({ type, event, at, why }) => {
      if (type !== "railway") return why ?? [];
      state = railway.evolve(state, event, at);
      const status = railway.status(state, { now: at, operators: {}, posts: railway.posts });
      return [...railway.narrate(event, state).map(({ says }) => says), ...status];
    });
    for (const language of LANGUAGES) {
      expect(phrases.map(commandSpeaker(table, language, railway).say).join("\n")).not.toMatch(/undefined|NaN|[{}]/);
    }
  });
});

test("the whole day gives each train of annex 2 its token and its times", () => {
  const rows = rowsOf(played(drills.find(({ id }) => id === "token-annex-day")).exported("odd", "en"));
  const moves = rows.filter((row) => (row[0] || row[1]) && !/^20\d$/.test(row[0] || row[1]));
  expect(moves.map((row) => figuresOf(row).split(" ").toSpliced(2, 1).toSpliced(3, 2).join(" "))).toEqual([
    "41 . 21 6 10:21 6 10:50",
    "115 116 20 5 12:05 5 14:25",
    "35 . 21 6 16:00 6 16:31",
    ". 38 . 6 16:32 6 17:03",
    ". 8 20 4/3 18:12 4/3 18:43/18:30",
    "9 . 19 4–8 18:46 4–8 19:35",
    "133 . 24 . . . .",
    ". 4 24 8 21:40 8 22:12",
    "73 . 23 8 23:12 8 23:42",
    ". 74 . 8 23:45 8 00:15",
    "37 . 24 9 01:41 9 02:32",
    "7 . 25 V 03:00 V 03:41",
    ". 36 25 V 03:04 V 03:49",
    "3 . 25 10 03:52 10 04:22",
    "dres . 26 11 04:01 11 04:35",
  ]);
});
