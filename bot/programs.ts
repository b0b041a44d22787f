import { statSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Those that Windows tries for a program started without a shell. */
const WINDOWS_ENDINGS = [".exe", ".com"];

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Whether a program can be started by its bare name. */
export function isOnPath(program: string, path = ""): boolean {
  const names = process.platform === "win32" ? WINDOWS_ENDINGS.map((ending) => program + ending) : [program];
  // Windows allows quotation marks around a folder.
  const folders = path.split(delimiter).map((folder) => folder.replace(/^"(.*)"$/, "$1"));
  return folders.some((folder) => names.some((name) => isFile(join(folder, name))));
}
