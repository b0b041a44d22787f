import { type Action, phrase, type Value } from "../../../core/phrase.js";
import type { Catalogue } from "../../conversation/catalogue/catalogue.js";
import type { Services } from "../../conversation/context.js";
import type { Language } from "../../formats/languages.js";
import type { Result } from "../../store/documents.js";
import { type Classmate, type Homework, type TrainingClass, traineesOf } from "./class.js";

/** A trainee, with the results that their instructors may see. */
export interface Standing {
  readonly member: Classmate;
  readonly results: readonly Result[];
}

/** An instructor's own results are not the class's. */
export const isShared = (member: Classmate, { endedAt }: Result): boolean =>
  !member.instructs && (member.sharesEarlier === true || endedAt >= member.joinedAt);

export async function standingOf({ store }: Services, member: Classmate): Promise<Standing> {
  const profile = (await store.people.get(member.id)) ?? {};
  return { member, results: (profile.results ?? []).filter((result) => isShared(member, result)) };
}

export const standingsOf = (services: Services, group: TrainingClass): Promise<Standing[]> =>
  Promise.all(traineesOf(group).map((member) => standingOf(services, member)));

/** Anyone can upload an easy drill under the name of the class's own, so the file decides and not the name. */
export const isForeign = (group: TrainingClass, { name, upload }: Result): boolean =>
  upload !== undefined && !group.uploads.some((own) => own.name === name && own.versions.includes(upload));

const fulfils = (group: TrainingClass, homework: Homework, result: Result): boolean =>
  result.passed &&
  result.name === homework.name &&
  result.seed === homework.seed &&
  !isForeign(group, result) &&
  (homework.posts?.some((post) => result.posts.includes(post)) ?? true) &&
  (!homework.exam || result.mode === "exam") &&
  (!homework.ownBook || result.book !== "auto");

/** The first result that settles a piece of homework. */
export const handedIn = (group: TrainingClass, homework: Homework, { results }: Standing): Result | undefined =>
  results.find((result) => fulfils(group, homework, result));

export const owedBy = (group: TrainingClass, standing: Standing): Homework[] =>
  group.homework.filter((homework) => !handedIn(group, homework, standing));

/** A course drill's title, or else the name by which it is started. */
export function titleOf(
  catalogue: Catalogue,
  { name, seed }: { readonly name: string; readonly seed?: number | undefined },
  language: Language,
): Value {
  if (seed !== undefined) return phrase("class-seeded", { name, seed });
  return catalogue.course().find(({ id }) => id === name)?.title[language] ?? name;
}

export const homeworkTitle = (catalogue: Catalogue, homework: Homework, language: Language): Value =>
  phrase(homework.exam ? "homework-title-exam" : "homework-title", { title: titleOf(catalogue, homework, language) });

export const startOf = ({ name, exam, seed }: Homework): Action =>
  ({ verb: "drill", name, ...(exam && { mode: "exam" }), manual: true, ...(seed !== undefined && { seed }) }) as Action;
