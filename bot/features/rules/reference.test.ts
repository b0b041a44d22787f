import { expect, test } from "vitest";
import { LANGUAGES } from "../../formats/languages.js";
import { citation, RULE_IDS } from "../../language/citation.js";
import { speakerFor } from "../../language/speaker.js";
import { readReference } from "./reference.js";

test.each([
  ["titu:62", "titu:62"],
  ["TITU 62", "titu:62"],
  ["art. 62", "titu:62"],
  ["art62", "titu:62"],
  ["articolul 62 din Titu", "titu:62"],
  ["artikkel 62", "titu:62"],
  ["what does art. 62 say?", "titu:62"],
  ["62", "titu:62"],
  ["art. 39 pct. 4", "titu:39"],
  ["art. 2 pct. 3", "titu:2 shunting:2"],
  ["art. 12b", "titu:12 shunting:12"],
  ["art. 33", "titu:33 shunting:33"],
  ["§4 p 2", "phylax:4.2"],
  ["§ 4 pkt. 2", "phylax:4.2"],
  ["§4.2", "phylax:4.2"],
  ["4.2", "phylax:4.2"],
  ["paragrahv 5 punkt 7", "phylax:5.7"],
  ["phylax 2.4 c", "phylax:2.4"],
  ["§6", "phylax:6 shunting:6"],
  ["§16", "shunting:16"],
  ["§62", "titu:62"],
  ["A7", "cfr:A7"],
  ["cfr b 10", "cfr:B10"],
  ["cfr:a7", "cfr:A7"],
  ["manevra 16", "shunting:16"],
  ["manöövritöö §16", "shunting:16"],
  ["block pedal", "block:pedal"],
  ["3", "titu:3 phylax:3 shunting:3"],
])("%s is %s", (query, ids) => {
  expect(readReference(query)).toEqual({ kind: "rules", ids: ids.split(" ") });
});

test.each([
  ["3", "phylax", "phylax:3"],
  ["3", "shunting", "shunting:3"],
  ["§3", "shunting", "shunting:3"],
  ["§3", "titu", "phylax:3"],
  ["art. 3", "phylax", "titu:3"],
  ["62", "phylax", "titu:62"],
])("%s in a %s drill is first %s", (query, book, id) => {
  expect(readReference(query, book).ids[0]).toBe(id);
});

test.each(["art. 81", "titu:0", "§4 p 9", "phylax 10", "A12", "cfr:D1", "manevra 38", "block:nothing", "9".repeat(99)])(
  "%s does not exist",
  (query) => expect(readReference(query).kind).toBe("missing"),
);

test.each(["P1", "column 7", "8 minutes", "pedal", "linia 3", "titu barrier", "?"])("%s is a question", (query) => {
  expect(readReference(query)).toBeUndefined();
});

test("every id, and every citation as the bot writes it, leads back to its rule", () => {
  for (const id of RULE_IDS) {
    for (const text of [id, ...LANGUAGES.map((language) => speakerFor(language).say(citation(id)))]) {
      expect(readReference(text)).toEqual({ kind: "rules", ids: [id] });
    }
  }
});
