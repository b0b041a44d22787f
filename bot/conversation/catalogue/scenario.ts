import { z } from "zod";
import { parseTime } from "../../../core/time.js";

export const MAX_TRAINS_IN_FILE = 300;

const id = z.string().regex(/^[a-z][a-z0-9-]{0,23}$/);

const clockReading = z.string().refine((text) => parseTime(text) !== undefined, { params: { expected: "time" } });

/** One text for every language, or one for each. */
const translated = (max: number) => {
  const text = z.string().trim().min(1).max(max);
  return z.union([
    text.transform((all) => ({ en: all, ro: all, et: all })),
    z.object({ en: text, ro: text, et: text }),
  ]);
};

/** A drill file. Trains and faults are written as the chat commands that an instructor would give. */
export const scenarioSchema = z.strictObject({
  id,
  railway: id,
  /** Its place in the course. */
  order: z.number().default(0),
  title: translated(60),
  briefing: translated(900),
  /** The posts given to whoever starts it. */
  posts: z.array(z.string()).min(1).max(8),
  start: clockReading,
  /** The computer works those posts until then, and hands them over with an error in its summary. */
  takeover: clockReading.optional(),
  /** A train that starts here within this many minutes of `start` is on its line from the outset. */
  standing: z.int().min(0).max(1440).default(60),
  control: z.int().optional(),
  book: z.enum(["auto", "self"]).optional(),
  passMark: z.int().min(0).max(100).default(80),
  /** The rules that it practises. */
  rules: z.array(z.string()).max(60).default([]),
  /** The arguments of `/train`, one train a line. */
  timetable: z.array(z.string().max(300)).min(1).max(MAX_TRAINS_IN_FILE),
  /** Whole commands, such as `fault …` or `delay …`, each with its time. */
  faults: z
    .array(z.strictObject({ at: clockReading, do: z.string().max(300) }))
    .max(60)
    .default([]),
});

export type Scenario = z.infer<typeof scenarioSchema>;
