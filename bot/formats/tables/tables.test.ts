import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decodeText } from "../encodings.js";
import { readTable, TABLE_LIMITS } from "./read.js";
import { makeCsv } from "./write.js";

const cellsOf = (text) => readTable(Buffer.from(text)).map((row) => row.cells);

describe("decodeText", () => {
  const text = "Târgoviște, Männiku";
  test.each([
    ["UTF-8", Buffer.from(text), text],
    ["a byte-order mark", Buffer.from(`\uFEFF${text}`), text],
    ["decomposed letters", Buffer.from(text.normalize("NFD")), text],
    ["UTF-16LE", Buffer.from(`\uFEFF${text}`, "utf16le"), text],
    ["UTF-16BE", Buffer.from(`\uFEFF${text}`, "utf16le").swap16(), text],
    ["unmarked UTF-16LE", Buffer.from(text, "utf16le"), text],
    ["unmarked UTF-16BE", Buffer.from(text, "utf16le").swap16(), text],
    ["UTF-8 with a stray byte", Buffer.concat([Buffer.from("Târgoviște"), Buffer.of(0xa0)]), "Târgoviște\uFFFD"],
    ["Windows-1250", Buffer.from("T\xe2rgovi\xbate, sta\xfeie", "latin1"), "Târgoviște, stație"],
    ["Windows-1257", Buffer.from("M\xf5tus, \xfeetoon", "latin1"), "Mõtus, žetoon"],
  ])("reads %s", (_, bytes, expected) => expect(decodeText(bytes)).toBe(expected));
});

describe("readTable", () => {
  test.each(["a,b\n1,2", "a;b\r\n1;2\r\n", "a\tb\r1\t2", "sep=;\na;b\n1;2", ' a , "b"\n\n,\n1,="2"'])(
    "reads %j",
    (text) =>
      expect(cellsOf(text)).toEqual([
        ["a", "b"],
        ["1", "2"],
      ]),
  );

  test("keeps empty cells between tabs", () => expect(cellsOf("\ta\t\tb")).toEqual([["", "a", "", "b"]]));

  test("is not misled by commas in a title or in numbers", () =>
    expect(cellsOf("Liiva, Saku, 1932\na;b\n1,5;2\n3;4")[2]).toEqual(["1,5", "2"]));

  test("numbers rows as a spreadsheet does", () =>
    expect(readTable(Buffer.from('a,"b\nc"\n\nd,e')).map((row) => row.line)).toEqual([1, 3]));

  test.each([
    ["empty", " \n,,\n", 1],
    ["workbook", "PK\x03\x04", 1],
    ["binary", "\x89PNG\r\n\x1a\n\0\0", 1],
    ["open-quote", 'a,b\n1,"2\n3,4', 2],
    ["too-big", "a".repeat(TABLE_LIMITS.megabytes * 2 ** 20 + 1), 1],
    ["too-long", "a\n".repeat(TABLE_LIMITS.rows + 1), TABLE_LIMITS.rows + 1],
    ["too-wide", "a,".repeat(TABLE_LIMITS.columns + 1), 1],
  ])("refuses a file that is %s", (fault, text, line) =>
    expect(() => cellsOf(text)).toThrow(expect.objectContaining({ fault, line })),
  );
});

describe("makeCsv", () => {
  test("marks UTF-8 and keeps formulas and fractions as text", () =>
    expect(Buffer.from(makeCsv([["=1+1", " @a", "4/3", "a;=b", "ș"]])).toString()).toBe(
      `\uFEFF'=1+1,' @a,'4/3,"a;'=b",ș\r\n`,
    ));

  test("what it writes reads back", () => {
    const cell = fc.string({ unit: fc.constantFrom(..."=+-@';,\n 4/ș\"") }).map((text) => text.trim());
    fc.assert(
      fc.property(fc.tuple(cell, cell), (cells) => {
        fc.pre(!cells.some((text) => text.startsWith('="')));
        expect(
          readTable(
            makeCsv([
              ["a", "b"],
              ["c", ...cells],
            ]),
          )[1].cells,
        ).toEqual(["c", ...cells]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
