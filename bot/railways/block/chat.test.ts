import { describe, expect, test } from "vitest";
import * as lineCases from "../../../core/block/testing/cases.js";
import { expectNotices, readScript } from "../../../core/block/testing/script.js";
import * as terminusCases from "../../../core/terminus/testing/cases.js";
import { makeTime } from "../../../core/time.js";
import { catalogue, table } from "../../cli/features.js";
import { conversation } from "../../cli/testing/conversation.js";
import { LANGUAGES } from "../../formats/languages.js";
import { commandSpeaker } from "../../language/commands/write.js";

const scripts = Object.entries({ block: lineCases, "gara-de-nord": terminusCases }).flatMap(([railway, cases]) =>
  Object.entries({ guided: cases.GUIDED, exam: cases.EXAM }).flatMap(([mode, named]) =>
    Object.entries(named).map(([title, script]) => ({ railway, mode, title, script })),
  ),
);

/** What a command itself does is the reply's text, not a notice. */
const ANSWERS = {
  grant: ["move-agreed"],
  refuse: ["line-clear-refused", "move-refused"],
  signal: ["line-clear-withdrawn"],
  release: ["section-released", "section-keyed"],
  regime: ["regime-set"],
};

describe.each(LANGUAGES)("in %s", (language) => {
  test.each(scripts)("$railway, $mode: $title", async ({ railway, mode, script }) => {
    const speaker = commandSpeaker(table, language, catalogue.railway(railway));
    const typed = (action) =>
      action.verb === "wait"
        ? `${speaker.say({ action: { verb: "wait" } })} ${makeTime(action.time)}`
        : speaker.say({ action });
    const chat = await conversation();
    await chat.play(`ana: /language ${language}\nana: /drill ${railway} ${mode} manual start=10:00`);
    for (const line of readScript(script)) {
      const reply = await chat.say(`ana: ${typed(line.action)}`);
      expect([reply.outcome, reply.language], `${line.step}\n${reply.text}`).toEqual([line.outcome, language]);
      if (line.rule) expect(reply.rules, line.step).toContain(line.rule);
      expectNotices(
        { ...line, present: line.present.filter((kind) => !ANSWERS[line.action.verb]?.includes(kind)) },
        reply.notices.map(({ kind }) => kind),
      );
      // These put every state and every reason into words.
      if (line.action.verb === "wait" || line.rule) await chat.play("ana: /status\nana: /hint => done|invalid");
    }
  });

  test.each(["block", "gara-de-nord"])("an empty %s shows a command that adds a train", async (railway) => {
    const chat = await conversation();
    await chat.play(`ana: /language ${language}\nana: /drill ${railway} manual start=10:00`);
    const [example] = /\/(train|tren|rong) .*/.exec((await chat.say("ana: /status")).text);
    const [, , panel] = await chat.play(`ana: ${example}\nana: /wait 3\nana: /panel`);
    expect(Buffer.from(panel.files[0].data.subarray(1, 4)).toString()).toBe("PNG");
    expect(panel.text).toContain(railway === "block" ? "A–B" : "CD-1");
  });
});

test("commands are understood as people write them", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /exercitiu block manual start=10:00
    ana: /post B
    ana: /regim condițional ceață => done ~ceață
    ana: /tren 601 de la A spre D pleacă 10:02 marfă => done ~marfă
    ana: /deranjament pedală B => done ~deranjată
    ana: /asteapta 2
    ana: /refuza 601 vite pe linie => done ~vite
    ana: /oota 2
    ana: /luba rongile 601
    ana: /cere cale liberă pentru trenul 601 => done +line-clear-granted
    ana: /semnal B 1 pe liber
    ana: /vabasta 601 võtmega => breach block:sealed-key
    ana: /despiedicare 601 cu cheia => breach block:sealed-key
    #nord ana: /drill gara-de-nord manual start=10:00
    #nord ana: /post GH
    #nord ana: /tren C sosește 10:07 => done ~Mogoșoaia
    #nord ana: /train 900 from Chitila to depot arrives 10:20 => done ~Remiză
    #nord ana: /signal gh m clear
    #nord ana: /signal GH-Ms stop`);
});

test("the register shows each section, the sealed key, and a CSV", async () => {
  const chat = await conversation();
  const [empty, ...replies] = (
    await chat.play(`
      ana: /drill block manual start=10:00
      ana: /register
      ana: /train 21 from A to D departs 10:02
      ana: /fault pedal C
      ana: /wait 20
      ana: /register
      ana: /register csv`)
  ).slice(1);
  expect(empty.text).toContain("The register is empty");
  expect(replies.at(-2).text).toContain("21, B–C: line clear 10:02, in 10:05, out 10:08, freed 10:10, sealed key");
  expect(new TextDecoder().decode(replies.at(-1).files[0].data).split("\r\n")).toEqual([
    "train,section,line clear,in,out,freed,sealed key",
    "21,A–B,10:01,10:02,10:05,10:07,",
    "21,B–C,10:02,10:05,10:08,10:10,x",
    "21,C–D,10:05,10:08,10:12,10:12,",
    "",
  ]);
});
