import type { Instant } from "../../../core/drill/state.js";
import type { Services } from "../../conversation/context.js";
import { changeLedger, parseLedgerId } from "../../conversation/ledgers.js";
import type { Profile } from "../../store/documents.js";
import { hostOf } from "../permissions/owners.js";
import type { Steps } from "./unused.js";

/** Settings stay. The name goes with the last result, and a breach stops counting among the weakest rules. */
function withoutOld(profile: Profile, before: Instant): Profile | undefined {
  const { results = [], name: _name, handle: _handle, weakness: counted, quiz: _quiz, ...settings } = profile;
  const kept = results.filter(({ endedAt }) => endedAt >= before);
  if (kept.length === results.length) return profile;
  if (kept.length === 0) return Object.keys(settings).length > 0 ? settings : undefined;
  const weakness = { ...counted };
  for (const rule of results.flatMap(({ endedAt, breaches }) => (endedAt < before ? breaches : []))) {
    const count = (weakness[rule] ?? 0) - 1;
    if (count > 0) weakness[rule] = count;
    else delete weakness[rule];
  }
  return { ...profile, results: kept, weakness };
}

async function expireRoom(services: Services, room: string): Promise<void> {
  const { store } = services;
  const record = (await store.rooms.get(room)) ?? {};
  // The host is known by the room's first drill, which is about to go.
  const host = await hostOf(services, record);
  const gone = new Set<string>();
  for (const person of record.people ?? []) if (!(await store.people.get(person))?.results?.length) gone.add(person);
  if (gone.size === 0 && host === record.host) return;
  await store.rooms.amend(room, (latest) => ({
    ...latest,
    host: latest.host ?? host,
    people: latest.people?.filter((person) => !gone.has(person)),
  }));
}

const expireDrill = ({ store, drills }: Services, id: string, before: Instant) =>
  drills.eraseIf(id, async () =>
    (await store.drills.history(id)).every((event) => !("instant" in event) || event.instant < before),
  );

/** Erases what nobody has touched since `before`. One unreadable document does not keep the others. */
export async function* expireAll(services: Services, before: Instant): Steps {
  const { store, log } = services;
  const step = (work: Promise<unknown>) =>
    work.then(
      () => {},
      (error: unknown) => log.error({ err: error }, "An old document could not be erased; the others go on"),
    );
  for await (const { id, data } of store.people.scan()) {
    if (withoutOld(data, before) !== data) await step(store.people.amend(id, (latest) => withoutOld(latest, before)));
    yield;
  }
  for await (const { id } of store.rooms.scan()) yield await step(expireRoom(services, id));
  for await (const id of store.drills.ids()) yield await step(expireDrill(services, id, before));
  for await (const { id } of store.ledgers.scan()) {
    const { kind, key } = parseLedgerId(services, id);
    if (!kind?.expire) continue;
    const expired = changeLedger(services, kind, key, async (latest) => {
      const state = latest === undefined ? undefined : await kind.expire?.(latest, before, services);
      return state === latest && state !== undefined ? undefined : { state };
    });
    yield await step(expired);
  }
  store.leftovers.expire(before);
}
