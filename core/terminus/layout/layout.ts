import { z } from "zod";
import { fold } from "../../text.js";

const id = z.string().regex(/^[a-z][a-z0-9-]{0,23}$/);
const name = z.string().trim().min(1).max(40);
const platform = z.int().min(1).max(12);
const regionId = z.string().regex(/^\d{1,2}(\.\d)?$/);
const semaphoreName = z.string().regex(/^[A-Z]{1,3}-[A-Za-z0-9]{1,4}$/);
const semaphores = z
  .array(z.strictObject({ name: semaphoreName, region: regionId }))
  .max(6)
  .default([]);

/** A cell of the picture, which has two columns. */
const cell = { at: z.tuple([z.int().min(0).max(15), z.int().min(0).max(1)]), wide: z.boolean().default(false) };

const shape = z.strictObject({
  working: z.literal("terminus"),
  id,
  name,
  platforms: z.array(platform).min(1).max(6),
  /** How long a train that has arrived keeps its platform line. */
  platformMinutes: z.int().min(1).max(60),
  regions: z
    .array(
      z.strictObject({
        id: regionId,
        minutes: z.int().min(1).max(10),
        ...cell,
        rows: z.int().min(1).max(5).default(1),
      }),
    )
    .min(1)
    .max(12),
  places: z
    .array(z.strictObject({ id, name, aliases: z.array(name).max(8).default([]) }))
    .min(1)
    .max(16),
  signalLines: z
    .array(
      z.strictObject({ name: z.string().regex(/^[A-Z]{1,3}$/), ...cell, departures: semaphores, arrivals: semaphores }),
    )
    .min(1)
    .max(8),
  routes: z
    .array(
      z.strictObject({
        from: z.union([platform, id]),
        to: z.union([platform, id]),
        by: z.array(semaphoreName).min(1).max(8),
        trains: z
          .array(z.union([z.int().min(1).max(99_999), z.string().regex(/^[A-Za-z0-9]{1,5}$/)]).transform(String))
          .max(60)
          .default([]),
        engine: z.boolean().default(false),
      }),
    )
    .min(1)
    .max(100),
});

export type Terminus = z.infer<typeof shape>;
export type Route = Terminus["routes"][number];

/** A place's id, or a platform line. */
export type End = Route["from"];

export interface Semaphore {
  readonly id: string;
  readonly name: string;
  /** The danger region that it leads into. */
  readonly region: string;
  readonly post: string;
  readonly departure: boolean;
}

export const semaphoresOf = ({ signalLines }: Terminus): Semaphore[] =>
  signalLines.flatMap(({ name: post, departures, arrivals }) =>
    [...departures, ...arrivals].map((one, index) => ({
      ...one,
      id: fold(one.name),
      post: fold(post),
      departure: index < departures.length,
    })),
  );

export const terminusSchema = shape.superRefine((terminus, context) => {
  const reject = (path: (string | number)[], message: string) => context.addIssue({ code: "custom", path, message });
  const unique = (field: string, ids: readonly (string | number)[]) => {
    const twice = ids.find((one, index) => ids.indexOf(one) < index);
    if (twice !== undefined) reject([field], `unique: ${twice}`);
  };
  const oneOf = (path: (string | number)[], value: End, known: readonly End[]) => {
    if (!known.includes(value)) reject(path, known.join(" | "));
  };
  const all = semaphoresOf(terminus);
  const regions = terminus.regions.map((region) => region.id);
  const ends = [...terminus.platforms, ...terminus.places.map((place) => place.id)];
  const names = all.map((one) => one.name);
  unique("regions", regions);
  unique("places", ends);
  unique("signalLines", [...all.map((one) => one.id), ...terminus.signalLines.map((line) => line.name)]);
  terminus.signalLines.forEach((line, index) => {
    for (const side of ["departures", "arrivals"] as const) {
      for (const [at, { region }] of line[side].entries()) {
        oneOf(["signalLines", index, side, at, "region"], region, regions);
      }
    }
  });
  terminus.routes.forEach(({ from, to, by }, index) => {
    oneOf(["routes", index, "from"], from, ends);
    const elsewhere = ends.filter((end) => (typeof from === "number" ? typeof end !== "number" : end !== from));
    oneOf(["routes", index, "to"], to, elsewhere);
    for (const [at, semaphore] of by.entries()) oneOf(["routes", index, "by", at], semaphore, names);
  });
});
