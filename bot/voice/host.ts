import type { DrillView } from "../conversation/command.js";
import type { Log } from "../conversation/context.js";
import type { Asker, Chat, Incoming, Reply } from "../conversation/port.js";
import type { Awaited } from "../conversation/understanding/memory.js";
import type { understand } from "../conversation/understanding/understand.js";
import type { Language } from "../formats/languages.js";
import type { CommandTable } from "../language/commands/table.js";
import type { Profile } from "../store/documents.js";

export interface Context {
  /** The best guess at the person's language. */
  readonly language: Language;
  /** They or their room chose that language. */
  readonly isLanguageChosen: boolean;
  readonly view: DrillView | undefined;
  readonly profile: Profile;
  /** What the bot has just asked them. */
  readonly awaited: Awaited | undefined;
}

/** The text bot, with what the voice layer needs to know of it. */
export interface VoiceHost extends Chat {
  readonly table: CommandTable;
  readonly log: Log;
  railwayIds(): string[];
  context(asker: Asker): Promise<Context>;
  /** Like `handle`, with another way to understand the message. */
  handleAs(incoming: Incoming, read: typeof understand): Promise<Reply>;
  /** Whether anyone who works the room's drill from that room asked for alerts to be spoken. */
  wantsSpeech(room: string): Promise<boolean>;
}
