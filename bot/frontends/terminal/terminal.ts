import type { Person } from "../../../core/drill/state.js";
import {
  type Asker,
  type Chat,
  type Incoming,
  type IncomingFile,
  plainReply,
  type Reply,
} from "../../conversation/port.js";
import type { Language } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { message } from "../../language/messages.js";
import { type AttachmentFolder, localFile } from "./files.js";
import { personNamed } from "./line.js";

/** What both terminal chats work with. */
export interface Terminal {
  readonly chat: Chat;
  readonly attachments: AttachmentFolder;
  /** Of the terminal's own words. */
  readonly language: Language;
}

const VOICE = /^@"?([^"]+\.(?:ogg|oga|opus|wav|mp3|m4a|webm|flac|aac|amr))"?$/i;
const AT_WORD = /(?<=^|\s)@(?:"([^"]+)"|(\S+))/g;
/** Tells `@book.csv` from a person, such as `@ana.pop`. */
const PATH = /[/\\]|\.(?:csv|tsv|txt|ya?ml|json|xlsx?|ods|pdf|png|jpe?g|ogg|wav)$/i;

/** Passes a typed text to the bot, with the files and the people that it names after an `@`. */
export async function say({ chat, language }: Terminal, asker: Asker, text: string): Promise<Reply> {
  const content = readContent(text);
  if ("input" in content) return chat.handle({ ...asker, ...content });
  return plainReply(
    language,
    "invalid",
    message(language, "terminal-no-file", { path: content.missing.slice(0, 200) }),
  );
}

function readContent(typed: string): Pick<Incoming, "input" | "files" | "mentions"> | { missing: string } {
  const recording = VOICE.exec(typed)?.[1];
  if (recording) {
    const audio = localFile(recording);
    return audio ? { input: { kind: "voice", audio } } : { missing: recording };
  }

  const files: IncomingFile[] = [];
  const mentions: Person[] = [];
  let missing: string | undefined;
  const text = typed.replace(AT_WORD, (whole, quoted: string | undefined, bare: string) => {
    const word = quoted ?? bare;
    const file = /[./\\]/.test(word) ? localFile(word) : undefined;
    if (file) {
      files.push(file);
      return "";
    }
    if (PATH.test(word)) missing ??= word;
    else mentions.push(personNamed(word.replace(/[.,;:!?]+$/, "")));
    return quoted ? `@${quoted}` : whole;
  });
  return missing ? { missing } : { input: { kind: "text", text: text.trim() }, files, mentions };
}

/** The terminal has one screen, so a secret is shown with the rest. */
export const textWithSecret = ({ text, secret }: Pick<Reply, "text" | "secret">): string =>
  [text, secret?.text].filter(Boolean).join("\n");

/** Writes a message's attachments. One that cannot be written becomes a notice. */
export async function saveFiles(attachments: AttachmentFolder, { files, language }: Message) {
  const paths: string[] = [];
  const failures: Message["notices"][number][] = [];
  for (const file of files) {
    try {
      paths.push(await attachments.put(file));
    } catch {
      failures.push({ kind: "file-unsaved", text: message(language, "terminal-file-unsaved", { name: file.name }) });
    }
  }
  return { paths, failures };
}
