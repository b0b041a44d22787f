import { createHash } from "node:crypto";
import { constants, createReadStream } from "node:fs";
import { copyFile, mkdir, open, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { syncFolder } from "../../store/disk.js";
import { renamePatiently } from "../../store/rename.js";
import type { Env } from "../program.js";
import type { Model, ModelFile } from "./catalogue.js";
import { discard, folderOf, modelsFolder, sizeOf, stagingOf } from "./folder.js";
import { openFile } from "./source.js";

/** Each kind has a message `models-<kind>`. */
export class InstallError extends Error {
  constructor(
    readonly kind: "not-fetched" | "wrong-sum",
    readonly file: string,
    readonly detail = "",
  ) {
    super(`${kind} ${file} ${detail}`);
  }
}

export interface InstallOptions {
  /** A folder or an address, in place of the model's own source. */
  readonly from?: string | undefined;
  /** Told how many of the model's bytes are in hand. */
  onProgress?(bytes: number): void;
}

/** A transfer is taken up again until so many in a row have brought nothing new. */
const FRUITLESS_TRIES = 3;

async function isIntact(path: string, { bytes, sha256 }: ModelFile): Promise<boolean> {
  if (sizeOf(path) !== bytes) return false;
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex") === sha256;
}

interface Job {
  readonly source: string;
  readonly file: ModelFile;
  readonly path: string;
  report(bytes: number): void;
}

/** Adds what the file still lacks. Gives the source's failure, if any; a failure of the disk is thrown. */
async function transfer({ source, file, path, report }: Job): Promise<unknown> {
  const handle = await open(path, constants.O_WRONLY | constants.O_CREAT);
  let isWriting = false;
  try {
    const { start, chunks } = await openFile(source, file.name, sizeOf(path));
    let at = start;
    for await (const chunk of chunks) {
      isWriting = true;
      // By position, so that a second install at the same time only writes the same bytes again.
      for (let done = 0; done < chunk.length; ) {
        done += (await handle.write(chunk, done, chunk.length - done, at + done)).bytesWritten;
      }
      isWriting = false;
      at += chunk.length;
      if (at > file.bytes) break;
      report(at);
    }
    await handle.datasync();
    return undefined;
  } catch (error) {
    if (isWriting) throw error;
    return error instanceof Error && error.cause ? error.cause : error;
  } finally {
    await handle.close();
  }
}

async function obtain(job: Job): Promise<void> {
  const { file, path } = job;
  const isResumed = sizeOf(path) > 0;
  for (let fruitless = 0; sizeOf(path) < file.bytes; ) {
    const before = sizeOf(path);
    const failure = await transfer(job);
    if (!failure) break;
    fruitless = sizeOf(path) > before ? 0 : fruitless + 1;
    if (fruitless === FRUITLESS_TRIES) {
      throw new InstallError("not-fetched", file.name, failure instanceof Error ? failure.message : String(failure));
    }
  }
  if (await isIntact(path, file)) return;
  await rm(path);
  // The fault may lie in what an earlier run left.
  if (isResumed) return obtain(job);
  throw new InstallError("wrong-sum", file.name);
}

/**
 * Gathers and checks a model's files apart, then puts them in place in one step. What an interrupted run fetched is
 * kept for the next. Resolves with false if the model was there already, and intact.
 */
export async function install(model: Model, env: Env, { from, onProgress }: InstallOptions = {}): Promise<boolean> {
  const [folder, staging] = [folderOf(model, env), stagingOf(model, env)];
  const intact = await Promise.all(model.files.map((file) => isIntact(join(folder, file.name), file)));
  if (intact.every(Boolean)) return false;

  await mkdir(staging, { recursive: true });
  let inHand = 0;
  for (const [at, file] of model.files.entries()) {
    const path = join(staging, file.name);
    if (intact[at]) await copyFile(join(folder, file.name), path);
    const report = (bytes: number) => onProgress?.(inHand + bytes);
    await obtain({ source: from ?? model.source, file, path, report });
    report(file.bytes);
    inHand += file.bytes;
  }
  const { author, licence, source } = model;
  await writeFile(join(staging, "NOTICE"), `© ${author}\n${licence.name}: ${licence.address}\n${source}\n`);
  await discard(folder);
  await renamePatiently(staging, folder);
  await syncFolder(modelsFolder(env));
  return true;
}
