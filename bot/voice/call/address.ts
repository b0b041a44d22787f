// How an utterance opens when it is meant for the bot, and how it opens when it is not.
import { TELEGRAM_FORMS } from "../../../core/phylax/telegrams/forms.js";
import { any, mark, maybe, type Pattern, sequence, unknownSpeech, unlikely } from "../../../core/speech/pattern.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import { Lexicon } from "../grammar/lexicon.js";
import { termPattern } from "../grammar/names.js";
import { hasTelegrams, type Setting } from "../grammar/setting.js";

export type Address =
  /** It opens as a telegram does. */
  | { readonly kind: "telegram" }
  | {
      readonly kind: "name";
      /** Missing where the name is the bot's own. */
      readonly post: string | undefined;
      /** The sample at which the address is over. */
      readonly end: number;
      /** Something is said after it. */
      readonly goesOn: boolean;
      readonly sure: boolean;
    };

export const [BOT, POST, TELEGRAM, NEAR_NAME] = ["#bot", "#post", "#telegram", "#near"];

/** Without it, "Semafor" and the start of the next word would often pass for "semaforul". */
const NEAR_NAME_COST = 20;

/** All of a setting that the opening depends on. */
export const audienceOf = (setting: Setting) => ({
  posts: setting.terms.post ?? [],
  people: setting.people,
  languages: setting.language ? [setting.language] : LANGUAGES,
  telegrams: hasTelegrams(setting),
});

export type Audience = ReturnType<typeof audienceOf>;

/** The fixed words of each form, as far as its first blank. */
function telegramOpenings(): Pattern {
  const estonian = new Lexicon("et");
  const openings = TELEGRAM_FORMS.map(({ parts }) => {
    const blank = parts.findIndex((part) => "slot" in part);
    return parts.slice(0, blank).flatMap((part) => ("word" in part ? (part.also[0] ?? part.word) : []));
  });
  // People leave out the "number" of "Rong number 41".
  return estonian.phrases(openings.flatMap((words) => [words.join(" "), words[0] ?? ""]));
}

function openingsIn(language: Language, { posts, people }: Audience): Pattern {
  const lexicon = new Lexicon(language);
  const post = termPattern(lexicon, POST, "post", posts);
  const ownPost = withoutMarks(post);
  const caller = any(
    sequence(lexicon.listed("call-caller-before"), ownPost),
    sequence(ownPost, lexicon.listed("call-caller-after")),
  );
  const named = any(sequence(mark(BOT, ""), lexicon.listed("call-bot-name")), post);
  // Listed so that they are not taken for the nearest address.
  const nearNames = sequence(mark(NEAR_NAME, ""), unlikely(NEAR_NAME_COST), lexicon.listed("call-near-names"));
  const others = any(nearNames, ...people.map((person) => lexicon.name(person)));
  return any(sequence(maybe(lexicon.listed("call-hello")), named, maybe(caller)), others);
}

/** Who is calling makes no difference, since each person is heard apart. */
function withoutMarks(pattern: Pattern): Pattern {
  if (pattern.kind === "any") return any(...pattern.options.map(withoutMarks));
  if (pattern.kind === "sequence") return sequence(...pattern.parts.map(withoutMarks));
  return pattern.kind === "mark" ? sequence() : pattern;
}

/** Every post is in it, whoever holds it, or a person's "cabin two" would pass for the computer's "cabin one". */
export function addressPattern(audience: Audience): Pattern {
  const openings = any(
    ...audience.languages.map((language) => openingsIn(language, audience)),
    ...(audience.telegrams ? [sequence(mark(TELEGRAM, ""), telegramOpenings())] : []),
  );
  return any(sequence(openings, maybe(unknownSpeech)), unknownSpeech);
}
