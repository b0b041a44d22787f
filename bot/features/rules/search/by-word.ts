import { inEachLanguage } from "../../../formats/languages.js";
import type { Thesaurus } from "./thesaurus.js";

/** Works a word out once. Only the words that a thesaurus has are kept, so questions cannot make it grow. */
export function byWord<T>(make: (word: string, thesaurus: Thesaurus) => T): (word: string, thesaurus: Thesaurus) => T {
  const kept = inEachLanguage(() => new Map<string, T>());
  return (word, thesaurus) => {
    const known = kept[thesaurus.language].get(word);
    if (known) return known;
    const made = make(word, thesaurus);
    if (thesaurus.has(word)) kept[thesaurus.language].set(word, made);
    return made;
  };
}
