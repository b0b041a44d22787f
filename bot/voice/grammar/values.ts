import { any, mark, type Pattern, sequence } from "../../../core/speech/pattern.js";
import type { Param } from "../../language/commands/params.js";
import { spellings, wordList } from "../../language/messages.js";
import type { Lexicon } from "./lexicon.js";
import { NAME_VOICES, termPattern } from "./names.js";
import type { Setting } from "./setting.js";

/** The ways to say one value, marked as `id`. Free words and flags have none. */
export function valuePattern(lexicon: Lexicon, id: string, param: Param, setting: Setting): Pattern {
  const { language } = lexicon;
  switch (param.kind) {
    case "number":
    case "train":
      return lexicon.number(id);
    case "line":
      return lexicon.line(id);
    case "time":
      return lexicon.time(id);
    case "name":
      return termPattern(
        lexicon,
        id,
        param.domain,
        setting.terms[param.domain] ?? [],
        wordList(language, `endings-${id}`),
      );
    case "choice": {
      const said = (value: string) => spellings(language, `${param.set}-${value}`).map((word) => lexicon.name(word));
      return any(...param.values.map((value) => sequence(mark(id, value), any(...said(value)))));
    }
    case "person":
      return any(...setting.people.map((name) => sequence(mark(id, name), lexicon.name(name, NAME_VOICES))));
    case "flag":
    case "word":
    case "text":
      return any();
  }
}
