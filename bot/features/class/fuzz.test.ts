import fc from "fast-check";
import { expect, test } from "vitest";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { school } from "./testing/school.js";

const wordsOf = (...keys) => keys.flatMap((key) => phrasesOf(key, true).map((words) => words.join(" ")));

test("no class, homework or schedule command breaks the bot, then or when its time comes", async () => {
  const chat = await school(["ion", "mari", "eva"]);
  const word = fc.oneof(
    fc.constantFrom(..."csv picture rules remove instructor use share join cancel shift exam manual due".split(" ")),
    fc.constantFrom(
      "1",
      "2",
      "0",
      "titu",
      "first-train",
      "seed=3",
      "ion",
      "@mari",
      "trainee=1",
      "__proto__",
      "constructor",
    ),
    fc.constantFrom("24.12", "9:00", "24:00", "0.0", "99999999999", "1.1.0001", "-1", "1e9", "UTC+14", "Etc/GMT+12"),
    fc.constantFrom(
      ...wordsOf(...["tomorrow", "weekly", "in", "hours", "weekday-5", "half-to"].map((key) => `moment-${key}`)),
    ),
    fc.string({ unit: "binary", maxLength: 6 }),
  );
  const line = fc.tuple(
    fc.constantFrom("boss", "boss", "ion", "out"),
    fc.constantFrom(
      "class",
      "homework",
      "homework 1",
      "schedule",
      "schedule 1",
      "schedule shift",
      "timezone",
      "certificate",
      "debrief",
    ),
    fc.array(word, { maxLength: 3 }),
  );
  const outcomes = new Set();
  for (const [index, [who, command, words]] of fc.sample(line, { seed: 1932, numRuns: 500 }).entries()) {
    outcomes.add((await chat.say(`${who}: /${command} ${words.join(" ")}`)).outcome);
    if (index % 10 === 0) await chat.pass(3 * 3600);
  }
  expect([[...outcomes].sort(), chat.bot.errors]).toEqual([["done", "invalid"], []]);
  expect(chat.mail.length).toBeGreaterThan(0);
});
