import { expect, test } from "vitest";
import { LANGUAGES } from "../../../formats/languages.js";
import { message } from "../../../language/messages.js";
import { speakerFor } from "../../../language/speaker.js";
import { calculate } from "../calculator.js";
import { YARD_CALCULATORS } from "./kinds.js";

async function yard(kind, values) {
  const speaker = speakerFor("en");
  const answer = await calculate("yard", YARD_CALCULATORS, { kind, values }, speaker);
  for (const language of LANGUAGES) speakerFor(language).say(answer.lines);
  return { ...answer, text: speaker.say(answer.lines) };
}

test.each([
  ["sort", "= 3 tracks"],
  ["hump", "These figures match"],
  ["neck", "right for gravity"],
  ["class", "Class II,"],
])("the %s example works in every language", async (kind, words) => {
  for (const language of LANGUAGES) {
    expect((await yard(kind, message(language, `yard-kind-${kind}.example`))).text).toContain(words);
  }
});

test.each([
  ["sort", "Titu Golești Titu order golesti titu", "Titu (2) → G1, Golești (1) → G1, Titu (3) → G2"],
  ["sort", "a b -> a c", "do not tally for: b, c"],
  ["sort", "401", "2 to 400 wagons"],
  ["hump", "1 m length 50 m", "steeper than the published 1/100–1/88"],
  ["neck", "8‰ radius 250 m", "right for fly shunting"],
  ["class", "pick up two wagons", "Class IV"],
  ["class", "something", "Which of these"],
])("%s %s", async (kind, values, words) => expect((await yard(kind, values)).text).toContain(words));

test("a long plan comes as a file", async () =>
  expect((await yard("sort", "64")).files.map(({ name }) => name)).toEqual(["gridirons.png", "gridirons.txt"]));
