import { z } from "zod";

export const KINDS = ["entry", "exit"] as const;
export type Kind = (typeof KINDS)[number];

export const IMPIEGAT = "impiegat";

/** The locks that a station file fits or leaves out. `verify` finds what a missing one lets happen. */
const LOCKS = [
  "same-line",
  "occupied-line",
  "exit-after-entry",
  "crank-needs-points",
  "crank-holds-points",
  "command-holds-crank",
  "signal-needs-crank",
  "signal-holds-crank",
  "signal-clears-once",
] as const;
export type Lock = (typeof LOCKS)[number];

const MAX_LINES = 8;
export const MAX_LEVER = 99;

const id = z.string().regex(/^[a-z][a-z0-9-]{0,23}$/);
const name = z.string().trim().min(1).max(24);
const mark = z.string().regex(/^[A-Z][A-Z0-9]{0,2}'?$/);
const line = z.int().min(1).max(MAX_LINES);
const lines = z.array(line).max(MAX_LINES);
const levers = z.array(z.int().min(1).max(MAX_LEVER)).max(16);
/** Tracks 1 to `lines` are the running lines; the others are sidings and approaches. */
const track = z
  .int()
  .min(0)
  .max(MAX_LINES + 2);
const pointsName = z.preprocess(
  (value) => (typeof value === "number" ? String(value) : value),
  z.string().regex(/^\d{1,2}(a\/b)?$/),
);
const crankRoute = z.templateLiteral([z.enum(KINDS), " ", z.int()]);

/** Seen from outside the station, points lead from one track onto one of two. */
const points = z.strictObject({
  name: pointsName,
  lever: levers.element,
  from: track,
  normal: track.optional(),
  reverse: track,
  /** They lie on the running lines themselves, within reach of a train from the other end. */
  inside: z.boolean().default(false),
  /** A derail shoe on the siding moves with them. */
  shoe: z.boolean().default(false),
});

const cabin = z.strictObject({
  post: z.enum([IMPIEGAT, "acar1", "acar2"]),
  /** From the outermost inwards. */
  points: z.array(points).max(16),
});

const direction = z.strictObject({
  id,
  name,
  aliases: z.array(name).max(12).default([]),
  cabin: z.literal([1, 2]),
  track,
  entrySignal: mark,
  exitSignal: mark,
  barrier: mark.optional(),
  cranks: z
    .array(z.strictObject({ name: mark, up: crankRoute.optional(), down: crankRoute.optional() }))
    .min(1)
    .max(2 * MAX_LINES),
  /** The levers that its cranks are connected to. */
  levers,
  /** The block takes its routes only on a higher line than every other route. */
  keepsAbove: z.boolean().default(false),
  /** The only line for trains that run between it and another direction. */
  throughLine: line.optional(),
  /** Routes that the station's instruction spells out, which the track layout must reproduce. */
  printed: z
    .array(z.strictObject({ route: crankRoute, reversed: levers, crank: mark.optional(), rule: name }))
    .max(2 * MAX_LINES)
    .default([]),
});

/** The shape of a station file, without its cross-references. */
export const layoutShape = z.strictObject({
  working: z.literal("interlocking"),
  id,
  name,
  /** Whose prescriptions apply: those of Titu, or those of Berheci and Tutova. */
  system: z.enum(["henning", "judel"]),
  /** The layout is ours, since the source has lost its plan. */
  reconstructed: z.boolean().default(false),
  lines: line,
  cabins: z.tuple([cabin, cabin]),
  directions: z.array(direction).min(2).max(4),
  locks: z.array(z.enum(LOCKS)).max(LOCKS.length),
  handPoints: z
    .array(z.strictObject({ name: pointsName, line }))
    .max(4)
    .default([]),
  handPointsLockedFor: lines.default([]),
  /** The lines on which an entry cannot be released while its signal lever is reversed. */
  signalHoldsBlockFor: lines.default([]),
  /** Groups of lines, each with the lines on which a route stops its shunting. Any route stops it elsewhere. */
  shunting: z
    .array(z.strictObject({ lines, stoppedBy: lines }))
    .max(MAX_LINES)
    .default([]),
});

export type Layout = z.infer<typeof layoutShape>;
export type Direction = Layout["directions"][number];
export type CabinNumber = Direction["cabin"];
export type Points = Layout["cabins"][0]["points"][number];
