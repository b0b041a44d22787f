import { readFileSync, writeFileSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import type { Readable } from "node:stream";
import { fold } from "../../../core/text.js";
import type { Reply } from "../../conversation/port.js";
import { LANGUAGES } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { message } from "../../language/messages.js";
import { PRIVATE_FILE } from "../../store/disk.js";
import { Choices, packed } from "./choices.js";
import { askerAt, DEFAULT_ROOM, parseTypedLine, roomName } from "./line.js";
import { neutral, type Output, Screen, type Style } from "./screen.js";
import { saveFiles, say, type Terminal, textWithSecret } from "./terminal.js";

export interface Seat {
  readonly input: Readable;
  readonly output: Output;
  readonly signal: AbortSignal;
  readonly name: string;
  readonly historyFile: string;
}

const HISTORY_SIZE = 500;

/** A chat at the keyboard, until Ctrl+D, Ctrl+C or `/quit`. */
export async function runInteractiveChat(terminal: Terminal, seat: Seat): Promise<void> {
  const { chat, language } = terminal;
  const here = { room: DEFAULT_ROOM, name: seat.name };
  const offered = new Map<string, Choices>();
  const editor = createInterface({
    input: seat.input,
    output: seat.output,
    signal: seat.signal,
    history: readHistory(seat.historyFile),
    historySize: HISTORY_SIZE,
    removeHistoryDuplicates: true,
    completer: complete,
  });
  // Taken before anything is awaited, or lines typed ahead would be lost.
  const lines = editor[Symbol.asyncIterator]();
  const screen = new Screen(seat.output, editor);
  editor.on("history", (history) => saveHistory(seat.historyFile, history));
  const prompt = () => screen.prompt(`${here.room === DEFAULT_ROOM ? "" : `#${here.room} `}${here.name}> `);

  async function complete(typed: string): Promise<[string[], string]> {
    const { room = here.room, name = here.name, text } = parseTypedLine(typed);
    const begun = text && typed.endsWith(" ") ? `${text} ` : text;
    const found = await chat.completeLine(askerAt(room, name, language), begun).catch(() => []);
    return [found.map(({ value }) => neutral(found.length === 1 ? `${value.trimEnd()} ` : value)), begun];
  }

  async function show(room: string, sent: Message & Partial<Reply>): Promise<void> {
    const choices = offered.get(room) ?? new Choices();
    offered.set(room, choices);
    const { paths, failures } = await saveFiles(terminal.attachments, sent);
    const isRefusal = sent.outcome === "locked" || sent.outcome === "breach" || sent.outcome === "invalid";
    const [opening = "", ...rest] = textWithSecret(sent).split("\n");
    screen.print([
      ["faint", room === here.room ? "" : `#${room}`],
      [isRefusal ? "refusal" : "plain", screen.wrap(opening)],
      ["plain", screen.wrap(rest.join("\n"))],
      ...[...sent.notices, ...failures].map(({ text }): [Style, string] => ["notice", screen.wrap(text)]),
      ...paths.map((path): [Style, string] => ["faint", message(sent.language, "terminal-file", { path })]),
      ["choice", packed(choices.add(sent.buttons.flat()), screen.width, "   ").join("\n")],
    ]);
  }

  async function take(room: string, name: string, text: string): Promise<void> {
    const asker = askerAt(room, name, language);
    const button = offered.get(room)?.pick(text);
    if (button) screen.print([["faint", button.command]]);
    const reply = button
      ? await chat.handle({ ...asker, input: { kind: "button", data: button.data } })
      : await say(terminal, asker, text);
    if (reply.buttons.length > 0) offered.delete(room);
    const isSilent = !textWithSecret(reply) && reply.notices.length === 0 && reply.files.length === 0;
    if (isSilent) screen.print([["faint", screen.wrap(message(language, "terminal-unanswered"))]]);
    await show(room, reply);
    if (reply.delivery) chat.delivered(reply.delivery);
  }

  screen.print([["faint", `${screen.wrap(message(language, "terminal-guide"))}\n`]]);
  await take(here.room, here.name, `/${fold(message(language, "command-start"))}`);
  chat.connect("terminal", { send: (room, sent) => show(roomName(room), sent).then(() => "sent") });
  prompt();

  for await (const line of lines) {
    const { room = here.room, name = here.name, text } = parseTypedLine(line);
    if (isQuit(text) || seat.signal.aborted) break;
    if (text) await take(room, name, text);
    else Object.assign(here, { room, name });
    prompt();
  }
  editor.close();
}

const isQuit = (text: string): boolean =>
  text.startsWith("/") && LANGUAGES.some((language) => fold(text) === `/${fold(message(language, "terminal-quit"))}`);

function readHistory(path: string): string[] {
  try {
    return neutral(readFileSync(path, "utf8")).split("\n").filter(Boolean);
  } catch {
    return [];
  }
}

function saveHistory(path: string, history: readonly string[]): void {
  try {
    writeFileSync(path, history.join("\n"), { mode: PRIVATE_FILE });
  } catch {
    // The chat works without it, and a full disk is reported by the next command.
  }
}
