// A room's shift log: its open notes, and the handovers that are made with no drill.
import { createHash, randomBytes } from "node:crypto";
import { type Carried, REMIND_MINUTES } from "../../../core/drill/log.js";
import type { Handover, Instant, Member, Person } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Time } from "../../../core/time.js";
import type { Context, LedgerKind, Services } from "../../conversation/context.js";
import { changeLedger, letterTo, readLedger, wasApplied } from "../../conversation/ledgers.js";
import { ANSWERS } from "./news.js";

export interface Note extends Carried {
  readonly by: Person;
  readonly instant: Instant;
  /** Where it was written in a drill. A `lesson` is a drill from a file, whose notes end with it. */
  readonly place?: {
    readonly drill: string;
    readonly railway: string;
    readonly name: string;
    readonly posts: readonly string[];
    readonly at: Time;
    readonly lesson: boolean;
  };
}

export interface Offer {
  readonly from: Member;
  readonly to: Handover["to"];
  readonly instant: Instant;
  readonly reminded?: boolean;
}

export type Entry = { readonly instant: Instant; readonly by: Person } & (
  | ({ readonly type: "noted" } & Carried)
  | ({ readonly type: "resolved"; readonly remark?: string | undefined } & Carried)
  | {
      readonly type: "handover";
      readonly from: Person;
      readonly to: Handover["to"];
      readonly result: "accepted" | "disputed" | "withdrawn";
      readonly reason?: string | undefined;
      readonly notes: readonly Carried[];
    }
);

export interface ShiftLog {
  /** Names its pages, which stay where they are when the room changes its id. */
  readonly id: string;
  readonly pages: number;
  readonly recent: readonly Entry[];
  readonly notesMade: number;
  readonly open: readonly Note[];
  readonly offers: readonly Offer[];
  /** Those who wrote in it last, for telling whom a name means. */
  readonly people: readonly (Person & { readonly seen: Instant })[];
}

const EMPTY: ShiftLog = { id: "", pages: 0, recent: [], notesMade: 0, open: [], offers: [], people: [] };
const PAGE = 50;
const MAX_PEOPLE = 100;

const remindAt = ({ instant, reminded }: Offer) =>
  reminded ? Number.POSITIVE_INFINITY : instant + REMIND_MINUTES * 60_000;

const concerns = (entry: Entry, person: string) =>
  entry.by.id === person || (entry.type === "handover" && entry.from.id === person);

const unlessEmpty = <T>(list: readonly T[]) => (list.length > 0 ? list : undefined);

const logKind: LedgerKind<ShiftLog> = {
  name: "shift-log",
  perRoom: true,
  dueAt: ({ offers }) => (offers.every(({ reminded }) => reminded) ? undefined : Math.min(...offers.map(remindAt))),
  async whenDue(log, room, services) {
    const due = log.offers.filter((offer) => remindAt(offer) <= services.now());
    const commands = { takeover: command({ verb: "takeover" }), dispute: command({ verb: "dispute" }) };
    const lines = due.map(({ from, to }) => phrase("handover-reminder", { from: from.name, to: to.name, ...commands }));
    return {
      state: {
        ...log,
        offers: log.offers.map((offer) => (due.includes(offer) ? { ...offer, reminded: true } : offer)),
      },
      deliveries: [
        await letterTo(services, room, { lines, suggestions: ANSWERS }, { fallback: due[0]?.from.language }),
      ],
    };
  },
  // What someone signed belongs to the room, as a drill's handovers do.
  forget: (log, person) =>
    log.people.some(({ id }) => id === person) ? { ...log, people: log.people.filter(({ id }) => id !== person) } : log,
  expire(log, before) {
    const isKept = ({ instant }: { instant: Instant }) => instant >= before;
    const kept = {
      recent: log.recent.filter(isKept),
      open: log.open.filter(isKept),
      offers: log.offers.filter(isKept),
      people: log.people.filter(({ seen }) => seen >= before),
    };
    const isSame = (Object.keys(kept) as (keyof typeof kept)[]).every((key) => kept[key].length === log[key].length);
    return isSame ? log : { ...log, ...kept };
  },
  about({ recent, open }, person) {
    const inDrills = open.filter(({ by, place }) => place && by.id === person);
    return unlessEmpty([...recent.filter((entry) => concerns(entry, person)), ...inDrills]);
  },
};

/** Older entries, set aside so that the cost of a note does not grow with the log. */
const pageKind: LedgerKind<readonly Entry[]> = {
  name: "shift-page",
  expire: (page, before) =>
    page.every(({ instant }) => instant >= before)
      ? page
      : unlessEmpty(page.filter(({ instant }) => instant >= before)),
  about: (page, person) => unlessEmpty(page.filter((entry) => concerns(entry, person))),
};

export const shiftLedgers = [logKind, pageKind] as readonly LedgerKind[];

export const readLog = async (services: Services, room: string): Promise<ShiftLog> =>
  (await readLedger(services, logKind, room)) ?? EMPTY;

/** Every entry, the oldest first. */
export async function readEntries(services: Services, { id, pages, recent }: ShiftLog): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (let page = 0; page < pages; page++)
    entries.push(...((await readLedger(services, pageKind, `${id}/${page}`)) ?? []));
  return [...entries, ...recent];
}

export const signatureOf = ({ id, name, handle }: Person): Person => ({ id, name, ...(handle && { handle }) });

/** One message may take several steps in the log, such as a note and then a handover. */
const causeOf = ({ received: { id } }: Context, step: string) =>
  id && `${id}/${createHash("sha256").update(step).digest("base64url").slice(0, 6)}`;

/** Whether this very message has taken the step before, and is being delivered again. */
export const isRepeat = (context: Context, step: string): Promise<boolean> =>
  wasApplied(context.services, logKind, context.room.id, causeOf(context, step));

export async function changeLog(context: Context, step: string, change: (log: ShiftLog) => ShiftLog): Promise<void> {
  const { services, room, sender, now } = context;
  await changeLedger(services, logKind, room.id, async (before = { ...EMPTY, id: randomBytes(9).toString("hex") }) => {
    const others = before.people.filter(({ id }) => id !== sender.id);
    let log = change({ ...before, people: [...others, { ...signatureOf(sender), seen: now }].slice(-MAX_PEOPLE) });
    if (log.recent.length >= 2 * PAGE) {
      // The page is written first. After a crash in between, it is only written again.
      const page = log.recent.slice(0, PAGE);
      await changeLedger(services, pageKind, `${log.id}/${log.pages}`, () => ({ state: page }));
      log = { ...log, pages: log.pages + 1, recent: log.recent.slice(PAGE) };
    }
    return { state: log, cause: causeOf(context, step) };
  });
}
