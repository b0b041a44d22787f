import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, vi } from "vitest";
import { fileNameOf } from "./format.js";
import { entry, letter, scratchStore } from "./testing/scratch.js";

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

const post = (store, ...letters) => store.drills.append("d", entry({ letters }));
const offline = () => Promise.reject(new Error("offline"));

describe.each(["restart", "crash"])("after a %s", (stop) => {
  it("sends what was unsent, in order across drills, and nothing else", async () => {
    const before = await scratchStore();
    const [answered] = await post(before, letter("t:1", "answered", true), letter("t:1", "unanswered", true));
    before.outbox.delivered(answered);
    await before.drills.append("another", entry({ letters: [letter("t:1", "second")] }));
    await post(before, letter("t:1", "third"));
    const store = await before[stop]();
    expect(await connect(store).texts()).toEqual(["unanswered", "second", "third"]);
    expect(await connect(await store[stop]()).texts()).toEqual([]);
  });
});

it("holds an alert behind a reply, and takes over a reply that failed", async () => {
  const store = await scratchStore();
  const courier = connect(store);
  const [reply] = await post(store, letter("t:1", "reply", true), letter("t:1", "alert"));
  expect(await courier.texts()).toEqual([]);
  store.outbox.undelivered(reply);
  expect(await courier.texts()).toEqual(["reply", "alert"]);
});

it("lets an alert pass a reply that hangs", async () => {
  const store = await scratchStore();
  const courier = connect(store);
  await post(store, letter("t:1", "reply", true), letter("t:1", "alert"));
  store.outbox.retry(store.clock.now + 10_000);
  expect(await courier.texts()).toEqual(["alert"]);
});

it("backs off from a failing room under one key, and holds up no other", async () => {
  const store = await scratchStore();
  const courier = connect(store, (room) => (room === "t:bad" ? offline() : "sent"));
  await post(store, letter("t:bad", "first"), letter("t:bad", "second"), letter("t:good", "other"));
  expect(await courier.texts()).toEqual(["first", "other"]);
  const triedAt = [];
  for (let second = 1; second <= 16; second++) {
    const before = courier.tries.length;
    store.clock.now += 1000;
    store.outbox.retry(store.clock.now);
    if ((await courier.texts()).length > before) triedAt.push(second);
  }
  expect(triedAt).toEqual([1, 3, 7, 15]);
  expect(new Set(courier.tries.map(({ key }) => key)).size).toBe(2);
});

it("drops mail for a room that is gone, and mail that is a day old", async () => {
  const store = await scratchStore();
  await post(store, letter("t:1", "stale"));
  store.clock.now += 25 * 3_600_000;
  await post(store, letter("t:1", "fresh"));
  expect(await connect(store, () => "gone").texts()).toEqual(["fresh"]);
  expect(store.outbox.waitingFor("t:1")).toEqual([]);
});

it("sends files but stores neither them nor a secret, and sheds a sent letter from a quiet drill", async () => {
  const store = await scratchStore();
  const stored = () => readFileSync(join(store.directory, "drills", fileNameOf("d")), "utf8");
  const courier = connect(store);
  const files = [{ name: "panel.png", kind: "picture", data: new Uint8Array(3) }];
  await post(store, { room: "t:1", message: { ...letter("", "look").message, files, secret: { text: "21" } } });
  await courier.texts();
  expect(courier.tries[0].files).toEqual(files);
  expect(stored()).toContain("look");
  expect(stored()).not.toMatch(/panel|secret/);
  store.outbox.retry(store.clock.now + 600_000);
  await vi.waitFor(() => expect(stored()).not.toContain("look"), 60_000);
});
