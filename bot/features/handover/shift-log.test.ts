import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { wholeText } from "../../formats/message.js";
import { readTable } from "../../formats/tables/read.js";
import { shiftLedgers } from "./shift-log.js";

const textOf = ({ files: [file] }) => new TextDecoder().decode(file.data);
const reminders = ({ mail }) => mail.map(wholeText).filter((text) => text.includes("Reminder"));

test.each([
  ["a drill", "mari: /drill liiva-saku manual\nmari: /post liiva"],
  ["a room with no drill", ""],
])("in %s, a note goes into every handover until it is closed", async (_, opening) => {
  const chat = await conversation();
  await chat.play(`${opening}
    mari: /note the telephone crackles
    mari: /handover luik the lamp is out => done ~crackles ~lamp
    mari: /note ice on the steps
    restart
    luik: /takeover => done ~crackles ~lamp ~ice
    luik: /handover jaan => done ~crackles ~lamp ~ice
    luik: /lahenda nr. 2 new bulb => done ~lamp ~bulb
    luik: /resolve #2 => invalid ~already
    luik: /resolve 9 => invalid`);
  const [taken, listed, report] = await chat.play("jaan: /takeover\njaan: /notes\njaan: /report");
  for (const { text } of [taken, listed]) expect(text.match(/crackles|lamp|ice/g)).toEqual(["crackles", "ice"]);
  expect(textOf(report)).toMatch(/mari → luik.*bulb.*luik → jaan/s);
});

test("a note stays with its post and railway, and a lesson neither inherits nor leaves any", async () => {
  const chat = await conversation();
  const carried = async (script) => (await chat.play(script)).at(-1).text.match(/(?<=Note: )\w+/g);
  await chat.play("ana: /note kettle\nana: /drill titu manual\nana: /post acar1\nana: /note lever");
  expect(await carried("ion: /post acar2\nion: /handover eva")).toEqual(["kettle"]);
  expect(await carried("ana: /drill first-train manual\nana: /note lesson\nana: /handover ion")).toEqual(["lesson"]);
  expect(await carried("ana: /drill liiva-saku\nana: /post liiva\nana: /handover ion")).toEqual(["kettle"]);
  expect(await carried("ana: /drill titu seed=3\nana: /post acar1\nana: /handover ion")).toEqual(["kettle", "lever"]);
});

test("a room with no drill signs, disputes and lists its handovers in its own time zone", async () => {
  const chat = await conversation();
  await chat.bot.store.rooms.update("terminal:main", () => ({ timeZone: "America/Los_Angeles" }));
  await chat.play(`
    ion: /takeover => invalid
    ana: /handover computer => invalid ~drill
    ana: /handover ana => invalid
    ana: /handover eva
    ana: /handover ion
    eva: /takeover => invalid ~ion
    ion: /dispute the keys are missing => done ~keys
    ana: /handover ion
    eva: /drill titu manual
    ion: /takeover => done ~ana
    restart`);
  expect((await chat.say("eva: /handovers today")).text.split("\n")).toEqual([
    "Handovers: 3",
    "2026-12-17 00:00 · ana → ion · accepted",
    "2026-12-17 00:00 · ana → ion · disputed",
    "Reason: the keys are missing",
    "2026-12-17 00:00 · ana → eva · withdrawn",
  ]);
});

test.each([
  ["no drill", ""],
  ["a manual clock", "mari: /drill titu manual\nmari: /post acar1"],
  ["a running clock", "mari: /drill titu\nmari: /post acar1"],
])("an untaken handover is reminded once, across a restart, with %s", async (_, opening) => {
  const chat = await conversation();
  await chat.play(`${opening}\nmari: /handover luik`);
  await chat.pass(599);
  expect(reminders(chat)).toEqual([]);
  await chat.restart();
  await chat.pass(1);
  expect(reminders(chat)).toEqual([expect.stringContaining("luik")]);
  await chat.restart();
  await chat.pass(3600);
  await chat.play("luik: /takeover\nluik: /handover mari\nmari: /takeover");
  await chat.pass(3600);
  expect(reminders(chat)).toHaveLength(1);
});

test("a manual clock's minutes bring the reminder too, and only once", async () => {
  const chat = await conversation();
  await chat.play(
    "mari: /drill titu manual\nmari: /post acar1\nmari: /handover luik\nmari: /wait 10 => done ~Reminder",
  );
  expect((await chat.say("mari: /wait 10")).text).not.toContain("Reminder");
  await chat.pass(3600);
  expect(reminders(chat)).toEqual([]);
});

test("a message that is delivered again is logged once", async () => {
  const chat = await conversation();
  for (const [at, line] of ["ana: /note a", "ana: /handover ion b", "ion: /takeover", "ion: /resolve 1"].entries()) {
    await chat.say(line, { id: `m${at}` });
    await chat.restart();
    expect((await chat.say(line, { id: `m${at}` })).outcome).not.toBe("invalid");
  }
  await chat.play("ion: /notes => done ~1 ~b");
  expect((await chat.say("ion: /handovers")).text).toMatch(/^Handovers: 1\n/);
});

test("a long log is kept whole outside the document that each note rewrites, and open notes have a limit", async () => {
  const chat = await conversation();
  for (let number = 1; number <= 55; number++) await chat.play(`ana: /note n${number}\nana: /resolve ${number}`);
  expect((await chat.bot.store.ledgers.get("shift-log:terminal:main")).recent).toHaveLength(60);
  await chat.bot.moveRoom("terminal:main", "terminal:new");
  expect(textOf(await chat.say("#new ana: /report csv")).match(/,n\d+/g)).toHaveLength(110);
  for (let count = 0; count < 30; count++) await chat.play(`ana: /note open${count}`);
  await chat.play("ana: /note one more => invalid ~30\nana: /handover ion one more => invalid\nana: /handover ion");
});

test("retention drops what is older than it, and a person's export has only their own entries", async () => {
  const chat = await conversation();
  await chat.play("ana: /note old");
  await chat.pass(60);
  await chat.play("ion: /note new");
  const [[kind], log] = [shiftLedgers, await chat.bot.store.ledgers.get("shift-log:terminal:main")];
  expect(JSON.stringify(kind.expire(log, chat.bot.clock.now))).not.toMatch(/"(ana|old)"/);
  expect(kind.expire(log, 0)).toBe(log);
  expect(kind.about(log, "terminal:ion")).toMatchObject([{ text: "new" }]);
});

test("a report keeps notes as text, and the control number secret while the drill runs", async () => {
  const chat = await conversation();
  await chat.play(`
    mari: /report => invalid
    mari: /drill liiva-saku manual start=10:15 control=21
    mari: /train 41 from liiva to saku departs 10:21 arrives 10:50
    mari: /wait 10:30
    mari: /post liiva
    mari: /note =1+1 <script>
    mari: /wait 10:35
    mari: /handover luik
    luik: /takeover
    mari: /report 31.02.2026 => invalid
    mari: /report drill=2 => invalid`);
  const running = textOf(await chat.say("jaan: /report"));
  expect(running).not.toMatch(/<script>|control number/);
  await chat.play("mari: /end");
  const csv = await chat.say("jaan: /report csv today");
  expect(textOf(csv)).toMatch(/control number 22/);
  expect(textOf(csv)).not.toMatch(/,"?=1/);
  const rows = readTable(csv.files[0].data).map(({ cells }) => cells.join("|"));
  expect(rows).toEqual(expect.arrayContaining(["Liiva|mari|10:30|10:35", "10:30|mari|Note 1|=1+1 <script>"]));
});

test("an attempt to close a note with /note writes none, and is shown the way", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /note close the gate at 2
    ana: /note close 1 => invalid ~resolve
    ana: /nota închide 1 => invalid ~rezolva
    ana: /markus tehtud 1 => invalid ~lahenda
    ana: /notes => done ~gate`);
  expect((await chat.say("ana: /notes")).text).toContain("Open notes: 1");
});

test("the list and the report take a day as people write it", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /handover Jaan
    Jaan: /takeover
    ana: /handovers 17.12 => done ~accepted
    ana: /handovers Jaan 17.12 => done ~accepted
    ana: /handovers 17 decembrie Jaan => done ~accepted
    ana: /handovers 16.12 => done ~no ~such
    ana: /handovers 31.02 => invalid
    ana: /report 17.12
    ana: /report neljapäeval`);
});
