// Annex 2, in the stretches over which its control number runs on unbroken.
import { expect, test } from "vitest";
import { onDuty, receive, seeOff, TRAIN_41 } from "./testing/duty.js";
import { exportedBy, figuresOf } from "./testing/register.js";

async function replay(settings, script) {
  const chat = await onDuty(settings);
  await chat.play(script);
  const [liiva, saku] = [await exportedBy(chat, "mari"), await exportedBy(chat, "mari", "saku")];
  const figures = (rows) => rows.filter((row) => row[0] || row[1]).map(figuresOf);
  expect(figures(saku)).toEqual(figures(liiva));
  return { liiva, saku, figures: figures(liiva) };
}

test("train 41", async () => {
  const { figures } = await replay(
    "start=10:15 control=21",
    `${TRAIN_41}${seeOff(41, 21, 6, "10:21")}${receive(41, 6, "10:50")}`,
  );
  expect(figures).toEqual(["41 . 10:15 21 10:15 21 6 10:21 6 10:50"]);
});

test("§4.4: work train 115 comes back as 116", async () => {
  const { figures } = await replay(
    "start=12:01 control=20",
    `mari: /train 115 from liiva departs 12:05 arrives 14:25 work
    mari: /ask 115 20
    jaan: /grant 115 20
    mari: /withdraw => done ~5
    mari: /give 115 => breach phylax:4.4 phylax:9
    mari: /give 115 warning => done ~1
    mari: /give 115
    mari: /wait 12:05
    mari: Rong nr. 115 läks Saku jaama plaatsauaga nr. 5 kell 12.05
    mari: /wait 14:25
    jaan: /insert => locked
    mari: /insert
    mari: Rong nr. 116 siin plaatsauaga nr. 5 kell 14.25
    mari: /apparatus => done ~20`,
  );
  expect(figures).toEqual(["115 116 12:01 20 12:01 20 5 12:05 5 14:25"]);
});

test("§4.5: train 35 hands its token straight on to 38", async () => {
  const { figures, liiva } = await replay(
    "start=15:15 control=21",
    `mari: /train 35 from liiva to saku departs 16:00 arrives 16:31
    mari: /train 38 from saku to liiva departs 16:32 arrives 17:03
    mari: /ask 35 21
    jaan: /grant 35 21
    mari: /withdraw
    mari: /give 35
    mari: /wait 15:56
    jaan: /ask 38 21 => breach phylax:3
    jaan: Kell 15.56 lubage saata r. nr. 38 r. nr. 35 saadava plaatsauaga
    mari: /grant 38
    jaan: /withdraw => breach phylax:4.5
    jaan: /give 38 => locked phylax:4.5
    mari: /wait 16:00
    mari: Rong nr. 35 läks Saku jaama plaatsauaga nr. 6 kell 16.00
    mari: /wait 16:31
    jaan: /give 38 => done ~6
    mari: /wait 16:32
    jaan: Rong nr. 35 siin plaatsauaga nr. 6 kell 16.31
    jaan: Rong nr. 38 läks Liiva jaama plaatsauaga nr. 6 kell 16.32
    ${receive(38, 6, "17:03")}
    mari: /apparatus => done ~21`,
  );
  expect(figures).toEqual(["35 . 15:15 21 15:15 21 6 16:00 6 16:31", ". 38 15:56 . 15:56 . 6 16:32 6 17:03"]);
  expect(liiva[1][6]).toContain("lubage saata r. nr. 38 r. nr. 35");
});

test("§4.2, §4.1, §4.8 and §2.2: from train 8 to train 74", async () => {
  const { figures, liiva, saku } = await replay(
    "start=18:08 control=20",
    `mari: /train 8 from saku to liiva departs 18:12 arrives 18:43 banker km 7 back 18:30
    mari: /train 9 from liiva to saku departs 18:46 arrives 19:35
    mari: /train 133 from liiva to saku departs 21:20
    mari: /train 4 from saku to liiva departs 21:40 arrives 22:12
    mari: /train 73 from liiva to saku departs 23:12 arrives 23:42
    mari: /train 74 from saku to liiva departs 23:45 arrives 00:15
    jaan: /ask 8 20
    mari: /wait 1
    mari: /grant 8 20
    jaan: /withdraw => done ~4
    jaan: /give 8 warning
    jaan: /give 8 => breach phylax:4.2
    jaan: /withdraw => done ~3
    jaan: /withdraw => breach
    jaan: /give 8
    jaan: /wait 18:12
    jaan: Rong nr. 8 läks Liiva jaama plaatsauaga nr. 4/3 kell 18.12
    jaan: /wait 18:30 => done +banker-returned
    jaan: /insert => done ~3
    jaan: Rong nr. 8 siin plaatsauaga nr. 3 kell 18.30
    ${receive(8, 4, "18:43")}
    mari: /wait 18:45
    mari: /ask 9 19
    jaan: /grant 9 19 => done ~5
    ${"mari: /withdraw\n".repeat(5)}
    mari: /withdraw => breach
    mari: /give 9
    mari: /wait 18:46
    mari: Rong nr. 9 läks Saku jaama plaatsauaga nr. 4 kuni 8 kell 18.46
    jaan: /wait 19:35
    jaan: /insert 8 => breach phylax:1
    jaan: /insert
    jaan: Rong nr. 9 siin plaatsauaga nr. 4-8 kell 19.35
    mari: /wait 21:00
    mari: /ask 133 24
    mari: /wait 1
    jaan: /grant 133 24
    mari: /cancel 133
    mari: /withdraw => breach
    mari: /wait 21:26
    ${seeOff(4, 24, 8, "21:40")}
    jaan: /wait 22:00
    jaan: /handover luik
    luik: /takeover 23
    ${receive(4, 8, "22:12")}
    mari: /wait 23:10
    mari: /ask 73 23
    luik: /grant 73 23
    mari: /withdraw => done ~8
    mari: /wait 1
    luik: Kell 23.11 lubage saata r. nr. 74 r. nr. 73 saadava plaatsauaga
    mari: /grant 74
    mari: /give 73
    mari: /wait 23:12
    mari: Rong nr. 73 läks Saku jaama plaatsauaga nr. 8 kell 23.12
    mari: /wait 23:42
    luik: /give 74
    luik: Rong nr. 73 siin plaatsauaga nr. 8 kell 23.42 => breach phylax:4.5
    mari: /wait 23:45
    luik: Rong nr. 73 siin plaatsauaga nr. 8 kell 23.42
    luik: Rong nr. 74 läks Liiva jaama plaatsauaga nr. 8 kell 23.45
    ${receive(74, 8, "0:15")}`,
  );
  expect(figures).toEqual([
    ". 8 18:08 20 18:09 20 4/3 18:12 4/3 18:43/18:30",
    "9 . 18:45 19 18:45 19 4–8 18:46 4–8 19:35",
    "133 . 21:00 24 21:01 24 . . . .",
    ". 4 21:26 24 21:26 24 8 21:40 8 22:12",
    "73 . 23:10 23 23:10 23 8 23:12 8 23:42",
    ". 74 23:11 . 23:11 . 8 23:45 8 00:15",
  ]);
  expect(liiva[3][11]).toBe("jaan, luik");
  expect(saku[4][6]).toMatch(/22:00 .*jaan.*luik/);
  // Train 74 stays on the day on which it left, so no new day has begun.
  expect(liiva).toHaveLength(6);
});

test("§4.6 and §4.7: from train 37 to the trolley", async () => {
  const { figures, liiva } = await replay(
    "start=01:29 control=24",
    `mari: /train 37 from liiva to saku departs 01:41 arrives 02:32
    mari: /train 7 from liiva to saku departs 03:00 arrives 03:41
    mari: /train 36 from saku to liiva departs 03:04 arrives 03:49 crosses 7
    mari: /train 3 from liiva to saku departs 03:52 arrives 04:22
    mari: /train dres from liiva to saku departs 04:01 arrives 04:35
    ${seeOff(37, 24, 9, "01:41")}${receive(37, 9, "02:32")}
    mari: /wait 02:45
    mari: /ask 7 25
    jaan: /grant 7 25
    mari: /withdraw => breach phylax:4.6
    mari: /wait 1
    jaan: /ask 36 25
    mari: /grant 36 25
    mari: /withdraw => done ~plate
    mari: /apparatus => done ~no
    jaan: /withdraw
    mari: /give 7
    jaan: /give 36
    mari: /wait 03:00
    mari: Rong nr. 7 läks Saku jaama plaatsauaga nr. V kell 3.00
    mari: /wait 03:04
    jaan: Rong nr. 36 läks Liiva jaama plaatsauaga nr. V kell 3.04
    mari: /wait 03:30 => done +plates-exchanged -trains-met
    ${receive(7, "V", "03:41")}${receive(36, "V", "03:49")}
    mari: /wait 03:50
    ${seeOff(3, 25, 10, "03:52")}
    mari: /wait 03:56
    mari: /ask dres 26
    jaan: /grant dres 26 => breach
    jaan: /grant dres 25
    mari: /withdraw => done ~11
    mari: /give dres => breach phylax:4.7
    mari: /give dres warning
    mari: /give dres
    mari: /wait 04:01
    mari: Rong nr. dres läks Saku jaama plaatsauaga nr. 11 kell 4.01`,
  );
  expect(figures).toEqual([
    "37 . 01:29 24 01:29 24 9 01:41 9 02:32",
    "7 . 02:45 25 02:45 25 V 03:00 V 03:41",
    ". 36 02:46 25 02:46 25 V 03:04 V 03:49",
    "3 . 03:50 25 03:50 25 10 03:52 . .",
    "dres . 03:56 26 03:56 25 11 04:01 . .",
  ]);
  expect(liiva[4][6]).toBe("follows train 3; warning no. 1");
});
