import { any, mark, maybe, type Pattern, sequence, unknownSpeech, unlikely } from "../../../core/speech/pattern.js";
import { inEachLanguage, LANGUAGES, type Language } from "../../formats/languages.js";
import { spellings, wordList } from "../../language/messages.js";
import { commandPattern } from "./commands.js";
import { Lexicon } from "./lexicon.js";
import { ANSWER, ARGUMENT, VALUE, VERB } from "./marks.js";
import type { Setting } from "./setting.js";
import { telegramPattern } from "./telegrams.js";
import { valuePattern } from "./values.js";

/** A command of another kind of drill is heard, so that the bot can say where it belongs, but it is seldom said. */
const ELSEWHERE_COST = 15;

const OTHER_POST_COST = 10;
/** Any language is heard anywhere, but a blurred word is likelier to be in the speaker's own. */
const OTHER_LANGUAGE_COST = 30;

/** Loose phones fit a real voice better than any word does, so they need a handicap. */
const TALK_COST = 30;

export interface Grammar {
  readonly setting: Setting;
  readonly byLanguage: Readonly<Record<Language, Pattern>>;
  /** Everything in every language, and speech that is none of it. */
  readonly whole: Pattern;
}

export function buildGrammar(setting: Setting): Grammar {
  const lexicons = inEachLanguage((language) => new Lexicon(language));
  const [blank] = Object.keys(setting.rows.find((row) => row.name === "telegram")?.params ?? {});
  const blanks = { stations: setting.terms.place ?? [], people: setting.people };
  const forms = blank ? sequence(mark(ARGUMENT, blank), telegramPattern(lexicons.et, blank, blanks)) : any();

  const spoken = inEachLanguage((language) => {
    const lexicon = lexicons[language];
    const word = (name: string) => lexicon.phrases(spellings(language, `command-${name}`));
    const courtesy = maybe(lexicon.listed("speech-courtesies"));
    const commands = any(
      ...setting.rows.map((row) =>
        sequence(
          unlikely(setting.atOtherPosts?.includes(row.name) ? OTHER_POST_COST : 0),
          commandPattern(lexicon, row, setting),
        ),
      ),
      ...setting.elsewhere.map((name) =>
        sequence(
          unlikely(ELSEWHERE_COST),
          mark(VERB, name),
          word(name),
          maybe(unlikely(ELSEWHERE_COST), unknownSpeech),
        ),
      ),
    );
    const answers = ["yes", "no"].map((answer) => sequence(mark(ANSWER, answer), lexicon.listed(`speech-${answer}`)));
    const values = Object.entries(setting.asked ?? {}).map(([id, param]) => {
      const fillers = lexicon.fillers(wordList(language, "fillers"), param.kind !== "line");
      return sequence(
        mark(VALUE, id),
        fillers,
        valuePattern(lexicon, id, param, setting),
        maybe(lexicon.phrases(lexicon.trailing(id, param))),
      );
    });
    return any(sequence(courtesy, commands, courtesy), ...answers, ...values);
  });

  const telegram = (...languages: Language[]) => {
    const words = languages.map((language) => lexicons[language].phrases(spellings(language, "command-telegram")));
    return sequence(mark(VERB, "telegram"), maybe(any(...words)), forms);
  };
  const weighted = LANGUAGES.map((language) =>
    sequence(unlikely(language === (setting.language ?? language) ? 0 : OTHER_LANGUAGE_COST), spoken[language]),
  );
  return {
    setting,
    byLanguage: inEachLanguage((language) => any(spoken[language], telegram(language))),
    whole: any(...weighted, telegram(...LANGUAGES), sequence(unlikely(TALK_COST), unknownSpeech)),
  };
}
