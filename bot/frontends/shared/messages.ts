import type { Reply, Sender } from "../../conversation/port.js";
import { type Attachment, type Message, wholeText } from "../../formats/message.js";
import { message as translated } from "../../language/messages.js";

const MOST_BUTTON_ROWS = 5;

/** Buttons alone make no message on either platform. */
export const isEmpty = (message: Message): boolean => message.files.length === 0 && !wholeText(message).trim();

export const plain = (language: Message["language"], text: string): Message => ({
  language,
  text,
  notices: [],
  files: [],
  buttons: [],
});

/** The message with the front end's own remarks at its end. */
export const withLines = <M extends Message>(message: M, lines: readonly string[]): M => ({
  ...message,
  notices: [...message.notices, ...lines.map((text) => ({ kind: "remark", text }))],
});

/** The reply with its secret written out, for where the sender alone reads it. */
export const withSecret = (reply: Reply): Message =>
  reply.secret ? { ...reply, text: [reply.secret.text, reply.text].filter(Boolean).join("\n") } : reply;

/** The reply as an ordinary message: in a shared room, its secret or its marks stay behind a button. */
export function inTheOpen(reply: Reply, sender: Sender, isPrivate: boolean): Message {
  const invitation = () => translated(reply.language, "platform-reveal", { name: sender.name });
  if (!isPrivate && reply.personal)
    return { ...plain(reply.language, invitation()), buttons: [[reply.personal.button]] };
  if (isPrivate || !reply.secret) return withSecret(reply);
  const { button } = reply.secret;
  const others = reply.buttons.map((row) => row.filter(({ data }) => data !== button.data)).filter((row) => row.length);
  return {
    ...withLines(reply, [invitation()]),
    buttons: [[button], ...others].slice(0, MOST_BUTTON_ROWS),
  };
}

export const refusedFileLine = (message: Message, file: Attachment): string =>
  translated(message.language, "platform-file-refused", { name: file.name });

/** For a room that forbids files. A voice message only repeats the text, so its loss needs no line. */
export const withoutFiles = (message: Message): Message => ({
  ...withLines(
    message,
    message.files.filter((file) => file.kind !== "voice").map((file) => refusedFileLine(message, file)),
  ),
  files: [],
});

/** Puts a line in the place of each file that the platform would refuse for its size. */
export function withinSize(message: Message, megabytes: number): Message {
  const large = message.files.filter((file) => file.data.length > megabytes * 1024 * 1024);
  if (large.length === 0) return message;
  const lines = large.map(({ name }) => translated(message.language, "platform-file-too-large", { name, megabytes }));
  return { ...withLines(message, lines), files: message.files.filter((file) => !large.includes(file)) };
}
