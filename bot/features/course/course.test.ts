import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { playOut } from "../../../core/drill/testing/play.js";
import { seeded } from "../../../core/random.js";
import { catalogue, table } from "../../cli/features.js";
import { conversation } from "../../cli/testing/conversation.js";
import { finishWithButtons } from "../../cli/testing/presser.js";
import { scriptOf, startOf } from "../../conversation/catalogue/script.js";
import { LANGUAGES } from "../../formats/languages.js";
import { isRuleId } from "../../language/citation.js";
import { shipped } from "../../paths.js";

const course = catalogue.course();
const faultless = { finished: true, breaches: [], refused: [] };

test("the course has at least 20 drills, each in a file of its own name and with a place of its own", () => {
  const ids = course.map(({ id }) => id);
  expect(ids.length).toBeGreaterThanOrEqual(20);
  expect(readdirSync(shipped("data", "drills")).sort()).toEqual(ids.map((id) => `${id}.yaml`).sort());
  expect(new Set(course.map(({ order }) => order)).size).toBe(ids.length);
  expect(ids.filter((id) => catalogue.railwayIds().includes(id))).toEqual([]);
  expect(course.flatMap(({ rules }) => rules).filter((rule) => !isRuleId(rule))).toEqual([]);
});

describe.each(course.map((scenario, index) => ({ ...scenario, language: LANGUAGES[index % 3] })))("$id", (scenario) => {
  test.each([
    ["guided", "auto"],
    ["exam", "self"],
  ])("the computer works it to the end with no breach (%s, book=%s)", (mode, book) => {
    const railway = catalogue.railway(scenario.railway);
    const options = { mode, book, start: startOf(scenario), control: scenario.control };
    const { finished, breaches, refused } = playOut(railway, options, scriptOf(table, railway, scenario));
    expect({ finished, breaches, refused }).toEqual(faultless);
  });

  test("a trainee passes it with buttons alone", async () => {
    const chat = await conversation();
    await chat.say(`ana: /language ${scenario.language}`);
    await finishWithButtons(chat, "ana", await chat.say(`ana: /drill ${scenario.id} manual`));
    const { results } = await chat.bot.store.people.get("terminal:ana");
    expect(results).toMatchObject([{ name: scenario.id, passed: true, score: 100 }]);
  });
});

test.each(catalogue.railwayIds())("the computer works 40 generated timetables of %s with no breach", (id) => {
  const railway = catalogue.railway(id);
  const timetables = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    // Some start late enough to run over midnight.
    const options = { mode: "exam", book: seed % 2 ? "auto" : "self", start: seed % 4 ? 36_000 : 85_200 };
    const script = railway.generate(seeded(seed), options);
    expect(railway.generate(seeded(seed), options)).toEqual(script);
    timetables.add(JSON.stringify(script));
    const { finished, breaches, refused } = playOut(railway, options, script);
    expect({ seed, finished, breaches, refused }).toEqual({ seed, ...faultless });
  }
  expect(timetables.size).toBeGreaterThan(35);
});

test.each([
  ["en", "/start", "Passed!"],
  ["ro", "/incepe", "Promovat!"],
  ["et", "/alusta", "Sooritatud!"],
])("a newcomer goes from the greeting to a passed first drill (%s)", async (language, start, verdict) => {
  const chat = await conversation();
  const greeting = await chat.say(`ana: ${start}`);
  const last = await finishWithButtons(chat, "ana", await chat.press("ana", greeting.buttons[0][0]));
  expect(last.language).toBe(language);
  expect(last.notices.at(-1).text).toContain(verdict);
  expect(last.files.map(({ name }) => name)).toEqual(["train-graph.png"]);
  expect(last.buttons[0][0].label).toContain(course[1].title[language]);

  const listing = await chat.say("ana: /drill");
  expect(listing.text).toContain(`1. ${course[0].title.en} ✓ 100`);
  expect(listing.text).toContain(`Next: ${course[1].title.en}`);
});

test("a newcomer who only types what the hints say passes the first drill", async () => {
  const chat = await conversation();
  let reply = await chat.say("ana: /drill 1 manual");
  for (let turn = 0; turn < 40 && reply.files.length === 0; turn++) {
    const hint = await chat.say("ana: /hint");
    reply = await chat.say(`ana: ${/^Do: (.*)$/m.exec(hint.text)?.[1] ?? "/skip"}`);
  }
  expect(reply.notices.at(-1).text).toContain("100 of 100. Passed!");
});

test.each(catalogue.railwayIds())("a demonstration of %s explains each step and runs to the end", async (id) => {
  const chat = await conversation();
  const notices = [...(await chat.say(`ana: /demo ${id}`)).notices];
  await chat.play(`ana: /post ${catalogue.railway(id).posts[0]} => invalid`);
  for (let turn = 0; turn < 500 && notices.at(-1)?.kind !== "debrief"; turn++) {
    notices.push(...(await chat.say("ana: /skip")).notices);
  }
  expect(notices.at(-1).kind).toBe("debrief");
  expect(notices.find(({ kind }) => kind === "demonstration").text).toMatch(/▸ .+: \/.+\n.+/);
  expect(await chat.bot.store.people.get("terminal:ana")).toBeUndefined();
});
