import { expect, test } from "vitest";
import { seeded } from "../../../../core/random.js";
import { conversation } from "../../../cli/testing/conversation.js";
import { LANGUAGES } from "../../../formats/languages.js";
import { BOOKS, bookOf, idsOf } from "../../../language/citation.js";
import { findCard } from "../cards.js";
import { allQuestions, chooseRule, questionsOn } from "./questions.js";

/** Finds the question that a reply asks, and the letters of its right option and a wrong one. */
function read(reply, language = "en") {
  const lines = reply.text.split("\n");
  const question = allQuestions().find(({ ask }) => lines.includes(ask[language]));
  const letterOf = (option) => lines.find((line) => line.slice(3) === option[language])[0];
  const buttonOf = (letter) => reply.buttons.flat().find(({ label }) => label === letter);
  return { question, right: letterOf(question.right), wrong: letterOf(question.wrong[0]), buttonOf };
}

test("no question has two options alike", () => {
  for (const { right, wrong } of allQuestions()) {
    for (const language of LANGUAGES) {
      expect(new Set([right, ...wrong].map((option) => option[language])).size).toBe(wrong.length + 1);
    }
  }
});

test("every prescription for operators has a question of its own", () => {
  const tested = new Set(allQuestions().flatMap((question) => question.rules));
  const descriptive = /^judel:maintenance|^block:german-system/;
  const prescriptions = [
    ...idsOf("cfr").slice(0, 11),
    ...idsOf("titu").slice(47),
    ...["judel", "phylax", "block"].flatMap(idsOf),
  ];
  expect(prescriptions.filter((id) => !tested.has(id) && !descriptive.test(id))).toEqual([]);
});

test("the weakest rule comes first, but not twice running", () => {
  const weakness = { "titu:62": 3, "phylax:3": 1, "titu:withdrawn": 9 };
  expect(chooseRule(weakness, seeded(1))).toBe("titu:62");
  expect(chooseRule(weakness, seeded(1), undefined, "titu:62")).toBe("phylax:3");
  expect(chooseRule(weakness, seeded(1), "phylax")).toBe("phylax:3");
});

test.each(BOOKS)("with no weakness, questions on %s vary", (book) => {
  const rules = Array.from({ length: 30 }, (_, seed) => chooseRule({}, seeded(seed), book));
  expect(new Set(rules).size).toBeGreaterThan(5);
  expect(rules.filter((rule) => bookOf(rule) !== book || questionsOn(rule).length === 0)).toEqual([]);
});

test("a wrong answer teaches and brings the rule back, until a right one clears it", async () => {
  const chat = await conversation();
  const first = read(await chat.say("ana: /quiz judel"));
  await chat.restart();
  const marked = await chat.say(`ana: /quiz ${first.wrong.toLowerCase()}`);
  expect(marked.text).toContain(`The right answer is ${first.right}. ${first.question.right.en}`);
  expect(marked.text).toContain(findCard(marked.rules[0]).text.en);

  const second = read(await chat.say("ana: /quiz"));
  expect(second.question).not.toBe(first.question);
  expect((await chat.say(`ana: /quiz ${second.question.right.ro}`)).text).toMatch(/^Right: /);

  const again = await chat.say("ana: /quiz");
  expect(again.text).toContain("caught you out");
  expect(read(again).question.rules).toContain(marked.rules[0]);
  expect((await chat.press("ana", read(again).buttonOf(read(again).right))).text).toMatch(/^Right: /);

  for (let round = 0; round < 2; round++) expect((await chat.say("ana: /quiz")).text).not.toContain("caught you out");
});

test("questions do not go round in a circle while the clock stands still", async () => {
  const chat = await conversation();
  const asked = new Set();
  for (let round = 0; round < 30; round++) {
    const { question, right } = read(await chat.say("ana: /viktoriin"), "et");
    asked.add(question);
    await chat.say(`ana: /viktoriin ${right}`);
  }
  expect(asked.size).toBeGreaterThan(22);
});

test("an answer counts once, and only for its own question", async () => {
  const chat = await conversation();
  expect((await chat.say("ana: /quiz b")).text).toContain("No question is waiting");
  const old = read(await chat.say("ana: /quiz"));
  const latest = read(await chat.say("ana: /quiz"));
  await chat.say("ion: /quiz cfr");
  expect((await chat.press("ana", old.buttonOf("A"))).outcome).toBe("invalid");
  expect((await chat.press("ion", latest.buttonOf("A"))).outcome).toBe("invalid");

  const unknown = await chat.say("ana: /quiz z");
  expect(unknown.outcome).toBe("invalid");
  expect(read(unknown).question).toBe(latest.question);
  expect((await chat.say(`ana: /quiz ${latest.right}`)).outcome).toBe("done");
  expect((await chat.say(`ana: /quiz ${latest.right}`)).outcome).toBe("invalid");
});
