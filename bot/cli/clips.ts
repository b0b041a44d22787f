// Labelled recordings, and what the bot makes of each.
import { join, resolve } from "node:path";
import { phrase } from "../../core/phrase.js";
import type { Chat, IncomingFile, Input } from "../conversation/port.js";
import { LANGUAGES, type Language } from "../formats/languages.js";
import { readTable, TableError } from "../formats/tables/read.js";
import { localFile } from "../frontends/terminal/files.js";
import { askerAt } from "../frontends/terminal/line.js";
import { parseMessage } from "../language/commands/parse.js";
import { writeCommand } from "../language/commands/write.js";
import { onlyLooks } from "../language/sentences/read.js";
import { Refusal } from "./context.js";
import { catalogue, table } from "./features.js";
import { readNamedFile, UNREADABLE } from "./files.js";

export interface Clip {
  readonly audio: IncomingFile;
  readonly language: Language;
  readonly drill: string;
  /** The railway's first post unless given. */
  readonly post?: string | undefined;
  /** Commands that set the scene, in place of a fresh drill at that post. */
  readonly setup?: readonly string[];
  readonly speaker?: string | undefined;
  /** The command in its English form. Missing for speech that is no command. */
  readonly expected: string | undefined;
}

/** `shown`: misheard, but it changed nothing. `done`: misheard and carried out. */
export type Fate = "right" | "right-read-back" | "ignored" | "unheard" | "read-back" | "shown" | "done";

const MANIFEST = "manifest.tsv";
const NO_COMMAND = "-";

/** A typed command as `heard` gives it. */
export function englishForm(typed: string, drill: string): string | undefined {
  const parsed = parseMessage(table, typed, { railway: catalogue.railway(drill) });
  return parsed.kind === "command" ? writeCommand(parsed.row, parsed.args, "en") : undefined;
}

/** Rows whose `expect` is empty are not labelled, and are passed over. */
export async function readClips(folder: string, usualLanguage: Language): Promise<Clip[]> {
  const path = join(folder, MANIFEST);
  const refuse = (key: string, values = {}) => new Refusal(phrase(key, { path, ...values }), UNREADABLE);
  if (!localFile(path)) throw refuse("models-test-manifest");
  const [header, ...rows] = await readNamedFile(path)
    .then(({ data }) => readTable(data))
    .catch((error: unknown) => {
      throw error instanceof TableError ? new Refusal(error.says, UNREADABLE) : error;
    });
  const columns = header?.cells.map((cell) => cell.toLowerCase()) ?? [];
  const clips = rows.flatMap(({ line, cells }): Clip[] => {
    const cell = (name: string) => cells[columns.indexOf(name)] || undefined;
    const faulty = (column: string) => refuse("models-test-cell", { row: line, column, value: cell(column) ?? "" });
    const [typed, drill = "titu", post] = [cell("expect"), cell("drill"), cell("post")];
    if (!typed) return [];
    const audio = localFile(resolve(folder, cell("file") ?? ""));
    const language = LANGUAGES.find((one) => one === (cell("language")?.toLowerCase() ?? usualLanguage));
    const railway = catalogue.railway(drill);
    if (!audio) throw faulty("file");
    if (!language) throw faulty("language");
    if (!railway) throw faulty("drill");
    if (post && !railway.posts.includes(post)) throw faulty("post");
    const expected = typed === NO_COMMAND ? undefined : englishForm(typed, drill);
    if (typed !== NO_COMMAND && !expected) throw faulty("expect");
    return [{ audio, language, drill, post, speaker: cell("speaker"), expected }];
  });
  if (clips.length === 0) throw refuse("models-test-manifest");
  return clips;
}

/** As a telegram is checked: punctuation, leading zeros and "nr." make no difference. */
const plain = (command = "") =>
  (command.toLowerCase().match(/[\p{L}\d']+/gu) ?? [])
    .filter((word) => word !== "nr")
    .map((word) => word.replace(/^0+(?=\d)/, ""))
    .join(" ");

/** Sends a clip as a voice message, in a fresh drill in the room named. `ms` is the time to the answer. */
export async function tryClip(chat: Chat, { audio, language, drill, post, setup, expected }: Clip, room: string) {
  const send = async (input: Input) => {
    const reply = await chat.handle({ ...askerAt(room, "mari", language), input });
    if (reply.delivery) chat.delivered(reply.delivery);
    return reply;
  };
  const railway = catalogue.railway(drill);
  const fresh = [`/drill ${drill} manual`, `/post ${post ?? railway?.posts[0]}`];
  for (const text of [`/language ${language}`, ...(setup ?? fresh)]) await send({ kind: "text", text });
  const started = performance.now();
  const { heard, outcome, text } = await send({ kind: "voice", audio });
  const ms = performance.now() - started;

  function fate(): Fate {
    if (!heard) return expected ? "unheard" : "ignored";
    if (plain(heard) === plain(expected)) return outcome === "confirm" ? "right-read-back" : "right";
    if (outcome === "confirm") return "read-back";
    const isLook = table.named(/\w+/.exec(heard)?.[0] ?? "").every((row) => onlyLooks({ row }));
    return isLook || outcome === "invalid" ? "shown" : "done";
  }
  return { fate: fate(), heard, ms, problem: !heard && outcome === "invalid" ? text : undefined };
}
