import type { LedgerKind } from "../../conversation/context.js";
import type { Delivery } from "../../store/port.js";
import { dueAtOf, type Entry, inOrder, type Schedule } from "./entry.js";
import { advance } from "./starting.js";

const entriesOf = ({ entries }: Schedule, person: string) => entries.filter(({ by }) => by.id === person);

export const scheduleLedger: LedgerKind<Schedule> = {
  name: "schedule",
  perRoom: true,
  dueAt: ({ entries }) => (entries.length > 0 ? Math.min(...entries.map(dueAtOf)) : undefined),
  async whenDue(schedule, room, services) {
    const entries: Entry[] = [];
    const deliveries: Delivery[] = [];
    for (const entry of schedule.entries) {
      const step = dueAtOf(entry) <= services.now() ? await advance(services, room, entry) : { entry, deliveries: [] };
      if (step.entry) entries.push(step.entry);
      deliveries.push(...step.deliveries);
    }
    return { state: { ...schedule, entries: inOrder(entries) }, deliveries };
  },
  forget(schedule, person) {
    const own = entriesOf(schedule, person);
    return own.length > 0 ? { ...schedule, entries: schedule.entries.filter((it) => !own.includes(it)) } : schedule;
  },
  about: (schedule, person) => (entriesOf(schedule, person).length > 0 ? entriesOf(schedule, person) : undefined),
};

/** The entry whose number was typed, or the only one where none was. */
export function entryNumbered(schedule: Schedule | undefined, typed: unknown): Entry | undefined {
  const { entries = [] } = schedule ?? {};
  if (typed === undefined) return entries.length === 1 ? entries[0] : undefined;
  return entries.find(({ number }) => String(number) === String(typed).replace(/^#|\.$/g, ""));
}
