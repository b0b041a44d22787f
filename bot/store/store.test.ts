import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, it, vi } from "vitest";
import { fileNameOf } from "./format.js";
import { DataInUse } from "./lock.js";
import { openStore } from "./store.js";
import { delivery, entry, scratchFolder, scratchStore, waited } from "./testing/scratch.js";

const disk = vi.hoisted(() => ({ refusal: undefined }));
vi.mock("node:fs", async (original) => {
  const fs = await original();
  const writeFileSync = (file, ...rest) => {
    if (!disk.refusal) return fs.writeFileSync(file, ...rest);
    fs.writeFileSync(file, "{half");
    throw Object.assign(new Error(disk.refusal), { code: disk.refusal });
  };
  return { ...fs, writeFileSync };
});
afterEach(() => {
  disk.refusal = undefined;
});

const fileOf = (store, id, ...folder) => join(store.directory, ...folder, fileNameOf(id));
const filesIn = (directory) =>
  readdirSync(directory, { recursive: true }).filter((file) => statSync(join(directory, file)).isFile());
const events = (count, from = 0) => Array.from({ length: count }, (_, index) => waited(from + index));

async function twoDrills() {
  const store = await scratchStore();
  for (const at of [0, 1, 2]) await store.drills.append("a", entry({ events: [waited(at)], dueAt: 5 }));
  await store.drills.append("b", entry({ events: events(1) }));
  return store;
}

describe.each(["restart", "crash"])("after a %s", (stop) => {
  it("has every event, deadline and cause", async () => {
    const before = await scratchStore();
    await before.drills.append("late", entry({ events: events(2), dueAt: 30, cause: "m1" }));
    await before.drills.append("early", entry({ dueAt: 10 }));
    await before.drills.append("over", entry({ dueAt: 5 }));
    await before.drills.append("over", entry());
    const { drills } = await before[stop]();
    expect(await drills.history("late")).toEqual(events(2));
    expect(drills.due(29)).toEqual([{ id: "early", dueAt: 10 }]);
    expect(drills.due(30).map(({ id }) => id)).toEqual(["early", "late"]);
    expect([await drills.hasApplied("late", "m1"), await drills.hasApplied("late", "m2")]).toEqual([true, false]);
  });

  it("has a long history in order, though the drill's document stays small", async () => {
    const before = await scratchStore();
    for (let at = 0; at < 1000; at += 25) await before.drills.append("a", entry({ events: events(25, at) }));
    expect(statSync(fileOf(before, "a", "drills")).size).toBeLessThan(3000);
    expect(await (await before[stop]()).drills.history("a")).toEqual(events(1000));
  });
});

it("does not trust the deadlines of an earlier clean stop after a crash", async () => {
  const store = await (await twoDrills()).restart();
  await store.drills.append("b", entry({ dueAt: 7 }));
  expect((await store.crash()).drills.due(9)).toHaveLength(2);
});

it("applies simultaneous changes to one document in turn", async () => {
  const store = await scratchStore();
  const names = ["a", "b", "c", "d"];
  await Promise.all(names.map((id) => store.rooms.update("r", (room) => ({ drills: [...(room?.drills ?? []), id] }))));
  expect(await (await store.restart()).rooms.get("r")).toEqual({ drills: names });
});

it("keeps any id inside its folder and apart from the others", async () => {
  const ids = ["../../out", "/abs", "", ".", "A", "a", "a\0b", "x".repeat(5000), "\ud800", "\ud801", "__proto__"];
  const parent = scratchFolder();
  const store = await scratchStore(join(parent, "data"));
  for (const name of ids) await store.people.update(name, () => ({ name }));
  const { people } = await store.restart();
  for (const name of ids) expect(await people.get(name)).toEqual({ name });
  expect(readdirSync(parent)).toEqual(["data"]);
  expect(readdirSync(join(store.directory, "people"))).toHaveLength(ids.length);
});

it("erases every copy, a damaged one too", async () => {
  const before = await scratchStore();
  await before.people.update("ana", () => ({ name: "Ana" }));
  writeFileSync(fileOf(before, "ana", "people"), "Ana, torn");
  const store = await before.restart();
  expect(await store.people.get("ana")).toEqual({ name: "Ana" });
  await store.people.erase("ana");
  expect(await store.people.get("ana")).toBeUndefined();
  expect(filesIn(store.directory).filter((file) => file.includes("ana"))).toEqual([]);
});

it.each([
  ["ENOSPC", "full"],
  ["EROFS", "read-only"],
  ["EIO", "failed"],
])("refuses a write on %s and changes nothing", async (code, reason) => {
  const store = await twoDrills();
  const files = filesIn(store.directory);
  disk.refusal = code;
  const refused = entry({ events: events(1), dueAt: 99, cause: "m", deliveries: [delivery("t:1", "no")] });
  await expect(store.drills.append("a", refused)).rejects.toMatchObject({ reason });
  await expect(store.rooms.update("r", () => ({ language: "et" }))).rejects.toMatchObject({ reason });
  disk.refusal = undefined;
  expect(filesIn(store.directory)).toEqual(files);
  for (const { drills, rooms, outbox } of [store, await store.crash()]) {
    expect(await drills.history("a")).toEqual(events(3));
    expect(await drills.hasApplied("a", "m")).toBe(false);
    expect(drills.due(100)).toEqual([{ id: "a", dueAt: 5 }]);
    expect(await rooms.get("r")).toBeUndefined();
    expect(outbox.waitingFor("t:1")).toEqual([]);
  }
});

describe("a damaged file", () => {
  it.each([
    ["cut short", (text) => text.slice(0, 40)],
    ["emptied", () => ""],
    ["with one digit changed", (text) => text.replace('"at":1', '"at":7')],
    ["of another shape", () => "null"],
  ])("%s is set aside and recovered whole", async (_, damage) => {
    const before = await twoDrills();
    const path = fileOf(before, "a", "drills");
    writeFileSync(path, damage(readFileSync(path, "utf8")));
    const store = await before.restart();
    expect(await store.drills.history("a")).toEqual(events(3));
    expect(["a", "a", "b"].map((id) => store.drills.takeRecovery(id))).toEqual([true, false, false]);
    expect(readdirSync(join(store.directory, "damaged"))).toHaveLength(1);
    expect(store.logged).toEqual([expect.stringContaining("recovered")]);
  });

  it("is recovered when it is missing, or in the archive", async () => {
    const before = await scratchStore();
    for (const at of [0, 100]) await before.drills.append("a", entry({ events: events(100, at), dueAt: 1 }));
    rmSync(fileOf(before, "a", "drills"));
    writeFileSync(fileOf(before, "a/0", "archive"), "");
    const { drills } = await before.crash();
    expect(drills.due(1)).toHaveLength(1);
    expect(await drills.history("a")).toEqual(events(200));
  });

  it("with no good copy is reported once, while other drills go on", async () => {
    const before = await twoDrills();
    writeFileSync(fileOf(before, "a", "drills"), "x");
    writeFileSync(fileOf(before, "a", "spare", "drills"), "y");
    const { drills } = await before.restart();
    await expect(drills.history("a")).rejects.toMatchObject({ reason: "damaged" });
    expect(await drills.history("a")).toEqual([]);
    expect(drills.due(10)).toEqual([]);
    expect(await drills.history("b")).toEqual(events(1));
  });
});

describe("a newer format", () => {
  it("of one drill is refused untouched", async () => {
    const before = await twoDrills();
    writeFileSync(fileOf(before, "a", "drills"), '{"format":3}');
    const store = await before.crash();
    await expect(store.drills.history("a")).rejects.toMatchObject({ reason: "newer-format" });
    await expect(store.drills.append("a", entry())).rejects.toMatchObject({ reason: "newer-format" });
    expect(readFileSync(fileOf(store, "a", "drills"), "utf8")).toBe('{"format":3}');
  });

  it("of the directory is refused untouched", async () => {
    const directory = scratchFolder();
    writeFileSync(join(directory, "semafor.json"), '{"format":3}');
    await expect(openStore(directory)).rejects.toMatchObject({ reason: "newer-format" });
    expect(readdirSync(directory)).toEqual(["semafor.json"]);
  });
});

it("refuses a second opening until the first is closed", async () => {
  const store = await scratchStore();
  await expect(openStore(store.directory)).rejects.toBeInstanceOf(DataInUse);
  const second = await store.restart();
  await expect(store.drills.append("a", entry({ events: events(1) }))).rejects.toThrow("closed");
  expect(await second.drills.history("a")).toEqual([]);
});

describe("a lock from another container", () => {
  function foreignLock() {
    const directory = scratchFolder();
    writeFileSync(join(directory, "semafor.lock"), "another namespace");
    return { directory, touch: (at) => utimesSync(join(directory, "semafor.lock"), at, at) };
  }

  it("is respected while its holder touches it", async () => {
    const { directory, touch } = foreignLock();
    const heart = setInterval(() => touch(new Date()), 10);
    await expect(openStore(directory).finally(() => clearInterval(heart))).rejects.toBeInstanceOf(DataInUse);
  });

  it("is taken over once it has gone still", async () => {
    const { directory, touch } = foreignLock();
    touch(new Date(Date.now() - 9000));
    expect(await (await scratchStore(directory)).drills.history("a")).toEqual([]);
  });
});
