import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { catalogue, table } from "../../cli/features.js";
import { conversation, fileOf } from "../../cli/testing/conversation.js";
import { shipped } from "../../paths.js";
import { checkUpload } from "./check.js";
import { checkApart } from "./checker.js";

const DRILL = `id: morning
railway: titu
title: A morning
briefing: Two trains.
posts: [impiegat]
start: 9.50
timetable:
  - 21 from bucuresti to pitesti on 2 arrives 10:10 departs 10:15
  - 22 de la Pitești spre București pe III sosește 10:12 pleacă 10:20
faults:
  - { at: "9:55", do: delay 21 4 }
`;
const TIMETABLE = "train,from,to,line,arrives,departs\n21,București,Pitești,II,10:10,10:15\n7,,Târgoviște,3,,13:05\n";
const STATION = readFileSync(shipped("data", "stations", "tutova.yaml"), "utf8").replace(/^id: tutova/m, "id: mine");

const job = (name, content) => ({ name, data: Buffer.from(content), language: "en", railway: "titu", own: {} });
const check = (name, content) => checkUpload({ catalogue, table }, job(name, content));
const faultsOf = async (name, content) => {
  const { accepted, lines } = await check(name, content);
  expect(accepted).toBeUndefined();
  return lines.join("\n");
};

describe("a drill file", () => {
  test.each([
    ["posts: [impiegat]", "posts: [driver]", /^Line 5: .*impiegat, acar1, acar2/],
    ["railway: titu", "railway: ploiesti", /^Line 2: .*titu/],
    ["start: 9.50", "start: soon", /^Line 6: .*10:21/],
    ["title:", "titel:", /Line 3: there is no field “titel”/],
    ["briefing: Two trains.\n", "", /“briefing” is missing/],
    ["from bucuresti", "from bucharst", /^Line 8: “bucharst”/],
    ["22 de la", "21 de la", /^Line 9: .*21/],
    ["delay 21 4", "lever 3 reverse", /^Line 11: only an instructor's command/],
    ["delay 21 4", "delay 99 4", /^Line 11: .*99/],
    ["  - 21 from", "\t- 21 from", /^Line 8: indent with spaces/],
    ["id: morning", "id: morning\nid: noon", /^Line 2: this field is given twice/],
  ])("with %j changed to %j is refused with its line and cause", async (from, to, fault) => {
    expect(await faultsOf("d.yaml", DRILL.replace(from, to))).toMatch(fault);
  });

  test("that expands without end is refused", async () => {
    const bomb = [..."bcdefghi"].map((name, index) => `${name}: &${name} [${`*${"abcdefgh"[index]},`.repeat(9)}]`);
    expect(await faultsOf("d.yaml", ["a: &a [x]", ...bomb].join("\n"))).toContain("alias");
  });
});

describe("a timetable", () => {
  const trains = [
    "21 from bucuresti on 2 to pitesti arrives 10:10 departs 10:15",
    "7 on 3 to targoviste departs 13:05",
  ];

  test.each([
    ["plain", TIMETABLE],
    [
      "Romanian Excel",
      "\ufeffMers de tren;;;;;\r\n\r\nNr. tren;De la;Spre;Linia;Ora sosirii;Plecare\r\n21;Bucureşti;Piteşti;II;10.10;10:15:00\r\n7;-;Tîrgovişte;III;-;1:05 PM\r\n",
    ],
    [
      "Estonian, UTF-16",
      Buffer.from(
        "\ufeffVäljub\tRongi nr\tKust\tKuhu\tTee\tSaabub\n10:15\t21\tBucurești\tPitești\t2\t10:10\n13:05\t7\t\tTârgoviște\t3\t\n",
        "utf16le",
      ),
    ],
  ])("%s gives the same trains", async (_, content) => {
    const { name, upload } = (await check("Mers luni.csv", content)).accepted;
    expect(name).toBe("mers-luni");
    expect(upload.content.file).toMatchObject({ start: "10:00", timetable: trains });
  });

  test.each([
    [TIMETABLE.replace("10:15", "10:75"), /^Line 2: “10:75” does not fit the column “departs”/],
    [TIMETABLE.replace("Târgoviște,3", "Târgoviște,1"), /^Line 3: /],
    ["21,București\n", /no header row/],
    ["train,from,to\n", /^Line 1: there is no train/],
    ["", /empty/],
  ])("a fault is named: %j", async (content, fault) => {
    expect(await faultsOf("t.csv", content)).toMatch(fault);
  });
});

test("no damage to a file crashes its check", async () => {
  const samples = [
    ["d.yaml", DRILL],
    ["t.csv", TIMETABLE],
  ];
  const damage = fc.tuple(
    fc.constantFrom(...samples),
    fc.nat(320),
    fc.nat(12),
    fc.string({ unit: fc.constantFrom(...':-[]{}"*&!,;\n\t 0a'), maxLength: 5 }),
  );
  await fc.assert(
    fc.asyncProperty(damage, async ([[name, text], at, cut, added]) => {
      expect(
        (await check(name, text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut))).lines,
      ).not.toEqual([]);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test("a check that takes too long is stopped", async () => {
  expect(await checkApart(job("s.yaml", STATION), 0)).toBe("too-hard");
});

test("an instructor's station is verified and then played, with a drill of their own on it, in their room alone", async () => {
  const chat = await conversation();
  const upload = (who, name, content) => chat.say(`${who}: /upload`, { files: [fileOf(name, content)] });
  const checking = upload("ana", "mine.yaml", STATION);
  const first = await Promise.race([checking, chat.say("#other ion: /help")]);
  expect(first.text).toContain("/drill");
  expect((await checking).text).toMatch(/“mine” is checked[\s\S]*states/);

  await chat.play("ana: /drill mine manual\n#other ion: /drill mine => invalid");
  expect((await upload("ion", "t.csv", TIMETABLE)).text).toContain("Only the instructor");
  expect((await upload("ana", "big.yaml", "#".repeat(204_801))).text).toContain("200 KB");
  expect((await upload("ana", "titu.yaml", DRILL.replace("morning", "titu"))).text).toContain("Change the id");
  expect((await upload("ana", "early.csv", "train;from;to;arrives;departs\n5;Tecuci;Bârlad;6:00;6:05")).outcome).toBe(
    "done",
  );
  await chat.play(`
    restart
    ana: /drill => done ~early ~mine
    ana: /drill early manual => done ~05 ~50
    ana: /skip => done +entry-window`);
});
