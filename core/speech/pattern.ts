// A grammar of what may be said. A recogniser listens for it (network.ts), and a transcript is read by it (match.ts).

export type Pattern =
  /** A word with no `language` is only ever written, such as a Roman numeral. */
  | { readonly kind: "word"; readonly text: string; readonly language?: string }
  | { readonly kind: "sequence"; readonly parts: readonly Pattern[] }
  | { readonly kind: "any"; readonly options: readonly Pattern[] }
  /** Any number of times, or none. */
  | { readonly kind: "repeat"; readonly part: Pattern }
  /** Takes no words: it says what the words after it mean. Words without a mark are fillers. */
  | { readonly kind: "mark"; readonly name: string; readonly value: string }
  /** Takes no words: a recogniser needs this much more evidence to go on, in natural-log units. */
  | { readonly kind: "unlikely"; readonly cost: number }
  /** A transcript may give a number in any form; a recogniser listens for those in `heard`. */
  | {
      readonly kind: "number";
      readonly name: string;
      readonly heard: Pattern;
      readonly max: number;
      /** It is marked with at least this many digits. */
      readonly width: number;
    };

/** Stands for speech that a recogniser has no words for. */
export const UNKNOWN_SPEECH = "…";

export const sequence = (...parts: Pattern[]): Pattern => ({ kind: "sequence", parts });
export const any = (...options: Pattern[]): Pattern => ({ kind: "any", options });
export const repeat = (part: Pattern): Pattern => ({ kind: "repeat", part });
export const mark = (name: string, value: string): Pattern => ({ kind: "mark", name, value });
export const unlikely = (cost: number): Pattern => ({ kind: "unlikely", cost });
export const written = (text: string): Pattern => ({ kind: "word", text });

export const NOTHING = sequence();
export const maybe = (...parts: Pattern[]): Pattern => any(sequence(...parts), NOTHING);
export const unknownSpeech: Pattern = { kind: "word", text: UNKNOWN_SPEECH, language: "" };

/** The words of a phrase in natural spelling, one after another. */
export const words = (phrase: string, language: string): Pattern =>
  sequence(
    ...(phrase.toLowerCase().match(/\p{L}+/gu) ?? []).map((text): Pattern => ({ kind: "word", text, language })),
  );

export const anyPhrase = (phrases: readonly string[], language: string): Pattern =>
  any(...[...new Set(phrases)].map((phrase) => words(phrase, language)));
