import { z } from "zod";
import { onFirstUse, readDataFile, translated } from "../data-file.js";

const fileSchema = z.strictObject({
  stop: translated(3000),
  foreign: translated(3000),
  leaning: translated(300),
  unrelated: translated(1000),
  kindred: z.array(z.string()),
  /** Words of one meaning, by concept. A glossary term's id adds forms to that term. */
  synonyms: z.record(z.string(), translated(700)),
});

export const vocabulary = onFirstUse(() => readDataFile(fileSchema, "search.yaml"));

const families = onFirstUse(() => {
  const lists = vocabulary().kindred.map((ids) => ids.split(" ").map((id) => `#${id}`));
  return new Map(lists.flatMap((family) => family.map((concept) => [concept, family])));
});

/** The concepts that may stand in for this one, itself among them. */
export const familyOf = (concept: string): readonly string[] => families().get(concept) ?? [concept];
