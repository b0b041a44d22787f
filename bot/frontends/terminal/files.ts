import { randomUUID } from "node:crypto";
import { accessSync, constants, createReadStream, statSync } from "node:fs";
import { mkdir, readdir, rm, stat, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import type { IncomingFile } from "../../conversation/port.js";
import type { Attachment } from "../../formats/message.js";
import { PRIVATE_FOLDER } from "../../store/disk.js";

const KEPT_FOR = 7 * 24 * 60 * 60_000;

/** A regular file that can be read. A pipe or a device is none, since reading it may never end. */
export function localFile(given: string): IncomingFile | undefined {
  const path = given.startsWith("~/") ? join(homedir(), given.slice(2)) : given;
  let size: number;
  try {
    const found = statSync(path);
    if (!found.isFile()) return undefined;
    accessSync(path, constants.R_OK);
    size = found.size;
  } catch {
    return undefined;
  }
  return {
    name: basename(path),
    size,
    async read(maxBytes) {
      const chunks: Buffer[] = [];
      for await (const chunk of createReadStream(path, { end: maxBytes })) chunks.push(chunk);
      const bytes = Buffer.concat(chunks);
      if (bytes.length > maxBytes) throw new RangeError(`${path} is over ${maxBytes} bytes.`);
      return bytes;
    },
  };
}

/** Where the bot's attachments are put, for a week. */
export class AttachmentFolder {
  readonly #folder: string;
  #cleared = false;

  constructor(dataDirectory: string) {
    this.#folder = resolve(dataDirectory, "files");
  }

  async put({ name, data }: Attachment): Promise<string> {
    await mkdir(this.#folder, { recursive: true, mode: PRIVATE_FOLDER });
    if (!this.#cleared) await this.#clearOld();
    const path = join(
      this.#folder,
      `${randomUUID().slice(0, 8)}-${name.replace(/[^\p{L}\p{N}.-]+/gu, "_").slice(-60)}`,
    );
    await writeFile(path, data);
    return path;
  }

  async #clearOld(): Promise<void> {
    this.#cleared = true;
    for (const name of await readdir(this.#folder)) {
      const path = join(this.#folder, name);
      const found = await stat(path);
      if (/^[0-9a-f]{8}-/.test(name) && found.isFile() && Date.now() - found.mtimeMs > KEPT_FOR) await rm(path);
    }
  }
}
