import { expect, test } from "vitest";
import { conversation } from "../../cli/testing/conversation.js";
import { drillIn } from "../../cli/testing/presser.js";

const hinted = async (chat) => /^Do: (.*)$/m.exec((await chat.say("ana: /hint")).text)?.[1];

test("/next stops only where the sender has something to do, and never passes over it", async () => {
  const chat = await conversation();
  await chat.say("ana: /drill cabin-two manual");
  for (let turn = 0; turn < 100 && !(await drillIn(chat)).drill.ended; turn++) {
    const before = (await drillIn(chat)).drill.now;
    const waiting = await hinted(chat);
    const reply = await chat.say("ana: /next");
    const { drill } = await drillIn(chat);
    expect(reply.outcome).toBe("done");
    expect(drill.now > before).toBe(waiting === undefined);
    expect(reply.text.includes("you have something to do first")).toBe(waiting !== undefined);
    if (!drill.ended) await chat.play(`ana: ${await hinted(chat)}`);
  }
  expect((await chat.bot.store.people.get("terminal:ana")).results).toMatchObject([{ score: 100 }]);
});

test("/next waits for a colleague, is not for onlookers, and has a word in each language", async () => {
  const chat = await conversation();
  await chat.play(`
    ana: /drill first-train manual
    ion: /next => invalid
    ion: /post cabin1
    ana: /next
    ion: /next => done ~ana
    ion: /avansează => done ~Ceasul
    ion: /järgmine => done ~Kell
  `);
});
