import { phrase } from "../../../core/phrase.js";
import type { Answer, Call } from "../../conversation/command.js";
import type { IncomingFile } from "../../conversation/port.js";
import { withinChat } from "../../conversation/replies/long.js";
import { TABLE_LIMITS, TableError } from "../../formats/tables/read.js";
import { auditFiles, cannotRead, MOST_FILES, type NamedFile, refusal } from "./files.js";

const MAX_BYTES = TABLE_LIMITS.megabytes * 2 ** 20;

async function download(file: IncomingFile): Promise<NamedFile | undefined> {
  if ((file.size ?? 0) > MAX_BYTES) return undefined;
  try {
    return { name: file.name, data: await file.read(MAX_BYTES) };
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Audits the files that came with a message. */
export async function auditAttached({ files, speaker }: Call): Promise<Answer> {
  if (files.length > MOST_FILES) return refusal(phrase("audit-too-many"));
  const read: NamedFile[] = [];
  for (const file of files) {
    const whole = await download(file);
    if (!whole) return refusal(cannotRead(file.name, new TableError("too-big").says));
    read.push(whole);
  }
  return withinChat(await auditFiles(read), "audit", speaker);
}
