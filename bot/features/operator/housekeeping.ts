import type { Instant } from "../../../core/drill/state.js";
import type { LedgerKind, Services } from "../../conversation/context.js";
import { changeLedger } from "../../conversation/ledgers.js";
import { Lanes } from "../../lanes.js";
import { DAY_MS, MINUTE_MS } from "../../language/dates.js";
import type { Upload } from "../../store/documents.js";
import { expireAll } from "./retention.js";
import { eraseUnused, type Steps } from "./unused.js";

/** Documents for each tick, so that no alert waits for a large store to be read. */
const STEPS_A_TICK = 100;
/** A file that has just been written may not be listed by its room yet. */
const SETTLED_AFTER = MINUTE_MS;
const KEY = "all";

async function* round(services: Services): Steps {
  const { store, operator } = services;
  const now = services.now();
  if (operator.retentionDays) yield* expireAll(services, now - operator.retentionDays * DAY_MS);
  for await (const { id, data } of store.invitations.scan()) {
    if (data.expires < now) await store.invitations.erase(id);
    yield;
  }
  const settled = new Map<string, Upload>();
  for await (const { id, data } of store.uploads.scan()) {
    if ((data.keptAt ?? 0) <= now - SETTLED_AFTER) settled.set(id, { ...data, content: undefined });
    yield;
  }
  if (settled.size > 0) yield* eraseUnused(services, settled);
}

/** The round under way. A restart begins it again, which does no harm. */
const rounds = new WeakMap<Services, Steps>();

interface Rounds {
  readonly dueAt: Instant;
  /** Something was replaced while a round was under way. */
  readonly again?: boolean;
}

export const housekeepingLedger: LedgerKind<Rounds> = {
  name: "housekeeping",
  dueAt: ({ dueAt }) => dueAt,
  async whenDue({ again }, _key, services) {
    const steps = rounds.get(services) ?? round(services);
    rounds.delete(services);
    for (let step = 0; step < STEPS_A_TICK; step++) {
      if (!(await steps.next()).done) continue;
      const wait = again ? SETTLED_AFTER : services.operator.retentionDays && DAY_MS;
      return { state: wait ? { dueAt: services.now() + wait } : undefined };
    }
    rounds.set(services, steps);
    return { state: { dueAt: services.now() + 1, again } };
  },
};

/** Makes sure of a round of housekeeping no later than `wait` from now. */
export async function planHousekeeping(services: Services, wait: number): Promise<void> {
  const dueAt = services.now() + wait;
  await changeLedger(services, housekeepingLedger, KEY, (planned) => ({
    state: planned && planned.dueAt <= dueAt ? { ...planned, again: wait > 0 } : { dueAt },
  }));
}

const uploadTurns = new Lanes();

/** Runs a change of which files are listed, then removes the files that it gave up unless something still uses them. */
export function changeUploads(services: Services, givenUp: readonly string[], change: () => Promise<void>) {
  return uploadTurns.run(KEY, async () => {
    if (givenUp.length > 0) await planHousekeeping(services, SETTLED_AFTER);
    await change();
    // A station's file waits for the housekeeping, since every drill must be read to know whether it is used.
    const files = new Map<string, Upload>();
    for (const id of givenUp) {
      const upload = await services.store.uploads.get(id);
      if (upload?.kind === "drill") files.set(id, upload);
    }
    if (files.size > 0) for await (const _step of eraseUnused(services, files));
  });
}
