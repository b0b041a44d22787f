import { join } from "node:path";
import { AttachmentFolder } from "../frontends/terminal/files.js";
import { runInteractiveChat } from "../frontends/terminal/interactive.js";
import { runJsonChat } from "../frontends/terminal/json.js";
import { type Context, stopSignal } from "./context.js";
import { createLog } from "./log.js";
import { withSession } from "./session.js";

export interface ChatOptions {
  readonly json?: boolean;
  readonly name?: string;
}

export async function chat(context: Context, options: ChatOptions = {}): Promise<number> {
  const { directory, env, speaker } = context;
  for (const warning of context.warnings) process.stderr.write(`${speaker.say(warning)}\n`);
  const streams = { input: process.stdin, output: process.stdout, signal: stopSignal() };
  await withSession(context, createLog(env, "warn"), ({ chat, store }) => {
    const terminal = { chat, attachments: new AttachmentFolder(directory), language: speaker.language };
    if (options.json) return runJsonChat(terminal, { ...streams, waitingFor: (room) => store.outbox.waitingFor(room) });
    const name = options.name?.trim() || env.USER || env.USERNAME || "operator";
    return runInteractiveChat(terminal, { ...streams, name, historyFile: join(directory, "terminal-history") });
  });
  return 0;
}
