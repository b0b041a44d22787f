import { z } from "zod";
import { MINUTE } from "../../time.js";

/** The highest rank first. */
export const RANKS = ["express", "passenger", "goods"] as const;
export type Rank = (typeof RANKS)[number];

/** 1 runs in the order of the file's places and 2 against it. Signals are numbered after their way. */
export type Way = 1 | 2;
export const WAYS = [1, 2] as const;
export const opposite = (way: Way): Way => (way === 1 ? 2 : 1);

/** Teodoru's shortest section, on the London and Paris undergrounds, and his longest: 10 minutes at 18 km/h. */
const SECTION = { min: 400, max: 3000 };

const speed = z.number().min(10).max(160);

export const lineSchema = z
  .strictObject({
    working: z.literal("block"),
    id: z.string().regex(/^[a-z][a-z0-9-]{0,23}$/),
    name: z.string().trim().min(1).max(40),
    places: z
      .array(
        z.strictObject({
          id: z.string().regex(/^[a-z]$/),
          metres: z.int().min(0).max(1_000_000),
          station: z.boolean().default(false),
        }),
      )
      .min(2)
      .max(8),
    /** In km/h. */
    speeds: z.strictObject({ express: speed, passenger: speed, goods: speed }),
    /** How many metres past a block post a train must be before the section behind it is freed. */
    overlap: z.int().min(0).max(1000),
    /** The minutes that a train stands at a signal before the conditional block lets it on. */
    conditionalWait: z.int().min(1).max(30),
  })
  .superRefine(({ places }, context) => {
    places.forEach((place, index) => {
      const reject = (field: string, message: string) =>
        context.addIssue({ code: "custom", path: ["places", index, field], message });
      const before = places[index - 1];
      const length = before && place.metres - before.metres;
      if (places.findIndex(({ id }) => id === place.id) < index) reject("id", "unique");
      if (!place.station && (!before || index === places.length - 1)) reject("station", "true");
      if (length !== undefined && (length < SECTION.min || length > SECTION.max)) {
        reject("metres", `+${SECTION.min} … +${SECTION.max} m`);
      }
    });
  });

export type Line = z.infer<typeof lineSchema>;

export const isStation = (line: Line, id: string): boolean =>
  line.places.some((place) => place.id === id && place.station);

export const metresAt = (line: Line, id: string): number => line.places.find((place) => place.id === id)?.metres ?? 0;

export const placesAlong = (line: Line, way: Way): string[] =>
  (way === 1 ? line.places : line.places.toReversed()).map((place) => place.id);

/** The places from `from` to the next station, both included. Trains cannot cross in between. */
export function stretchFrom(line: Line, from: string, way: Way): string[] {
  const places = placesAlong(line, way);
  const onward = places.slice(places.indexOf(from));
  return onward.slice(0, onward.findIndex((id, index) => index > 0 && isStation(line, id)) + 1);
}

/** The whole stretch between two stations that holds the section beyond `from`. */
export function stretchAround(line: Line, from: string, way: Way): string[] {
  const end = stretchFrom(line, from, way).at(-1) ?? from;
  return stretchFrom(line, end, opposite(way)).toReversed();
}

/** Rounded up to whole minutes, as a timetable is. */
export const runningTime = (line: Line, rank: Rank, metres: number): number =>
  Math.ceil((Math.abs(metres) * 60) / (line.speeds[rank] * 1000)) * MINUTE;

export const sectionTime = (line: Line, rank: Rank, from: string, to: string): number =>
  runningTime(line, rank, metresAt(line, to) - metresAt(line, from));

/** A block signal leads into a section; an entry signal leads out of one, into a station. */
export interface Signal {
  readonly id: string;
  readonly place: string;
  readonly way: Way;
  readonly entry: boolean;
}

export const blockSignal = (place: string, way: Way): string => `${place}${way}`;
export const entrySignal = (place: string, way: Way): string => `${place}${way + 2}`;

/** The first signal that a train meets at a place. */
export const homeSignal = (line: Line, place: string, way: Way): string =>
  (isStation(line, place) ? entrySignal : blockSignal)(place, way);

export const signalsOf = (line: Line): Signal[] =>
  WAYS.flatMap((way) =>
    placesAlong(line, way).flatMap((place, index, places) => [
      ...(index > 0 && isStation(line, place) ? [{ id: entrySignal(place, way), place, way, entry: true }] : []),
      ...(index < places.length - 1 ? [{ id: blockSignal(place, way), place, way, entry: false }] : []),
    ]),
  );

/** Places and signals are shown in capitals. */
export const shown = (id: string): string => id.toUpperCase();

export const sectionName = (from: string, to: string): string => `${shown(from)}–${shown(to)}`;
