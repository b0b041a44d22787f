import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { readTable } from "../../formats/tables/read.js";

async function titu(mode) {
  const chat = await conversation();
  await chat.play(`
    ana: /drill titu ${mode} manual book=auto
    ana: /post impiegat
    ion: /post acar1
    ana: /train 21 from bucuresti to pitesti arrives 10:10 departs 10:15`);
  return chat;
}

const scores = (reply) =>
  Object.fromEntries(
    [...reply.text.matchAll(/^(\w+) .*: (\d+) of 100/gm)].map(([, name, score]) => [name, Number(score)]),
  );
const rowsOf = (reply) => readTable(reply.files[0].data).map(({ cells }) => cells);

test("a breach is told with its time, rule and remedy, and costs only the person who made it", async () => {
  const chat = await titu("exam");
  const [, , end] = await chat.play("ana: /wait 1\nana: /entry bucuresti 2 => breach\nana: /end => done titu:39");
  expect(scores(end)).toEqual({ ana: 90 });
  expect(end.text).toMatch(/ion .*no work was done/);
  expect(end.text).toMatch(/10:01 .*Titu art\. 39.* → .+/);
  expect([...end.files[0].data.slice(1, 4)]).toEqual([..."PNG"].map((letter) => letter.charCodeAt(0)));
});

test("a guided drill counts a repeated mistake once, and a lock not at all", async () => {
  const chat = await titu("guided");
  await chat.play(
    "ana: /entry bucuresti 2 => breach\nana: /entry bucuresti 3 => breach\nion: /signal A clear => locked",
  );
  expect(scores(await chat.say("ana: /end"))).toEqual({ ana: 95 });
});

test("a held train counts against whoever it waited for, and a scripted delay against nobody", async () => {
  const late = await titu("guided");
  await late.play("ana: /wait 10:20\nana: /entry bucuresti 2\nion: /barrier N1 close");
  const end = await late.say("ana: /end");
  expect(scores(end).ana).toBe(90);
  expect(scores(end).ion).toBe(100);

  const delayed = await titu("guided");
  await delayed.play("ana: /delay 21 30\nana: /wait 10:32\nana: /entry bucuresti 2");
  expect(scores(await delayed.say("ana: /end"))).toEqual({ ana: 100 });
});

test("a hint costs points in an exam only", async () => {
  for (const [mode, score] of [
    ["exam", 95],
    ["guided", 100],
  ]) {
    const chat = await titu(mode);
    await chat.play("ana: /wait 2\nana: /hint\nana: /entry bucuresti 2");
    expect(scores(await chat.say("ana: /end")).ana).toBe(score);
  }
});

test("leaving the work to the computer is not a pass", async () => {
  const chat = await conversation();
  await chat.play("ana: /drill first-train manual\nana: /next\nana: /entry bucuresti 2\nana: /leave");
  const [last] = await chat.play("ana: /wait 120 => done +debrief");
  expect(last.notices.at(-1).text).toContain("not a pass");
  await chat.play("ana: /progress => done ~0");
});

test("an ended drill is replayed step by step and exported, without what was undone", async () => {
  const chat = await titu("guided");
  await chat.play(`
    ana: /replay => invalid
    ion: /leave
    ana: /entry bucuresti 2 => breach
    ana: /wait 2
    ana: /entry bucuresti 3
    ana: /undo
    ana: /entry bucuresti 2
    ana: /end
    ana: /drill berheci manual
    restart
    ana: /replay 999 => invalid
    ana: /replay drill=2 => invalid`);
  const rows = rowsOf(await chat.say("ana: /replay csv"));
  expect(rows.map((row) => row[4]).filter((command) => command.startsWith("/entry"))).toEqual(["/entry bucuresti 2"]);
  expect(rows.find((row) => row[6] === "titu:39").slice(1, 3)).toEqual(["10:00", "ana"]);
  const first = await chat.say("ion: /replay");
  const second = await chat.press(
    "ion",
    first.buttons.flat().find(({ label }) => label === "›"),
  );
  expect(second.text).toContain(`step 2 of ${rows.length - 1}`);
});

test("records: progress, the room's results, and erasing one's own", async () => {
  const chat = await titu("exam");
  await chat.play(`
    ana: /entry bucuresti 2 => breach
    ion: /barrier N1 close => done|breach
    ana: /end
    restart
    ana: /progress => done titu:39 ~90
    ion: /results => invalid`);
  expect(rowsOf(await chat.say("ana: /results")).map((row) => row[2])).toEqual(["Person", "ana", "ion"]);

  await chat.play("ana: /forget => done ~yes\nana: /progress => done ~90\nana: /forget yes\nrestart");
  expect(await chat.bot.store.people.get("terminal:ana")).toBeUndefined();
  expect(rowsOf(await chat.say("ana: /results")).map((row) => row[2])).toEqual(["Person", "ion"]);
  expect(Object.keys(scores(await chat.say("ana: /debrief")))).toEqual(["ion"]);
});

test("results that could not be filed when the drill ended are filed by the sweep, once", async () => {
  const chat = await titu("exam");
  const { people } = chat.bot.store;
  people.update = () => Promise.reject(new Error("The disk is full."));
  await chat.play("ana: /entry bucuresti 2 => breach\nana: /end\nrestart");
  await chat.pass(1);
  await chat.pass(1);
  expect(await chat.bot.store.people.get("terminal:ana")).toMatchObject({
    results: [{ score: 90 }],
    weakness: { "titu:39": 1 },
  });
});
