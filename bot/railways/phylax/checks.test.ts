// The instruction's own checks, and right work that must pass them.
import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { onDuty, receive, seeOff, TRAIN_41 } from "./testing/duty.js";
import { exportedBy, figuresOf } from "./testing/register.js";

const AT_21 = "start=10:15 control=21";
const UNREPORTED_41 = `${TRAIN_41}${seeOff(41, 21, 6, "10:21").replace(/\n.*$/, "")}`;

const pushedOff = (banker, warning = "") => `
  mari: /train 41 departs 10:21 arrives 10:50 ${banker}
  mari: /ask 41 21
  jaan: /grant 41 21
  mari: /withdraw
  mari: /withdraw
  ${warning}
  mari: /give 41
  mari: /wait 10:21
  mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21 => breach phylax:${warning ? "4.2" : "4.3"}
  mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6/7 kell 10.21`;

test("§3: the token is compared with the one that a person announced", async () => {
  const chat = await onDuty(`exam ${AT_21}`);
  await chat.play(`${UNREPORTED_41}
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 7 kell 10.22 => breach
    jaan: /write 41 8=7 9=10:22
    mari: /wait 10:50
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50 => breach phylax:3`);
});

test("§3: a neighbour's wrong time does not hold up the arrival", async () => {
  const chat = await onDuty(`exam book=auto ${AT_21}`);
  await chat.play(`${UNREPORTED_41}
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.22 => breach
    ${receive(41, 6, "10:50")}`);
});

test("§2.4: an arrival with another token is queried before the next line clear", async () => {
  const chat = await onDuty(`exam book=auto ${AT_21}`);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    mari: /train 43 departs 11:00
    ${receive(41, 7, "10:50")} => breach
    mari: /ask 43 22 => breach phylax:2.4
    mari: /refuse 41 token
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50
    mari: /ask 43 22`);
});

test("§4.1: the train takes as many tokens as were agreed, and none is handed straight on to a low box", async () => {
  const chat = await onDuty("start=10:15 control=27");
  await chat.play(`${TRAIN_41}${seeOff(41, 27, 12, "10:21")}
    mari: /train 42 departs 10:51
    jaan: Kell 10.21 lubage saata r. nr. 42 r. nr. 41 saadava plaatsauaga => breach phylax:4.1
    ${receive(41, 12, "10:50")}
    jaan: /ask 42 28
    mari: /grant 42 28 => done ~5
    ${"jaan: /withdraw\njaan: /give 42 => breach phylax:4.1\n".repeat(4)}
    jaan: /withdraw
    jaan: /give 42`);
});

test("§4.3: both tokens are named, and go into the box before the telegram", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${pushedOff("through banker")}
    jaan: /wait 10:50
    jaan: Rong nr. 41 siin plaatsauaga nr. 6/7 kell 10.50 => breach phylax:4.3
    ${receive(41, 6, "10:50")} => breach phylax:4.3
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 ja 7 kell 10.50`);
});

test("§4.2: each half of the fraction may be written when it is known", async () => {
  const chat = await onDuty(`book=self ${AT_21}`);
  await chat.play(`${pushedOff("banker back 10:35", "mari: /write 41 8=6/7\nmari: /give 41 warning")}
    mari: /write 41 late 3=10:15 4=21 5=10:15 6=21 9=10:21
    mari: /wait 10:35
    mari: /insert
    mari: Rong nr. 41 siin plaatsauaga nr. 7 kell 10.35
    mari: /write 41 10=6 => breach
    mari: /write 41 10=7 11=10:35
    jaan: /write 41 10=/7 11=/10.35
    ${receive(41, 6, "10:50")}
    mari: /write 41 10=6 11=10:50
    jaan: /write 41 10=6/7 11=10:50/10:35`);
  const [row] = await exportedBy(chat, "mari");
  expect(figuresOf(row)).toBe("41 . 10:15 21 10:15 21 6/7 10:21 6/7 10:50/10:35");
  expect(row[6]).not.toContain("struck");
});

test("§3: column 12 takes both names however joined, and nobody else's", async () => {
  const chat = await onDuty(`book=self ${AT_21}`);
  const right = ["jaan ja luik", "Luik and Jaan", "jaan și luik", "jaan/luik", "jaan & luik", "@jaan; @luik"];
  const wrong = ["luik", "jaan ja mari", "jaan luik mari", "ja"];
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    jaan: /handover luik
    luik: /takeover 21
    mari: /wait 10:50
    luik: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50
    ${wrong.map((names) => `mari: /write 41 12=${names} => breach`).join("\n")}
    ${right.map((names) => `mari: /write 41 12=${names}`).join("\n")}`);
});

test("§3: column 12 is checked against the computer's name", async () => {
  const chat = await conversation();
  await chat.play(`
    mari: /drill token-register manual
    mari: /ask 21 23
    mari: /write 21 12=anyone => breach
    mari: /write 21 12=semafor`);
});

test.for([
  ["line closed", "line reopened"],
  ["no trains until the rail is mended", "restriction lifted"],
  ["jaamadevahe suletud", "jaamadevahe avatud"],
  ["liikumine keelatud", "keeld tühistatud"],
  ["linia este închisă", "linia a fost redeschisă"],
  ["restricție de circulație", "restricția a fost ridicată"],
])("§3: “%s” in column 7 bars line clear until “%s”", async ([restriction, lifting]) => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}
    mari: /ask 41 21
    jaan: /write 41 7=${restriction} => done ~restricts
    jaan: /write 41 7=rain
    jaan: /grant 41 21 => breach phylax:3
    jaan: /write 41 7=${lifting} => done ~lifted
    jaan: /grant 41 21`);
});

test("§3: a restriction ends at its time, and other remarks bar nothing", async () => {
  const chat = await onDuty(AT_21);
  const harmless = ["no restrictions", "piiranguid ei ole", "fără restricții", "box lid closed", "12 wagons"];
  await chat.play(`${TRAIN_41}
    mari: /ask 41 21
    ${harmless.map((remark) => `mari: /write 41 7=${remark}\nmari: /ask 41 21`).join("\n")}
    mari: /write 41 7=tee suletud kuni kella 10.18
    mari: /ask 41 21 => breach phylax:3
    mari: /wait 3
    mari: /ask 41 21`);
});

test("§4.7: a follower leaves and arrives five minutes behind", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    mari: /train 43 departs 10:22 arrives 10:40 follows 41
    mari: /ask 43 22
    jaan: /grant 43 21
    mari: /withdraw
    mari: /give 43 warning
    mari: /wait 10:25
    mari: /give 43 => breach phylax:4.7
    mari: /wait 10:26
    mari: /give 43 => done +train-departed
    mari: Rong nr. 43 läks Saku jaama plaatsauaga nr. 7 kell 10.26
    ${receive(41, 6, "10:50")}
    jaan: /wait 10:54 => done -train-arrived
    ${receive(43, 7, "10:55")}`);
});

test("№ stands for nr.", async () => {
  const chat = await onDuty(`book=self ${AT_21}`);
  await chat.play(`${UNREPORTED_41}
    mari: Rong № 41 läks Saku jaama plaatsauaga №6 kell 10.21
    jaan: /write 41 8=№ 6
    mari: № 1 kell 10.21 Saku jaamaülemale. Sulen Liiva ja Saku jaamade vahel plaatsauaparaatide tegevuse; viimasena minult väljunud r. № 41 plaatsauaga № 6 ja saabunud r. № 0 plaatsauaga № 0 minu kontrollarv 22 teostada rongide liikumist kirjalike teelubadega. Mari`);
});

test("§5: a set drill is not worked on written authorities without a cause", async () => {
  const chat = await conversation();
  await chat.play(`
    mari: /drill token-even-out manual
    mari: Nr. 1 kell 18.40 Saku jaamaülemale. Sulen Liiva ja Saku jaamade vahel plaatsauaparaatide tegevuse; viimasena minult väljunud r. nr. 0 plaatsauaga nr. 0 ja saabunud r. nr. 0 plaatsauaga nr. 0 minu kontrollarv 19 teostada rongide liikumist kirjalike teelubadega. Mari => breach phylax:5`);
});
