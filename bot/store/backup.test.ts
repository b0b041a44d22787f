import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { writeBackup } from "./backup.js";
import { fileNameOf } from "./format.js";
import { stageRestore } from "./restore.js";
import { delivery, entry, scratchFolder, scratchStore, waited } from "./testing/scratch.js";

async function backedUp() {
  const store = await scratchStore();
  const deliveries = [delivery("t:1", "sent", true), delivery("t:1", "unsent")];
  const [sent] = await store.drills.append("a", entry({ events: [waited(0)], dueAt: 5, deliveries }));
  store.outbox.delivered(sent);
  await store.people.update("ana", () => ({ language: "ro" }));
  const file = join(scratchFolder(), "backup.gz");
  await writeBackup(store.directory, file);
  return { store, file };
}

async function restored(file) {
  const directory = scratchFolder();
  await stageRestore(directory, file);
  return scratchStore(directory);
}

it("restores documents, deadlines and unsent mail", async () => {
  const store = await restored((await backedUp()).file);
  expect(await store.drills.history("a")).toEqual([waited(0)]);
  expect(store.drills.due(5)).toHaveLength(1);
  expect(await store.people.get("ana")).toEqual({ language: "ro" });
  expect(store.outbox.waitingFor("t:1").map(({ message }) => message.text)).toEqual(["unsent"]);
});

it("takes an unbroken history while the drill is being written and archived", async () => {
  const store = await scratchStore();
  let written = 0;
  const write = () => store.drills.append("a", entry({ events: Array.from({ length: 40 }, () => waited(written++)) }));
  await write();
  for (let round = 0; round < 5; round++) {
    const file = join(scratchFolder(), "backup.gz");
    const acknowledged = written;
    await Promise.all([writeBackup(store.directory, file), write().then(write).then(write)]);
    const history = await (await restored(file)).drills.history("a");
    expect(history.length).toBeGreaterThanOrEqual(acknowledged);
    expect(history).toEqual(history.map((_, at) => waited(at)));
  }
});

it.each([false, true])("replaces later data and keeps it aside (swap cut short: %s)", async (cutShort) => {
  const { store, file } = await backedUp();
  await store.drills.append("later", entry({ events: [waited(1)], dueAt: 1 }));
  await store.close();
  await stageRestore(store.directory, file);
  if (cutShort) renameSync(join(store.directory, "people"), join(scratchFolder(), "people"));
  const after = await store.restart();
  expect(await after.drills.history("later")).toEqual([]);
  expect(after.drills.due(9)).toEqual([{ id: "a", dueAt: 5 }]);
  expect(await after.people.get("ana")).toEqual({ language: "ro" });
  const [kept] = readdirSync(join(store.directory, "replaced"));
  expect(existsSync(join(store.directory, "replaced", kept, "drills", fileNameOf("later")))).toBe(true);
});

const edited = (edit) => (bytes) => gzipSync(edit(gunzipSync(bytes).toString()));

it.each([
  ["cut short", "damaged", (bytes) => bytes.subarray(0, bytes.length - 30)],
  ["of plain text", "damaged", () => "hello"],
  ["that is empty", "damaged", () => ""],
  ["without its end", "damaged", edited((text) => text.replace(/\{"documents.*/, "null"))],
  ["with a changed document", "damaged", edited((text) => text.replace('\\"ro\\"', '\\"et\\"'))],
  ["that names another folder", "damaged", edited((text) => text.replace('"people"', '".."'))],
  ["of a later format", "newer-format", edited((text) => text.replace('"format":2', '"format":3'))],
])("refuses a backup %s and leaves nothing", async (_, reason, spoil) => {
  const { file } = await backedUp();
  writeFileSync(file, spoil(readFileSync(file)));
  const directory = scratchFolder();
  await expect(stageRestore(directory, file)).rejects.toMatchObject({ reason });
  expect(readdirSync(directory)).toEqual([]);
});

it("takes the spare of a damaged file, and names a file that has none", async () => {
  const { store, file } = await backedUp();
  const ana = join("people", fileNameOf("ana"));
  for (const path of [join("drills", fileNameOf("a")), ana, join("spare", ana)]) {
    writeFileSync(join(store.directory, path), "torn");
  }
  expect(await writeBackup(store.directory, file)).toEqual({ documents: 1, damaged: [ana] });
});
