import { z } from "zod";
import { inEachLanguage, type Language } from "../../../formats/languages.js";
import { onFirstUse, readDataFile, ruleId } from "../data-file.js";

const fileSchema = z.record(ruleId, z.string().min(1));

const files = onFirstUse(() => inEachLanguage((language) => readDataFile(fileSchema, "questions", `${language}.yaml`)));

/** How people typically ask for a card. */
export const questionsFor = (id: string, language: Language): string[] => files()[language][id]?.split(" | ") ?? [];
