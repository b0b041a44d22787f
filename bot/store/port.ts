import type { DrillEvent, Instant } from "../../core/drill/state.js";
import type { Courier, Message } from "../conversation/port.js";
import type { Invitation, Profile, RoomRecord, Upload } from "./documents.js";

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
export interface Shelf<Document> {
  get(id: string): Promise<Document | undefined>;
  /** Changes to one id are applied in turn. */
  update(id: string, change: (document: Document | undefined) => Document): Promise<Document>;
  /** Leaves no copy behind. */
  erase(id: string): Promise<void>;
}

export interface Letter {
  readonly room: string;
  /** Its files are sent if the process lives to send them, and are not stored. */
  readonly message: Message;
  /** The front end sends it as its reply. The outbox steps in only after `undelivered` or a restart. */
  readonly isReply?: boolean;
}

/** What one command or one sweep adds to a drill: all of it is saved, or none. */
export interface Entry {
  readonly events: readonly DrillEvent[];
  /** When the sweep must next look at the drill. */
  readonly dueAt: Instant | undefined;
  /** The id of the chat message that caused it. */
  readonly cause?: string;
  readonly letters: readonly Letter[];
}

/** The caller takes one drill's commands in turn. */
export interface DrillShelf {
  /** Every event, the archived ones too; empty for an unknown drill. */
  history(id: string): Promise<DrillEvent[]>;
  /** Creates the drill if it is new, and posts the letters. Resolves with their ids, in order. */
  append(id: string, entry: Entry): Promise<string[]>;
  hasApplied(id: string, cause: string): Promise<boolean>;
  /** The drills whose `dueAt` has come, the earliest first. It reads no file. */
  due(now: Instant): { readonly id: string; readonly dueAt: Instant }[];
  /** True once, after a damaged file of this drill was replaced by its last good copy. */
  takeRecovery(id: string): boolean;
}

/** Stored letters. Each room's go out in order, and a failing room holds up no other. */
export interface Outbox {
  connect(platform: string, courier: Courier): void;
  delivered(letter: string): void;
  undelivered(letter: string): void;
  /** Tries again the letters whose time has come. The sweep calls it, and does not wait for it. */
  retry(now: Instant): void;
  /** Resolves when no send is under way. */
  idle(): Promise<void>;
}

export interface Store {
  readonly drills: DrillShelf;
  readonly rooms: Shelf<RoomRecord>;
  readonly people: Shelf<Profile>;
  readonly uploads: Shelf<Upload>;
  readonly invitations: Shelf<Invitation>;
  readonly outbox: Outbox;
  close(): Promise<void>;
}
