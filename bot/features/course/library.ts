import type { Railway } from "../../../core/drill/railway.js";
import { fold } from "../../../core/text.js";
import { type Scenario, scenarioSchema } from "../../conversation/catalogue/scenario.js";
import type { Context } from "../../conversation/context.js";
import { UPLOADED } from "../../conversation/drills.js";
import type { Completion } from "../../conversation/port.js";
import { squash } from "../../language/commands/vocabulary.js";
import { uploadsOpenTo } from "../class/uploads.js";

/** Something that `/drill` can start: a drill file, or free practice on a railway. */
export interface Playable {
  readonly name: string;
  readonly railway: Railway;
  /** How a setup names the railway. */
  readonly reference: string;
  readonly scenario?: Scenario;
  /** The id of the instructor's file, where it is one. */
  readonly upload?: string;
}

/** An uploaded drill keeps to the railway that it was checked against, whatever is uploaded later. */
export interface UploadedDrill {
  readonly reference: string;
  readonly file: unknown;
}

export const playableNames = async (context: Context): Promise<string[]> => [
  ...new Set([
    ...context.catalogue.course().map(({ id }) => id),
    ...context.catalogue.railwayIds(),
    ...(await uploadsOpenTo(context)).map(([name]) => name),
  ]),
];

export async function completeDrillName(param: string, typed: string, context: Context): Promise<Completion[]> {
  const titles = new Map(context.catalogue.course().map(({ id, title }) => [id, title[context.speaker.language]]));
  return (param === "name" ? await playableNames(context) : [])
    .map((value) => ({ value, label: titles.has(value) ? `${value} · ${titles.get(value)}` : value }))
    .filter(({ label }) => fold(label).includes(fold(typed)));
}

/** Finds a drill by its name, its title or its number in the course. */
export async function findPlayable(context: Context, typed: string): Promise<Playable | undefined> {
  const { catalogue, services } = context;
  const isTyped = (name: string) => squash(name) === squash(typed);
  const open = async (name: string, reference: string, scenario?: Scenario) => {
    const railway = await services.drills.railway(reference);
    return railway && { name, reference, railway, ...(scenario && { scenario }) };
  };

  const railwayId = catalogue.railwayIds().find(isTyped);
  if (railwayId) return open(railwayId, railwayId);
  const [name, uploadId] = (await uploadsOpenTo(context)).find(([own]) => isTyped(own)) ?? [];
  if (name && uploadId) {
    const upload = await services.store.uploads.get(uploadId);
    const drill = upload?.kind === "drill" ? (upload.content as UploadedDrill) : undefined;
    const playable = await open(
      name,
      drill?.reference ?? UPLOADED + uploadId,
      drill && scenarioSchema.parse(drill.file),
    );
    return playable && { ...playable, upload: uploadId };
  }
  const scenario = catalogue
    .course()
    .find(({ id, title }, index) => [id, ...Object.values(title)].some(isTyped) || typed === String(index + 1));
  return scenario && open(scenario.id, scenario.railway, scenario);
}
