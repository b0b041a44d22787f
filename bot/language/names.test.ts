import { expect, test } from "vitest";
import { nameIn } from "./names.js";
import { speakerFor } from "./speaker.js";

const { text } = speakerFor("et");

test.each([
  ["București", "Bukaresti"],
  ["Tallinn-Väike", "Tallinn-Väikese"],
  ["Bârlad", "Bârladi"],
  ["Pitești", "Pitești"],
  ["Saku", "Saku"],
])("Estonian puts %s in the genitive", (place, genitive) => {
  expect(text("station-route-entry", { place, line: { line: 2 } })).toBe(`sissesõit ${genitive} poolt II teele`);
  expect(text("phylax-told-box-repaired", { station: place })).toBe(`${genitive} jaama aparaat on korda seatud.`);
});

test.each([
  ["Brașov", "Brașovi"],
  ["Kohila", "Kohila"],
  ["B", "B"],
  ["Lp", "Lp"],
  ["Post 12", "Post 12"],
  ["Москва", "Москва"],
  ["__proto__", "__proto__"],
  ["", ""],
])("the unlisted name %j takes the regular ending, or none", (name, genitive) => {
  expect(nameIn("et", "genitive", name)).toBe(genitive);
});

test("each name of a list takes the form", () => {
  expect(text("drill-your-posts", { posts: ["Liiva", "Saku"] })).toBe("Sinu töökoht: Liiva jaam, Saku jaam.");
});

test("a form that the language lacks is an error", () => {
  expect(() => nameIn("en", "genitive", "Saku")).toThrow("locales/en/names.json");
});
