import fc from "fast-check";
import { expect, test } from "vitest";
import { asPlainText } from "../frontends/discord/outgoing.js";
import { clip, splitText } from "./text.js";

const texts = fc.string({
  unit: fc.constantFrom("a", "ș", "🚂", " ", "\n", "*", "\\", "#", "1", ".", "@"),
  maxLength: 300,
  size: "max",
});

test("split text fits its limit, and loses nothing but white space", () => {
  fc.assert(
    fc.property(texts, fc.integer({ min: 8, max: 60 }), (text, limit) => {
      const pieces = splitText(text, limit, asPlainText);
      expect(pieces.filter((piece) => !piece || piece.length > limit || !piece.isWellFormed())).toEqual([]);
      const read = pieces.map((piece) => piece.replace(/\\(.)/g, "$1")).join("");
      expect(read.replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("text is split at a line before a word", () => {
  expect(splitText("one two\nsix ten", 12, String)).toEqual(["one two", "six ten"]);
  expect(splitText("one two six ten", 12, String)).toEqual(["one two six", "ten"]);
});

test("clipping never cuts a character in two", () => {
  expect([clip("abc", 3), clip("abcd", 3), clip("a🚂b", 3)]).toEqual(["abc", "ab…", "a…"]);
});
