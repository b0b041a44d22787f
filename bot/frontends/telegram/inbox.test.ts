import { expect, test } from "vitest";
import { eventually } from "../shared/testing/eventually.js";
import { gate, scriptedChat } from "../shared/testing/scripted-chat.js";
import { pause } from "../shared/waiting.js";
import { prepareTelegram, runTelegram } from "./testing/scripted.js";

const stored = ({ inbox }) =>
  [...inbox.documents.values()].flatMap(({ waiting }) => waiting.map(({ message }) => message.text));
const heard = (chat) => chat.heard.map(({ input }) => input.text);

function withSlowCommand(chat) {
  const slow = gate();
  chat.script = async ({ input: { text } }) => (text === "/slow" ? slow.opened.then(() => ({ text })) : { text });
  return slow;
}

test("a slow room keeps its order, waits in the inbox, and holds up no other", async () => {
  const { telegram, chat } = await runTelegram();
  const slow = withSlowCommand(chat);
  const [first, second] = [telegram.dm("ana"), telegram.dm("ion")];
  first.type("ana", "/slow");
  first.type("ana", "/after");
  await eventually(() => expect(telegram.unconfirmed).toEqual([]));
  expect(stored(chat)).toEqual(["/slow", "/after"]);
  for (const text of ["/one", "/two"]) {
    second.type("ion", text);
    expect((await second.next()).text).toBe(text);
  }
  slow.open();
  expect([(await first.next()).text, (await first.next()).text]).toEqual(["/slow", "/after"]);
  await eventually(() => expect(stored(chat)).toEqual([]));
  expect(chat.heard).toHaveLength(4);
});

test.each([true, false])("after a kill the inbox is worked first, and once (confirmed: %s)", async (confirmed) => {
  const killed = await prepareTelegram();
  const slow = withSlowCommand(killed.chat);
  for (const text of ["/before", "/slow", "/after"]) killed.telegram.dm("ana").type("ana", text);
  const batch = killed.telegram.unconfirmed;
  await killed.start();
  await eventually(() => expect(stored(killed.chat)).toEqual(["/slow", "/after"]));
  const chat = scriptedChat();
  for (const [id, document] of killed.chat.inbox.documents) chat.inbox.documents.set(id, document);
  slow.open();

  const { telegram, start } = await prepareTelegram({}, chat);
  const room = telegram.dm("ana");
  for (const _ of batch) room.type("ana", "");
  telegram.queue.unconfirmed = confirmed ? [] : batch;
  room.type("ana", "/later");
  await start();
  await eventually(() => expect(heard(chat)).toEqual(["/slow", "/after", "/later"]));
  await eventually(() => expect([stored(chat), telegram.unconfirmed]).toEqual([[], []]));
});

test("while the inbox cannot be written, nothing unhandled is confirmed", async () => {
  const { telegram, chat, lines } = await runTelegram();
  const slow = withSlowCommand(chat);
  chat.inbox.update = () => Promise.reject(new Error("No space is left."));
  telegram.dm("ana").type("ana", "/slow");
  await eventually(() => expect(lines.join()).toContain("No space is left"));
  expect(telegram.unconfirmed).toHaveLength(1);
  slow.open();
  await eventually(() => expect(telegram.unconfirmed).toEqual([]));
  expect(heard(chat)).toEqual(["/slow"]);
});

test("a server that answers an empty poll at once is asked a few times a second", async () => {
  const { telegram, start } = await prepareTelegram();
  telegram.queue.holdsPolls = false;
  const began = performance.now();
  await start();
  await pause(500);
  expect(telegram.calls.getUpdates).toBeLessThan(2 + (performance.now() - began) / 100);
  telegram.dm("ana").type("ana", "/status");
  expect((await telegram.dm("ana").next()).text).toBe("/status");
});
