import { expect, test } from "vitest";
import { ESTONIAN_PHONES } from "./estonian-phones.js";

test.each([
  ["võta", "v ou tt a"],
  ["kaks", "k a k s"],
  ["abi", "a p i"],
  ["plaatsauaga", "p l a a t s a u a k a"],
  ["tõkkepuu", "t ou kk e pp u u"],
  ["väljasõit", "v ae l j a s ou i tt"],
  ["târgoviște", "t ou r k o v i sh t e"],
])("%s is said as it is spelt", (word, phones) => {
  expect(ESTONIAN_PHONES.bySpelling(word, "et")[0]).toBe(phones);
});

test("a Romanian name borrows the nearest Estonian sounds", () => {
  expect(ESTONIAN_PHONES.nearest("pitˈeʃtʲ", "ro")).toBe("p i tt e sh tt");
});
