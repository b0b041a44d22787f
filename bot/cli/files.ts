import { phrase } from "../../core/phrase.js";
import { localFile } from "../frontends/terminal/files.js";
import { Refusal } from "./context.js";

export const UNREADABLE = 2;
const LARGEST_MB = 10;

export async function readNamedFile(path: string): Promise<{ name: string; data: Uint8Array }> {
  const file = localFile(path);
  if (!file) throw new Refusal(phrase("terminal-no-file", { path }), UNREADABLE);
  try {
    return { name: file.name, data: await file.read(LARGEST_MB * 2 ** 20) };
  } catch (error) {
    const key = error instanceof RangeError ? "cli-file-large" : "terminal-no-file";
    throw new Refusal(phrase(key, { path, limit: LARGEST_MB }), UNREADABLE);
  }
}
