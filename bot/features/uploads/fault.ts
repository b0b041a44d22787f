import type { core, ZodType } from "zod";
import { type Phrase, phrase, type Value } from "../../../core/phrase.js";

export const UPLOAD_LIMITS = { kilobytes: 200, seconds: 30, perRoom: 20, waiting: 4 } as const;

const MAX_FAULTS_TOLD = 6;

export type Path = readonly PropertyKey[];

/** A file's contents, and the way back from a part of them to its line. */
export interface Source {
  readonly content: unknown;
  lineOf(path: Path): number;
}

/** A file that cannot be used. Each fault names its cause and, where it has one, its line. */
export class UploadError extends Error {
  readonly faults: readonly Phrase[];

  constructor(...faults: Phrase[]) {
    super(`The file cannot be used: ${JSON.stringify(faults[0])}`);
    this.faults = faults.slice(0, MAX_FAULTS_TOLD);
  }

  /** The first fault, for whoever has room for only one. */
  get says(): Phrase {
    return this.faults[0] ?? phrase("upload-empty");
  }
}

export const atLine = (line: number, cause: Value): Phrase => phrase("upload-at-line", { line, cause });

const valueAt = (content: unknown, path: Path): unknown =>
  path.reduce<unknown>((value, key) => (value instanceof Object ? Reflect.get(value, key) : undefined), content);

/** A schema's own checks may bring their cause as a phrase. */
const wordedBy = (issue: core.$ZodIssue): Phrase | undefined =>
  issue.code === "custom" ? issue.params?.phrase : undefined;

function causeOf(issue: core.$ZodIssue, content: unknown): Phrase {
  const field = issue.path.filter((key) => typeof key === "string").join(".");
  if (issue.code === "unrecognized_keys") return phrase("upload-unknown-field", { field: issue.keys });
  if (issue.code !== "custom" && valueAt(content, issue.path) == null) return phrase("upload-missing-field", { field });
  switch (issue.code) {
    case "invalid_type": {
      const kinds: Record<string, string> = {
        string: "text",
        number: "number",
        int: "number",
        array: "list",
        object: "fields",
        record: "fields",
      };
      return phrase("upload-wrong-type", {
        field,
        expected: phrase(`upload-type-${kinds[issue.expected] ?? "other"}`),
      });
    }
    case "too_big":
      return phrase("upload-too-many", { field, limit: Number(issue.maximum) });
    case "too_small":
      return phrase("upload-too-few", { field, limit: Number(issue.minimum) });
    case "invalid_value":
      return phrase("upload-among", { field, values: issue.values.map(String) });
    case "invalid_format":
      return phrase("upload-pattern", { field, pattern: issue.pattern ?? issue.format });
    default:
      if (issue.code === "custom" && issue.params?.expected === "time") return phrase("upload-time", { field });
      if (issue.code === "invalid_union" && ["title", "briefing"].includes(field))
        return phrase("upload-translated", { field });
      return phrase("upload-other", { field, detail: wordedBy(issue) ?? issue.message });
  }
}

/** Checks a file against its schema. Throws an `UploadError`. */
export function checked<T>(schema: ZodType<T>, source: Source): T {
  const result = schema.safeParse(source.content);
  if (result.success) return result.data;
  const faults = result.error.issues.map((issue) => {
    const path = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    return atLine(source.lineOf(path), causeOf(issue, source.content));
  });
  throw new UploadError(...faults);
}
