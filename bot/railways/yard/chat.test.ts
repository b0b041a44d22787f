import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { conversation, fileOf } from "../../cli/testing/conversation.js";

test("a trainee sorts a train in the chat", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /drill edge-hill manual
    ana: /post shunter
    ana: /train 601 wagons 2 1
    ana: /roll 1 G1 => locked shunting:16
    ana: /roll 2 G1
    ana: /coboara vagonul 1 pe G1
    ana: /veereta 2 H1
    ana: /roll 1 H1 => breach shunting:16
    ana: /panel
    ana: /roll 1 H2
    ana: /roll 1 D
    ana: /roll 2 D => done +train-formed`);
});

test("the calculators and the audit answer with no drill", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /calc
    ana: /calc runaway P=300 P'=50 l=3km i=26 x=4 r=500 V0=20 => done block:descent ~115
    ana: /calcul bloc 5,9 km 7:00-7:18 7:08-7:26 => done ~1967
    ana: /arvuta ajavahe udu => done block:weather ~15
    ana: /calc protection level crossing guarded => done block:level-crossings
    ana: /yard sort 3 1 4 2 => done shunting:16
    ana: /audit => invalid`);
  const files = [fileOf("annex.csv", readFileSync(new URL("../../features/audit/testing/annex.csv", import.meta.url)))];
  expect((await chat.say("ana: /audit", { files })).text).toContain("4 violations");
});
