import fc from "fast-check";
import { expect, test } from "vitest";
import { compile, meaningsOf, without } from "./network.js";
import { any, anyPhrase, mark, maybe, repeat, sequence, unknownSpeech, words } from "./pattern.js";
import { shortlist } from "./shortlist.js";

const NUMBERS = ["one", "two", "seven", "eleven"];
const number = any(...NUMBERS.map((name) => sequence(mark("number", name), words(name, "en"))));
const filler = repeat(anyPhrase(["the", "please"], "en"));
const network = compile(
  any(
    sequence(mark("verb", "lever"), words("lever", "en"), filler, number, maybe(words("reverse", "en"))),
    sequence(mark("verb", "telegram"), words("telegram departure from station with token", "en"), number),
    unknownSpeech,
  ),
);

// Letters stand in for phones.
const phonesOf = (text) => [...text.replace(/[^a-z]/g, "")].map((letter) => letter.charCodeAt(0) - 97);
const sounds = {
  ofWords: network.words.map(({ text }) => phonesOf(text)),
  differences: Array.from({ length: 26 }, (_, one) => Array.from({ length: 26 }, (_, other) => Number(one !== other))),
};
const idsOf = (sentence) => sentence.split(" ").map((word) => network.words.findIndex(({ text }) => text === word));
const allows = (part, sentence) => meaningsOf(part, idsOf(sentence)).length > 0;

test("a garbled hearing keeps its own command with every number, and drops the unlike one", () => {
  const likely = shortlist(network, phonesOf("leber the sefen rivers"), sounds);
  for (const name of NUMBERS) expect(allows(likely, `lever the ${name} reverse`)).toBe(true);
  expect(allows(likely, "telegram departure from station with token seven")).toBe(false);
});

test("speech like nothing in the network can still be heard as unknown", () => {
  for (const heard of ["", "qqqxxxjjjzzz".repeat(20)])
    expect(allows(shortlist(network, phonesOf(heard), sounds), "…")).toBe(true);
});

test("no three slips lose the sentence that was said", () => {
  const sentence = fc.constantFrom("lever please the eleven reverse", "telegram departure from station with token two");
  const slips = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.array(fc.nat(25), { maxLength: 1 })), { maxLength: 3 });
  const property = fc.property(sentence, slips, (said, changes) => {
    const heard = phonesOf(said);
    for (const [at, dropped, added] of changes) heard.splice(at % heard.length, dropped, ...added);
    expect(allows(shortlist(network, heard, sounds), said)).toBe(true);
  });
  fc.assert(property, { seed: 1932, numRuns: 200 });
});

test("a meaning's rivals are all the other meanings, and none of its own other wordings", () => {
  const rivals = without(network, meaningsOf(network, idsOf("lever seven")));
  expect(["lever seven", "lever the seven"].map((sentence) => allows(rivals, sentence))).toEqual([false, false]);
  expect(["lever eleven", "…"].map((sentence) => allows(rivals, sentence))).toEqual([true, true]);
});
