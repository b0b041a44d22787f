import { expect, test } from "vitest";
import { finishByTyping } from "../../cli/testing/drilling.js";
import { drillIn } from "../../cli/testing/presser.js";
import { wholeText } from "../../formats/message.js";
import { school } from "../class/testing/school.js";
import { findZone } from "./timezone.js";

const [MINUTE, HOUR, DAY] = [60, 3600, 86_400];

const drillsIn = async (chat) => (await chat.bot.store.rooms.get("terminal:main")).drills ?? [];

test.each([
  ["/schedule first-train tomorrow at 18", /Your first train · Friday, 18 December 2026 at 18:00/],
  ["/schedule 1 18:00", /Your first train · Thursday, 17 December 2026 at 18:00/],
  ["/schedule 24 december 18:00 first-train exam", /Your first train \(exam\) · Thursday, 24 December/],
  ["/schedule weekly titu friday 9:00", /titu · weekly, next on Friday, 18 December 2026 at 09:00/],
  ["/programează mâine la 18 first-train", /Primul tău tren · vineri, 18 decembrie 2026, ora 18:00/],
  ["/programare tură la titu vinerea la 9", /Tură \(titu\) · săptămânal/],
  ["/ajakava vahetus reedel kell 9", /Vahetus · reede, 18\. detsember 2026 kell 09:00/],
  ["/ajakava liiva-saku vahetus igal reedel kell 9", /Vahetus \(liiva-saku\) · igal nädalal/],
])("%s", async (typed, line) => {
  expect((await (await school([])).say(`boss: ${typed}`)).text).toMatch(line);
});

test("a drill is called, then starts once with its post free, and the entry is gone", async () => {
  const chat = await school([]);
  await chat.play("boss: /schedule first-train exam manual 11:00\nboss: /schedule titu 11:00 => invalid");
  await chat.pass(45 * MINUTE);
  expect(chat.letters()).toEqual(["main: Starting here at 11:00, in 15 min: Your first train (exam)."]);
  await chat.restart();
  await chat.pass(15 * MINUTE);
  await chat.pass(MINUTE);
  expect(chat.letters()).toEqual([expect.stringMatching(/boss scheduled.*Your first train.*\/post impiegat/s)]);
  expect((await drillIn(chat)).drill).toMatchObject({
    holders: [],
    instructor: { name: "boss" },
    setup: { mode: "exam" },
  });
  await chat.play("ion: /post impiegat\nion: /schedule => done ~Nothing");
});

test("a scheduled drill waits for its trainee, with the clock and the computer still, and can then be passed", async () => {
  const chat = await school([]);
  await chat.play("boss: /schedule first-token in 5 minutes");
  await chat.pass(5 * MINUTE);
  await chat.pass(20 * MINUTE);
  await chat.restart();
  expect((await drillIn(chat)).history.filter(({ type, post }) => type === "acted" && post)).toEqual([]);
  expect(wholeText(await chat.say("ion: /post liiva"))).toContain("The clock starts at 10:15");
  await chat.pass(MINUTE);
  await chat.play("ion: /status => done ~16");
  const sayAs = (text) => chat.say(`${text === "/next" ? "boss" : "ion"}: ${text}`);
  await finishByTyping(chat.bot.store, "terminal:main", sayAs);
  expect((await chat.bot.store.people.get("terminal:ion")).results).toMatchObject([{ passed: true }]);
});

test("a start whose own record could not be saved is not made twice", async () => {
  const chat = await school([], { expectErrors: true });
  await chat.play("boss: /schedule first-train manual in 5 minutes");
  const { ledgers } = chat.bot.store;
  const change = ledgers.change.bind(ledgers);
  ledgers.change = (id, decide) => change(id, (state) => decide(state).then(() => Promise.reject(new Error("Full."))));
  await chat.pass(5 * MINUTE);
  await chat.restart();
  await chat.pass(MINUTE);
  expect(await drillsIn(chat)).toHaveLength(1);
  expect(chat.letters()).toHaveLength(1);
  await chat.play("boss: /schedule => done ~Nothing");
});

test("a drill being worked is never ended for a scheduled one, which waits for it", async () => {
  const chat = await school([]);
  await chat.play("boss: /schedule first-train in 5 minutes\nion: /drill titu manual");
  for (const minutes of [5, 1, 1]) await chat.pass(minutes * MINUTE);
  expect(chat.letters()).toEqual([expect.stringContaining("another drill is being worked")]);
  await chat.play("ion: /end");
  await chat.pass(MINUTE);
  expect((await drillIn(chat)).drill.setup.name).toBe("first-train");
});

test("after an outage a start is late by an hour at most; older ones are told of once, and the week goes on", async () => {
  const chat = await school([]);
  await chat.play("boss: /schedule shift titu manual every thursday at 11");
  await chat.pass(7 * DAY + 3 * HOUR);
  await chat.pass(MINUTE);
  expect(chat.letters()).toEqual([expect.stringMatching(/not running.*17 December.*24 December.*\n.*31 December/)]);
  await chat.pass(7 * DAY - 2 * HOUR + 19 * MINUTE);
  expect((await drillIn(chat)).drill.setup).toMatchObject({ start: 11 * HOUR + 20 * MINUTE, seed: expect.any(Number) });
  expect(await drillsIn(chat)).toHaveLength(1);
});

test.each([
  ["skipped", Date.UTC(2027, 2, 20), ["2027-03-21T01:30", "2027-03-28T01:30", "2027-04-04T00:30"]],
  ["repeated", Date.UTC(2027, 9, 23), ["2027-10-24T00:30", "2027-10-31T00:30", "2027-11-07T01:30"]],
])("a weekly shift in the hour that is %s happens once each week", async (_, now, starts) => {
  const clock = { now };
  const chat = await school([], { clock });
  await chat.play("boss: /schedule shift every sunday 3:30");
  const seen = [];
  for (let step = 0; step < 16 * 48; step++) {
    await chat.pass(30 * MINUTE);
    if (chat.letters().some((text) => text.includes("shift begins")))
      seen.push(new Date(clock.now).toISOString().slice(0, 16));
  }
  expect(seen).toEqual(starts);
});

test("an entry is cancelled by its owner or an admin, and a message delivered again changes nothing", async () => {
  const chat = await school([]);
  await chat.say("boss: /schedule 1 in 2 hours", { id: "m1" });
  await chat.pass(5 * MINUTE);
  expect((await chat.say("boss: /schedule 1 in 2 hours", { id: "m1" })).outcome).toBe("ignored");
  await chat.play(
    "boss: /schedule 2 tomorrow 9:00\neve: /schedule cancel 1 => invalid\nboss: /schedule cancel => invalid",
  );
  expect((await chat.asAdmin("/schedule cancel 1")).outcome).toBe("done");
  await chat.play("boss: /schedule cancel 2");
  await chat.pass(2 * DAY);
  expect(chat.letters()).toEqual([]);
});

test("the room's zone decides the moment, and the schedule follows a room to its new id", async () => {
  const chat = await school([]);
  await chat.play("#old boss: /timezone london => done ~08\n#old boss: /schedule 1 manual today 9:00 => done ~London");
  await chat.bot.moveRoom("terminal:old", "terminal:main");
  await chat.pass(HOUR);
  expect(chat.letters()).toEqual([expect.stringMatching(/^main: .*Your first train/s)]);
});

test("an upload deleted since it was scheduled is told of", async () => {
  const chat = await school([]);
  await chat.upload("boss");
  await chat.play("boss: /schedule morning in 5 minutes\nboss: /upload delete morning");
  await chat.pass(5 * MINUTE);
  expect(chat.letters()).toEqual([expect.stringContaining("cannot be started: morning")]);
});

test.each([
  ["europe/tallinn", "Europe/Tallinn"],
  ["București", "Europe/Bucharest"],
  ["Chișinău", "Europe/Chisinau"],
  ["new york", "America/New_York"],
  ["UTC+2", "Etc/GMT-2"],
  ["utc", "UTC"],
  ["Mars", undefined],
  ["UTC+99", undefined],
])("the zone %s is %s", (typed, zone) => expect(findZone(typed)).toBe(zone));
