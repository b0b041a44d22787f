import { expect, test } from "vitest";
import { makeTime } from "../../../core/time.js";
import { readSheets } from "./sheets.js";
import { timeCell, workbook } from "./testing/workbook.js";

const cellsOf = async (bytes) => (await readSheets(bytes))[0].rows.map(({ cells }) => cells);

test.each([
  ["formatted", timeCell, false, ""],
  ["formatted, counted from 1904", timeCell, true, ""],
  ["with no format", (time) => timeCell(time).days, false, ""],
  ["with a date", (time) => timeCell(time, 46_083), false, "2026-03-02 "],
])("every minute of the day reads right as a number %s", async (_, cell, from1904, date) => {
  const times = Array.from({ length: 1439 }, (_, minute) => makeTime((minute + 1) * 60));
  const cells = await cellsOf(workbook({ Day: times.map((time) => [cell(time)]) }, from1904));
  expect(cells.flat()).toEqual(times.map((time) => `${date}${time}:00`));
});

test("a workbook's cells come as text, on the rows that Excel shows", async () => {
  const error = { xml: 't="e"><v>#REF!</v></c>' };
  const formula = { xml: 's="1"><f>A1+B1</f><v>1.00694444444444</v></c>' };
  const rows = [[], [" Linia ", 21, { xml: "><v>10.099999999999998</v></c>" }, error, formula]];
  expect(await readSheets(workbook({ Empty: [], Luni: rows }))).toEqual([
    { name: "Luni", rows: [{ line: 2, cells: ["Linia", "21", "10.1", "#REF!", "24:10:00"] }] },
  ]);
});

test("cells that are only formatted count for nothing, however far out", async () => {
  const rows =
    '<row r="1"><c r="A1"><v>7</v></c><c r="XFD1" s="1"/></row><row r="1048576"><c r="A1048576" s="1"/></row>';
  expect(await cellsOf(workbook({ One: rows }))).toEqual([["7"]]);
});

test("a short decimal is a part of a day only beside a long one", async () => {
  expect(await cellsOf(Buffer.from("a;b\n0,25;21"))).toContainEqual(["0,25", "21"]);
  expect(await cellsOf(Buffer.from("a;b;c\n0,25;0,4236;1,0"))).toContainEqual(["06:00:00", "10:10:00", "1,0"]);
});

test.each([
  ["too-big-unpacked", workbook({ One: [["a".repeat(3 * 2 ** 20)]] })],
  ["too-long", workbook({ One: '<row r="1048576"><c r="A1048576"><v>1</v></c></row>' })],
  ["too-wide", workbook({ One: '<row r="1"><c r="XFD1"><v>1</v></c></row>' })],
  ["workbook", workbook({ One: [["a"]] }).slice(0, 300)],
  ["workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0)],
  ["empty", workbook({ One: [] })],
])("a workbook is refused as %s", (fault, bytes) => expect(readSheets(bytes)).rejects.toMatchObject({ fault }));
