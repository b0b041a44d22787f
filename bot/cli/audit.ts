import { auditFiles } from "../features/audit/files.js";
import { citation } from "../language/citation.js";
import type { Context } from "./context.js";
import { readNamedFile, UNREADABLE } from "./files.js";

export async function audit({ speaker, print }: Context, paths: readonly string[]): Promise<number> {
  const { outcome = "done", lines, rules = [] } = await auditFiles(await Promise.all(paths.map(readNamedFile)));
  for (const line of lines) print(speaker.say(line));
  if (rules.length > 0) print(`(${speaker.say(rules.map(citation))})`);
  if (outcome === "invalid") return UNREADABLE;
  return outcome === "done" ? 0 : 1;
}
