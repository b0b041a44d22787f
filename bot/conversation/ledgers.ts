// A ledger is what a feature keeps outside any drill: its state, next deadline and messages, saved in one write.
import type { Instant } from "../../core/drill/state.js";
import { type Language, languageOfLocale } from "../formats/languages.js";
import type { Delivery } from "../store/port.js";
import type { Answer } from "./command.js";
import type { LedgerChange, LedgerKind, Services } from "./context.js";
import { Composer } from "./replies/composer.js";

const RETRY_AFTER = 15_000;
const LEDGERS_AT_ONCE = 8;

const idOf = ({ name }: LedgerKind, key: string) => `${name}:${key}`;

export function parseLedgerId({ hooks }: Services, id: string): { kind: LedgerKind | undefined; key: string } {
  const colon = id.indexOf(":");
  return { kind: hooks.ledgers.find(({ name }) => name === id.slice(0, colon)), key: id.slice(colon + 1) };
}

export const readLedger = <State>({ store }: Services, kind: LedgerKind<State>, key: string) =>
  store.ledgers.get(idOf(kind, key)) as Promise<State | undefined>;

/** Whether a chat message that the platform delivers again was saved as a change's `cause`. */
export const wasApplied = async ({ store }: Services, kind: LedgerKind, key: string, cause: string | undefined) =>
  cause !== undefined && (await store.ledgers.hasApplied(idOf(kind, key), cause));

/** Changes one ledger at a time; `decide` gives nothing to leave it as it is. Resolves with the deliveries' ids. */
export function changeLedger<State>(
  { store }: Services,
  kind: LedgerKind<State>,
  key: string,
  decide: (state: State | undefined) => LedgerChange<State> | undefined | Promise<LedgerChange<State> | undefined>,
): Promise<string[]> {
  return store.ledgers.change(idOf(kind, key), async (before) => {
    const change = await decide(before as State | undefined);
    if (!change) return undefined;
    const dueAt = change.state === undefined ? undefined : kind.dueAt?.(change.state);
    return { ...change, dueAt, deliveries: change.deliveries ?? [] };
  });
}

/** A message that answers nobody. It is in `language` if given, else the room's, else `fallback`. */
export async function letterTo(
  services: Services,
  room: string,
  answer: Answer,
  { language, fallback }: { language?: Language | undefined; fallback?: string | undefined } = {},
): Promise<Delivery> {
  const chosen = language ?? (await services.store.rooms.get(room))?.language ?? languageOfLocale(fallback) ?? "en";
  const composer = new Composer(services, room, chosen, undefined);
  const message = composer.reply({ ...answer, suggestions: [] });
  // It may be read days later, so its buttons are for anyone and never stale.
  const buttons = (answer.suggestions ?? []).flatMap(({ label, action }) => {
    const row = composer.rowFor(action);
    const { verb: _, ...args } = action;
    return row ? [[composer.button(label ?? { action }, row, args, {})]] : [];
  });
  return { room, message: { ...message, buttons: buttons.slice(0, 5) } };
}

/** Carries a room's ledgers over to its new id. */
export async function moveLedgers(services: Services, from: string, to: string): Promise<void> {
  for (const kind of services.hooks.ledgers.filter(({ perRoom }) => perRoom)) {
    const state = await readLedger(services, kind, from);
    if (state === undefined) continue;
    await changeLedger(services, kind, to, (newer) => (newer === undefined ? { state } : undefined));
    await changeLedger(services, kind, from, () => ({ state: undefined }));
  }
}

/** Acts on the ledgers whose deadlines have come. */
export class LedgerSweeper {
  /** When each ledger that is being swept, or that failed, may be tried again. */
  readonly #busyUntil = new Map<string, Instant>();
  #stopped = false;

  constructor(
    private readonly services: Services,
    private readonly inRoom: (room: string, job: () => Promise<unknown>) => Promise<unknown>,
  ) {}

  async sweep(): Promise<void> {
    const { store, now } = this.services;
    const due = store.ledgers.due(now()).filter(({ id }) => (this.#busyUntil.get(id) ?? 0) <= now());
    for (const { id } of due) this.#busyUntil.set(id, Number.POSITIVE_INFINITY);
    const waiting = due.values();
    const work = async () => {
      for (const { id } of waiting) if (!this.#stopped) await this.#sweepOne(id);
    };
    await Promise.all(Array.from({ length: Math.min(due.length, LEDGERS_AT_ONCE) }, work));
  }

  /** What is still due stays stored for the next start. */
  stop(): void {
    this.#stopped = true;
  }

  async #sweepOne(id: string): Promise<void> {
    const { services } = this;
    try {
      const { kind, key } = parseLedgerId(services, id);
      if (!kind) throw new Error(`No feature keeps the ledger "${id}".`);
      const act = () =>
        changeLedger(services, kind, key, async (state) => {
          // A command may have moved the deadline since it was listed.
          const isDue = state !== undefined && (kind.dueAt?.(state) ?? Number.POSITIVE_INFINITY) <= services.now();
          return (isDue && (await kind.whenDue?.(state, key, services))) || { state };
        });
      await (kind.perRoom ? this.inRoom(key, act) : act());
      this.#busyUntil.delete(id);
    } catch (error) {
      services.log.error({ err: error, ledger: id }, "A deadline could not be acted on; the others go on");
      this.#busyUntil.set(id, services.now() + RETRY_AFTER);
    }
  }
}
