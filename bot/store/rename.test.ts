import { expect, onTestFinished, test, vi } from "vitest";
import { scratchStore } from "./testing/scratch.js";

/** Windows' rule: a rename fails for as long as another program holds the file. */
const scanner = vi.hoisted(() => ({ holdsFor: 0 }));
const unlessHeld = vi.hoisted(() => (rename) => (from, to) => {
  if (scanner.holdsFor-- > 0) throw Object.assign(new Error("operation not permitted"), { code: "EPERM" });
  return rename(from, to);
});
vi.mock("node:fs", async (real) => ({ ...(await real()), renameSync: unlessHeld((await real()).renameSync) }));
vi.mock("node:fs/promises", async (real) => ({ ...(await real()), rename: unlessHeld((await real()).rename) }));
vi.mock("node:timers/promises", async (real) => ({ ...(await real()), setTimeout: async () => {} }));

async function storeOn(platform) {
  const store = await scratchStore();
  const real = Object.getOwnPropertyDescriptor(process, "platform");
  Object.defineProperty(process, "platform", { value: platform });
  onTestFinished(() => {
    scanner.holdsFor = 0;
    Object.defineProperty(process, "platform", real);
  });
  return store;
}

const save = (store, language) => store.people.update("ana", () => ({ language }));

test("on Windows a write outlasts a scanner's hold on its file, and a lasting hold changes nothing", async () => {
  const store = await storeOn("win32");
  scanner.holdsFor = 4;
  await save(store, "ro");
  scanner.holdsFor = 99;
  await expect(save(store, "et")).rejects.toMatchObject({ reason: "read-only" });
  expect(await store.people.get("ana")).toEqual({ language: "ro" });
});

test("elsewhere a refused rename is final", async () => {
  const store = await storeOn("linux");
  scanner.holdsFor = 1;
  await expect(save(store, "ro")).rejects.toMatchObject({ reason: "read-only" });
});
