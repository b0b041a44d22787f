import { z } from "zod";
import type { Language } from "../../formats/languages.js";
import { onFirstUse, readDataFile, ruleId, splitList, translated } from "./data-file.js";

const termSchema = z.strictObject({
  id: z.string().regex(/^[a-z][a-z-]*$/),
  /** The card that says most about it. */
  rule: ruleId,
  /** The word that the bot uses, then any others that people use. */
  words: translated(200),
  meaning: translated(240),
});

export type Term = z.infer<typeof termSchema>;

export const glossaryTerms = onFirstUse(() => readDataFile(z.array(termSchema), "glossary.yaml"));

export const headword = (term: Term, language: Language): string => splitList(term.words[language])[0] ?? term.id;
