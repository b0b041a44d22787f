import { describe, expect, test } from "vitest";
import { replay } from "../../../core/drill/history.js";
import { playOut } from "../../../core/drill/testing/play.js";
import { seeded } from "../../../core/random.js";
import { catalogue, table } from "../../cli/features.js";
import { conversation, fileOf } from "../../cli/testing/conversation.js";
import { drillIn, finishWithButtons, rightActions } from "../../cli/testing/presser.js";
import { scriptOf, startOf } from "../../conversation/catalogue/script.js";
import { LANGUAGES } from "../../formats/languages.js";
import { wholeText } from "../../formats/message.js";
import { commandSpeaker } from "../../language/commands/write.js";
import { itemIn } from "./computer.js";
import { misstate } from "./flaw.js";

/** The items that `/status` does not bear out, found as a trainee would find them. */
async function wrongItems(chat, offer) {
  const { text } = await chat.say("ana: /status");
  const items = [...wholeText(offer).matchAll(/^(\d+)\) (.*)$/gm)];
  return items.flatMap(([, item, says]) => (text.split("\n").includes(says) ? [] : [Number(item)]));
}

const resultOf = async (chat) => (await chat.bot.store.people.get("terminal:ana"))?.results.at(-1);

test("a lone trainee hands over to the computer and back, and both are signed in the register", async () => {
  const chat = await conversation();
  const replies = await chat.play(`
    ana: /drill liiva-saku manual control=21
    ana: /handover computer => invalid
    ana: /takeover => invalid ~liiva
    ana: /post liiva
    ana: /handover arvutile the lamp is out => done ~lamp
    ana: /apparatus => invalid
    restart
    ana: /takeover => done ~lamp`);
  expect(await wrongItems(chat, replies.at(-1))).toEqual([]);
  await chat.play(`
    ana: /apparatus => done ~21
    ion: /takeover => invalid
    ana: /takeover saku => invalid
    ana: /takeover 20 => breach
    ana: /takeover 21
    ana: /register => done ~Semafor
    ion: /takeover liiva => invalid ~ana
    ion: /takeover saku
    ana: /post saku
    ion: /takeover => invalid`);
});

describe.each([
  "crossing-two",
  "berheci-platform",
  "tutova-through",
  "first-token",
  "token-both-ways",
  "block-post",
  "nord-arrivals",
  "yard-first",
])("in the lesson %s", (id) => {
  test("the computer's summary has one error, which must be caught", async () => {
    const chat = await conversation();
    const offer = (await chat.play(`ana: /drill ${id} manual\nana: /handover computer\nana: /takeover`)).at(-1);
    const [item, ...others] = await wrongItems(chat, offer);
    expect(others).toEqual([]);
    const [post] = catalogue.course().find((scenario) => scenario.id === id).posts;
    const replies = await chat.play(`
      ana: /takeover => breach
      ana: /post ${post} => invalid
      ana: /assign ${post} ana => invalid
      ana: /dispute it looks odd => invalid
      restart
      ana: /dispute ${item} => done ~caught`);
    expect(await wrongItems(chat, replies.at(-1))).toEqual([]);
    await chat.play("ana: /takeover => done ~signed");
    expect((await drillIn(chat)).drill.holders.map(({ post }) => post)).toContain(post);
  });
});

test.each(catalogue.course().map((scenario) => [scenario.id, scenario]))(
  "while %s has trains, an error can be seen in every language",
  (_, scenario) => {
    const railway = catalogue.railway(scenario.railway);
    const { events } = playOut(
      railway,
      { start: startOf(scenario), control: scenario.control },
      scriptOf(table, railway, scenario),
    );
    for (const share of [0.3, 0.6]) {
      const end = Math.max(
        Math.floor(events.length * share),
        events.findIndex(({ type }) => type === "acted"),
      );
      const drill = replay(railway, events.slice(0, end));
      const summary = railway.status(drill.railway, { now: drill.now, operators: {}, posts: scenario.posts });
      const wrong = misstate(summary, seeded(end));
      if (!wrong) expect(JSON.stringify(summary)).not.toMatch(/"time"/);
      for (const { say } of wrong ? LANGUAGES.map((language) => commandSpeaker(table, language, railway)) : [])
        expect(say(wrong.says)).not.toBe(say(summary[wrong.item - 1]));
    }
  },
);

test.each([
  ["2", 2],
  ["punctul 1 e greșit", 1],
  ["3. is wrong", 3],
  ["it left at 9.05", 2],
  ["plaatsau on 6, mitte 7", 2],
  ["6", 2],
  ["train 3 is wrong", undefined],
  ["I think so", undefined],
  ["4 5 6 7 8", undefined],
])("the reason “%s” points to item %s", (reason, item) => {
  expect(itemIn(reason, { summary: [1, 2, 3], flaw: { item: 2, clues: ["09:05", "6", "I"] } })).toBe(item);
});

test("an exam charges a true item disputed and an error signed for, and then tells the error", async () => {
  const chat = await conversation();
  const [item] = await wrongItems(chat, await chat.say("ana: /drill shift-station exam manual book=auto"));
  const replies = await chat.play(`ana: /dispute ${item === 1 ? 2 : 1} => breach\nana: /takeover => breach ~fact`);
  await finishWithButtons(chat, "ana", replies.at(-1));
  expect(await resultOf(chat)).toMatchObject({ score: 80, passed: false });
});

test.each([
  ["shift-station", ""],
  ["shift-token", "24"],
])("a faultless exam of %s owes nothing from before the takeover", async (id, control) => {
  const chat = await conversation();
  const [item] = await wrongItems(chat, await chat.say(`ana: /drill ${id} exam manual`));
  await chat.play(`ana: /dispute ${item}\nana: /takeover ${control}`);
  for (let turn = 0, now = await drillIn(chat); turn < 200 && !now.drill.ended; turn++, now = await drillIn(chat)) {
    const [action = { verb: "next" }] = rightActions(now);
    await chat.play(`ana: ${commandSpeaker(table, "en", now.railway).say({ action })}`);
  }
  expect(await resultOf(chat)).toMatchObject({ score: 100, passed: true });
});

test("a summary that the railway has moved on from is given anew, at no cost", async () => {
  const chat = await conversation();
  const renewed = (
    await chat.play("ana: /drill shift-token manual\nana: /wait 20\nana: /takeover => done ~changed")
  ).at(-1);
  expect(await wrongItems(chat, renewed)).toHaveLength(1);
  expect((await drillIn(chat)).history.filter(({ type }) => type === "breached")).toEqual([]);
});

const WITH_TELEGRAM_OWED = `
  ana: /post liiva
  ana: /train 41 from liiva to saku departs 10:01 arrives 10:30
  ana: /ask 41 21
  ana: /withdraw
  ana: /give 41
  ana: /wait 10:01`;

test.each([
  ["guided", "invalid", 0],
  ["exam", "done", 1],
])("handing to the computer escapes no duty (%s)", async (mode, outcome, charged) => {
  const chat = await conversation();
  await chat.play(`ana: /drill liiva-saku ${mode} manual control=21 book=auto${WITH_TELEGRAM_OWED}`);
  await chat.play(`ana: /handover computer => ${outcome}`);
  expect((await drillIn(chat)).history.filter(({ omitted }) => omitted)).toHaveLength(charged);
});

test.each(["first-train", "shift-station"])("leaving the work of %s to the computer is no pass", async (id) => {
  const chat = await conversation();
  const [item] = await wrongItems(chat, await chat.say(`ana: /drill ${id} exam manual`));
  if (item) await chat.play(`ana: /dispute ${item}\nana: /takeover`);
  const [, end] = await chat.play("ana: /handover computer\nana: /wait 120");
  expect(end.notices.at(-1).kind).toBe("debrief");
  expect((await resultOf(chat))?.passed).not.toBe(true);
});

test("a trainee who hands the last train back, as the briefing says, passes", async () => {
  const chat = await conversation();
  await chat.say("ana: /drill shift-station manual");
  const has22Left = async () => !/Train 22/.test((await chat.say("ana: /status")).text);
  for (let turn = 0; turn < 60; turn++) {
    const step = /^Do: (.*)$/m.exec((await chat.say("ana: /hint")).text)?.[1];
    if (!step && (await has22Left())) break;
    await chat.play(`ana: ${step ?? "/skip"}`);
  }
  await chat.play("ana: /handover computer\nana: /wait 60");
  expect(await resultOf(chat)).toMatchObject({ score: 100, passed: true });
});

test.each([
  ["10:01", "done"],
  ["09:55", "invalid"],
  ["12:00", "invalid"],
])("an uploaded drill with a takeover at %s is %s", async (time, outcome) => {
  const chat = await conversation();
  const drill = `{id: own, railway: titu, title: T, briefing: B, posts: [impiegat], start: "10:00", takeover: "${time}",
    timetable: ["21 from bucuresti to pitesti arrives 10:10 departs 10:15"]}`;
  const reply = await chat.say("ana: /upload", { files: [fileOf("own.yaml", drill)] });
  expect(reply.outcome).toBe(outcome);
  if (outcome === "invalid") expect(reply.text).toContain("takeover");
  else expect(await wrongItems(chat, await chat.say("ana: /drill own manual"))).toHaveLength(1);
});
