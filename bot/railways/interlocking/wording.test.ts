import { expect, test } from "vitest";
import { verifyStation } from "../../../core/interlocking/index.js";
import { mayhem } from "../../../core/interlocking/testing/mayhem.js";
import { railwayOf, STATIONS } from "../../../core/interlocking/testing/stations.js";
import { LANGUAGES } from "../../formats/languages.js";
import { speakerFor } from "../../language/speaker.js";
import { BOOKS } from "./books.js";
import { drawPanel } from "./pictures/panel.js";
import { showBook } from "./register.js";

const BROKEN = /undefined|NaN|\[object|\$/;

test.each(STATIONS)("whatever happens at %s can be said and drawn in every language", (id) => {
  const railway = railwayOf(id);
  const { station } = railway;
  const speakers = LANGUAGES.map((language) => speakerFor(language, { railway }));
  const phrases = new Map();
  const collect = (list) => {
    for (const phrase of list) phrases.set(JSON.stringify(phrase), phrase);
  };
  const sayFinding = (found) => collect(found ? [found.holds, found.next] : []);
  for (let seed = 0; seed < 15; seed++) {
    const speaker = speakers[seed % speakers.length];
    const { state } = mayhem(railway, seed, ({ decision, step, event, state, now }) => {
      sayFinding(decision?.finding);
      if (step) collect([step.why]);
      if (!event) return;
      sayFinding(railway.lapseIn(event)?.finding);
      collect(railway.narrate(event, state).map((notice) => notice.says));
      if (!event.type.startsWith("train")) return;
      collect(railway.status(state, { now, operators: {}, posts: [] }));
      expect(drawPanel({ station, state, now }, speaker).source).not.toMatch(BROKEN);
    });
    for (const [name, book] of Object.entries(BOOKS))
      collect(showBook(name, book(station, state), speaker, true).lines);
  }
  const said = speakers.flatMap(({ say }) => [...phrases.values()].map(say));
  expect(said.length).toBeGreaterThan(1000);
  expect(said.filter((text) => BROKEN.test(text))).toEqual([]);
});

test.each(LANGUAGES)("the proof is reported in %s", (language) => {
  const railway = railwayOf("tutova");
  const { say } = speakerFor(language, { railway });
  expect(verifyStation(railway.station).report.map(say).join("\n")).toMatch(/^Tutova: .*6012/);
  expect(
    verifyStation({ ...railway.station, locks: [] })
      .report.map(say)
      .at(-1),
  ).toMatch(/^1\. /);
});
