// What the offline recogniser listens for when it has heard no command: the words of the everyday wordings. It gives
// them no meaning, which is the sentence reader's work.
import { LRUCache } from "lru-cache";
import { any, type Pattern, repeat, sequence, unlikely } from "../../../core/speech/pattern.js";
import type { Language } from "../../formats/languages.js";
import type { Param } from "../../language/commands/params.js";
import { CommandTable } from "../../language/commands/table.js";
import { phrasebookOf, type Wording } from "../../language/sentences/phrasebook.js";
import { paramFor } from "../../language/sentences/slots.js";
import { Lexicon } from "./lexicon.js";
import { CODE } from "./names.js";
import type { Setting } from "./setting.js";
import { valuePattern } from "./values.js";
import { speller } from "./word-forms.js";

/** A class lists its usual words first, and each further one is another to mishear. */
const MOST_ENTRIES = { own: 12, glue: 3 };
/** The word classes that any sentence may hold. With "not" and "may" among them, a denial is heard as one. */
const GLUE = ["scenery", "from", "to", "from-after", "to-after", "number", "please", "not", "may", "question", "is"];
const COST = { own: 4, glue: 8, skip: 15, value: 8 };

/** Arguments of one shape sound alike. */
const shapeOf = (param: Param) => [param.kind, "domain" in param && param.domain, "set" in param && param.set];

function build(setting: Setting, language: Language): Pattern {
  const book = phrasebookOf(new CommandTable(setting.rows), language, setting.working);
  const lexicon = new Lexicon(language);
  const spell = speller(language, book.grammar.endings);
  const word = (text: string): Pattern => ({ kind: "word", text, language });
  const said = (entry: string) => sequence(...spell(entry).map((forms) => any(...forms.map(word))));
  const wordsIn = (classes: Iterable<string>, most: number) =>
    any(...[...new Set([...classes].flatMap((name) => book.words.get(name)?.slice(0, most) ?? []))].map(said));
  const glue = any(
    sequence(unlikely(COST.glue), wordsIn(GLUE, MOST_ENTRIES.glue)),
    sequence(unlikely(COST.skip), wordsIn(["skip"], Infinity)),
  );

  function valuesOf(id: string, param: Param): Pattern {
    if (param.kind === "number") return any(lexicon.number(id), lexicon.rank(id));
    if (param.kind !== "name") return valuePattern(lexicon, id, param, setting);
    // The reader knows a code such as P1 as it is written, so each is one word here.
    const terms = setting.terms[param.domain] ?? [];
    const [codes, names] = [terms.filter(({ name }) => CODE.test(name)), terms.filter(({ name }) => !CODE.test(name))];
    const named = valuePattern(lexicon, id, param, { ...setting, terms: { [param.domain]: names } });
    return any(named, ...codes.map(({ name }) => word(name)));
  }

  /** A wording's words come in any order, so a command's sentence is its key word among any of the others. */
  function sentencesOf(wordings: readonly Wording[]): Pattern {
    const slots = wordings.flatMap(({ row, slots }) =>
      slots.flatMap((slot) => {
        const param = paramFor(slot, row);
        return param ? [{ id: slot.name, param }] : [];
      }),
    );
    const distinct = new Map(slots.map((slot) => [JSON.stringify(shapeOf(slot.param)), slot]));
    const values = any(...[...distinct.values()].map(({ id, param }) => valuesOf(id, param)));
    // A value's own word, as in "line two", goes by the slot's name.
    const classes = [...wordings.flatMap((wording) => [...wording.classes]), ...slots.map(({ id }) => id)];
    const others = repeat(
      any(
        sequence(unlikely(COST.own), wordsIn(classes, MOST_ENTRIES.own)),
        sequence(unlikely(COST.value), values),
        glue,
      ),
    );
    const keys = wordings.flatMap(
      ({ elements }) => elements.find((one) => !one.optional && one.classes.length)?.classes ?? [],
    );
    return sequence(others, wordsIn(keys, MOST_ENTRIES.own), others);
  }

  const sayable = book.wordings.filter(
    ({ slots }) => !slots.some(({ takes }) => takes === "words" || takes === "whole"),
  );
  return any(...setting.rows.map(({ name }) => sentencesOf(sayable.filter(({ row }) => row.name === name))));
}

const built = new LRUCache<string, Pattern>({ max: 6 });

/** The same pattern serves every post of a room, so that a recogniser prepares it once. */
export function everydayPattern(setting: Setting, language: Language): Pattern {
  const key = JSON.stringify([language, setting.working, setting.terms, setting.people]);
  const pattern = built.get(key) ?? build(setting, language);
  built.set(key, pattern);
  return pattern;
}
