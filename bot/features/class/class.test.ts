import { expect, test } from "vitest";
import { askerOf } from "../../cli/testing/conversation.js";
import { CLASS_LIMITS } from "./class.js";
import { codeIn, csvIn, drillFile, school } from "./testing/school.js";

const BREACH = "/entry bucuresti 3";

test("results from any room reach the instructor's table, and a trainee sees their own row alone", async () => {
  const chat = await school();
  await chat.sit("ion", "first-train exam");
  await chat.sit("mari", "first-train", BREACH);
  await chat.restart();
  const table = await chat.say("#staff boss: /class");
  expect(table.text).toMatch(/1\. ion: first-train 100★\n2\. mari: first-train 95✓/);
  expect(table.text).toMatch(/trainees: 1 · breaches: 1/);
  expect(table.files).toMatchObject([{ kind: "picture" }]);
  expect(csvIn(await chat.say("boss: /class csv")).slice(1)).toEqual([
    ["1", "ion", "terminal:ion", "1", "0", "100", "exam passed"],
    ["2", "mari", "terminal:mari", "1", "0", "95", "passed, guided"],
  ]);
  expect(csvIn(await chat.say("boss: /results")).map((row) => row[2])).toEqual(["Person", "ion", "mari"]);
  expect((await chat.say("ion: /class")).text).not.toContain("mari");
  expect(csvIn(await chat.say("ion: /class csv"))).toHaveLength(2);
  expect((await chat.say("ion: /class rules")).rules).toEqual([]);
});

test("an instructor goes through a member's debrief and replay from another room", async () => {
  const chat = await school();
  await chat.sit("mari", "first-train", BREACH);
  const press = (reply, wanted) =>
    chat.press(
      "#staff boss",
      reply.buttons.flat().find(({ label }) => label === wanted),
    );
  const debrief = await press(await chat.say("#staff boss: /class mari"), "Debrief");
  expect(debrief.text).toMatch(/mari .*95 of 100/);
  expect((await press(await press(debrief, "Replay"), "›")).text).toContain("step 2 of");
  await chat.play(
    "boss: /replay csv trainee mari\nion: /debrief trainee=mari => invalid\neve: /replay trainee=2 => invalid",
  );
});

test("results from before joining stay private until shared, and leaving takes them all back", async () => {
  const chat = await school([]);
  await chat.sit("ion", "first-train");
  await chat.pass(60);
  expect((await chat.say(`ion: /class join ${chat.code.toLowerCase().replaceAll("-", " ")}`)).text).toMatch(
    /instructors \(boss\) will see.*\/class share.*\/class leave/s,
  );
  await chat.play(`
    boss: /class => done ~yet
    boss: /debrief trainee=ion => done ~such
    ion: /class share
    boss: /debrief trainee=ion => done ~100
    ion: /class leave
    boss: /debrief trainee=ion => invalid
    ion: /class => invalid
    ion: /progress => done ~100`);
});

test("a removed member stays out until the code is replaced, and the old code then opens nothing", async () => {
  const chat = await school();
  await chat.play(`#staff boss: /class remove ion\nion: /class join ${chat.code} => invalid ~removed`);
  expect(chat.letters()).toEqual([expect.stringMatching(/^main: ion, you were removed/)]);
  const fresh = codeIn(await chat.say("boss: /class replace"));
  await chat.play(`
    eve: /class join ${chat.code} => invalid
    ion: /start class-${fresh} => done ~joined
    boss: /class => done ~mari ~3`);
});

test("a co-instructor teaches, cannot unseat the owner, and inherits the class", async () => {
  const chat = await school(["ion", "mari", "eva"]);
  await chat.play(`
    boss: /class leave => invalid
    boss: /class instructor mari
    mari: /class => done ~ion
    mari: /homework 1 due tomorrow
    mari: /class remove boss => invalid
    mari: /class instructor ion => invalid
    mari: /class remove eva
    boss: /class leave
    mari: /class close => done ~yes
    ion: /class
    mari: /class close yes
    ion: /class => invalid`);
});

test("a name that fits several is asked about, and a name cannot pose as a number or a row", async () => {
  const chat = await school([]);
  for (const [id, name] of ["Ion Popescu", "Ion Popescu", "1", "=x\n9. Ana"].entries()) {
    await chat.send(
      { ...askerOf("x"), sender: { id: `t:${id}`, name } },
      { kind: "text", text: `/class join ${chat.code}` },
    );
  }
  expect((await chat.say("boss: /class remove ion")).text).toMatch(/1\. Ion Popescu \(t:0\), 2\. Ion Popescu \(t:1\)/);
  expect((await chat.say("boss: /class 1")).text).toContain("(t:0)");
  expect((await chat.say("boss: /class")).text).toContain("4. =x 9. Ana");
  expect(csvIn(await chat.say("boss: /class csv"))[4][1]).toMatch(/^'=x/);
});

test("one person has several classes, and a repeated command makes no second one", async () => {
  const chat = await school();
  expect(codeIn(await chat.say("boss: /class new Titu A"))).toBe(chat.code);
  await chat.play(`
    boss: /class new Liiva B
    boss: /class => done ~Liiva ~0
    boss: /class list => done ~Titu ~Liiva
    boss: /class use titu a
    boss: /class => done ~ion
    ion: /class leave Liiva B => invalid`);
});

test("a class takes 200 trainees and no more, and its whole table is sent", async () => {
  const chat = await school(Array.from({ length: CLASS_LIMITS.trainees }, (_, index) => `t${index}`));
  await chat.play(`late: /class join ${chat.code} => invalid ~200`);
  const { text, files } = await chat.say("boss: /class");
  expect(text.length).toBeLessThan(2000);
  expect(Buffer.from(files.at(-1).data).toString()).toContain("200. t199");
});

test("the class's upload is open to members anywhere, and a look-alike settles no homework", async () => {
  const chat = await school(["ion"]);
  await chat.upload("#dm-eve eve", drillFile("morning", "10:09"));
  expect((await chat.upload("boss")).text).toContain("Titu A");
  await chat.play(`
    boss: /homework morning due tomorrow
    #dm-out out: /drill morning => invalid
    #dm-eve eve: /drill morning manual
    eve: /class join ${chat.code}`);
  await chat.play("#dm-eve eve: /entry bucuresti 2 => breach\n#dm-eve eve: /end");
  expect((await chat.upload("#dm-ion ion")).text).toContain("a drill of your class");
  await chat.sit("ion", "morning");
  expect((await chat.say("boss: /class")).text).toMatch(
    /ion: morning 100✓\n2\. eve: other uploads \d+… · homework owed: 1/,
  );
  await chat.play("boss: /upload delete morning => done ~withdrawn\n#dm-ion ion: /drill morning => invalid");
  expect((await chat.say("boss: /class")).text).toContain("ion: morning 100✓");
});

test.each([
  ["what homework do I have?", "/homework"],
  ["ce teme am de făcut?", "/homework"],
  ["mis kodutööd mul tegemata on?", "/homework"],
  ["can I get my certificate?", "/certificate"],
  ["arată-mi catalogul", "/class"],
  ["näita klassi tabelit", "/class"],
  ["what is scheduled?", "/schedule"],
])("%s is %s", async (said, meant) => {
  expect(await (await school(["ion"])).say(`ion: ${said}`)).toMatchObject({ outcome: "done", understood: [meant] });
});

test("a certificate lists the best pass of each exam, says what it is, and keeps a name as text", async () => {
  const chat = await school(["<b>ion"]);
  await chat.sit("<b>ion", "first-train");
  expect((await chat.say("<b>ion: /certificate")).files).toEqual([]);
  await chat.sit("<b>ion", "first-train exam");
  await chat.sit("<b>ion", "first-train exam", "/hint");
  for (const asked of ["<b>ion: /certificate", "boss: /certificate trainee=1"]) {
    const page = Buffer.from((await chat.say(asked)).files[0].data).toString();
    expect(page.match(/\d+\/100/g)).toEqual(["100/100"]);
    expect(page).toMatch(/&#60;b&#62;ion.*simulator&#39;s record.*Your first train.*17 December 2026/s);
  }
});

test("a class's code also works after /join, and the table has its everyday names", async () => {
  const chat = await school(["ion"]);
  await chat.play(`
    mari: /join ${chat.code} => done ~joined
    boss: /class members => done ~ion ~mari
    boss: /clasa catalog => done ~ion ~mari
    boss: /klass tulemused => done ~ion ~mari
    ion: /class table mari => invalid`);
  expect((await chat.say("ion: /class results")).text).toMatch(/\n1\. ion: no drill yet$/);
});
