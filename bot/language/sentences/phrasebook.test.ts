import { expect, it } from "vitest";
import { catalogue, table } from "../../cli/features.js";
import { LANGUAGES } from "../../formats/languages.js";
import { sentenceFiles } from "./files.js";
import { Lexicon } from "./lexicon.js";
import { phrasebookOf } from "./phrasebook.js";
import { paramFor } from "./slots.js";
import { parseTemplate } from "./template.js";

const workings = catalogue.workings.map(({ name }) => name);

it.each(LANGUAGES)("every wording can be said in %s, in some drill", (language) => {
  const unsayable = new Map();
  for (const working of workings) {
    const { wordings, words } = phrasebookOf(table, language, working);
    for (const { row, elements, slots } of wordings) {
      const key = `${row.name}: ${JSON.stringify(elements.filter(({ optional }) => !optional).map(({ classes }) => classes))}`;
      const lacks = ({ optional, classes, slots }) =>
        !optional && slots.length === 0 && !classes.some((name) => words.has(name) || name === "question");
      unsayable.set(key, (unsayable.get(key) ?? true) && elements.some(lacks));
      const strange = slots.filter((slot) => slot.name !== "entry" && !paramFor(slot, row));
      expect(strange, row.name).toEqual([]);
    }
  }
  expect([...unsayable].flatMap(([key, lacks]) => (lacks ? [key] : []))).toEqual([]);
});

it("every wording names a command, and every operator's verb has a wording", () => {
  for (const id of catalogue.railwayIds()) {
    const { working, roles } = catalogue.railway(id);
    const worded = sentenceFiles("en", working).flatMap(({ wordings }) =>
      Object.keys(wordings).map((key) => key.split(" ")[0]),
    );
    expect(worded.filter((verb) => table.named(verb).length === 0)).toEqual([]);
    expect(Object.keys(roles).filter((verb) => !worded.includes(verb))).toEqual([]);
  }
});

it("reads the notation", () => {
  expect(parseTemplate('close|"shut tight" [{barrier+}] {line:-to} !doubt')).toEqual({
    flags: ["doubt"],
    elements: [
      { classes: ["close", '"shut tight"'], slots: [], optional: false },
      { classes: [], slots: [{ name: "barrier", takes: "many" }], optional: true },
      { classes: [], slots: [{ name: "line", takes: "one", mustNot: "to" }], optional: false },
    ],
  });
  expect(() => parseTemplate("{line:up}")).toThrow("{line:up}");
});

it("matches word forms, prefers the longest phrase, and mends one slip", () => {
  const lexicon = new Lexicon(["a", "ele"]);
  lexicon.add("barrier", "barier~");
  lexicon.add("free", "liberă");
  lexicon.add("line-clear", "liberă cale");
  expect(lexicon.find(["barierele"], 0)).toEqual({ classes: new Set(["barrier"]), length: 1 });
  expect(lexicon.find(["libera", "cale"], 0)).toEqual({ classes: new Set(["line-clear"]), length: 2 });
  expect(lexicon.find(["barierist"], 0)).toBeUndefined();
  expect(["bareira", "barira", "carieta"].map((word) => lexicon.mend(word)[0])).toEqual([
    "bariera",
    "bariera",
    undefined,
  ]);
});
