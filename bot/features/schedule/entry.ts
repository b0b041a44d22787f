import type { Instant, Member } from "../../../core/drill/state.js";
import { phrase, type Value } from "../../../core/phrase.js";
import type { Catalogue } from "../../conversation/catalogue/catalogue.js";
import type { Room } from "../../conversation/port.js";
import type { Language } from "../../formats/languages.js";
import { addDays, instantAt, MINUTE_MS } from "../../language/dates.js";
import { titleOf } from "../class/marks.js";
import type { DrillOptions } from "./request.js";

export const CALL_MINUTES = 15;
export const MOST_ENTRIES = 20;

export interface Entry extends DrillOptions {
  /** Never given twice in a room. */
  readonly number: number;
  readonly by: Member;
  readonly room: Omit<Room, "id">;
  /** A shift without one is a call to a room that keeps a plain log. */
  readonly name?: string | undefined;
  readonly weekly: boolean;
  /** The next start by the room's calendar and clock, which a weekly entry keeps to through a clock change. */
  readonly date: string;
  readonly time: string;
  readonly zone: string;
  readonly at: Instant;
  readonly called: boolean;
  /** When to look again whether the room is free. */
  readonly waitsUntil?: Instant | undefined;
}

export interface Schedule {
  readonly lastNumber: number;
  /** The earliest first. */
  readonly entries: readonly Entry[];
}

export const inOrder = (entries: readonly Entry[]): Entry[] => entries.toSorted((a, b) => a.at - b.at);

export const dueAtOf = ({ at, called, waitsUntil }: Entry): Instant =>
  called ? (waitsUntil ?? at) : at - CALL_MINUTES * MINUTE_MS;

/** The same entry a week on, if it repeats. */
export function nextOf(entry: Entry): Entry | undefined {
  if (!entry.weekly) return undefined;
  const date = addDays(entry.date, 7);
  return { ...entry, date, at: instantAt(date, entry.time, entry.zone), called: false, waitsUntil: undefined };
}

export function entryTitle(catalogue: Catalogue, { name, shift, mode, seed }: Entry, language: Language): Value {
  if (name === undefined) return phrase("schedule-plain-shift");
  const title = shift ? phrase("schedule-shift-at", { name }) : titleOf(catalogue, { name, seed }, language);
  return phrase(mode === "exam" ? "homework-title-exam" : "homework-title", { title });
}
