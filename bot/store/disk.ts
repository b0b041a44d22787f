import { closeSync, fdatasync, fsync, open, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { promisify } from "node:util";
import { Lanes } from "../lanes.js";
import { StoreError } from "./port.js";
import { renamePatiently } from "./rename.js";

export const syncData = promisify(fdatasync);
const syncAll = promisify(fsync);
const create = promisify(open);

/** People's names and results are for the bot's own account alone. */
export const PRIVATE_FILE = 0o600;
export const PRIVATE_FOLDER = 0o700;

export const codeOf = (error: unknown): unknown => (error instanceof Error && "code" in error ? error.code : undefined);

export function asStoreError(error: unknown, path: string): StoreError {
  if (error instanceof StoreError) return error;
  const code = codeOf(error);
  const options = { cause: error };
  if (code === "ENOSPC" || code === "EDQUOT") return new StoreError("full", `No space is left for ${path}.`, options);
  if (code === "EROFS" || code === "EACCES" || code === "EPERM") {
    return new StoreError("read-only", `${path} may not be written.`, options);
  }
  return new StoreError("failed", `${path} could not be used (${code ?? error}).`, options);
}

export function readIfPresent(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw asStoreError(error, path);
  }
}

const folderSyncs = new Lanes();
/** By folder, the sync that has yet to start. It will cover every change made until then. */
const comingSyncs = new Map<string, Promise<void>>();

/** Makes a rename or a removal last through a power cut. Windows has no such call. */
export async function syncFolder(path: string): Promise<void> {
  if (process.platform === "win32") return;
  const sync = comingSyncs.get(path) ?? folderSyncs.run(path, () => syncFolderNow(path));
  comingSyncs.set(path, sync);
  await sync;
}

async function syncFolderNow(path: string): Promise<void> {
  comingSyncs.delete(path);
  const folder = openSync(path, "r");
  try {
    await syncAll(folder);
  } finally {
    closeSync(folder);
  }
}

/**
 * Replaces a file so that a crash at any moment leaves the old text or the new.
 * Only the calls that wait for the disk leave this thread: for the rest, the trip would cost more than the call.
 */
export async function replaceFile(path: string, text: string | Uint8Array): Promise<void> {
  const draft = `${path}.tmp`;
  try {
    const file = await create(draft, "w", PRIVATE_FILE);
    try {
      writeFileSync(file, text);
      await syncData(file);
      await renamePatiently(draft, path);
    } catch (error) {
      rmSync(draft, { force: true });
      throw error;
    } finally {
      closeSync(file);
    }
    await syncFolder(dirname(path));
  } catch (error) {
    throw asStoreError(error, path);
  }
}
