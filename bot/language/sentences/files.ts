// Reads the word classes and wordings in `locales/`.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { z } from "zod";
import type { Language } from "../../formats/languages.js";
import { shipped } from "../../paths.js";

const list = z.string().transform((text) => text.split(/[,\n]/).flatMap((entry) => entry.trim() || []));
const lines = z.string().transform((text) => text.split("\n").flatMap((line) => line.trim() || []));

const grammarSchema = z.strictObject({
  /** What `~` stands for after a stem. */
  endings: list,
  /** What a name or a figure may end in, by what the ending says of it. */
  cases: z.strictObject({ plain: list, from: list.default([]), to: list.default([]) }),
  /** How the letter in a name such as P1 is said. */
  letters: z.record(z.string(), z.string()).default({}),
  /** From a name as it stands in "to Ana" back to the name. The first that fits applies. */
  people: z.array(z.strictObject({ said: z.string(), name: z.string(), doubt: z.boolean().optional() })).default([]),
});

const fileSchema = z.strictObject({
  /** The systems of working in whose drills the file applies. Left out, it applies everywhere. */
  for: z.array(z.string()).optional(),
  grammar: grammarSchema.optional(),
  words: z.record(z.string(), list).default({}),
  /** By the command that they mean, with any arguments that they fix: `barrier position=close`. */
  wordings: z.record(z.string(), lines).default({}),
});

export type Grammar = z.infer<typeof grammarSchema>;
export type SentenceFile = z.infer<typeof fileSchema>;

const opened = new Map<string, SentenceFile[]>();

function filesIn(folder: string): SentenceFile[] {
  const files =
    opened.get(folder) ??
    readdirSync(folder)
      .filter((name) => name.endsWith(".yaml"))
      .sort()
      .map((name) => {
        const checked = fileSchema.safeParse(parse(readFileSync(join(folder, name), "utf8")));
        if (!checked.success) throw new Error(`${join(folder, name)}: ${z.prettifyError(checked.error)}`);
        return checked.data;
      });
  opened.set(folder, files);
  return files;
}

/** The wordings that all languages share, then the language's own words and wordings. */
export const sentenceFiles = (language: Language, working: string | undefined): SentenceFile[] =>
  [...filesIn(shipped("locales", "sentences")), ...filesIn(shipped("locales", language, "sentences"))].filter(
    (file) => !file.for || file.for.includes(working ?? ""),
  );
