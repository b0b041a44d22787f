import type { Railway } from "../../../core/drill/railway.js";
import { type Scenario, scenarioSchema } from "../../conversation/catalogue/scenario.js";
import type { Context } from "../../conversation/context.js";
import { UPLOADED } from "../../conversation/drills.js";
import { squash } from "../../language/commands/vocabulary.js";

/** Something that `/drill` can start: a drill file, or free practice on a railway. */
export interface Playable {
  readonly name: string;
  readonly railway: Railway;
  /** How a setup names the railway. */
  readonly reference: string;
  readonly scenario?: Scenario;
}

/** An uploaded drill keeps to the railway that it was checked against, whatever is uploaded later. */
export interface UploadedDrill {
  readonly reference: string;
  readonly file: unknown;
}

export const playableNames = ({ catalogue, received }: Context): string[] => [
  ...catalogue.course().map(({ id }) => id),
  ...catalogue.railwayIds(),
  ...Object.keys(received.record.uploads ?? {}),
];

/** Finds a drill by its name, or by its number in the course. */
export async function findPlayable(context: Context, typed: string): Promise<Playable | undefined> {
  const { catalogue, services, received } = context;
  const isTyped = (name: string) => squash(name) === squash(typed);
  const open = async (name: string, reference: string, scenario?: Scenario) => {
    const railway = await services.drills.railway(reference);
    return railway && { name, reference, railway, ...(scenario && { scenario }) };
  };

  const railwayId = catalogue.railwayIds().find(isTyped);
  if (railwayId) return open(railwayId, railwayId);
  const [name, uploadId] = Object.entries(received.record.uploads ?? {}).find(([own]) => isTyped(own)) ?? [];
  if (name && uploadId) {
    const upload = await services.store.uploads.get(uploadId);
    if (upload?.kind !== "drill") return open(name, UPLOADED + uploadId);
    const { reference, file } = upload.content as UploadedDrill;
    return open(name, reference, scenarioSchema.parse(file));
  }
  const scenario = catalogue.course().find(({ id }, index) => isTyped(id) || typed === String(index + 1));
  return scenario && open(scenario.id, scenario.railway, scenario);
}
