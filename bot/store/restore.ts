import { createReadStream, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import type { BackupRecord } from "./backup.js";
import { asStoreError, PRIVATE_FILE, PRIVATE_FOLDER, syncFolder } from "./disk.js";
import { checkFormat, fileNameOf, parseDocument } from "./format.js";
import { AGENDA, FOLDERS, RECEIPTS, REPLACED, SPARE, STAGED } from "./layout.js";
import { StoreError } from "./port.js";
import { renamePatiently } from "./rename.js";

export const hasStagedRestore = (directory: string): boolean => existsSync(join(directory, STAGED));

/**
 * Checks a whole backup and unpacks it beside the data, for the next opening of the store to put in place.
 * Resolves with the number of documents.
 */
export async function stageRestore(directory: string, file: string): Promise<number> {
  let draft: string | undefined;
  try {
    mkdirSync(directory, { recursive: true, mode: PRIVATE_FOLDER });
    draft = mkdtempSync(join(directory, `${STAGED}-`));
    const documents = await unpack(file, draft);
    rmSync(join(directory, STAGED), { recursive: true, force: true });
    await renamePatiently(draft, join(directory, STAGED));
    await syncFolder(directory);
    return documents;
  } catch (error) {
    if (draft) rmSync(draft, { recursive: true, force: true });
    throw asStoreError(error, directory);
  }
}

/** Swaps the staged data in and keeps the old. It needs the lock. If it is cut short, the next call finishes it. */
export async function applyStagedRestore(directory: string, now: number): Promise<void> {
  const replaced = join(directory, REPLACED, new Date(now).toISOString().replaceAll(":", "-"));
  rmSync(join(directory, AGENDA), { force: true });
  for (const name of [...FOLDERS, SPARE, RECEIPTS]) {
    const [staged, present] = [join(directory, STAGED, name), join(directory, name)];
    if (!existsSync(staged)) continue;
    if (existsSync(present)) {
      mkdirSync(replaced, { recursive: true, mode: PRIVATE_FOLDER });
      await renamePatiently(present, join(replaced, name));
    }
    await renamePatiently(staged, present);
  }
  rmSync(join(directory, STAGED), { recursive: true });
  await syncFolder(directory);
}

const notWhole = (file: string, cause?: unknown) =>
  new StoreError("damaged", `${file} is not a whole Semafor backup.`, { cause });

async function unpack(file: string, target: string): Promise<number> {
  for (const folder of FOLDERS.flatMap((name) => [name, join(SPARE, name)])) {
    mkdirSync(join(target, folder), { recursive: true, mode: PRIVATE_FOLDER });
  }
  writeFileSync(join(target, RECEIPTS), "", { mode: PRIVATE_FILE });
  let documents = 0;
  let stated: number | undefined;
  for await (const record of recordsIn(file)) {
    if ("backup" in record) checkFormat(record.format, file);
    else if ("documents" in record) stated = record.documents;
    else if ("receipts" in record) writeFileSync(join(target, RECEIPTS), String(record.receipts), { flush: true });
    else {
      const document = FOLDERS.includes(record.folder) && parseDocument(record.text, file);
      if (!document) throw notWhole(file);
      const path = join(record.folder, fileNameOf(document.id));
      writeFileSync(join(target, path), record.text, { mode: PRIVATE_FILE, flush: true });
      writeFileSync(join(target, SPARE, path), record.text, { mode: PRIVATE_FILE });
      documents++;
    }
  }
  if (documents !== stated) throw notWhole(file);
  for (const folder of [...FOLDERS, ""]) await syncFolder(join(target, folder));
  return documents;
}

async function* recordsIn(file: string): AsyncGenerator<BackupRecord> {
  // A failure of either stream reaches the loop through the last one.
  const input = pipeline(createReadStream(file), createGunzip(), () => {});
  try {
    for await (const line of createInterface({ input })) yield { ...JSON.parse(line) };
  } catch (error) {
    throw notWhole(file, error);
  } finally {
    input.destroy();
  }
}
