import { describe, expect, test } from "vitest";
import { fold } from "../../../core/text.js";
import { catalogue, table } from "../../cli/features.js";
import { LANGUAGES } from "../../formats/languages.js";
import { findMessage, spellings } from "../messages.js";
import { paramKey } from "./params.js";
import { parseMessage } from "./parse.js";
import { writeCommand } from "./write.js";

function read(text, railway = "titu", more = {}) {
  const parsed = parseMessage(table, text, { railway: catalogue.railway(railway), ...more });
  if (parsed.kind === "command") return writeCommand(parsed.row, parsed.args, "en");
  if (parsed.kind === "stuck" && parsed.meant) return `meant ${writeCommand(parsed.row, parsed.meant, "en")}`;
  return parsed.kind === "unknown" && parsed.meant ? `meant /${parsed.meant.name}` : parsed.kind;
}

test.each([
  ["/intrare de la Bucureşti pe linia 2", "/entry bucuresti 2"],
  ["INTRARE BUCUREȘTI II", "/entry bucuresti 2"],
  ["/intrare București II".normalize("NFD"), "/entry bucuresti 2"],
  ["/intrare pe linia a II-a de la București", "/entry bucuresti 2"],
  ["intrare de la București pe linia a doua.", "/entry bucuresti 2"],
  ["/eșire spre Tîrgoviște de pe linia trei", "/exit targoviste 3"],
  ["/sissesõit Bucureștist teele kaks", "/entry bucuresti 2"],
  ["/entry\u00a0bucuresti\u200b ２", "/entry bucuresti 2"],
  ["/bariera închide N 1", "/barrier N1 close"],
  ["/manivela P₁′ sus", "/crank P1' up"],
  ["/vant p1 prim üles", "/crank P1' up"],
  ["/hoob kolm ümber", "/lever 3 reverse"],
  ["/semnal a pe liber", "/signal A clear"],
  ["/oota 10.21", "/wait 10:21"],
  ["așteaptă până la ora 10:21", "/wait 10:21"],
  ["wait five minutes", "/wait 5"],
  ["/help train", "/help train"],
  ["/drill titu seed=7 exam start=9:05 manual", "/drill titu exam manual start=09:05 seed=7"],
  [
    "/harjutus liiva-saku eksam käsitsi kontrollarv=21 raamat=ise",
    "/drill liiva-saku exam manual control=21 book=self",
  ],
  [
    "/tren 21 spre Pitești de la București pleacă la 10:15 sosește la 10:10",
    "/train 21 from bucuresti to pitesti arrives 10:10 departs 10:15",
  ],
  ["/handover to @luik: mind  the lamp", "/handover luik mind  the lamp"],
])("%s is %s", (typed, command) => {
  expect(read(typed)).toBe(command);
});

test.each([
  ["/küsi rong 41 kontrollarv 21", "/ask 41 21"],
  ["/kusi kontrollarv 21 rong 41", "/ask 41 21"],
  ["ask forty-one twenty-one", "/ask 41 21"],
  ["/amet Liiva", "/post liiva"],
  ["/rong 41 Sakusse Liivalt väljub 10:21 saabub 10:50", "/train 41 from liiva to saku departs 10:21 arrives 10:50"],
  ["Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50", "/telegram Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50"],
  ["/lever 3 reverse", "elsewhere"],
])("at Liiva, %s is %s", (typed, command) => {
  expect(read(typed, "liiva-saku")).toBe(command);
});

test.each([
  ["/intrre bucuresti 2", "meant /entry"],
  ["entyr bucuresti 2", "meant /entry"],
  ["/entry bucurest 2", "meant /entry bucuresti 2"],
  ["/lever 3 revrse", "meant /lever 3 reverse"],
  ["/entry bucuresti 2 3", "stuck"],
  ["/lever -3 reverse", "stuck"],
  ["/lever 3.5 reverse", "stuck"],
  ["/lever 3 reverse normal", "stuck"],
  ["/wait 25:00", "stuck"],
  ["/train 21 from bucuresti to pitesti departs 10:15 departs 10:20", "stuck"],
  ["/frobnicate", "unknown"],
  ["/constructor", "unknown"],
  ["bună dimineața", "small-talk"],
  ["wait a second", "small-talk"],
  ["end of report", "small-talk"],
  ["", "small-talk"],
])("%s is never carried out: %s", (typed, result) => {
  expect(read(typed)).toBe(result);
});

test("only slash commands and telegrams are taken from overheard talk", () => {
  const overheard = (text, railway) => read(text, railway, { overheard: true });
  const telegram = "Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50";
  expect([overheard("end"), overheard("/end"), overheard(telegram), overheard(telegram, "liiva-saku")]).toEqual([
    "small-talk",
    "/end",
    "small-talk",
    `/telegram ${telegram}`,
  ]);
});

describe("the table", () => {
  test("no word means two commands", () => {
    const owners = new Map();
    for (const name of table.names()) {
      for (const word of LANGUAGES.flatMap((language) => spellings(language, `command-${name}`)).map(fold)) {
        owners.set(word, new Set([...(owners.get(word) ?? []), name]));
      }
    }
    expect([...owners].filter(([, names]) => names.size > 1)).toEqual([]);
  });

  test("every argument and choice has its words", () => {
    const keys = table.rows.flatMap(({ name, params }) => [
      `command-${name}.about`,
      ...Object.entries(params).flatMap(([id, param]) => [
        paramKey(id, param),
        ...(param.values ?? []).map((value) => `${param.set}-${value}`),
      ]),
    ]);
    expect(keys.filter((key) => findMessage("en", key) === undefined)).toEqual([]);
  });

  test.each(LANGUAGES)("every example reads back as it was written (%s)", (language) => {
    const railways = catalogue.railwayIds().map((id) => catalogue.railway(id));
    for (const row of table.rows.filter(({ example }) => example)) {
      const written = writeCommand(row, row.example, language);
      const readings = railways
        .filter(({ working }) => (row.working ?? working) === working)
        .map((railway) => parseMessage(table, written, { railway }).args);
      expect(readings, written).toContainEqual(row.example);
    }
  });
});
