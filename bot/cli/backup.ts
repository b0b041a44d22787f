import { existsSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { phrase } from "../../core/phrase.js";
import { localFile } from "../frontends/terminal/files.js";
import { writeBackup } from "../store/backup.js";
import { REPLACED } from "../store/layout.js";
import { StoreError } from "../store/port.js";
import { hasStagedRestore, stageRestore } from "../store/restore.js";
import { hasMarker, isInUse, openStore } from "../store/store.js";
import { type Context, Refusal } from "./context.js";

const HANDOVER_PATIENCE = 20_000;

export async function backup({ directory, speaker, print }: Context, target = "."): Promise<number> {
  if (!hasMarker(directory) && !existsSync(join(directory, "drills"))) {
    throw new Refusal(phrase("cli-backup-nothing", { directory }));
  }
  const dated = `semafor-${new Date().toISOString().replace(/[-:]|\.\d+/g, "")}.backup.gz`;
  const file = resolve(target, statSync(target, { throwIfNoEntry: false })?.isDirectory() ? dated : "");
  if (existsSync(file)) throw new Refusal(phrase("cli-backup-exists", { file }));
  const { documents, damaged } = await writeBackup(directory, file).catch((error: unknown) => {
    if (!(error instanceof StoreError) || error.reason === "newer-format") throw error;
    throw new Refusal(phrase("cli-backup-failed", { file, detail: error.message }));
  });
  print(speaker.text("cli-backup-done", { documents, file }));
  for (const name of damaged) print(speaker.text("cli-backup-damaged", { file: name }));
  return damaged.length > 0 ? 1 : 0;
}

export async function restore({ directory, speaker, print }: Context, file: string, live: boolean): Promise<number> {
  if (!localFile(file)) throw new Refusal(phrase("terminal-no-file", { path: file }));
  const hadData = hasMarker(directory);
  const isRunning = await isInUse(directory);
  if (isRunning && !live) throw new Refusal(phrase("cli-restore-running", { directory }));
  const documents = await stageRestore(directory, file).catch((error: unknown) => {
    throw error instanceof StoreError && error.reason === "damaged"
      ? new Refusal(phrase("cli-restore-damaged", { file }))
      : error;
  });

  if (isRunning) {
    // The bot sees the staged data, and restarts itself on it.
    const deadline = Date.now() + HANDOVER_PATIENCE;
    while (hasStagedRestore(directory) && Date.now() < deadline) await sleep(100);
  } else {
    await (await openStore(directory)).close();
  }
  print(
    speaker.text(hasStagedRestore(directory) ? "cli-restore-staged" : "cli-restore-done", { documents, directory }),
  );
  if (hadData) print(speaker.text("cli-restore-kept", { folder: join(directory, REPLACED) }));
  return 0;
}
