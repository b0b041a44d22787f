import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";

test.each([
  ["en", /\/drill 1 manual$/m, "Your first train"],
  ["ro", /\/exercitiu 1 manual$/m, "Primul tău tren"],
  ["et", /\/harjutus 1 käsitsi$/m, "Sinu esimene rong"],
])("the welcome in %s offers the first drill by its number", async (language, pattern, title) => {
  const chat = await conversation();
  await chat.say(`ana: /language ${language}`);
  const { text } = await chat.say("ana: /start");
  expect(text).toMatch(pattern);
  expect((await chat.say(`ana: ${pattern.exec(text)[0]}`)).text).toContain(title);
});

test("a rule card offers its drill by number, and free practice by the railway's name", async () => {
  const chat = await conversation();
  await chat.say("mari: /keel et");
  expect((await chat.say("mari: /reegel titu 62")).text).toMatch(/^Harjuta: \/harjutus 1$/m);
  expect((await chat.say("mari: /reegel titu 79")).text).toMatch(/^Harjuta: \/harjutus titu$/m);
});
