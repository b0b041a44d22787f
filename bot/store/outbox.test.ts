import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { fileNameOf } from "./format.js";
import { delivery, entry, scratchStore } from "./testing/scratch.js";

function connect(store, answer = (_room) => "sent") {
  const tries = [];
  store.outbox.connect("t", {
    async send(room, message, key) {
      tries.push({ text: message.text, key, files: message.files });
      return answer(room);
    },
  });
  return { tries, texts: () => store.outbox.idle().then(() => tries.map(({ text }) => text)) };
}

const enqueue = (store, ...deliveries) => store.drills.append("d", entry({ deliveries }));
const offline = () => Promise.reject(new Error("offline"));

describe.each(["restart", "crash"])("after a %s", (stop) => {
  it("sends what was unsent, in order across drills, and nothing else", async () => {
    const before = await scratchStore();
    const [answered] = await enqueue(before, delivery("t:1", "answered", true), delivery("t:1", "unanswered", true));
    before.outbox.delivered(answered);
    await before.drills.append("another", entry({ deliveries: [delivery("t:1", "second")] }));
    await enqueue(before, delivery("t:1", "third"));
    const store = await before[stop]();
    expect(await connect(store).texts()).toEqual(["unanswered", "second", "third"]);
    expect(await connect(await store[stop]()).texts()).toEqual([]);
  });
});

it("holds an alert behind a reply, and takes over a reply that failed", async () => {
  const store = await scratchStore();
  const transport = connect(store);
  const [reply] = await enqueue(store, delivery("t:1", "reply", true), delivery("t:1", "alert"));
  expect(await transport.texts()).toEqual([]);
  store.outbox.undelivered(reply);
  expect(await transport.texts()).toEqual(["reply", "alert"]);
});

it("lets an alert pass a reply that hangs", async () => {
  const store = await scratchStore();
  const transport = connect(store);
  await enqueue(store, delivery("t:1", "reply", true), delivery("t:1", "alert"));
  store.outbox.retry(store.clock.now + 10_000);
  expect(await transport.texts()).toEqual(["alert"]);
});

it("backs off from a failing room under one key, and holds up no other", async () => {
  const store = await scratchStore();
  const transport = connect(store, (room) => (room === "t:bad" ? offline() : "sent"));
  await enqueue(store, delivery("t:bad", "first"), delivery("t:bad", "second"), delivery("t:good", "other"));
  expect(await transport.texts()).toEqual(["first", "other"]);
  const triedAt = [];
  for (let second = 1; second <= 16; second++) {
    const before = transport.tries.length;
    store.clock.now += 1000;
    store.outbox.retry(store.clock.now);
    if ((await transport.texts()).length > before) triedAt.push(second);
  }
  expect(triedAt).toEqual([1, 3, 7, 15]);
  expect(new Set(transport.tries.map(({ key }) => key)).size).toBe(2);
});

it("drops mail for a room that is gone, and mail that is a day old", async () => {
  const store = await scratchStore();
  await enqueue(store, delivery("t:1", "stale"));
  store.clock.now += 25 * 3_600_000;
  await enqueue(store, delivery("t:1", "fresh"));
  expect(await connect(store, () => "gone").texts()).toEqual(["fresh"]);
  expect(store.outbox.waitingFor("t:1")).toEqual([]);
});

it("sends files but stores neither them nor a secret, and sheds a sent delivery from a quiet drill", async () => {
  const store = await scratchStore();
  const stored = () => readFileSync(join(store.directory, "drills", fileNameOf("d")), "utf8");
  const transport = connect(store);
  const files = [{ name: "panel.png", kind: "picture", data: new Uint8Array(3) }];
  await enqueue(store, { room: "t:1", message: { ...delivery("", "look").message, files, secret: { text: "21" } } });
  await transport.texts();
  expect(transport.tries[0].files).toEqual(files);
  expect(stored()).toContain("look");
  expect(stored()).not.toMatch(/panel|secret/);
  store.outbox.retry(store.clock.now + 600_000);
  await vi.waitFor(() => expect(stored()).not.toContain("look"), 60_000);
});
