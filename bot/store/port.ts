import type { DrillEvent, Instant } from "../../core/drill/state.js";
import type { Message } from "../formats/message.js";
import type { Inbox, Invitation, Profile, RoomRecord, Upload } from "./documents.js";

/** The disk refused a write or a file cannot be used. Nothing has changed, on disk or in memory. */
export class StoreError extends Error {
  constructor(
    readonly reason: "full" | "read-only" | "damaged" | "newer-format" | "failed",
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** Documents of one kind, under any string as id. A write resolves once it is synced to disk. */
export interface Collection<Document> {
  get(id: string): Promise<Document | undefined>;
  /** Changes to one id are applied in turn. */
  update(id: string, change: (document: Document | undefined) => Document): Promise<Document>;
  /** Changes a document only if it exists. Giving nothing erases it. */
  amend(id: string, change: (document: Document) => Document | undefined): Promise<void>;
  /** Leaves no copy behind. */
  erase(id: string): Promise<void>;
  /** Reads every document from disk. */
  scan(): AsyncIterable<{ readonly id: string; readonly data: Document }>;
}

/** Sends what nobody has just asked for: alerts, news from a linked room, replies left over from before a restart. */
export interface Transport {
  /** `key` is the same on every try. It rejects where a later try may succeed; `gone` means that none will. */
  send(room: string, message: Message, key: string): Promise<"sent" | "gone">;
}

/** A message on its way to a room. */
export interface Delivery {
  readonly room: string;
  /** Its files are sent if the process lives to send them, and are not stored. */
  readonly message: Message;
  /** The front end sends it as its reply. The outbox steps in only after `undelivered` or a restart. */
  readonly isReply?: boolean;
}

/** What is saved together with a change: all of it, or none. */
export interface Consequences {
  /** When the sweep must next look at the document. */
  readonly dueAt: Instant | undefined;
  /** The id of the chat message that caused it. */
  readonly cause?: string | undefined;
  readonly deliveries: readonly Delivery[];
}

/** What one command or one sweep adds to a drill. */
export interface Entry extends Consequences {
  readonly events: readonly DrillEvent[];
}

export interface LedgerEntry extends Consequences {
  /** Nothing closes the ledger. */
  readonly state: unknown;
}

/** State outside any drill, with a deadline and outgoing messages: a class, a room's schedule. */
export interface LedgerCollection {
  get(id: string): Promise<unknown>;
  /** Changes to one id are decided in turn. Resolves with the ids of the deliveries queued. */
  change(id: string, decide: (state: unknown) => Promise<LedgerEntry | undefined>): Promise<string[]>;
  hasApplied(id: string, cause: string): Promise<boolean>;
  due(now: Instant): { readonly id: string; readonly dueAt: Instant }[];
  scan(): AsyncIterable<{ readonly id: string; readonly data: unknown }>;
}

/** The caller takes one drill's commands in turn. */
export interface DrillCollection {
  /** Every event, the archived ones too; empty for an unknown drill. */
  history(id: string): Promise<DrillEvent[]>;
  /** Creates the drill if it is new, and queues the deliveries. Resolves with their ids, in order. */
  append(id: string, entry: Entry): Promise<string[]>;
  hasApplied(id: string, cause: string): Promise<boolean>;
  /** The drills whose `dueAt` has come, the earliest first. It reads no file. */
  due(now: Instant): { readonly id: string; readonly dueAt: Instant }[];
  /** True once, after a damaged file of this drill was replaced by its last good copy. */
  takeRecovery(id: string): boolean;
  /** Reads every drill's document from disk. */
  ids(): AsyncIterable<string>;
  erase(id: string): Promise<void>;
}

/** Stored deliveries. Each room's go out in order, and a failing room holds up no other. */
export interface Outbox {
  connect(platform: string, transport: Transport): void;
  delivered(delivery: string): void;
  undelivered(delivery: string): void;
  /** Tries again the deliveries whose time has come. The sweep calls it, and does not wait for it. */
  retry(now: Instant): void;
  /** Resolves when no send is under way. */
  idle(): Promise<void>;
}

/** What restores and recoveries have set aside. */
export interface Leftovers {
  /** The data that each restore replaced. */
  replaced(): (Pick<Store, "people" | "rooms"> & { readonly ledgers: Collection<{ readonly state?: unknown }> })[];
  /** Erases what was set aside before an instant. */
  expire(before: Instant): void;
}

export interface Store {
  readonly drills: DrillCollection;
  readonly ledgers: LedgerCollection;
  readonly rooms: Collection<RoomRecord>;
  readonly people: Collection<Profile>;
  readonly uploads: Collection<Upload>;
  readonly invitations: Collection<Invitation>;
  readonly inbox: Collection<Inbox>;
  readonly outbox: Outbox;
  readonly leftovers: Leftovers;
  close(): Promise<void>;
}
