import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import type { Grammar } from "./grammar/grammar.js";

export interface Transcript {
  readonly text: string;
  /** False where the recogniser itself has doubts. */
  readonly sure: boolean;
  /** It may hold any words, not only the grammar's. */
  readonly free?: boolean;
}

export interface Recogniser {
  /** `language` is missing where the speaker's is not known. */
  transcribe(speech: Sound, grammar: Grammar, language: Language | undefined): Promise<Transcript>;
}
