import { readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import { type ZodType, z } from "zod";
import { isRuleId } from "../../language/citation.js";
import { shipped } from "../../paths.js";

export const ruleId = z.string().refine(isRuleId, "No rule has this id.");

export function translated(max: number) {
  const text = z.string().trim().min(1).max(max);
  return z.strictObject({ en: text, ro: text, et: text });
}

/** Words or phrases with commas between them. */
export const splitList = (list: string): string[] => list.split(",").map((item) => item.trim());

/** Reads and checks a YAML file under `data/`. Every value is text, so that `4.10` is never a number. */
export function readDataFile<T>(schema: ZodType<T>, ...path: string[]): T {
  const result = schema.safeParse(parse(readFileSync(shipped("data", ...path), "utf8"), { schema: "failsafe" }));
  if (!result.success) throw new Error(`data/${path.join("/")} is not valid:\n${z.prettifyError(result.error)}`);
  return result.data;
}

/** The entries of every file in a folder under `data/` whose name starts with the prefix. */
export const readDataLists = <T>(entry: ZodType<T>, folder: string, prefix = ""): T[] =>
  readdirSync(shipped("data", folder))
    .filter((file) => file.startsWith(prefix) && file.endsWith(".yaml"))
    .sort()
    .flatMap((file) => readDataFile(z.array(entry), folder, file));

/** Makes a value when it is first asked for, and keeps it. */
export function onFirstUse<T extends object>(make: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= make();
    return value;
  };
}
