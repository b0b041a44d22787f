import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { conversation } from "../cli/testing/conversation.js";
import { scratchFolder } from "./testing/scratch.js";

// The bot wrote these files, and every later release must open them. Never edit or regenerate them.
function opened() {
  const directory = scratchFolder();
  cpSync(new URL("testing/format-1", import.meta.url), directory, { recursive: true });
  return conversation({ directory });
}

test("an archived Titu drill sends its unsent reply, knows its last message, and goes on", async () => {
  const chat = await opened();
  await chat.bot.store.outbox.idle();
  expect(chat.mail.map(({ room }) => room)).toEqual(["titu"]);
  expect((await chat.say("#titu ana: /wait 11", { id: "last" })).outcome).toBe("ignored");
  await chat.play(`
    #titu ana: /release bucuresti
    #titu ana: /exit pitesti 2`);
});

test("a Phylax handover is taken over at the stored control number", async () => {
  const chat = await opened();
  await chat.play(`
    #liiva luik: /takeover 21 => breach
    #liiva luik: /takeover 22 => done ~lamp`);
});

test("an ended drill's result is kept, and its uploaded file can be played again", async () => {
  const chat = await opened();
  const { results } = await chat.bot.store.people.get("terminal:ion");
  expect(results).toMatchObject([{ name: "morning", ending: "ended", posts: ["impiegat"] }]);
  await chat.play("#class ion: /drill morning manual");
});
