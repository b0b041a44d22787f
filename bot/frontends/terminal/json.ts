import { addAbortSignal, type Readable, type Writable } from "node:stream";
import type { Message, Reply } from "../../conversation/port.js";
import { message } from "../../language/messages.js";
import type { StoredLetter } from "../../store/outbox.js";
import { type Desk, ownReply, saveFiles, say, textWithSecret } from "./terminal.js";
import { askerAt, DEFAULT_ROOM, linesOf, parseScriptLine } from "./line.js";

const LONGEST_LINE = 65_536;

export interface Script {
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
  /** The letters that wait for a room. */
  mailFor(room: string): readonly StoredLetter[];
}

/** Answers each line of input with exactly one line of JSON, until the input ends or the output is closed. */
export async function runJsonChat(desk: Desk, script: Script): Promise<void> {
  const { input, output, signal } = script;
  // The write's callback reports a closed pipe.
  output.on("error", () => {});
  try {
    for await (const line of linesOf(addAbortSignal(signal, input), LONGEST_LINE)) {
      const { reply, room } = await answer(desk, line);
      const mail = room ? script.mailFor(room) : [];
      const json = await makeJsonLine(desk, reply, mail);
      if (await new Promise((resolve) => output.write(json, resolve))) return;
      for (const letter of [...mail.map(({ id }) => id), reply.letter]) if (letter) desk.chat.delivered(letter);
      if (signal.aborted) return;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

async function answer(desk: Desk, line: string): Promise<{ reply: Reply; room?: string }> {
  const { language } = desk;
  const refuse = (key: string) => ({
    reply: ownReply(language, "invalid", message(language, key, { limit: String(LONGEST_LINE) })),
  });
  if (line.length > LONGEST_LINE) return refuse("terminal-line-long");
  if (!line.trim()) return { reply: ownReply(language, "ignored", "") };
  const { room = DEFAULT_ROOM, name, text } = parseScriptLine(line);
  if (!name) return refuse("terminal-line-form");
  const asker = askerAt(room, name, language);
  return { reply: text ? await say(desk, asker, text) : ownReply(language, "ignored", ""), room: asker.room.id };
}

const asNotices = ({ text, notices }: Message) => [...(text ? [{ kind: "message", text }] : []), ...notices];

async function makeJsonLine({ tray }: Desk, reply: Reply, mail: readonly StoredLetter[]): Promise<string> {
  const earlier = mail.map((letter) => letter.message);
  const saved = await saveFiles(tray, { ...reply, files: [reply, ...earlier].flatMap(({ files }) => files) });
  const json = JSON.stringify({
    outcome: reply.outcome,
    rules: reply.rules,
    text: textWithSecret(reply),
    notices: [...earlier.flatMap(asNotices), ...reply.notices, ...saved.failures],
    files: saved.paths,
    buttons: reply.buttons.flat().map(({ label, command }) => ({ label, command })),
    heard: reply.heard,
  });
  // JSON allows these raw, but some readers break lines at them and terminals obey them.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${json.replace(/[\u007f-\u009f\u2028\u2029]/g, escaped)}\n`;
}
