import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { onDuty, receive, seeOff, TRAIN_41 } from "./testing/duty.js";
import { exportedBy, figuresOf } from "./testing/register.js";

const AT_21 = "start=10:15 control=21";

test("§3: each step needs the one before it, and the right post", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}
    mari: /train 42 from liiva to saku departs 11:00 => invalid phylax:1
    mari: /train 42 from saku to liiva departs 11:00
    mari: /give 41 => locked
    mari: /insert => locked
    jaan: /grant 41 21 => breach phylax:3
    jaan: /ask 41 21 => invalid ~Liiva
    luik: /ask 41 21 => invalid
    luik: /apparatus => invalid
    mari: /ask 41 => invalid
    mari: /ask 41 21
    mari: /withdraw => breach phylax:1
    jaan: /refuse 41 a wagon is off the road
    mari: /withdraw => breach
    ${seeOff(41, 21, 6, "10:21")}
    jaan: /ask 42 21 => breach phylax:3
    jaan: /wait 10:50
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50
    jaan: /ask 42 21
    mari: /grant 42 22 => breach phylax:1
    jaan: /insert
    ${seeOff(42, 22, 6, "11:00")}`);
  expect((await exportedBy(chat, "mari"))[0][6]).toBe("10:15 no line clear: a wagon is off the road");
});

test("one person holds both stations of the other section", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /drill tallinn-liiva manual start=09:00 control=60
    ana: /post Tallinn-Väike
    ana: /post liiva
    ana: /train 2 from liiva to tallinn departs 09:05 arrives 09:15
    ana: /ask 2 60
    ana: /grant 2 60
    ana: /withdraw => done ~44
    ana: /apparatus => done ~59 ~60
    ana: /give 2
    ana: /wait 09:15
    ana: Rong nr. 2 läks Tallinn-Väike jaama plaatsauaga nr. 44 kell 9.05
    ana: /insert
    ana: Rong nr. 2 siin plaatsauaga nr. 44 kell 9.15`);
});

test("§1: in an exam, a token drawn without leave lets two trains meet", async () => {
  const chat = await onDuty(`exam book=auto ${AT_21}`);
  await chat.play(`${TRAIN_41}
    mari: /train 42 from saku to liiva departs 10:25
    ${seeOff(41, 21, 6, "10:21")}
    jaan: /withdraw => breach phylax:1
    jaan: /give 42 => breach
    jaan: /wait 11:00 => done +trains-met -train-arrived`);
});

test("the computer refuses a wrong number, and queries a wrong telegram", async () => {
  const chat = await conversation();
  await chat.play(`
    mari: /drill liiva-saku exam book=auto manual ${AT_21}
    mari: /post liiva
    ${TRAIN_41}
    mari: /ask 41 22 => breach +line-clear-refused
    mari: /ask 41 21 => done +line-clear-granted
    mari: /withdraw
    mari: /give 41
    mari: /wait 10:21
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 7 kell 10.21 => breach +report-queried
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21
    mari: /wait 10:50 => done +movement-reported`);
});

test("a computer that misquotes must be caught", async () => {
  const chat = await conversation();
  await chat.play(`
    jaan: /drill liiva-saku manual ${AT_21}
    jaan: /post saku
    jaan: /fault wrong control
    jaan: /fault wrong token
    jaan: /train 41 departs 10:21 arrives 10:50
    jaan: /grant 41 21 => breach phylax:1
    jaan: /refuse 41 numbers => done +line-clear-asked
    jaan: /grant 41 21
    jaan: /wait 10:50
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50 => breach phylax:3
    jaan: /refuse 41 token => done +movement-reported
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50`);
});

test("nothing that the room reads tells a box's number before it is said", async () => {
  const chat = await onDuty("start=10:00 control=27");
  const replies = await chat.play(`mari: /train 41 departs 10:10 arrives 10:50
    mari: /apparatus
    mari: /hint
    mari: /status
    mari: /panel
    mari: /register
    mari: /ask 41 20 => breach
    mari: /withdraw => breach
    mari: Nr. 1 kell 10.00 Saku jaamaülemale. Sulen => breach
    mari: /handover luik
    luik: /takeover 20 => breach`);
  const read = replies.flatMap(({ publicText, notices, buttons }) => [
    publicText,
    ...notices.map(({ text }) => text),
    ...buttons.flat().map(({ label }) => label),
  ]);
  expect(read.join("\n")).not.toMatch(/\b27\b/);
  expect(replies[1].secret.text).toContain("27");
});

test.for([
  ["rong nr 41 laks saku jaama plaatsauaga nr 6 kell 10:21", "done"],
  ["RONG NUMBER 41 LÄKS SAKU JAAMA PLAATSAUAGA NUMBER 6, KELL 10 21.", "done"],
  ["Rong nr.41 läks Saku jaama plaat sauaga nr6 kell10.21", "done"],
  ["Rong number nelikümmend üks läks Saku jaama plaatsauaga number kuus kell kümme kakskümmend üks", "done"],
  ["Rong nr. 41 läks Liiva jaama plaatsauaga nr. 6 kell 10.21", "the station is Saku, not Liiva"],
  ["Rong nr. 43 läks Saku jaama plaatsauaga nr. 6 kell 10.21", "the train's number is 41, not 43"],
  ["Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.23", "the time is 10.21, not 10.23"],
  ["Rong nr. 41 läks Saku plaatsauaga nr. 6 kell 10.21", "After “41 läks Saku” comes “jaama”, not “plaatsauaga”"],
  ["Rong nr. 41 läks Saku jaama kell 10.21 plaatsauaga nr. 6", "comes “plaatsauaga”, not “kell”"],
  ["Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell", "where the time should follow"],
  ["Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21 aitäh", "“aitäh” does not belong"],
])("§3: %s", async ([telegram, expected]) => {
  const chat = await onDuty(AT_21);
  await chat.play(`mari: /language en\n${TRAIN_41}${seeOff(41, 21, 6, "10:23").replace(/\n.*$/, "")}`);
  const { outcome, text } = await chat.say(`mari: ${telegram}`);
  expect(outcome).toBe(expected === "done" ? "done" : "breach");
  expect(text).toContain("Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21");
  if (expected !== "done") expect(text).toContain(expected);
});

test("§2: the trainee writes the cells, and a correction keeps the old value", async () => {
  const chat = await onDuty(`exam ${AT_21}`);
  await chat.play(`${TRAIN_41}
    mari: /train 43 departs 11:00
    mari: /ask 41 21
    mari: /write 41 3=10.15 4=22 => breach phylax:2
    mari: /write 41 4=21
    mari: /write 41 13=1 => invalid
    jaan: /grant 41 21
    mari: /withdraw
    mari: /write 41 5=10:15 6=21 8=6 12=jaan 7==SUM(A1) <b>
    mari: /give 41
    mari: /wait 10:21
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21
    mari: /wait 10:30
    ${receive(41, 6, "10:50")}
    mari: /write 41 9=10:21 => breach phylax:2
    mari: /write 41 10=6 11=10:50
    mari: /ask 43 22
    jaan: /grant 43 22 => breach phylax:3
    mari: /register saku => invalid`);
  const [row] = await exportedBy(chat, "mari");
  expect(figuresOf(row)).toBe("41 . 10:15 21 10:15 21 6 10:21 6 10:50");
  expect(row[6]).toBe("entered late: columns 9; =SUM(A1) <b>; struck out in column 4: 22");
  const page = new TextDecoder().decode((await chat.say("mari: /register print")).files[0].data);
  expect(page).toContain("<s>22</s> 21");
  expect(page).not.toContain("A1) <b>");
});

test("§2: a guided drill stops a late entry until it is marked as late", async () => {
  const chat = await onDuty(`book=self ${AT_21}`);
  await chat.play(`${TRAIN_41}
    mari: /ask 41 21
    mari: /write 41 9=10:21 => breach
    mari: /wait 5
    jaan: /write 41 3=10:15 4=21
    mari: /wait 1
    mari: /write 41 3=10:15 4=21 => breach phylax:2 ~late
    mari: /write 41 late 3=10:15 4=21`);
});

test("§2.2: a train that leaves after midnight opens a new day", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /drill liiva-saku manual start=23:30
    ana: /train 1 departs 23:45
    ana: /train 2 departs 00:30
    ana: /wait 120`);
  expect((await exportedBy(chat, "ana")).map((row) => row[0] || row[1] || row[6])).toEqual(["1", "Day 2", "2"]);
});

test("which token a train gets needs no drill", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /token 41 21 => done ~6 ~22 phylax:1
    ana: /jeton 8 20 => done ~4 ~19
    ana: /plaatsau rong 1 kontrollarv 60 => done ~45 ~rekonstrueeritud
    ana: /token 41 31 => done ~empty
    ana: /token control 24 => done ~9 ~8
    ana: /token 41 40 => invalid ~16 ~71`);
});
