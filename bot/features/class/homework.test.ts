import { expect, test } from "vitest";
import { school } from "./testing/school.js";

const HOUR = 3600;

async function withHomework(typed = "first-train exam due 24.12 18:00") {
  const chat = await school();
  for (const name of ["boss", "ion", "mari"]) await chat.privately(name, "/homework");
  await chat.play(`boss: /homework ${typed}`);
  return chat;
}

test.each([
  ["/homework first-train exam due tomorrow at 18", "Friday, 18 December 2026 at 18:00"],
  ["/tema 1 examen până mâine la 18", "vineri, 18 decembrie 2026, ora 18:00"],
  ["/kodutoo first-train eksam tähtaeg reedel kell 9", "reede, 18. detsember 2026 kell 09:00"],
  ["/kodutoo reedeks first-train eksam", "reede, 18. detsember 2026 kell 23:59"],
  ["/tema exercițiul „Primul tău tren” examen pe 24 decembrie", "joi, 24 decembrie 2026, ora 23:59"],
  ["/homework 1 exam due 24.12", "reminder: Wednesday, 23 December 2026 at 18:00"],
  ["/homework 1 exam due the day after tomorrow", "Saturday, 19 December 2026 at 23:59"],
  ["/tema 1 examen în 3 zile", "duminică, 20 decembrie 2026, ora 23:59"],
  ["/homework 1 due Dec 24 exam", "Thursday, 24 December 2026 at 23:59"],
  ["/homework 12 friday exam", "Friday, 18 December 2026 at 23:59"],
  ["/kodutoo 3 päeva pärast first-train eksam", "pühapäev, 20. detsember 2026 kell 23:59"],
  ["/homework 24 december first-train exam", "Thursday, 24 December 2026 at 23:59"],
  ["/homework 1 24.12 exam", "Thursday, 24 December 2026 at 23:59"],
  ["/homework titu seed=7 exam by 24 december", "Thursday, 24 December 2026 at 23:59"],
])("%s", async (typed, due) => {
  const reply = await (await school([])).say(`boss: ${typed}`);
  expect(reply.text).toContain(due);
  expect(reply.text).toMatch(/\((exam|examen|eksam)\)/);
});

test("what cannot be set is refused with its cause, and sets nothing", async () => {
  const chat = await school();
  await chat.play(`
    boss: /homework first-train => invalid ~When
    boss: /homework frist-train due friday => invalid ~first
    boss: /homework titu due friday => invalid ~seed
    boss: /homework 1 due yesterday => invalid ~gone
    boss: /homework 1 due 31.02 => invalid ~calendar
    boss: /homework 1 due every friday => invalid ~schedule
    boss: /homework cancel 1 => invalid
    ion: /homework => done ~nothing`);
});

test("only a pass of the very drill, as an exam with its register, settles exam homework", async () => {
  const chat = await withHomework();
  for (const easier of ["first-train", "first-train exam book=auto"]) await chat.sit("ion", easier);
  await chat.sit("ion", "first-train exam", "/leave", "/post acar1");
  await chat.play("ion: /homework => done ~due");
  await chat.sit("ion", "first-train exam");
  await chat.play("ion: /homework => done ~nothing");
  expect((await chat.say("boss: /homework")).text).toMatch(/Done by 1 of 2\.\nOwed by: 2\. mari/);
});

test("those who owe it are reminded once, the instructor is told once, and a late pass is shown as late", async () => {
  const chat = await withHomework();
  await chat.play("boss: /homework first-train exam due 24.12 18:00");
  expect(chat.letters()).toEqual(["ion", "mari"].map((name) => expect.stringContaining(`dm-${name}: Homework for`)));
  await chat.sit("ion", "first-train exam");
  await chat.pass((6 * 24 + 8) * HOUR - 1);
  expect(chat.letters()).toEqual([]);
  await chat.pass(1);
  const [start] = chat.mail[0].buttons.flat();
  await chat.restart();
  await chat.pass(HOUR);
  expect(chat.letters()).toEqual([expect.stringMatching(/^dm-mari: Reminder/)]);
  await chat.pass(23 * HOUR);
  await chat.pass(HOUR);
  expect(chat.letters()).toEqual([expect.stringMatching(/^dm-boss: .*fallen due.*1 of 2/s)]);
  await chat.play("mari: /homework => done ~overdue");
  expect((await chat.press("#dm-mari mari", start)).text).toContain("Your first train");
  await chat.sit("mari", "first-train exam");
  expect((await chat.say("boss: /homework")).text).toContain("Done late by: 2. mari");
});

test("a reminder that an outage swallowed comes afterwards, and says that the date has passed", async () => {
  const chat = await withHomework();
  chat.letters();
  await chat.restart();
  await chat.pass(30 * 24 * HOUR);
  await chat.pass(HOUR);
  expect(chat.letters().sort()).toEqual(
    [/^dm-boss: .*fallen due/, /^dm-ion: .*overdue/, /^dm-mari: .*overdue/].map((it) => expect.stringMatching(it)),
  );
});

test("a shared room gets one reminder that names nobody, and cancelled homework gets none", async () => {
  const chat = await school();
  await chat.play("boss: /homework 1 due in 3 hours\nboss: /homework 2 due in 3 hours\nboss: /homework cancel 2");
  await chat.pass(2 * HOUR);
  const letters = chat.letters();
  expect(letters).toEqual([expect.stringMatching(/^main: Reminder.*Your first train/)]);
  expect(letters[0]).not.toMatch(/\b(ion|mari)\b/);
});

test.each(["boss: /homework list", "ion: /teme listă", "ion: /kodutoo nimekiri"])("%s is the list", async (line) => {
  await (await withHomework()).play(`${line} => done ~24`);
});
