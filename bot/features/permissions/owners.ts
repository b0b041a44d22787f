// Whom a room and the things in it belong to.
import type { Person } from "../../../core/drill/state.js";
import type { Context, Services } from "../../conversation/context.js";
import type { Result, RoomRecord } from "../../store/documents.js";
import { type ClassUpload, classmate, instructs, type TrainingClass } from "../class/class.js";
import { classesOf } from "../class/ledger.js";
import { isShared } from "../class/marks.js";

export async function instructorOf({ store }: Services, drill: string | undefined): Promise<Person | undefined> {
  const [first] = drill === undefined ? [] : await store.drills.history(drill);
  return first?.type === "started" ? { id: first.by.id, name: first.by.name } : undefined;
}

/** Whoever last set the room's language or time zone, or else first instructed in it. */
export async function hostOf(services: Services, record: RoomRecord): Promise<Person | undefined> {
  return record.host ?? instructorOf(services, record.drills?.[0]);
}

export const personOf = ({ sender: { id, name } }: Context): Person => ({ id, name });

/** Keeps the first to upload or schedule in a room from losing it to the first to start a drill there. */
export async function settleHost(context: Context): Promise<void> {
  if (context.received.record.host) return;
  const host = (await hostOf(context.services, context.received.record)) ?? personOf(context);
  await context.saveRoom((record) => ({ ...record, host }));
}

/** What belongs to nobody is anyone's. */
export async function isOwnerOrAdmin(context: Context, owner: Person | undefined): Promise<boolean> {
  return !owner || owner.id === context.sender.id || context.room.private || context.isAdmin();
}

/** A file whose uploader is not on record is the host's. */
export async function uploadOwner({ services, received: { record } }: Context, name: string) {
  if (!Object.hasOwn(record.uploads ?? {}, name)) return undefined;
  return Object.hasOwn(record.uploadOwners ?? {}, name) ? record.uploadOwners?.[name] : hostOf(services, record);
}

export const mayChangeClassUpload = ({ sender }: Context, group: TrainingClass, { owner }: ClassUpload): boolean =>
  owner === sender.id || group.owner === sender.id;

/** Tells which results the sender may read: their own, their drills', their classes', and as an admin this room's. */
export async function resultReader(context: Context): Promise<(person: string, result: Result) => Promise<boolean>> {
  const { sender, services, received } = context;
  const { drills = [], people = [] } = received.record;
  const classes = (await classesOf(context)).filter((group) => instructs(group, sender.id));
  let admin: Promise<boolean> | undefined;
  return async (person, result) => {
    const isSharedWith = (group: TrainingClass) => {
      const member = classmate(group, person);
      return member && isShared(member, result);
    };
    if (person === sender.id || classes.some(isSharedWith)) return true;
    if ((result.instructor ?? (await instructorOf(services, result.drill))?.id) === sender.id) return true;
    if (!drills.includes(result.drill) || !people.includes(person)) return false;
    admin ??= context.isAdmin();
    return admin;
  };
}
