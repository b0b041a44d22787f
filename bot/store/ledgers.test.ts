import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writeBackup } from "./backup.js";
import { stageRestore } from "./restore.js";
import { delivery, scratchFolder, scratchStore } from "./testing/scratch.js";

const entry = { state: { n: 1 }, dueAt: 5_000_000, cause: "m1", deliveries: [delivery("t:a", "soon")] };

async function sentBy(store) {
  const sent = [];
  store.outbox.connect("t", { send: async (_room, { text }) => sent.push(text) && "sent" });
  await store.outbox.idle();
  return sent;
}

async function restored(store) {
  const [file, directory] = [join(scratchFolder(), "saved.gz"), scratchFolder()];
  await writeBackup(store.directory, file);
  await stageRestore(directory, file);
  return scratchStore(directory, store.clock);
}

test.each([
  ["a restart", (store) => store.restart()],
  ["a crash", (store) => store.crash()],
  ["a backup and a restore", restored],
])("a ledger's state, deadline, cause and unsent message outlive %s, and the message goes once", async (_, again) => {
  const first = await scratchStore();
  await first.ledgers.change("class:a", async () => entry);
  const second = await again(first);
  expect(await second.ledgers.get("class:a")).toEqual({ n: 1 });
  expect(second.ledgers.due(5_000_000)).toEqual([{ id: "class:a", dueAt: 5_000_000 }]);
  expect(second.drills.due(5_000_000)).toEqual([]);
  expect(await second.ledgers.hasApplied("class:a", "m1")).toBe(true);
  expect(await sentBy(second)).toEqual(["soon"]);
  expect(await sentBy(await again(second))).toEqual([]);
});

test("a closed ledger leaves no file and no deadline", async () => {
  const store = await scratchStore();
  await store.ledgers.change("class:a", async () => entry);
  await store.ledgers.change("class:a", async () => ({ state: undefined, dueAt: undefined, deliveries: [] }));
  expect(store.ledgers.due(9_000_000)).toEqual([]);
  expect(["ledgers", "spare/ledgers"].flatMap((folder) => readdirSync(join(store.directory, folder)))).toEqual([]);
});
