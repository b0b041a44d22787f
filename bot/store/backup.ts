import { createWriteStream, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { asStoreError, PRIVATE_FILE, readIfPresent } from "./disk.js";
import { FORMAT, parseDocument } from "./format.js";
import { FOLDERS, type FolderName, RECEIPTS, SPARE } from "./layout.js";
import { renamePatiently } from "./rename.js";

/** A backup is these records as lines of JSON, gzipped. The count at the end shows that it is whole. */
export type BackupRecord =
  | { readonly backup: "semafor"; readonly format: number }
  | { readonly folder: FolderName; readonly text: string }
  | { readonly receipts: string }
  | { readonly documents: number };

export interface BackupReport {
  documents: number;
  /** Files that were left out because neither of their copies is good. */
  readonly damaged: string[];
}

/**
 * Copies a data directory into one file. It takes no lock and changes nothing: files are replaced whole, and are read
 * in an order that leaves no reference dangling, so the bot may go on running.
 */
export async function writeBackup(directory: string, file: string): Promise<BackupReport> {
  const report: BackupReport = { documents: 0, damaged: [] };
  const draft = `${file}.${process.pid}.tmp`;
  function* lines() {
    for (const record of recordsOf(directory, report)) yield `${JSON.stringify(record)}\n`;
  }
  try {
    await pipeline(lines, createGzip(), createWriteStream(draft, { mode: PRIVATE_FILE, flush: true }));
    await renamePatiently(draft, file);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw asStoreError(error, file);
  }
  return report;
}

function* recordsOf(directory: string, report: BackupReport): Generator<BackupRecord> {
  const receipts = () => readIfPresent(join(directory, RECEIPTS)) ?? "";
  // Read before and after, since the bot may shorten the log in between.
  const earlier = receipts();
  yield { backup: "semafor", format: FORMAT };
  for (const folder of FOLDERS) {
    const places = [join(directory, folder), join(directory, SPARE, folder)].filter((place) => existsSync(place));
    for (const name of new Set(places.flatMap((place) => readdirSync(place)))) {
      if (!name.endsWith(".json")) continue;
      const paths = places.map((place) => join(place, name));
      const text = goodCopy(paths);
      if (text) {
        report.documents++;
        yield { folder, text };
      } else if (paths.some((path) => existsSync(path))) report.damaged.push(join(folder, name));
    }
  }
  yield { receipts: [...new Set(`${earlier}\n${receipts()}`.split("\n"))].join("\n") };
  yield { documents: report.documents };
}

function goodCopy(paths: readonly string[]): string | undefined {
  for (const path of paths) {
    const text = readIfPresent(path);
    if (text && parseDocument(text, path)) return text;
  }
  return undefined;
}
