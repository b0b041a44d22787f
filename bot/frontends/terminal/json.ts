import { addAbortSignal, type Readable, type Writable } from "node:stream";
import { plainReply, type Reply } from "../../conversation/port.js";
import type { Message } from "../../formats/message.js";
import { message } from "../../language/messages.js";
import type { StoredDelivery } from "../../store/outbox.js";
import { askerAt, DEFAULT_ROOM, linesOf, parseScriptLine } from "./line.js";
import { saveFiles, say, type Terminal, textWithSecret } from "./terminal.js";

const LONGEST_LINE = 65_536;

export interface Script {
  readonly input: Readable;
  readonly output: Writable;
  readonly signal: AbortSignal;
  /** The deliveries that wait for a room. */
  waitingFor(room: string): readonly StoredDelivery[];
}

/** Answers each line of input with exactly one line of JSON, until the input ends or the output is closed. */
export async function runJsonChat(terminal: Terminal, script: Script): Promise<void> {
  const { input, output, signal } = script;
  // The write's callback reports a closed pipe.
  output.on("error", () => {});
  try {
    for await (const line of linesOf(addAbortSignal(signal, input), LONGEST_LINE)) {
      const { reply, room } = await answer(terminal, line);
      const waiting = room ? script.waitingFor(room) : [];
      const json = await makeJsonLine(terminal, reply, waiting);
      if (await new Promise((resolve) => output.write(json, resolve))) return;
      for (const delivery of [...waiting.map(({ id }) => id), reply.delivery])
        if (delivery) terminal.chat.delivered(delivery);
      if (signal.aborted) return;
    }
  } catch (error) {
    if (!signal.aborted) throw error;
  }
}

async function answer(terminal: Terminal, line: string): Promise<{ reply: Reply; room?: string }> {
  const { language } = terminal;
  const refuse = (key: string) => ({
    reply: plainReply(language, "invalid", message(language, key, { limit: String(LONGEST_LINE) })),
  });
  if (line.length > LONGEST_LINE) return refuse("terminal-line-long");
  if (!line.trim()) return { reply: plainReply(language, "ignored", "") };
  const { room = DEFAULT_ROOM, name, text } = parseScriptLine(line);
  if (!name) return refuse("terminal-line-form");
  const asker = askerAt(room, name, language);
  return { reply: text ? await say(terminal, asker, text) : plainReply(language, "ignored", ""), room: asker.room.id };
}

const asNotices = ({ text, notices }: Message) => [...(text ? [{ kind: "message", text }] : []), ...notices];

async function makeJsonLine(
  { attachments }: Terminal,
  reply: Reply,
  waiting: readonly StoredDelivery[],
): Promise<string> {
  const earlier = waiting.map((delivery) => delivery.message);
  const saved = await saveFiles(attachments, { ...reply, files: [reply, ...earlier].flatMap(({ files }) => files) });
  const json = JSON.stringify({
    outcome: reply.outcome,
    rules: reply.rules,
    text: textWithSecret(reply),
    notices: [...earlier.flatMap(asNotices), ...reply.notices, ...saved.failures],
    files: saved.paths,
    buttons: reply.buttons.flat().map(({ label, command }) => ({ label, command })),
    heard: reply.heard,
    understood: reply.understood ?? (reply.heard ? [reply.heard] : []),
  });
  // JSON allows these raw, but some readers break lines at them and terminals obey them.
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${json.replace(/[\u007f-\u009f\u2028\u2029]/g, escaped)}\n`;
}
