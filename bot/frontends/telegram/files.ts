import { readFile, stat } from "node:fs/promises";
import { isAbsolute } from "node:path";
import type { Api } from "grammy";
import type { IncomingFile } from "../../conversation/port.js";
import { download, tooLarge } from "../shared/download.js";
import type { FrontEndOptions } from "../shared/front-end.js";
import { apiRootOf, saysThat, type TelegramAccess } from "./api.js";

export interface StatedFile {
  readonly file_id: string;
  readonly file_name?: string;
  readonly file_size?: number;
  readonly duration?: number;
}

export interface Source {
  readonly api: Api;
  readonly access: TelegramAccess & Pick<FrontEndOptions, "log">;
}

const OUT_OF_SIGHT =
  "The Bot API server keeps files in a folder that the bot cannot read: mount its --dir at the same path, readable by this account.";

/** Nothing, where the bot cannot see the file. Its path holds the token, so no error names it. */
async function readLocal(path: string, maxBytes: number): Promise<Uint8Array | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found?.isFile()) return undefined;
  if (found.size > maxBytes) throw tooLarge(maxBytes);
  return readFile(path).catch(() => undefined);
}

export function fileOf(file: StatedFile, unnamed: string, { api, access }: Source): IncomingFile {
  async function read(maxBytes: number): Promise<Uint8Array> {
    if ((file.file_size ?? 0) > maxBytes) throw tooLarge(maxBytes);
    const { file_path: path = "" } = await api.getFile(file.file_id).catch((error) => {
      // grammY's error holds the token, so it goes no further.
      throw saysThat(error, /too big/) ? tooLarge(maxBytes) : new Error("Telegram did not hand over the file.");
    });
    const fetched = () => download(`${apiRootOf(access)}/file/bot${access.token}/${path}`, maxBytes);
    // Only the operator's own server may name a file on this machine. It does so when run with `--local`.
    if (!access.apiRoot || !isAbsolute(path)) return fetched();
    const local = await readLocal(path, maxBytes);
    // A web server in front of it may still serve the folder.
    return (
      local ??
      fetched().catch((error) => {
        if (!(error instanceof RangeError)) access.log.error(OUT_OF_SIGHT);
        throw error;
      })
    );
  }
  return { name: file.file_name ?? unnamed, size: file.file_size, seconds: file.duration, read };
}
