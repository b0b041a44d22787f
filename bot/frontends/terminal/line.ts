import type { Person } from "../../../core/drill/state.js";
import { fold } from "../../../core/text.js";
import type { Asker } from "../../conversation/port.js";

export const DEFAULT_ROOM = "main";

export interface Line {
  readonly room: string | undefined;
  readonly name: string | undefined;
  readonly text: string;
}

const ROOM = /^#(\S{1,64})(?:\s+|$)/u;
/** The colon of a time, as in `kell 10:50`, ends no name. */
const NAME = /^([^\s:/@#][^:/]{0,63}):(?!(?<=\d:)\d)/u;
/** Where the name may be left out, `rule titu:33` must not be read as one. */
const SHORT_NAME = /^(\p{L}[^\s:/]{0,63}):(?=[\s/]|$)/u;

function read(line: string, namePattern: RegExp): Line {
  const trimmed = line.trim().normalize("NFC");
  const room = ROOM.exec(trimmed);
  const rest = trimmed.slice(room?.[0].length);
  const name = namePattern.exec(rest);
  return { room: room?.[1], name: name?.[1]?.trim(), text: rest.slice(name?.[0].length).trim() };
}

/** Reads `[#room ]name: text`. */
export const parseScriptLine = (line: string): Line => read(line, NAME);

/** Reads `[#room ][name: ]text`. */
export const parseTypedLine = (line: string): Line => read(line, SHORT_NAME);

export const personNamed = (name: string): Person => ({ id: `terminal:${fold(name)}`, name });

export const roomName = (id: string): string => id.slice(id.indexOf(":") + 1);

export const askerAt = (room: string, name: string, locale: string): Asker => ({
  room: { id: `terminal:${room}`, private: false },
  sender: { ...personNamed(name), locale },
});

/**
 * Splits at line feeds alone, where `readline` would also split at a carriage return. A line longer than `limit` is
 * cut just past it, so that it fills no memory and is still seen to be too long.
 */
export async function* linesOf(input: AsyncIterable<Uint8Array | string>, limit: number): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pending = "";
  for await (const chunk of input) {
    const parts = (typeof chunk === "string" ? chunk : decoder.decode(chunk, { stream: true })).split("\n");
    for (const [index, part] of parts.entries()) {
      pending = (pending + part).slice(0, limit + 1);
      if (index === parts.length - 1) break;
      yield pending;
      pending = "";
    }
  }
  pending += decoder.decode();
  if (pending) yield pending;
}
