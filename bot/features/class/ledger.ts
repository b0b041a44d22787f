import type { Instant } from "../../../core/drill/state.js";
import type { Context, LedgerChange, LedgerKind, Services } from "../../conversation/context.js";
import { changeLedger, readLedger } from "../../conversation/ledgers.js";
import { classmate, instructorsOf, type TrainingClass, without } from "./class.js";
import { meetDeadlines, nextDeadline } from "./letters.js";
import { standingsOf } from "./marks.js";

/** A class ends once nobody has joined it, drilled or had homework due for the whole retention time. */
async function expire(group: TrainingClass, before: Instant, services: Services) {
  const homework = group.homework.filter(({ due }) => due >= before);
  const isAlive =
    homework.length > 0 ||
    group.members.some(({ joinedAt }) => joinedAt >= before) ||
    (await standingsOf(services, group)).some(({ results }) => results.some(({ endedAt }) => endedAt >= before));
  if (!isAlive) return undefined;
  return homework.length === group.homework.length ? group : { ...group, homework };
}

export const classLedger: LedgerKind<TrainingClass> = {
  name: "class",
  dueAt: nextDeadline,
  whenDue: (group, _id, services) => meetDeadlines(services, group),
  forget: without,
  expire,
  about(group, person) {
    const member = classmate(group, person);
    const instructors = instructorsOf(group).map(({ name }) => name);
    return member && { name: group.name, instructors, member, homework: group.homework };
  },
};

/** The classes that the sender is in. The last is their present one. */
export async function classesOf({ services, profile, sender }: Context): Promise<TrainingClass[]> {
  const listed = await Promise.all((profile.classes ?? []).map((id) => readLedger(services, classLedger, id)));
  return listed.filter((group) => group !== undefined).filter((group) => classmate(group, sender.id));
}

export const presentClass = async (context: Context): Promise<TrainingClass | undefined> =>
  (await classesOf(context)).at(-1);

/** Changes a class, unless it has been closed meanwhile. */
export const changeClass = (
  { services }: Context,
  { id }: TrainingClass,
  decide: (
    group: TrainingClass,
  ) => LedgerChange<TrainingClass> | undefined | Promise<LedgerChange<TrainingClass> | undefined>,
): Promise<unknown> => changeLedger(services, classLedger, id, (group) => group && decide(group));

/** Reminders go to a member's private chat from the time when they first use one. */
export async function notePrivateRoom({ room, profile, saveProfile }: Context): Promise<void> {
  if (!room.private || !profile.classes?.length || profile.privateRoom === room.id) return;
  await saveProfile((latest) => ({ ...latest, privateRoom: room.id }));
}
