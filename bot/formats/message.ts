// A chat message as it is stored and sent, on any platform.
import type { Language } from "./languages.js";

export interface Button {
  /** At most 80 characters. */
  readonly label: string;
  /** At most 64 bytes, and unique within a message. */
  readonly data: string;
  /** The command that does the same, for a front end without buttons. */
  readonly command: string;
}

export interface Attachment {
  readonly name: string;
  readonly kind: "picture" | "document" | "voice";
  readonly data: Uint8Array;
  /** What a picture shows, for screen readers. */
  readonly description?: string;
  /** The length of a voice message. */
  readonly seconds?: number;
}

/** Every text is plain: a front end escapes whatever its platform would read as markup or a mention. */
export interface Message {
  readonly language: Language;
  readonly text: string;
  /** What followed, to be shown after the text in the same message. */
  readonly notices: readonly { readonly kind: string; readonly text: string }[];
  readonly files: readonly Attachment[];
  /** At most 5 rows of 5. */
  readonly buttons: readonly (readonly Button[])[];
}

/** The one text that a chat message shows. */
export const wholeText = (message: Message): string =>
  [message.text, ...message.notices.map((notice) => notice.text)].filter(Boolean).join("\n");
