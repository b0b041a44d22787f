import {
  any,
  mark,
  maybe,
  NOTHING,
  type Pattern,
  repeat,
  sequence,
  unknownSpeech,
  unlikely,
} from "../../../core/speech/pattern.js";

import { type Param, paramKey } from "../../language/commands/params.js";
import { spellings, wordList } from "../../language/messages.js";
import { knownValues } from "./known.js";
import type { Lexicon } from "./lexicon.js";
import { ARGUMENT, DICTATED, VERB } from "./marks.js";
import type { Row, Setting } from "./setting.js";
import { valuePattern } from "./values.js";

type Entry = readonly [id: string, param: Param];

/** A command that lacks an argument is heard, but a blurred last word is likelier. */
const STOPPING_SHORT_COST = 20;

/** A second number with no word before it is more often the end of the first. */
const BARE_NUMBER_COST = 15;

/** An optional argument's word may be as short as "pe", and so be heard between any two digits. */
const OPTIONAL_COST = 30;

/** Dictated words fit any sound, so a short command word before them could pass for any other command. */
const DICTATED_COST = 25;

const isNumeric = ({ kind }: Param) => ["number", "line", "train", "time"].includes(kind);

/** The ways to say one command in one language. Like a typed one, it may stop short of its arguments. */
export function commandPattern(lexicon: Lexicon, row: Row, setting: Setting): Pattern {
  const { language } = lexicon;
  const entries: Entry[] = Object.entries(row.params);
  const keywords = ([id, param]: Entry) => spellings(language, paramKey(id, param));

  function value([id, param]: Entry, introduced: boolean): Pattern {
    const plain = valuePattern(lexicon, id, param, setting);
    if (param.kind === "time" && introduced) return any(plain, lexicon.fullHour(id));
    if (param.kind === "flag") return sequence(mark(id, "true"), lexicon.phrases(keywords([id, param])));
    if (!["word", "person", "text"].includes(param.kind)) return plain;
    return any(
      plain,
      knownValues(lexicon, row.name, id, setting),
      sequence(unlikely(DICTATED_COST), mark(DICTATED, id), unknownSpeech),
    );
  }

  /** One argument's word is no filler before another: "control 21 train 41" must not be read the other way round. */
  function fillersBefore(entry: Entry): Pattern {
    const others = entries
      .filter((other) => other !== entry && isNumeric(other[1]) === isNumeric(entry[1]))
      .flatMap(keywords);
    const general = [...wordList(language, "fillers"), ...wordList(language, "speech-fillers")];
    return lexicon.fillers(
      [...general.filter((word) => !others.includes(word)), ...keywords(entry)],
      entry[1].kind === "train",
    );
  }

  function argument(entry: Entry, introduced = false): Pattern {
    const [id, param] = entry;
    const opening = mark(ARGUMENT, id);
    if (param.kind === "flag") return sequence(opening, value(entry, false));
    const own = lexicon.phrases(keywords(entry));
    if (param.kind === "text") return sequence(opening, maybe(own), value(entry, false));
    const trailing = lexicon.trailing(id, param);
    const after = maybe(lexicon.phrases(trailing));
    if (!introduced) return sequence(opening, fillersBefore(entry), value(entry, false), after);
    const ownTrailing = lexicon.phrases(keywords(entry).filter((word) => trailing.includes(word)));
    return sequence(
      unlikely(OPTIONAL_COST),
      opening,
      any(
        sequence(own, fillersBefore(entry), value(entry, true), after),
        sequence(value(entry, false), ownTrailing),
        inflectedName(entry),
      ),
    );
  }

  /** In "Liivalt Sakusse" the endings do the work of "from" and "to". */
  function inflectedName([id, param]: Entry): Pattern {
    if (param.kind !== "name") return any();
    const endings = wordList(language, `endings-${id}`);
    return any(
      ...(setting.terms[param.domain] ?? []).map((term) =>
        sequence(mark(id, term.id), lexicon.phrases(endings.map((ending) => term.name + ending))),
      ),
    );
  }

  const inPlace = entries.filter(([, param]) => param.keyed !== "always");
  const text = inPlace.filter(([, param]) => param.kind === "text");
  const takesPlace = ([, param]: Entry) => !param.optional || ["word", "person"].includes(param.kind);
  const leading = inPlace.filter((entry) => takesPlace(entry) && !text.includes(entry));
  const free = entries.filter((entry) => !leading.includes(entry) && !text.includes(entry));
  // An optional argument that has a word needs it, or "train two five" would put train 2 on line 5.
  const isBare = ([, param]: Entry) => !param.keyed && !isNumeric(param);
  const bareNumbers = free.filter(([, param]) => !param.keyed && isNumeric(param));
  const bareCost = unlikely(leading.some(([, param]) => isNumeric(param)) ? BARE_NUMBER_COST : 0);

  const anyOrder = (list: readonly Entry[]) =>
    list.length ? repeat(any(...list.map((entry) => argument(entry, !isBare(entry))))) : NOTHING;
  // A number without its word is told only by its place, so there is at most one after the leading arguments.
  const rest = sequence(
    any(
      anyOrder(free),
      ...bareNumbers.map((entry) =>
        sequence(bareCost, argument(entry), anyOrder(free.filter((other) => other !== entry))),
      ),
    ),
    ...text.map((entry) => maybe(argument(entry))),
  );
  const inOrder = (list: readonly Entry[]): Pattern =>
    list.reduceRight(
      (after, entry) => any(sequence(argument(entry), after), unlikely(entry[1].optional ? 0 : STOPPING_SHORT_COST)),
      rest,
    );

  const objects = maybe(lexicon.phrases(lexicon.labelled("speech-objects", row.name)));
  const forms = [...spellings(language, `command-${row.name}`), ...lexicon.labelled("speech-inflections", row.name)];
  const word = sequence(lexicon.phrases(forms), objects);
  const orders = [sequence(word, inOrder(leading))];
  const [first, second] = leading;
  if (first && second && leading.length === 2) {
    // "Close barrier N1", or "entry on line two from București".
    if (second[1].kind === "choice") {
      orders.push(
        sequence(
          mark(ARGUMENT, second[0]),
          value(second, false),
          maybe(lexicon.listed("speech-articles")),
          word,
          inOrder([first]),
        ),
      );
    } else {
      orders.push(
        sequence(word, argument(second, isNumeric(first[1]) === isNumeric(second[1])), argument(first), rest),
      );
    }
  }
  return sequence(mark(VERB, row.name), any(...orders));
}
