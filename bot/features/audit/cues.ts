import { CUES, type Cue } from "../../../core/audit/index.js";
import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { wordList } from "../../language/messages.js";

const plain = (text: string): string => ` ${fold(text).replace(/[^a-z0-9?]+/g, " ")}`;

let patterns: (readonly [Cue, RegExp])[] | undefined;

/** Each listed phrase matches from the start of a word. A code page may have turned a letter into a question mark. */
function patternFor(cue: Cue): RegExp {
  const phrases = LANGUAGES.flatMap((language) => wordList(language, `audit-cue-${cue}`));
  return new RegExp(phrases.map((words) => plain(words).replace(/(?<=[a-z])[aost]/g, "[$&?]")).join("|"));
}

/** The special cases that a note speaks of, in any of our languages. */
export function cuesIn(note: string): Cue[] {
  patterns ??= CUES.map((cue) => [cue, patternFor(cue)]);
  const text = plain(note);
  return patterns.filter(([, pattern]) => pattern.test(text)).map(([cue]) => cue);
}
