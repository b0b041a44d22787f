import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { isCaught, mistakesIn, playBeside, tokenDrills } from "./testing/colleagues.js";
import { onDuty, receive, seeOff, TRAIN_41 } from "./testing/duty.js";

const EXAM = "exam book=auto start=10:15 control=21";
const UNREPORTED_41 = `${TRAIN_41}${seeOff(41, 21, 6, "10:21").replace(/\n.*$/, "")}`;

async function scoresOf(chat) {
  const { text } = await chat.say("mari: /end");
  return Object.fromEntries(
    [...text.matchAll(/^(\w+) \(.*?\): (\d+)/gm)].map(([, name, score]) => [name, Number(score)]),
  );
}

test.for([
  [5, 100],
  [6, 90],
])("§3: a departure reported after %i minutes scores %i", async ([minutes, mari]) => {
  const chat = await onDuty(EXAM);
  await chat.play(`${UNREPORTED_41}
    mari: /wait ${minutes}
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21
    ${receive(41, 6, "10:50")}`);
  expect(await scoresOf(chat)).toEqual({ mari, jaan: 100 });
});

test("§1 and §3: a token left on the desk and an arrival never reported are charged once each", async () => {
  const chat = await onDuty(EXAM);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}\njaan: /wait 12:00\njaan: /wait 13:00`);
  expect(await scoresOf(chat)).toEqual({ mari: 100, jaan: 80 });
});

test("§2: cells written late are charged when their time runs out, and not again", async () => {
  const chat = await conversation();
  await chat.play(`
    mari: /drill first-token exam manual => done ~register
    mari: /ask 41 21
    mari: /withdraw
    mari: /give 41
    mari: /wait 10:21
    mari: Rong nr. 41 läks Saku jaama plaatsauaga nr. 6 kell 10.21
    mari: /write 41 9=10:21
    mari: /wait 10:50
    mari: /write 41 10=6 11=10:50 12=Semafor
    mari: /status => done ~rows
    mari: /write 41 3=10:15 4=21 5=10:15 6=21 8=6 => breach phylax:2
    mari: /debrief => done ~90`);
});

test("§3: a refusal without cause is the refuser's delay", async () => {
  const chat = await onDuty(EXAM);
  await chat.play(`${TRAIN_41}
    mari: /wait 10:21
    ${"mari: /ask 41 21\njaan: /refuse 41 busy\njaan: /wait 5\n".repeat(3)}`);
  expect(await scoresOf(chat)).toEqual({ mari: 100, jaan: 86 });
});

test("§1: whoever sends a train without line clear answers for the meeting", async () => {
  const chat = await onDuty(EXAM);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    mari: /train 42 departs 10:25
    jaan: /withdraw => breach
    jaan: /give 42 => breach
    jaan: /wait 11:00 => done +trains-met`);
  const { text } = await chat.say("mari: /end");
  expect(text).toMatch(/^jaan .*accident/m);
  expect(text).not.toMatch(/^mari .*accident/m);
});

test("the reminder to ask comes as soon as asking is possible, and not before", async () => {
  const chat = await onDuty(EXAM);
  await chat.play(`${TRAIN_41}${seeOff(41, 21, 6, "10:21")}
    mari: /train 43 departs 10:45
    jaan: /wait 10:50 => done -train-due +train-held
    jaan: /insert => done -train-due
    jaan: Rong nr. 41 siin plaatsauaga nr. 6 kell 10.50 => done +train-due`);
});

test.for(["token-bankers", "token-lost"])(
  "%s: every mistake shows, and costs a perfect colleague nothing",
  { timeout: 120_000 },
  (id) => {
    const drill = tokenDrills.find((each) => each.id === id);
    const [post] = drill.posts;
    const { taken, careless } = playBeside(drill, post, true);
    expect(careless.score).toBe(100);
    for (const mistake of mistakesIn(taken)) {
      const played = playBeside(drill, post, true, mistake);
      const { score, unworked } = played.perfect;
      const what = JSON.stringify({ ...mistake, plan: undefined, right: taken[mistake.at] });
      expect([isCaught(played), unworked || score === 100, played.refusals.perfect], what).toEqual([true, true, []]);
    }
  },
);
