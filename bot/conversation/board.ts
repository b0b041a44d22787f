import type { Attachment, Message } from "../formats/message.js";

export interface Poster {
  readonly picture: Attachment;
  readonly caption: string;
}

/** A platform's means of keeping a picture on show in a room. A call rejects only where a later try may succeed. */
export interface Board {
  /** Gives the message's id, or nothing where the room refuses the picture. */
  post(room: string, poster: Poster): Promise<string | undefined>;
  /** False where the message is gone. */
  edit(room: string, message: string, poster: Poster): Promise<boolean>;
  /** False where the bot may not pin. */
  pin(room: string, message: string): Promise<boolean>;
  unpin(room: string, message: string): Promise<unknown>;
  tell(room: string, message: Message): Promise<unknown>;
}
