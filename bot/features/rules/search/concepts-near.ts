import { LANGUAGES } from "../../../formats/languages.js";
import { wordsOf } from "./stem.js";
import { thesauri } from "./thesaurus.js";
import { mend } from "./typos.js";

/** The concepts of a word or phrase in any language, inflected or with a slip in it. */
export function conceptsNear(text: string): string[] {
  const words = wordsOf(text);
  const each = LANGUAGES.map((language) => thesauri()[language]);
  const whole = each.flatMap((thesaurus) => {
    const phrase = thesaurus.phraseAt(words, 0);
    return (
      phrase?.concepts ?? words.flatMap((word) => (thesaurus.stopWords.has(word) ? [] : thesaurus.conceptsOf(word)))
    );
  });
  if (whole.length > 0) return whole;
  return each.flatMap((thesaurus) =>
    thesaurus.conceptsOf(mend(words.join(" "), thesaurus.wordsLike(words[0] ?? "")) ?? ""),
  );
}
