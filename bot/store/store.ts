import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { Instant } from "../../core/drill/state.js";
import { asStoreError, PRIVATE_FOLDER, readIfPresent, replaceFile, syncFolder } from "./disk.js";
import type { Inbox, Invitation, Profile, RoomRecord, Upload } from "./documents.js";
import { StoredDrills } from "./drills.js";
import { Folder } from "./folder.js";
import { makeDocument, parseDocument } from "./format.js";
import { AGENDA, FOLDERS, MARKER, SPARE, type StoreLog, type StoreSettings } from "./layout.js";
import { StoredLedgers } from "./ledgers.js";
import { leftoversIn } from "./leftovers.js";
import { DataInUse, lockDirectory } from "./lock.js";
import type { StoredOutbox } from "./outbox.js";
import type { Store } from "./port.js";
import { Post } from "./post.js";
import { applyStagedRestore, hasStagedRestore } from "./restore.js";
import type { Agenda } from "./timed.js";

export interface DiskStore extends Store {
  readonly outbox: StoredOutbox;
}

export interface StoreOptions {
  readonly log?: StoreLog;
  readonly now?: () => Instant;
}

const SILENT: StoreLog = { warn() {}, error() {} };

/** Opens a data directory, or makes one. It rejects with a `StoreError`. */
export async function openStore(directory: string, options: StoreOptions = {}): Promise<DiskStore> {
  const { log = SILENT, now = () => Date.now() } = options;
  let unlock: (() => void) | undefined;
  try {
    // Refuses a later format before anything is touched.
    hasMarker(directory);
    mkdirSync(directory, { recursive: true, mode: PRIVATE_FOLDER });
    unlock = await lockDirectory(directory);
    if (hasStagedRestore(directory)) await applyStagedRestore(directory, now());
    for (const folder of FOLDERS.flatMap((name) => [name, join(SPARE, name)])) {
      mkdirSync(join(directory, folder), { recursive: true, mode: PRIVATE_FOLDER });
    }
    // Raising the marker keeps an earlier release from opening data that it would only half understand.
    const marker = makeDocument({ id: "semafor", data: {} });
    if (readIfPresent(join(directory, MARKER)) !== marker) await replaceFile(join(directory, MARKER), marker);
    return await assemble({ directory, log, now }, unlock);
  } catch (error) {
    unlock?.();
    throw asStoreError(error, directory);
  }
}

/** Throws if a later release has marked the directory as its own. */
export const hasMarker = (directory: string): boolean => readDocument(join(directory, MARKER)) !== undefined;

/** Whether a running bot holds the directory. */
export async function isInUse(directory: string): Promise<boolean> {
  if (!existsSync(directory)) return false;
  try {
    (await lockDirectory(directory))();
    return false;
  } catch (error) {
    if (error instanceof DataInUse) return true;
    throw asStoreError(error, directory);
  }
}

const readDocument = <Data>(path: string): Data | undefined =>
  parseDocument<Data>(readIfPresent(path) ?? "", path)?.data;

async function assemble(settings: StoreSettings, unlock: () => void): Promise<DiskStore> {
  const agendaPath = join(settings.directory, AGENDA);
  const agenda = readDocument<Agenda & { readonly ledgers?: Agenda }>(agendaPath);
  if (agenda) {
    // It is out of date from the first command on, so a crash must not find it.
    rmSync(agendaPath);
    await syncFolder(settings.directory);
  }
  const post = new Post(settings);
  const [drills, ledgers] = [new StoredDrills(settings, post), new StoredLedgers(settings, post)];
  await drills.resume(agenda);
  await ledgers.resume(agenda?.ledgers);
  const collections = {
    inbox: new Folder<Inbox>(settings, "inbox", 10),
    rooms: new Folder<RoomRecord>(settings, "rooms", 10_000),
    people: new Folder<Profile>(settings, "people", 10_000),
    uploads: new Folder<Upload>(settings, "uploads", 50),
    invitations: new Folder<Invitation>(settings, "invitations", 100),
  };

  async function close(): Promise<void> {
    try {
      await post.stopSending();
      const data = { ledgers: await ledgers.close(), ...(await drills.close()) };
      await post.receipts.close();
      await replaceFile(agendaPath, makeDocument({ id: "agenda", data }));
    } catch (error) {
      settings.log.warn({ err: error }, "The agenda could not be saved, so the next start will read every drill");
    }
    await Promise.all(Object.values(collections).map((collection) => collection.close()));
    unlock();
  }

  let closing: Promise<void> | undefined;
  return {
    ...collections,
    drills,
    ledgers,
    leftovers: leftoversIn(settings),
    outbox: post.outbox,
    close: () => (closing ??= close()),
  };
}
