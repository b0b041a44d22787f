// Reads stations, routes and signals out of a question. There may be no drill, so the parser knows none of their names.
import type { RouteId, Station } from "../../../core/interlocking/index.js";
import { KINDS, type Kind } from "../../../core/interlocking/layout/layout.js";
import { signalsOf } from "../../../core/interlocking/layout/station.js";
import { SIGNAL_TYPES, type SignalType } from "../../../core/interlocking/telling/answers.js";
import { fold, parseRoman } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { spellings, wordList } from "../../language/messages.js";

const wordsOf = (text: string): string[] => fold(text).match(/[\p{L}\p{N}]+/gu) ?? [];

/** The meanings found in a text, in order. The longest wording wins at each place. */
function scan<T>(text: string, wordings: readonly (readonly [string, T])[]): (T | string)[] {
  const known = wordings
    .map(([wording, meaning]) => ({ words: wordsOf(wording), meaning }))
    .filter(({ words }) => words.length > 0)
    .sort((a, b) => b.words.length - a.words.length);
  const words = wordsOf(text);
  const found: (T | string)[] = [];
  while (words.length > 0) {
    const match = known.find((entry) => entry.words.every((word, index) => words[index] === word));
    const [first = ""] = words.splice(0, match?.words.length ?? 1);
    found.push(match ? match.meaning : first);
  }
  return found;
}

const inAnyLanguage = (key: string) => LANGUAGES.flatMap((language) => wordList(language, key));

const placesOf = (station: Station) =>
  station.directions.flatMap(({ id, name, aliases }) =>
    [id, name, ...aliases].map((word) => [word, { place: id }] as const),
  );

const mentions = (text: string, wordings: readonly (readonly [string, object])[]) =>
  scan(text, wordings).some((found) => typeof found === "object");

export const stationNamed = (text: string, stations: readonly Station[]): Station | undefined =>
  stations.find(({ id, name }) =>
    mentions(text, [
      [id, {}],
      [name, {}],
    ]),
  );

/** The station named, or else the first that has a direction named. */
export const stationMeant = (text: string, stations: readonly Station[]): Station | undefined =>
  stationNamed(text, stations) ?? stations.find((station) => mentions(text, placesOf(station)));

/** `entry București 2, Pitești III and exit Târgoviște 5`. A route without its kind is of the kind before it. */
export function readRoutes(text: string, station: Station): RouteId[] | undefined {
  const kinds = KINDS.flatMap((kind) => [
    ...LANGUAGES.flatMap((language) => spellings(language, `command-${kind}`)).map((word) => [word, { kind }] as const),
    ...inAnyLanguage(`station-words-${kind}`).map((word) => [word, { kind, weak: true }] as const),
  ]);
  const routes: RouteId[] = [];
  let kind: Kind = "entry";
  let open: { direction?: string; line?: number; stated?: boolean } = {};
  for (const found of scan<{ kind: Kind; weak?: boolean } | { place: string }>(text, [
    ...kinds,
    ...placesOf(station),
  ])) {
    if (typeof found === "string") {
      // A lone "I" before the direction is more likely the English pronoun.
      const line = /^\d{1,2}$/.test(found) ? Number(found) : parseRoman(found);
      if (line && (found !== "i" || open.direction || open.stated)) open.line = line;
    } else if ("place" in found) {
      if (open.direction) return undefined;
      open.direction = found.place;
    } else if (!found.weak || (!open.stated && !open.direction)) {
      kind = found.kind;
      open.stated = !found.weak;
    }
    if (open.direction && open.line) {
      routes.push({ kind, direction: open.direction, line: open.line });
      open = {};
    }
  }
  return open.direction || open.line || routes.length === 0 ? undefined : routes;
}

/** The last signal letter in the text, since a sentence may open with the word "a". */
export function readSignal(text: string, station: Station) {
  const signals = signalsOf(station);
  return wordsOf(text)
    .flatMap((word) => signals.filter(({ name }) => wordsOf(name)[0] === word))
    .at(-1);
}

export function readSignalTypes(text: string): SignalType[] {
  const wordings = SIGNAL_TYPES.flatMap((type) =>
    inAnyLanguage(`station-words-${type}`).map((word) => [word, { type }] as const),
  );
  return [...new Set(scan(text, wordings).flatMap((found) => (typeof found === "string" ? [] : found.type)))];
}
