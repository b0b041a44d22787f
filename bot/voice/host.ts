import type { Action } from "../../core/phrase.js";
import type { DrillView } from "../conversation/command.js";
import type { Log } from "../conversation/context.js";
import type { Asker, Chat } from "../conversation/port.js";
import type { Language } from "../formats/languages.js";
import type { Parsed } from "../language/commands/parse.js";
import type { CommandTable } from "../language/commands/table.js";
import type { Profile } from "../store/documents.js";

export interface Context {
  /** The best guess at the person's language. */
  readonly language: Language;
  /** They or their room chose that language. */
  readonly isLanguageChosen: boolean;
  readonly view: DrillView | undefined;
  readonly profile: Profile;
}

/** The text bot, with what the voice layer needs to know of it. */
export interface VoiceHost extends Chat {
  readonly table: CommandTable;
  readonly log: Log;
  now(): number;
  railwayIds(): string[];
  context(asker: Asker): Promise<Context>;
  /** Reads a message without carrying it out. */
  understand(asker: Asker, text: string): Promise<Parsed>;
  /** A command as it would be typed, in a drill of the given system of working. */
  write(action: Action, language: Language, working?: string): string;
  /** Whether anyone who works the room's drill from that room asked for alerts to be spoken. */
  wantsSpeech(room: string): Promise<boolean>;
}
