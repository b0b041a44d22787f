import { expect, test } from "vitest";
import { LANGUAGES } from "../../../formats/languages.js";
import { allCards } from "../cards.js";
import { search } from "./search.js";
import { stem } from "./stem.js";

test.each([
  ["how early may I give the entry command?", "judel:entry-window"],
  ["what if the signal wire snaps", "cfr:B8"],
  ["ce fac la talonarea unui macaz", "titu:71"],
  ["cu ce se ung aparatele", "titu:75"],
  ["s-a pierdut jetonul", "phylax:5.1"],
  ["comanda de eșire", "titu:62"],
  ["žetoon on kadunud", "phylax:5.1"],
  ["toukevedur tuleb tagasi", "phylax:4.2"],
  ["kui vara võib väljasõidukäsu anda", "titu:62"],
  ["kui pikk võib olla blokkpiirkond", "block:section-length"],
  ["permisive blokc", "block:permissive"],
  ["despeidicare prematura", "titu:54"],
  ["what is a vahetusplaat", "phylax:4.6"],
  ["levers from Pitești to line 4", "titu:40"],
  ["shunting on line I", "titu:66"],
])("%s finds %s among the first three", (question, id) => {
  expect(search(question).slice(0, 3)).toContain(id);
});

test.each(LANGUAGES)("every title in %s finds its card among the first three", (language) => {
  const lost = allCards().filter(({ id, title }) => !search(title[language]).slice(0, 3).includes(id));
  expect(lost.map(({ title }) => title[language])).toEqual([]);
});

test.each([
  "what is the best pizza recipe",
  "cum se face ciorba",
  "kes võitis jalgpalli",
  "the",
  "",
  "🚂",
  "constructor",
])("nothing fits %j", (question) => expect(search(question)).toEqual([]));

test("the room's book wins a close call", () => {
  expect(search("exit command how early", { preferred: "titu" })[0]).toBe("titu:62");
  expect(search("exit command how early", { preferred: "judel" })[0]).toBe("judel:exit-window");
});

test("a word still being typed is finished", () => {
  expect(search("tunn", { unfinished: true })[0]).toBe("block:tunnels");
});

test.each([
  ["ro", "manivela manivelei manivele manivelele manivelelor"],
  ["ro", "semnal semnalul semnalului semnalele"],
  ["ro", "despiedica despiedicare despiedicarii despiedicat"],
  ["et", "signaal signaali signaalid signaalidele signaaliga"],
  ["et", "vant vanda vandad vantade"],
])("in %s, %s share a stem", (language, forms) => {
  expect(new Set(forms.split(" ").map((word) => stem(word, language))).size).toBe(1);
});
