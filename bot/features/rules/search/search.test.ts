import { expect, test } from "vitest";
import { LANGUAGES } from "../../../formats/languages.js";
import { allCards, findCard } from "../cards.js";
import { glossaryTerms } from "../terms.js";
import { answerLine } from "./answer-line.js";
import { isRuleQuestion, search } from "./search.js";
import { sensesOf } from "./senses.js";
import { stem, wordsOf } from "./stem.js";
import { thesauri } from "./thesaurus.js";
import { vocabulary } from "./vocabulary.js";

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

test.each([
  ["ce pățesc dacă uit pârghia răsturnată", true],
  ["mis saab, kui sau kaob", true],
  ["can I shunt while a train is coming in?", true],
  ["what will the weather be tomorrow", false],
  ["how many minutes do I bake a cake", false],
  ["închide ușa de la garaj", false],
  ["cât timp fierb orezul", false],
  ["pane köögis tuli põlema", false],
  ["sulge aken", false],
  ["", false],
])("with no /rule before it, %j is a rule question: %s", (words, expected) => {
  expect(isRuleQuestion(words)).toBe(expected);
});

test("one word of a card finds it after /rule, and is not taken up in passing", () => {
  expect(search("Blackburn")).toEqual(["block:permissive"]);
  expect(isRuleQuestion("Blackburn")).toBe(false);
});

test.each([
  ["en", "put the signal back", ["#restore", "#signal"]],
  ["ro", "pun pârghia înapoi", ["#restore", "#lever"]],
  ["et", "panen hoova tagasi", ["#restore", "#lever"]],
  ["en", "the lever won't", ["#lever", "#cannot"]],
  ["ro", "la mine e încă un jeton", ["#token"]],
  ["et", "minul veerevad vagunid", ["#roll", "#wagon"]],
  ["et", "sõiduplaani järgi", ["#timetable"]],
])("in %s, %j speaks of %j", (language, text, concepts) => {
  expect(sensesOf(wordsOf(text), thesauri()[language]).flatMap((sense) => sense.concepts)).toEqual(concepts);
});

test("every kindred concept exists, and is in one family", () => {
  const { kindred, synonyms } = vocabulary();
  const known = [...Object.keys(synonyms), ...glossaryTerms().map(({ id }) => id)];
  const named = kindred.flatMap((family) => family.split(" "));
  expect(named.filter((id, at) => !known.includes(id) || named.indexOf(id) < at)).toEqual([]);
});

test.each([
  ["when do I put the signal back", "titu:50"],
  ["crossing at a halt", "phylax:4.6"],
  ["crossing several trains at a halt", "phylax:5.3"],
])("%s finds %s before its neighbours", (question, id) => {
  expect(search(question)[0]).toBe(id);
});

test("Estonian oil is not the verb that it folds to", () => {
  expect(search("milline õli sobib")[0]).toBe("titu:75");
});

test.each([
  ["en", "signals", "signal"],
  ["et", "signaalid", "signal"],
  ["et", "jaamas", "station"],
  ["et", "minutit", "minute"],
  ["ro", "semnalele", "signal"],
  ["ro", "statiilor", "station"],
])("in %s, %s means only %s, whatever shares its stem", (language, word, concept) => {
  expect(thesauri()[language].conceptsOf(word)).toEqual([concept]);
});

test.each([
  ["I lost the key of the box", "phylax:1", "en", /^If a key is lost/],
  ["cum refuz un tren", "phylax:3", "en", /^To refuse/],
  ["millal võin matka vabastada", "titu:53", "et", /^Jaamakorraldaja ei tohi/],
])("%s is answered by a line of %s", (question, id, language, line) => {
  expect(answerLine(question, findCard(id), language)).toMatch(line);
});

test("no line is picked where none stands out", () => {
  expect(answerLine("tell me about it", findCard("phylax:1"), "en")).toBeUndefined();
});

test("the room's book wins a close call", () => {
  expect(search("exit command how early", { preferred: "titu" })[0]).toBe("titu:62");
  expect(search("exit command how early", { preferred: "judel" })[0]).toBe("judel:exit-window");
});

test("a station named in the question counts before the room's", () => {
  expect(search("when do I give the exit command at Tutova", { preferred: "titu" })[0]).toBe("judel:exit-window");
});

test("another station's rule is still found where the room's book has none", () => {
  expect(search("can I cancel a command", { preferred: "titu" })[0]).toBe("judel:no-cancelling");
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
