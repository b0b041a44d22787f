// A person's own record: taking it away, and erasing it.
import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context, type Services } from "../../conversation/context.js";
import { changeLedger, parseLedgerId } from "../../conversation/ledgers.js";
import { flag } from "../../language/commands/params.js";
import type { RoomRecord } from "../../store/documents.js";
import type { Collection } from "../../store/port.js";
import { without } from "../class/class.js";
import { classesOf } from "../class/ledger.js";

const uploadsOf = ({ uploadOwners = {} }: RoomRecord, person: string): string[] =>
  Object.keys(uploadOwners).filter((name) => uploadOwners[name]?.id === person);

const mentions = (record: RoomRecord, person: string): boolean =>
  record.host?.id === person || Boolean(record.people?.includes(person)) || uploadsOf(record, person).length > 0;

/** Gives the names of the files that they had uploaded. */
async function forgetInRooms(rooms: Collection<RoomRecord>, person: string): Promise<string[]> {
  const uploads: string[] = [];
  for await (const { id, data } of rooms.scan()) {
    if (!mentions(data, person)) continue;
    uploads.push(...uploadsOf(data, person));
    await rooms.amend(id, (record) => ({
      ...record,
      host: record.host?.id === person ? undefined : record.host,
      people: record.people?.filter((other) => other !== person),
      uploadOwners: Object.fromEntries(Object.entries(record.uploadOwners ?? {}).filter(([, { id }]) => id !== person)),
    }));
  }
  return uploads;
}

function forgotten(services: Services, id: string, state: unknown, person: string): unknown {
  const { kind } = parseLedgerId(services, id);
  return state !== undefined && kind?.forget ? kind.forget(state, person) : state;
}

/** The profile goes last, so that after a failure the same command finishes the work. */
async function erase(services: Services, person: string): Promise<string[]> {
  const { store } = services;
  for (const copy of store.leftovers.replaced()) {
    for await (const { id } of copy.ledgers.scan()) {
      await copy.ledgers.amend(id, (document) => {
        const state = forgotten(services, id, document.state, person);
        if (state === document.state) return document;
        return state === undefined ? undefined : { ...document, state, letters: [] };
      });
    }
    await forgetInRooms(copy.rooms, person);
    await copy.people.erase(person);
  }
  for await (const { id, data } of store.ledgers.scan()) {
    const { kind, key } = parseLedgerId(services, id);
    if (!kind || forgotten(services, id, data, person) === data) continue;
    await changeLedger(services, kind, key, (latest) => ({ state: forgotten(services, id, latest, person) }));
  }
  const uploads = await forgetInRooms(store.rooms, person);
  await store.people.erase(person);
  return uploads;
}

async function forget(context: Context, sure: boolean | undefined): Promise<Answer> {
  const { services, sender, profile } = context;
  if (!sure) {
    const action = { verb: "forget", sure: true };
    const ending = (await classesOf(context)).filter((group) => !without(group, sender.id));
    const lines: Value[] = [
      phrase("forget-sure", { count: profile.results?.length ?? 0 }),
      ...(ending.length > 0 ? [phrase("forget-closes", { classes: ending.map(({ name }) => name) })] : []),
      phrase("forget-how", { export: command({ verb: "export" }), command: command(action) }),
    ];
    return { lines, suggestions: [{ label: phrase("button-forget"), action }] };
  }
  const uploads = await erase(services, sender.id);
  services.memory.forgetSender(sender.id);
  const days = services.operator.retentionDays;
  return {
    lines: [
      phrase("forget-done"),
      phrase("forget-remains-drills"),
      days ? phrase("forget-remains-for", { days }) : phrase("forget-remains-for-good"),
      ...(uploads.length > 0 ? [phrase("forget-remains-uploads", { names: uploads })] : []),
      phrase("forget-remains-elsewhere"),
    ],
  };
}

const TIMES = /^(endedAt|joinedAt|due|remindAt|at|instant)$/;

async function exportRecord({ services, sender, profile, now }: Context): Promise<Answer> {
  const { store } = services;
  const kept: Record<string, unknown[]> = {};
  for await (const { id, data } of store.ledgers.scan()) {
    const { kind } = parseLedgerId(services, id);
    const about = data === undefined ? undefined : kind?.about?.(data, sender.id);
    if (kind && about !== undefined) kept[kind.name] = [...(kept[kind.name] ?? []), about];
  }
  const rooms = [];
  for await (const { id, data } of store.rooms.scan()) {
    if (!mentions(data, sender.id)) continue;
    rooms.push({ room: id, isHost: data.host?.id === sender.id, uploads: uploadsOf(data, sender.id) });
  }
  const record = { format: 1, at: now, account: sender.id, profile, rooms, ...kept };
  // An instant is far larger than any time of day in a drill.
  const readable = (key: string, value: unknown) =>
    TIMES.test(key) && typeof value === "number" && value > 1e11 ? new Date(value).toISOString() : value;
  const data = new TextEncoder().encode(`${JSON.stringify(record, readable, 2)}\n`);
  return {
    lines: [
      phrase("export-done", {
        count: profile.results?.length ?? 0,
        replay: command({ verb: "replay", format: "csv" }),
      }),
    ],
    files: [{ name: "record.json", kind: "document", data }],
  };
}

export const privacyCommands = [
  botCommand({
    name: "export",
    topic: "settings",
    harmless: true,
    params: {},
    run: (_, context) => exportRecord(context),
  }),
  botCommand({
    name: "forget",
    drastic: () => true,
    topic: "settings",
    params: { sure: flag({ key: "forget-param-sure" }) },
    run: ({ sure }, context) => forget(context, sure),
  }),
];
