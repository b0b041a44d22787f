import type { Context } from "../../conversation/context.js";
import { squash } from "../../language/commands/vocabulary.js";
import { CLASS_LIMITS, type ClassUpload, instructs, type TrainingClass } from "./class.js";
import { changeClass, classesOf, presentClass } from "./ledger.js";

/** Names and their uploads. Those of the sender's classes come first, so that no room's file stands in for them. */
export async function uploadsOpenTo(context: Context): Promise<(readonly [string, string])[]> {
  const ofClasses = (await classesOf(context)).toReversed().flatMap(({ uploads }) => uploads);
  return [
    ...ofClasses.flatMap(({ name, upload }) => (upload ? [[name, upload] as const] : [])),
    ...Object.entries(context.received.record.uploads ?? {}),
  ];
}

export const uploadIn = ({ uploads }: TrainingClass, name: string): ClassUpload | undefined =>
  uploads.find((own) => squash(own.name) === squash(name) && own.upload !== undefined);

/** The class that gets the sender's uploads: their present one, if they instruct it. */
export async function instructedClass(context: Context): Promise<TrainingClass | undefined> {
  const group = await presentClass(context);
  return group && instructs(group, context.sender.id) ? group : undefined;
}

export const hasRoomFor = (group: TrainingClass, name: string): boolean =>
  group.uploads.filter((own) => own.upload !== undefined && own.name !== name).length < CLASS_LIMITS.uploads;

export function withUpload(group: TrainingClass, name: string, upload: string, owner: string): TrainingClass {
  const earlier = group.uploads.find((own) => own.name === name)?.versions ?? [];
  const kept = { name, owner, upload, versions: [...new Set([...earlier, upload])] };
  return { ...group, uploads: [...group.uploads.filter((own) => own.name !== name), kept] };
}

/** Its results stay in the table. Homework on it goes, since nobody could do it. */
export const withdrawUpload = (context: Context, group: TrainingClass, name: string): Promise<unknown> =>
  changeClass(context, group, (latest) => ({
    state: {
      ...latest,
      uploads: latest.uploads.map((own) => (own.name === name ? { ...own, upload: undefined } : own)),
      homework: latest.homework.filter((homework) => homework.name !== name),
    },
  }));
