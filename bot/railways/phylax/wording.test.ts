import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { onDuty, TRAIN_41 } from "./testing/duty.js";

test.each([
  ["en", "Asked at: 10:15, Asker's control number: 21"],
  ["ro", "Ora cererii: 10:15, Nr. de control la cerere: 21"],
])("a register entry is announced by its columns' titles (%s)", async (language, cells) => {
  const chat = await onDuty("start=10:15 control=21 book=self");
  await chat.play(`${TRAIN_41}
    mari: /ask 41 21
    mari: /language ${language}`);
  expect((await chat.say("mari: /write 41 3=10:15 4=21")).text).toContain(cells);
});

test.each([
  ["en", "Train no. … has left for … station with token no. … at …"],
  ["ro", "Trenul nr. … a plecat spre stația … cu jetonul nr. … la ora …"],
])("the first token drill shows the Estonian telegram and its meaning (%s)", async (language, gloss) => {
  const chat = await conversation();
  await chat.say(`mari: /language ${language}`);
  const { text } = await chat.say("mari: /drill first-token manual");
  expect(text).toContain("Rong nr. … läks … jaama plaatsauaga nr. … kell …");
  expect(text).toContain(gloss);
});
