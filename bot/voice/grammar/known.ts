import { REFUSALS } from "../../../core/phylax/telegrams/forms.js";
import { SEPARATOR } from "../../../core/speech/match.js";
import { any, mark, maybe, type Pattern, sequence, written } from "../../../core/speech/pattern.js";
import { wordList } from "../../language/messages.js";
import type { Lexicon } from "./lexicon.js";
import { NAME_VOICES } from "./names.js";
import type { Setting } from "./setting.js";

/** The books whose rules go by number. */
const NUMBERED_BOOKS = ["titu", "phylax", "shunting"];

/** What can be foreseen of an argument that takes any word or text. */
export function knownValues(lexicon: Lexicon, command: string, id: string, setting: Setting): Pattern {
  const names = (list: readonly string[]) =>
    any(...list.map((name) => sequence(mark(id, name), lexicon.name(name, NAME_VOICES))));
  if (command === "drill" || command === "demo") return names(setting.drills);
  if (command === "refuse") {
    const reasons = Object.entries(REFUSALS).map(([reason, text]) =>
      sequence(mark(id, text), lexicon.phrases(lexicon.labelled("speech-refusals", reason))),
    );
    return any(...reasons);
  }
  if (command !== "rule") return any();
  const point = any(written(SEPARATOR), lexicon.listed("speech-point"));
  return sequence(
    any(
      ...NUMBERED_BOOKS.map((book) =>
        sequence(mark(id, `${book}:`), lexicon.phrases([book, ...lexicon.labelled("speech-books", book)])),
      ),
    ),
    lexicon.fillers(wordList(lexicon.language, "speech-article-words")),
    lexicon.rank(id),
    maybe(mark(id, "."), point, lexicon.rank(id)),
  );
}
