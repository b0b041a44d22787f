import { expect, test } from "vitest";
import { LARGEST_NUMBER, spellNumber } from "../../core/speech/numerals.js";
import { fold } from "../../core/text.js";
import { LANGUAGES } from "../formats/languages.js";
import { numeralsOf, readNumber } from "./numbers.js";

function readAll(text) {
  const words = fold(text).split(" ");
  const read = [];
  for (let at = 0; at < words.length; ) {
    const number = readNumber(words, at);
    read.push(number?.value ?? words[at]);
    at = number?.next ?? at + 1;
  }
  return read;
}

test.each([
  ["forty one twenty one", [41, 21]],
  ["one hundred and five and", [105, "and"]],
  ["two hundred three hundred", [200, 300]],
  ["four three", [4, 3]],
  ["twenty zero", [20, 0]],
  ["twenty first tent", [21, "tent"]],
  ["4 1 20 one", [4, 1, 20, 1]],
  ["linia a doua", ["linia", 2]],
  ["al treilea", [3]],
  ["semnal a liber", ["semnal", "a", "liber"]],
  ["douăzeci și una", [21]],
  ["douazecisiunu", [21]],
  ["patruzeci șase", [40, 6]],
  ["zece și cinci", [10, "si", 5]],
  ["douăsprezece paișpe", [12, 14]],
  ["o mie două sute treizeci și patru", [1234]],
  ["nelikümmend üks kakskümmend üks", [41, 21]],
  ["kakskümmendüks", [21]],
  ["kaks kümmend kaks kümmend", [20, 20]],
  ["üks teist", [11]],
  ["kahekümne ühele", [21]],
  ["kuuega", [6]],
  ["teisele teele", [2, "teele"]],
  ["kaheksa kaheks üheksa üheks", [8, 2, 9, 1]],
  ["kolm tuhat sada kaksteist", [3112]],
  ["saku sadam optional", ["saku", "sadam", "optional"]],
])("reads %s", (text, expected) => {
  expect(readAll(text)).toEqual(expected);
});

test.each(LANGUAGES)("reads back every number that it spells in %s", (language) => {
  const numerals = numeralsOf(language);
  const all = [...Array(LARGEST_NUMBER + 1).keys()];
  expect(all.filter((value) => String(readAll(spellNumber(value, numerals))) !== String(value))).toEqual([]);
});

test("finds nothing past the last word", () => {
  expect(readNumber(["unu"], 1)).toBeUndefined();
});
