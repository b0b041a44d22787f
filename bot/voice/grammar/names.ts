import type { Term } from "../../../core/drill/railway.js";
import { any, mark, maybe, type Pattern, sequence, unlikely } from "../../../core/speech/pattern.js";
import type { Language } from "../../formats/languages.js";
import { spellings } from "../../language/messages.js";
import type { Lexicon } from "./lexicon.js";

/** A place keeps its own pronunciation in any sentence, or is read as the speaker's language would. */
export const NAME_VOICES: readonly Language[] = ["ro", "et"];

export const CODE = /^([A-Z])(\d*)('?)$/;
const SIGNAL_LETTERS = [..."ABCDEFGH"];
const ABSENT_LETTER_COST = 10;

/** Signal G and crank P9 are heard though the station has neither: they must not pass for signal D and crank P2. */
function codes(lexicon: Lexicon, name: string, terms: readonly Term[]): Pattern[] {
  const found = terms.flatMap((term) => {
    const [, letter, digits] = CODE.exec(term.name) ?? [];
    return letter ? [{ letter, numbered: Boolean(digits) }] : [];
  });
  const lettersOf = (numbered: boolean) =>
    found.filter((code) => code.numbered === numbered).map((code) => code.letter);
  const letters = (list: readonly string[]) =>
    any(...[...new Set(list)].map((letter) => sequence(mark(name, letter), lexicon.letter(letter))));
  const prime = maybe(mark(name, "'"), lexicon.prime());
  const [alone, numbered] = [lettersOf(false), lettersOf(true)];
  const absent = SIGNAL_LETTERS.filter((letter) => !alone.includes(letter));
  return [
    ...(alone.length
      ? [sequence(any(letters(alone), sequence(unlikely(ABSENT_LETTER_COST), letters(absent))), prime)]
      : []),
    ...(numbered.length ? [sequence(letters(numbered), lexicon.rank(name), prime)] : []),
  ];
}

/** Any of a domain's terms, by its name, an alias or a translation, and with any of the case endings. */
export function termPattern(
  lexicon: Lexicon,
  name: string,
  domain: string,
  terms: readonly Term[],
  endings: readonly string[] = [],
): Pattern {
  const named = terms.map((term) => {
    const forms = [term.name, ...(term.aliases ?? []), ...spellings(lexicon.language, `${domain}-${term.id}`)];
    // A code's aliases are other ways to write it, and P1′ read as a name would sound like P1.
    const proper = CODE.test(term.name) ? [] : forms.filter((form) => !CODE.test(form));
    const fits = (form: string, ending: string) => !(ending.startsWith("i") && /[aeiou]$/.test(form));
    const inflected = proper.flatMap((form) =>
      endings.filter((ending) => fits(form, ending)).map((ending) => form + ending),
    );
    const voices = domain === "place" ? NAME_VOICES : [];
    return sequence(
      mark(name, term.id),
      any(...proper.map((form) => lexicon.name(form, voices)), ...inflected.map((form) => lexicon.name(form))),
    );
  });
  return any(...named, ...codes(lexicon, name, terms));
}
