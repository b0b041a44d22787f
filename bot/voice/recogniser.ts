import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import type { Grammar } from "./grammar/grammar.js";

export interface Transcript {
  readonly text: string;
  /** False where the recogniser has doubts, or cannot tell. */
  readonly sure: boolean;
  /** It may hold any words, not only the grammar's. */
  readonly free?: boolean;
  /** A run of everyday words that fits the sound better than any command does. It is never sure. */
  readonly everyday?: string;
}

export interface Recogniser {
  /** With a `language`, a recogniser that needs a grammar listens for its everyday sentences too. */
  transcribe(speech: Sound, grammar: Grammar, language?: Language): Promise<Transcript>;
}

const MAX_TRANSCRIPT = 2000;

/** A recogniser of free speech writes a misheard number as fluently as a true one, so its words are never sure. */
export const freeTranscript = (text: string): Transcript => ({
  text: text.trim().slice(0, MAX_TRANSCRIPT),
  sure: false,
  free: true,
});
