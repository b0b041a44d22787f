import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { catalogue } from "../../cli/features.js";
import { LANGUAGES } from "../../formats/languages.js";
import { BOOKS, citation, isRuleId, RULE_IDS } from "../../language/citation.js";
import { speakerFor } from "../../language/speaker.js";
import { shipped } from "../../paths.js";
import { allCards, cardLines, findCard } from "./cards.js";
import { drillFor } from "./practice.js";
import { allQuestions } from "./quiz/questions.js";
import { glossaryTerms } from "./terms.js";

const figuresIn = (text) => (text.match(/\d+(?:[.,]\d+)?/g) ?? []).map((figure) => figure.replace(",", "."));
const linesIn = (text) => text.match(/\b(?:II|III|IV|VI)\b/g) ?? [];
const factsIn = (text) => [...new Set([...figuresIn(text), ...linesIn(text)])].sort();

function expectSameFacts(name, { en, ro, et }) {
  expect([name, factsIn(ro), factsIn(et)]).toEqual([name, factsIn(en), factsIn(en)]);
}

test("every rule has exactly one card", () => {
  const ids = allCards().map((card) => card.id);
  expect(ids.toSorted()).toEqual(RULE_IDS.toSorted());
  expect(ids).toHaveLength(239);
});

test("a card's related cards are other cards, each named once", () => {
  for (const { id, related } of allCards()) {
    expect(related.filter((other) => other === id || !findCard(other))).toEqual([]);
    expect(related).toEqual([...new Set(related)]);
  }
});

test("the figures agree in all three languages", () => {
  for (const { id, title, text, reconstructed } of allCards()) {
    for (const part of [title, text, reconstructed].filter(Boolean)) expectSameFacts(id, part);
  }
  for (const { rules, ask, right, wrong } of allQuestions()) {
    for (const part of [ask, right, ...wrong]) expectSameFacts(rules[0], part);
  }
  for (const { id, meaning } of glossaryTerms()) expectSameFacts(id, meaning);
});

test("no text has a cedilla for a comma below", () => {
  expect(JSON.stringify([allCards(), allQuestions(), glossaryTerms()]).match(/.{20}[şţŞŢ]/g)).toBeNull();
});

test("every rule that the code or the data cites has a card", () => {
  const cited = new RegExp(`\\b(?:${BOOKS.join("|")}):[A-Za-z0-9]+(?:[.-][A-Za-z0-9]+)*(?![\\w.-]*(?:\\$|-"))`, "g");
  const unknown = ["core", "bot", "data"].flatMap((folder) =>
    readdirSync(shipped(folder), { recursive: true })
      .filter((file) => /\.(ts|yaml)$/.test(file) && !/\.test\.ts$|testing/.test(file))
      .flatMap((file) =>
        (readFileSync(shipped(folder, file), "utf8").match(cited) ?? [])
          .filter((id) => !isRuleId(id))
          .map((id) => `${folder}/${file}: ${id}`),
      ),
  );
  expect(unknown).toEqual([]);
});

test("a card that rests on a reconstruction says so", () => {
  for (const id of [
    "cfr:A5",
    "titu:6",
    "titu:19",
    "titu:42",
    "titu:table",
    "phylax:4.7",
    "phylax:6",
    "block:descent",
  ]) {
    expect(speakerFor("en").say(cardLines(findCard(id), "en").at(-1))).toMatch(/^Reconstructed: /);
  }
  expect(findCard("titu:62").reconstructed).toBeUndefined();
});

describe("practice", () => {
  const courseOf = (...course) => ({ course: () => course, railwayIds: () => ["titu", "berheci", "tutova"] });

  test("is the card's own drill, else a related card's, else its railway", () => {
    const course = courseOf({ id: "related", rules: ["titu:42"] }, { id: "own", rules: ["titu:62"] });
    expect(drillFor(findCard("titu:62"), course)).toBe("own");
    expect(drillFor(findCard("titu:43"), course)).toBe("related");
    expect(drillFor(findCard("titu:75"), course)).toBe("titu");
    expect(drillFor(findCard("judel:tutova"), course)).toBe("tutova");
  });

  test("exists for every card", () => {
    expect(allCards().flatMap((card) => (drillFor(card, catalogue) ? [] : card.id))).toEqual([]);
  });
});

describe("citations", () => {
  test.each([
    ["titu:33", "en", "Titu art. 33"],
    ["phylax:4.2", "en", "Phylax §4 p. 2"],
    ["phylax:4.2", "ro", "Phylax §4 pct. 2"],
    ["cfr:A3", "et", "CFR A3"],
    ["shunting:16", "ro", "Manevra §16"],
    ["block:pedal", "et", "Teodoru: pedaal"],
  ])("%s in %s is %s", (id, language, expected) => {
    expect(speakerFor(language).say(citation(id))).toBe(expected);
  });

  test.each(LANGUAGES)("differ for every rule in %s", (language) => {
    expect(new Set(RULE_IDS.map((id) => speakerFor(language).say(citation(id)))).size).toBe(RULE_IDS.length);
  });
});
