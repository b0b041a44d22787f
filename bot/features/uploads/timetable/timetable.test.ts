import { describe, expect, test } from "vitest";
import { makeTime } from "../../../../core/time.js";
import { catalogue, table } from "../../../cli/features.js";
import { conversation, fileOf } from "../../../cli/testing/conversation.js";
import { LANGUAGES } from "../../../formats/languages.js";
import { timeCell, workbook } from "../../../formats/tables/testing/workbook.js";
import { checkUpload } from "../check.js";

const HEADER = "train;from;to;line;arrives;departs";
const TRAIN = "315 from pitesti on 2 to bucuresti arrives 08:20 departs 08:25";

async function check(content, { name = "day.csv", railway = "titu", language = "en" } = {}) {
  const data = Buffer.from(Array.isArray(content) ? content.join("\n") : content);
  const { lines, accepted } = await checkUpload({ catalogue, table }, { name, data, language, railway, own: {} });
  return { text: lines.join("\n"), name: accepted?.name, ...accepted?.upload.content.file };
}

async function refusal(content, options) {
  const { text, name } = await check(content, options);
  expect(name).toBeUndefined();
  return text;
}

describe("the day's start", () => {
  const row = (time, at) =>
    `${at + 1};${time.startsWith("<") ? "Pitești;București" : "București;Pitești"};;${time.replace("<", "")};`;

  test.each([
    ["a day with a long gap", "05:40 19:00 23:10", "05:30", ""],
    ["a day sorted by direction", "09:00 15:00 22:00 <06:30 <12:00", "06:20", ""],
    ["one train each way", "22:30 <04:20", "04:10", ""],
    ["a day that runs past midnight", "04:40 12:00 23:50 00:20", "04:30", "4"],
    ["that day sorted by direction", "04:40 23:50 00:20 <05:10 <13:00 <00:40", "04:30", "3, 6"],
    ["a day from midnight", "00:20 04:40 12:00 17:00 23:50", "00:10", ""],
    ["a night shift", "21:00 23:30 04:00 05:30", "20:50", "3, 4"],
    ["a night shift sorted by the clock", "00:30 05:00 19:30 23:40", "19:20", "1, 2"],
    ["a first train just after midnight", "00:05 09:00 16:00 22:00", "23:55", ""],
    ["hours past 24", "25:30 04:00 24:00", "03:50", "1, 3"],
    ["hours past 24, and then not", "23:40 24:10 00:30", "23:30", "2, 3"],
    ["dates", "2026-03-03T06:00 02.03.2026T14:00", "13:50", "1"],
  ])("%s", async (_, times, start, nextDay) => {
    const result = await check([HEADER, ...times.split(" ").map(row)]);
    expect(result.start).toBe(start);
    expect(result.text).toContain(`starts at ${start}`);
    expect(/next day: ([\d, ]+)/.exec(result.text)?.[1] ?? "").toBe(nextDay);
  });

  test("dates that differ are not dropped for being unreadable", async () => {
    const rows = ["2 Mar 2026;5;Pitești;București;9:00", "3 Mar 2026;7;Pitești;București;10:00"];
    expect(await refusal(["Data;Tren;Din;Spre;Sos.", ...rows])).toMatch(/^Line 2: .*not a date/);
  });

  test("a date column lets a number run on two days", async () => {
    const rows = ["2.03.2026;5;Pitești;București;9:00", "3.03.2026;5;Pitești;București;9:00"];
    expect((await check(["Data;Tren;Din;Spre;Sos.", ...rows])).timetable[1]).toContain("arrives 33:00");
    expect(await refusal(["Data;Tren;Din;Spre;Sos.", rows[0], rows[1].replace("3.03", "9.03")])).toMatch(
      /^Line 3: .*46 hours/,
    );
  });
});

describe("a full day", () => {
  const day = (count, ends) =>
    Array.from(
      { length: count },
      (_, at) => `${2 * at + 1};${ends};${makeTime(10_800 + at * Math.floor(1380 / count) * 60)}`,
    );

  test("of 300 trains is taken, and one more is refused", async () => {
    expect((await check(["train;from;to;departs", ...day(300, "București;Pitești")])).timetable).toHaveLength(300);
    expect(await refusal(["train;from;to;departs", ...day(301, "București;Pitești")])).toContain("limit is 300");
  });

  test("is taken on a token section too", async () => {
    const rows = Array.from(
      { length: 62 },
      (_, at) => `${at + 1};${makeTime(3600 + at * 1260)};${makeTime(4200 + at * 1260)}`,
    );
    expect((await check(["Rong;Välj.;Saab.", ...rows], { railway: "liiva-saku" })).text).toContain("Trains: 62");
  });
});

describe("a train that starts or ends here", () => {
  async function started(...rows) {
    const chat = await conversation();
    await chat.say("ana: /upload titu", { files: [fileOf("day.csv", [HEADER, ...rows].join("\n"))] });
    await chat.play("ana: /drill day manual");
    return chat;
  }

  test("leaves its line to others until ten minutes before it goes", async () => {
    const chat = await started("1;Pitești;București;4;7:00;7:02", "3;;București;4;;7:25", "5;;București;4;;9:00");
    await chat.play(`
      ana: /status => done ~sidings
      ana: /leave
      ana: /wait until 7:14 => done +train-cleared -train-brought-out
      ana: /wait 1 => done +train-brought-out
      ana: /status => done ~Stands
      ana: /wait until 8:49 => done -train-brought-out
      ana: /wait until 9:30 => done +train-brought-out +debrief`);
  });

  test("takes another line where its own stays taken", async () => {
    const chat = await started("1;Pitești;București;4;7:00;8:00", "3;;București;4;;7:25");
    await chat.play("ana: /leave");
    const { notices } = await chat.say("ana: /wait until 7:27");
    expect(notices.find(({ kind }) => kind === "train-brought-out").text).toMatch(/^07:23 .* line I\.$/);
  });

  test("is formed from stock that has just come in, which is otherwise stabled", async () => {
    const chat = await started(
      "2;Târgoviște;Titu;5;7:00;7:00",
      "3;Titu;Târgoviște;;;7:12",
      "4;Pitești;;2;7:30;",
      "6;Pitești;București;2;8:30;",
    );
    await chat.play("ana: /leave");
    const { notices } = await chat.say("ana: /wait until 8:00");
    const told = notices.map(({ text }) => text).join("\n");
    expect(told).toContain("train 2, on line V, now forms train 3");
    expect(told).toContain("The stock of train 4 has been taken over");
  });
});

describe("the same train is read from", () => {
  test.each([
    ["Romanian abbreviations", "Nr. crt.;Nr. tren;Prov.;Dest.;Lin.;Sos.;Plec.", "1;315;Pitești;București;2;8:20;8:25"],
    [
      "directions",
      "Nr.;Trenul;Din direcția;În direcția;Linia;Ora sosirii;Ora de plecare",
      "1;315;Pitești;București;II;8.20;8.25",
    ],
    [
      "stations of departure",
      "Tren;Stația de plecare;Stația de sosire;Peron;Sosire (hh:mm);Plecare",
      "315;Pitești;București;2;0820;825",
    ],
    [
      "Departure over places",
      "Tren;Plecare;Sosire;Linia;Ora sosirii;Ora plecării",
      "315;Pitești;București;2;8:20;8:25",
    ],
    ["Estonian", "Rongi nr;Algjaam;Lõppjaam;Tee nr;Saab.;Välj.", "315;Pitești;București;2;8,2;8,25"],
    ["a rank, longer names and seconds", HEADER, "R-E 315;Gara Pitești;București Nord Gr. A;2;08:20:30;08:25:59"],
    ["an attached rank", HEADER, "IR315;Pitești;București;2;8h20;8:25"],
    [
      "a code page's question marks",
      "Tren;Din direc?ia;Spre;Linia;Sose?te;Pleacă",
      "315;Pite?ti;Bucure?ti Nord;2;8:20;8:25",
    ],
    ["a route and a stop", "Tren;Relația;Linia;Sosire;Oprire (min)", "315;Pitești - București Nord;2;8:20;5"],
    [
      "a far origin beside the direction",
      "Tren;Origine;Dinspre;Spre;Linia;Sosire;Plecare",
      "315;Craiova;Pitești;București;2;8:20;8:25",
    ],
    [
      "a header of two rows",
      "Tren;Direcția;;Linia;Ora;\n;din;spre;;sosire;plecare\n1;2;3;4;5;6",
      "315;Pitești;București;2;8:20;8:25",
    ],
    ["subheadings and a signature", `${HEADER}\nTrenuri pare`, "315;Pitești;București;2;8:20;8:25\nTotal;1\nÎntocmit"],
  ])("%s", async (_, header, row) => expect(await check([header, row])).toMatchObject({ timetable: [TRAIN] }));

  test("a workbook, whose other timetables are named", async () => {
    const rows = [HEADER.split(";"), [315, "Pitești", "București", 2, timeCell("8:20"), timeCell("8:25")]];
    const result = await check(workbook({ Note: [["Titu"]], Luni: rows, Marți: rows }), { name: "day.xlsx" });
    expect(result.timetable).toEqual([TRAIN]);
    expect(result.text).toMatch(/“Luni” only.*Marți/);
  });

  test("a second table with its columns in another order", async () => {
    const second = ["train;to;from;line;departs;arrives", "315;București;Pitești;2;8:25;8:20"];
    expect((await check([HEADER, "2;București;Pitești;1;7:00;7:05", ...second])).timetable[1]).toBe(TRAIN);
  });
});

describe("a column is never dropped from under a train", () => {
  test.each([
    ["train;from;to;arrives;Pornește", "8:25", /“Pornește”\? It holds “8:25”.*departs/],
    ["train;from;to;arrives;Pornește", "825", /“Pornește”\?/],
    ["train;from;to;arrives;Observații", "8:25", /“Observații”\?/],
    ["train;from;to;arrives", "8:25", /“E”\?/],
    ["train;from;to;arrives;Capăt", "București Nord", /“Capăt”\?.*from, to/],
    ["train;from;to;arrives;Unde", "2", /“Unde”\?.*line/],
  ])("%s over %s is asked about", async (header, cell, question) => {
    for (const language of LANGUAGES) await refusal([header, `315;Pitești;București;8:20;${cell}`], { language });
    expect(await refusal([header, `315;Pitești;București;8:20;${cell}`])).toMatch(question);
  });

  test("a column of ticks is only named", async () => {
    const { text } = await check(["train;from;to;arrives;Bifat", "315;Pitești;București;8:20;x"]);
    expect(text).toMatch(/Trains: 1[\s\S]*did not use: Bifat/);
  });

  test("an odd train from Saku is refused, not turned round", async () => {
    const rows = ["Rong;Algjaam;Lõppjaam;Väljub", "7;Saku;Liiva;9:00"];
    expect(await refusal(rows, { railway: "liiva-saku" })).toContain("odd trains leave Liiva");
  });

  test.each([
    ["315;Craiova;București;2;8:20;8:25", /“Craiova”.*București, Pitești, Târgoviște/],
    ["315;Pitești;București;2;8:20;8:75", /“8:75”/],
    ["315;Pitești;București;9;8:20;8:25", /^Line 2: /],
    ["315;Pitești;București;2;;", /^Line 2: .*times/],
  ])("the refusal of %s names the unused columns", async (row, cause) => {
    const text = await refusal([`${HEADER};Mecanic;Obs.`, `${row};da;vine de la Pitești`]);
    expect(text).toMatch(cause);
    expect(text).toContain("did not use: Mecanic, Obs.");
  });
});

test.each(["examen.csv", "Manual.csv", "käsitsi.csv", "seed.csv", "Titu.csv"])(
  "%s makes a drill that starts",
  async (name) => {
    const chat = await conversation();
    const { text } = await chat.say("ana: /upload titu", {
      files: [fileOf(name, `${HEADER}\n315;Pitești;București;2;8:20;8:25`)],
    });
    await chat.play(`ana: ${/\/drill \S+/.exec(text)[0]} manual\nana: /status => done ~315`);
  },
);
