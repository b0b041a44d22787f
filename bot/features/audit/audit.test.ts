import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../formats/languages.js";
import { timeCell, workbook } from "../../formats/tables/testing/workbook.js";
import { message, wordList } from "../../language/messages.js";
import { speakerFor } from "../../language/speaker.js";
import { auditAttached } from "./attached.js";
import { auditFiles } from "./files.js";

const ANNEX = readFileSync(new URL("testing/annex.csv", import.meta.url), "utf8");
const HEADER = "1,2,3,4,5,6,7,8,9,10,11,12";
const JUMPS = ["jump 3:4", "jump 5:4", "jump 7:4", "jump 15:4"];

const audit = (...texts) => auditFiles(texts.map((text, index) => ({ name: `${index}.csv`, data: Buffer.from(text) })));
const book = (...rows) => [HEADER, ...rows].join("\n");
const line = (text) => `,,,,,,${text},,,,,`;

/** Each violation as `kind row:column`. Every line is also put into every language. */
async function found(...texts) {
  const answer = await audit(...texts);
  for (const language of LANGUAGES) speakerFor(language).say(answer.lines);
  const places = answer.lines
    .filter(({ key }) => key.startsWith("audit-at"))
    .map(({ values }) => `${values.says.key.replace("audit-", "")} ${values.row}:${values.column}`);
  expect(answer.outcome).toBe(places.length > 0 ? "breach" : "done");
  return places;
}

const T41 = "41,,10:15,21,10:15,21,,6,10:21,6,10:50,Luik";
const T42 = ",42,12:00,22,12:00,22,,6,12:05,6,12:30,Luik";
const T43 = "43,,11:15,22,11:15,22,,7,11:21,7,11:50,Luik";
const T44 = ",44,12:15,23,12:15,23,,7,12:21,7,12:50,Luik";
const SUSPEND = line(
  "Nr. 1 kell 10.55 Saku jaamaülemale. Sulen Liiva ja Saku jaamade vahel plaatsauaparaatide tegevuse",
);
const RESUME = line("Viimasena minu jaama kirjaliku loaga saabunud r. nr. 2 Alustada rongide saatmist plaatsauadega.");
const WRITTEN = ",2,10:56,,10:56,,,,10:57,,11:10,Luik";

describe("annex 2", () => {
  test("has its four jumps and nothing else", async () => {
    expect(await found(ANNEX)).toEqual(JUMPS);
    expect(speakerFor("en").say((await audit(ANNEX)).lines[1])).toBe(
      "Row 3, column 4: the control number jumps. Train 115 has 20, but the entry before leaves 22 (row 2). (§2.4 a)",
    );
  });

  test.each([
    ["115,116,12:01,20,12:01,20,,5,12:05,5,14:25,", "115/116 in one row"],
    ["115/116,,12:01,20,12:01,20,,5,12:05,5,14:25,", "115/116 in one cell"],
    ["115,,12:01,20,12:01,20,,5,12:05,5,14:25,\n,116,12:01,20,12:01,20,,5,12:05,5,14:25,", "115 and 116 both whole"],
    ["115,,,20,,20,,5,12:05,5,,\n,116,,20,,20,,5,,5,14:25,", "no times of asking"],
  ])("typed whole, with %s (%s)", async (workTrain) => {
    const places = await found(
      book(
        T41,
        workTrain,
        "35,,15:55,21,15:56,21,,6,16:00,6,16:31,",
        ",38,,21,,21,,6,16:32,6,17:03,",
        ",8,18:08,20,18:09,20,,4/3,18:12,4/3,18:43/18:30,",
        "9,,18:45,19,18:45,19,,4 to 8,18:46,4–8,19:35,",
        "133,,21:00,24,,,,,,,,",
        ",4,21:26,24,21:27,24,,8,21:40,8,22:12,",
        "Handover at 22:00",
        "73,,23:10,23,23:11,23,,8,23:12,8,23:42,",
        ",74,23:30,,23:30,,,8,23:45,8,00:15,",
        "37,,01:29,24,01:30,24,,9,01:41,9,02:32,",
        "7,,02:45,25,02:46,25,,V,03:00,V,03:41,",
        ",36,02:45,25,02:46,25,,V,03:04,V,03:49,",
        "3,,03:50,25,03:50,25,,10,03:52,,,",
        "trolley,,03:56,26,03:56,26,,11,04:01,,,",
      ),
    );
    const more = workTrain.split("\n").length - 1;
    expect(places).toEqual([3, 4 + more, 6 + more, 13 + more].map((row) => `jump ${row}:4`));
  });

  const semicolons = ANNEX.replace(/,(?! )/g, ";");
  const under = (titles) => ANNEX.replace(HEADER, titles.map((title) => `"${title}"`).join(","));
  const columns = HEADER.split(",");
  test.each([
    ["semicolons and CRLF", semicolons.replaceAll("\n", "\r\n")],
    ["UTF-16 with tabs", Buffer.from(`\uFEFF${semicolons.replaceAll(";", "\t")}`, "utf16le")],
    ["Windows-1257", Buffer.from(semicolons, "latin1")],
    ["10.21", ANNEX.replace(/(\d):(\d)/g, "$1.$2")],
    ["10,2 for 10.20", semicolons.replace(/(\d):(\d)0?/g, "$1,$2")],
    ["10:21:00", ANNEX.replace(/\d:\d\d/g, "$&:00")],
    ["a header of decimals", ANNEX.replace(HEADER, "1.0,2.0,3,4.0,5,6.0,7.0,8,9,10,11,12")],
    ["a computed 24:15:00", ANNEX.replace("00:15", "24:15:00")],
    ["a workbook, behind a cover sheet", workbook({ Cover: [["Liiva–Saku"]], Page: asCells(timeCell) })],
    ["a workbook with dated times", workbook({ Page: asCells((time) => timeCell(time, 11_763)) })],
    ["a workbook whose times have no format", workbook({ Page: asCells((time) => timeCell(time).days) })],
    ["a row of totals", `${ANNEX}Total,136,,320,,250,,60,,41,,`],
    ["full-width digits and exponents", ANNEX.replaceAll(",24,", ",２４,").replaceAll(",21,", ",2.1E+01,")],
    ["dashes", semicolons.replace(/(?<=^|;)(?=;)/gm, "—")],
    ["an empty first column", ANNEX.replace(/^(?=.)/gm, ",")],
    ["a title and no header", ANNEX.replace(HEADER, "Liiva–Saku,15.03.1932")],
    ["titles that we do not know", under([..."abcdefghijkl"])],
    [
      "hours and minutes apart",
      semicolons.replace(HEADER.replaceAll(",", ";"), "x").replace(/^(?:[^;\n]*;){11}/gm, splitTimes),
    ],
    ["the columns reversed", semicolons.replace(/^.+$/gm, (row) => row.split(";").reverse().join(";"))],
    ...LANGUAGES.flatMap((language) => [
      [`our ${language} header`, under(columns.map((n) => message(language, `phylax-column-${n}`)))],
      [`a ${language} header`, under(columns.map((n) => wordList(language, `audit-titles-${n}`)[0]))],
    ]),
  ])("reads the same with %s", async (_, file) => expect(await found(file)).toEqual(JUMPS));

  function asCells(time) {
    const typed = (cell) => (/^\d+$/.test(cell) ? Number(cell) : /^\d\d:\d\d$/.test(cell) ? time(cell) : cell);
    return semicolons.split("\n").map((row) => row.split(";").map(typed));
  }

  function splitTimes(row) {
    const apart = (cell) => (cell ? cell.replace(":", ";") : ";");
    return row
      .split(";")
      .map((cell, index) => ([2, 4, 8, 10].includes(index) ? apart(cell) : cell))
      .join(";");
  }

  test("counts a title and empty rows as a spreadsheet does", async () =>
    expect(await found(`Liiva–Saku,1932\n\n${ANNEX}`)).toEqual(["jump 5:4", "jump 7:4", "jump 9:4", "jump 17:4"]));
});

test.each([
  ["an empty register", []],
  ["ordinary trains", [T41, T43, T44]],
  ["Tallinn-Väike–Liiva", ["1,,9:00,63,9:00,63,,48,9:01,48,9:11,", ",2,9:20,64,9:20,64,,48,9:21,48,9:31,"]],
  ["a section of one's own", ["1,,9:00,130,9:00,130,,105,9:01,105,9:11,", ",2,9:20,131,9:20,131,,105,9:21,105,9:31,"]],
  ["a through banker", ["1,,9:00,19,9:00,19,,4/5,9:01,4/5,9:30,", T41]],
  ["a returning banker", ["1,,9:00,20,9:00,20,,5/6,9:01,5/6,9:30/9:20,", T41]],
  ["a banker not yet back", ["1,,9:00,20,9:00,20,,5/6,9:01,5/–,9:30/–,"]],
  ["an even train with five tokens", [",2,9:00,26,9:00,26,,6-10,9:01,10–6,9:30,", T41]],
  ["a work train back under one number", ["115,,9:00,21,9:00,21,se întoarce,6,9:01,6,9:30,", T41]],
  ["a refusal, then the same train", ["41,,10:00,21,line is occupied,,,,,,,Luik", T41]],
  ["a cancellation, then the same train", ["41,,10:00,21,10:00,21,anulat,,,,,Luik", T41]],
  ["a following train", [T41, "43,,10:30,22,10:30,21,nr. 41 kannul,7,10:35,7,11:05,", T44]],
  ["written authorities", [T41, SUSPEND, WRITTEN, RESUME, T43]],
  [
    "an emptied box",
    [
      "1,,9:00,30,9:00,30,,15,9:01,15,9:30,",
      SUSPEND,
      WRITTEN,
      RESUME,
      RESUME,
      ",4,12:00,31,12:00,31,,15,12:01,15,12:30,",
    ],
  ],
  ["a page that opens suspended", [WRITTEN, RESUME, T43]],
  ["a lost token", ["41,,10:15,21,10:15,21,,6,10:21,,10:50,", SUSPEND, WRITTEN, RESUME, T43]],
  [
    "a divided train",
    [
      T41,
      line("R. nr. 41 jäeti osa 5 km esimene pool saabus kell 10.50 Plaatsauaparaadi tegevus katkestatud"),
      ",2,10:56,,10:56,,,,10:57,,11:10,",
      line("Nr. 2 kell 11.11 plaatsau aparaati lastud rongide liikumine teostub plaatsauadega."),
      T43,
    ],
  ],
  ["two short days", [T41, T42, T41, T42]],
  ["a short day, then its train again with the next token", [T41, "41,,10:15,22,10:15,22,,7,10:21,7,10:50,Luik"]],
  ["a second day that opens with another train", [T41, T42, T41.replace("41", "39"), T42.replaceAll("12:", "13:")]],
  ["two days told by their dates", [`${T41},15.03.1932`, `${T43.replace("43", "41")},16.03.1932`]],
  ["the same train next day", [T41, ",2,23:00,22,23:00,22,,6,23:01,6,23:30,", T41]],
])("clean: %s", async (_, rows) => expect(await found(book(...rows))).toEqual([]));

test.each([
  ["jump 3:4", [T41, "43,,11:15,25,11:15,25,,7,11:21,7,11:50,", T44]],
  ["jump 3:4", [T41, ",42,11:15,21,11:15,21,,5,11:21,5,11:50,"]],
  ["jump 3:4", [T41, ",42,11:15,21,11:15,21,,6,11:21,6,11:50,"]],
  ["jump 3:4", ["1,,9:00,19,9:00,19,,4/5,9:01,4/5,9:30/9:20,", T41]],
  ["wrong-token 3:8", [T41, "43,,11:15,22,11:15,22,,9,11:21,9,11:50,", T44]],
  ["wrong-token 2:8", ["41,,10:15,25,10:15,25,,6,10:21,6,10:50,", T43]],
  ["broken-run 2:8", ["1,,9:00,19,9:00,19,,4+6,9:01,4+6,9:30,", T41]],
  ["outside-section 2:8", ["1,,9:00,31,9:00,31,,16,9:01,16,9:30,"]],
  ["second-row 3:1", [T41, T41, T43]],
  ["second-row 3:1", ["41,,10:15,21,10:15,21,,6,10:21,,,", "41,,,,,,,,,6,10:50,", T43]],
  ["second-row 3:1", [T41, T43.replace("43", "41"), T44]],
  ["second-row 4:1", [T41, T43, T41, T44]],
  ["two-trains 2:1", [T41.replace("41", "41/43")]],
  ["no-train 3:1", [T41, T43.replace("43", ""), T44]],
  ["controls-differ 3:6", [T41, "43,,11:15,22,11:15,21,,7,11:21,7,11:50,", T44]],
  ["controls-differ 3:4", [T41, "43,,11:15,27,11:15,22,,7,11:21,7,11:50,", T44]],
  ["controls-differ 3:6", [T41, "43,,10:30,22,10:30,21,,7,10:35,7,11:05,", T44]],
  ["tokens-differ 3:10", [T41, "43,,11:15,22,11:15,22,,7,11:21,8,11:50,", T44]],
  ["no-control 3:6", [T41, "43,,11:15,22,11:15,,,7,11:21,7,11:50,", T44]],
  ["no-token 3:10", [T41, "43,,11:15,22,11:15,22,,7,11:21,,,", T44]],
  ["no-token 3:8", [T41, "43,,11:15,22,11:15,22,,,11:21,,11:50,", T44]],
  ["unreadable 3:9", [T41, T43.replace("11:21", "25:61"), T44]],
  ["unreadable 3:8", [T41, T43.replace(",7,", ",04.mar,"), T44]],
  ["wrong-column 4:1", [T41, T43, T44.replace(",44", "44,")]],
  ["no-plates 2:8", ["1,,9:00,63,9:00,63,,V,9:01,V,9:11,"]],
  ["cancelled-with-token 2:8", ["39,,10:00,21,10:00,21,cancelled,6,,,,", T41]],
  ["not-suspended 3:2", [T41, WRITTEN, T43]],
  ["not-resumed 5:8", [T41, SUSPEND, WRITTEN, T43, T44]],
])("one slip gives one violation: %s", async (place, rows) => expect(await found(book(...rows))).toEqual([place]));

describe("two books", () => {
  const ours = book(T41, T43, T44);
  test.each([
    [[], ours.replaceAll(":", ".").replaceAll("Luik", "Mõtus")],
    [[], book(T41, T43, ",44,12:15,23,12:15,23,,7,12:21,,,")],
    [["books-differ 3:11"], ours.replace("11:50", "11:51")],
    [["books-differ 3:1"], ours.replace("43", "45")],
    [["not-in-other 2:1"], book(T43, T44)],
  ])("give %j", async (places, theirs) => expect(await found(ours, theirs)).toEqual(places));
});

test("doubtful times are remarks, not violations", async () => {
  const answer = await audit(book(T41.replace("10:15,21,,", "16:15,21,,"), ",42,,22,10:30,22,,6,10:40,6,11:10,"));
  expect(answer.outcome).toBe("done");
  expect(answer.lines.map(({ key }) => key)).toEqual(
    expect.arrayContaining(["audit-time-order", "audit-opposing", "audit-no-time"]),
  );
});

test.each([
  ["Attach", []],
  ["one file or two", [ANNEX, ANNEX, ANNEX]],
  ["no Phylax register", ["name,age\nana,31"]],
  ["no Phylax register", ["train,from,to,arrives,departs\n21,a,b,10:10,10:15"]],
  ["workbook", ["PK\x03\x04"]],
  ["lacks these columns of the register: 6", ["1,2,3,4,5,7,8,9,10,11,12\n41,,10:15,21,10:15,,6,10:21,6,10:50,Luik"]],
  ["different sections", [ANNEX, book("1,,9:00,63,9:00,63,,48,9:01,48,9:11,")]],
])("refuses with “%s”", async (words, texts) => {
  const answer = await audit(...texts);
  expect(answer.outcome).toBe("invalid");
  expect(speakerFor("en").say(answer.lines)).toContain(words);
});

describe("in a chat", () => {
  const speaker = speakerFor("en");

  test("a long report comes as a file", async () => {
    const data = Buffer.from(book(...Array(41).fill(T41)));
    const answer = await auditAttached({ speaker, files: [{ name: "a.csv", read: async () => data }] });
    expect(speaker.say(answer.lines).length).toBeLessThan(1800);
    expect(Buffer.from(answer.files[0].data).toString().match(/^Row/gm)).toHaveLength(40);
  });

  test("a big file is refused unread", async () => {
    const answer = await auditAttached({ speaker, files: [{ name: "a.csv", size: 1e8 }] });
    expect(speaker.say(answer.lines)).toContain("larger than 2 MB");
  });
});
