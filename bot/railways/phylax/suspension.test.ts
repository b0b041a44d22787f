import { expect, test } from "vitest";
import { onDuty, receive, seeOff, TRAIN_41 } from "./testing/duty.js";
import { exportedBy, figuresOf } from "./testing/register.js";

const AT_21 = "start=10:15 control=21";

const suspend = (heading, out, came, control, name) =>
  `${heading} jaamaülemale. Sulen Liiva ja Saku jaamade vahel plaatsauaparaatide tegevuse; viimasena minult väljunud r. nr. ${out[0]} plaatsauaga nr. ${out[1]} ja saabunud r. nr. ${came[0]} plaatsauaga nr. ${came[1]} minu kontrollarv ${control} teostada rongide liikumist kirjalike teelubadega. ${name}`;

const agree = (heading, came, out, control, name) =>
  `${heading} jaamaülemale. Viimane saabunud rong nr. ${came[0]} plaatsauaga nr. ${came[1]} ja väljunud rong nr. ${out[0]} plaatsauaga nr. ${out[1]} minu kontrollarv ${control}, rongide liikumist teostame kirjalike teelubadega. ${name}`;

const NONE = [0, 0];

test("§5.1, §6 and §8: a token is lost, and found", async () => {
  const chat = await onDuty(AT_21);
  const resume = (time) =>
    `Nr. 2 kell ${time} Liiva jaamaülemale. Viimasena minu jaama kirjaliku loaga saabunud r. nr. — väljunud r. nr. 42 Alustada rongide saatmist plaatsauadega. Jaan`;
  await chat.play(`${TRAIN_41}
    mari: /train 42 departs 11:00 arrives 11:25
    mari: /fault lost token 41
    ${seeOff(41, 21, 6, "10:21")}
    mari: /wait 10:50 => done +token-lost
    jaan: /insert => locked
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50
    jaan: /ask 42 21 => breach phylax:5.1
    jaan: /hint => done ~Sulen
    jaan: ${suspend("Nr. 1 kell 10.50 Liiva", NONE, [41, 6], 22, "jaan")} => breach phylax:6
    jaan: ${suspend("Nr. 1 kell 10.50 Liiva", NONE, [41, 6], 21, "mari")} => breach phylax:6
    jaan: ${suspend("Nr. 1 kell 10.50 Liiva", NONE, [41, 6], 21, "")} => breach phylax:6
    jaan: ${suspend("Nr. 1 kell 10.50 Liiva", NONE, [41, 6], 21, "jaan")}
    jaan: /ask 42 => breach phylax:6
    mari: ${agree("Nr. 1 kell 10.50 Saku", NONE, [41, 6], 22, "mari")}
    jaan: /ask 42
    mari: /grant 42
    jaan: /withdraw => breach phylax:6
    jaan: /give 42 => done ~katkestatud
    jaan: /wait 11:00
    jaan: Rong nr. 42 läks Liiva jaama kirjaliku teeloaga kell 11.00
    jaan: ${resume("11.00")} => breach phylax:6
    jaan: /wait 11:25
    mari: Rong nr. 42 siin kirjaliku teeloaga kell 11.25
    jaan: ${resume("11.25")} => breach phylax:5.1
    jaan: /wait 11:50 => done +token-recovered
    jaan: ${resume("11.50")} => breach
    jaan: /insert
    jaan: ${resume("11.50").replace("Nr. 2", "Nr. 1")} => breach
    jaan: ${resume("11.50")}
    mari: Nr. 2 kell 11.50 Saku jaamaülemale. Viimasena minu jaamast kirjaliku teeloaga väljunud r. nr. saabunud r. nr. 42 rongide liikumist teostame plaatsauadega. Mari
    jaan: /apparatus => done ~22`);
  const rows = await exportedBy(chat, "mari");
  expect(rows.map((row) => (row[0] || row[1] ? figuresOf(row) : row[6].slice(0, 5)))).toEqual([
    "41 . 10:15 21 10:15 21 6 10:21 6 10:50",
    "Nr. 1",
    "Nr. 1",
    ". 42 10:50 . 10:50 . . 11:00 . 11:25",
    "Nr. 2",
    "Nr. 2",
  ]);
});

test("§6: a suspension is not agreed to while a train is in the section", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    mari: ${suspend("Nr. 7 kell 10.21 Saku", [41, 6], NONE, 22, "mari")}
    jaan: ${agree("Nr. 3 kell 10.21 Liiva", NONE, NONE, 21, "jaan")} => breach phylax:6
    ${receive(41, 6, "10:50")}
    jaan: ${agree("Nr. 3 kell 10.50 Liiva", [41, 6], NONE, 22, "jaan")}`);
});

test("§7: a divided train, with the scan's spellings", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}
    mari: /fault divide
    ${seeOff(41, 21, 6, "10:21")}
    mari: /wait 10:50 => done +train-stranded
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50 => breach
    jaan: /insert => locked
    jaan: R. nr. 41 jäeti osa 6 km esimene pool saabus kell 10.50 Plaatsauaparaadi tegevus katkestatud, veduri saatmine mahajäänud rongi osa äratoomiseks teostub kirjaliku teeloga.
    jaan: /insert => breach phylax:7
    jaan: /ask 902
    mari: /grant 902
    jaan: /give 902
    jaan: /wait 10:55
    jaan: Rong nr. 902 läks Liiva jaama kirjaliku teeloaga kell 10.55
    jaan: /wait 11:20
    jaan: Rong nr. 902 siin kirjaliku teeloaga kell 11.20
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 11.20
    jaan: Nr. 1 kell 11.20 plaatsaua aparadi lastud, rongide liikumine teostub plaatsauadega. jaan => breach phylax:7
    jaan: /insert
    jaan: Nr. 1 kell 11.20 plaatsaua aparadi lastud, rongide liikumine teostub plaatsauadega. jaan`);
});

test.for([
  ["5.2", "1 departs 10:20 work", "2 departs 10:20 crosses 1"],
  ["5.3", "1 departs 10:20", "2 departs 10:20 crosses 1", "4 departs 10:40 crosses 1"],
  ["5.4", "1 departs 10:20", "3 departs 10:35 overtakes 1"],
  ["5.5", "1 departs 10:20 branch"],
])("§%s: the move cannot be made with a token", async ([paragraph, ...trains]) => {
  const chat = await onDuty(AT_21);
  await chat.play(`${trains.map((train) => `mari: /train ${train}`).join("\n")}
    mari: /ask 1 21 => breach phylax:${paragraph}`);
});

test("§5.7: an empty box is locked, even in an exam", async () => {
  const chat = await onDuty("exam book=auto start=10:15 control=31");
  await chat.play(`${TRAIN_41}
    mari: /withdraw => locked phylax:5.7
    mari: /hint => done ~Sulen`);
});

test("§1, §3 and §8: the lock, its key and a broken box", async () => {
  const chat = await onDuty(AT_21);
  await chat.play(`${TRAIN_41}
    mari: /ask 41 21
    jaan: /grant 41 21
    mari: /box lock
    mari: /withdraw => locked phylax:3
    mari: /fault lost key liiva
    mari: /box unlock => locked phylax:1
    mari: /box spare key
    mari: /box unlock
    mari: /fault broken box liiva
    mari: /withdraw => locked phylax:8
    mari: /fault repair
    mari: /withdraw
    mari: /fault call out saku
    jaan: /wait 3
    mari: /end => done phylax:3`);
});
