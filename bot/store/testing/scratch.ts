import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { openStore } from "../store.js";

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const path = mkdtempSync(join(tmpdir(), "semafor-"));
  onTestFinished(() => rmSync(path, { recursive: true, force: true }));
  return path;
}

/** A store on a clock that the test moves, with its log. */
export async function scratchStore(directory = scratchFolder(), clock = { now: 1_000_000 }) {
  const logged: string[] = [];
  const note = (_details: object, message: string) => void logged.push(message);
  const store = await openStore(directory, { now: () => clock.now, log: { warn: note, error: note } });
  onTestFinished(() => store.close());
  return {
    ...store,
    directory,
    clock,
    logged,
    async restart() {
      await store.close();
      return scratchStore(directory, clock);
    },
    /** Opens the files as they stand now, as a start after a kill would find them. */
    crash() {
      const copy = scratchFolder();
      cpSync(directory, copy, { recursive: true });
      return scratchStore(copy, clock);
    },
  };
}

export const waited = (at: number) => ({ type: "waited", at }) as const;

export const entry = (parts = {}) => ({ events: [], dueAt: undefined, deliveries: [], ...parts });

export const delivery = (room: string, text: string, isReply = false) => ({
  room,
  isReply,
  message: { language: "en", text, notices: [], files: [], buttons: [] },
});
