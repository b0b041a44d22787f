// What the conversation gives a feature, and what it is given in return.

import type { DrillCommand } from "../../core/drill/decide.js";
import type { Notice } from "../../core/drill/railway.js";
import type { Actor } from "../../core/drill/refusals.js";
import type { Refusal, Run } from "../../core/drill/run.js";
import type { Drill, DrillEvent, Instant, Member } from "../../core/drill/state.js";
import type { Language } from "../formats/languages.js";
import type { Args } from "../language/commands/signature.js";
import type { CommandTable } from "../language/commands/table.js";
import type { RoomRecord } from "../store/documents.js";
import type { Delivery, Store } from "../store/port.js";
import type { Buttons } from "./buttons/buttons.js";
import type { Catalogue } from "./catalogue/catalogue.js";
import type { Answer, Call, Command } from "./command.js";
import type { Drills, Live, Recorded } from "./drills.js";
import type { Asker, Reply } from "./port.js";
import type { Received } from "./received.js";
import type { Composer } from "./replies/composer.js";
import type { Grounding } from "./understanding/grounding.js";
import type { Memory } from "./understanding/memory.js";

export interface Log {
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}

export interface LedgerChange<State> {
  /** Nothing closes the ledger. */
  readonly state: State | undefined;
  readonly deliveries?: readonly Delivery[];
  /** The id of the chat message that caused it. */
  readonly cause?: string | undefined;
}

/** One kind of state that a feature keeps outside any drill. See ledgers.ts. */
export interface LedgerKind<State = unknown> {
  readonly name: string;
  /** Its key is a room's id. It follows the room to a new id, and is swept in turn with the room's messages. */
  readonly perRoom?: boolean;
  dueAt?(state: State): Instant | undefined;
  /** Must move the deadline on. It may come long after the deadline, and again if its change was not saved. */
  whenDue?(state: State, key: string, services: Services): Promise<LedgerChange<State>>;
  /** The state without a person who has asked to be forgotten; the same object if it has nothing to drop. */
  forget?(state: State, person: string): State | undefined;
  /** The state without what is older than the operator keeps; the same object if it has nothing to drop. */
  expire?(state: State, before: Instant, services: Services): State | undefined | Promise<State | undefined>;
  /** What it holds about a person, for the export of their record. */
  about?(state: State, person: string): unknown;
}

/** What features do at points of the conversation. They are handed in where the bot is built. */
export interface Hooks {
  /** Words for a drill's event that belongs to a feature. */
  narrate(before: Drill, event: DrillEvent): readonly Notice[];
  /** What is said when a drill ends. */
  debrief(services: Services, composer: Composer, ended: Recorded): Promise<Answer>;
  /** Runs once an ended drill is saved, and again from the sweep until it succeeds. */
  fileResults(services: Services, ended: Recorded): Promise<void>;
  readonly ledgers: readonly LedgerKind[];
  /** Refuses a command that is not the sender's to give, and otherwise has it carried out. */
  guard(context: Context, row: Row, args: Args, carryOut: () => Promise<Reply>): Promise<Reply>;
  readonly groundings: readonly Grounding[];
}

/** What whoever runs the bot has settled. */
export interface Operator {
  admits(asker: Asker): boolean;
  /** Missing where everything is kept. */
  readonly retentionDays: number | undefined;
}

/** The parts of one running bot. */
export interface Services {
  readonly store: Store;
  readonly drills: Drills;
  readonly catalogue: Catalogue;
  readonly table: CommandTable<Row>;
  readonly buttons: Buttons;
  readonly memory: Memory;
  readonly hooks: Hooks;
  readonly operator: Operator;
  /** Once a platform has offered it: a link that opens a private chat with `/start` and the given text. */
  readonly links: { open?: (start: string) => string };
  readonly log: Log;
  now(): Instant;
}

export type Work = (run: Run, actor: Actor) => Refusal | undefined | Promise<Refusal | undefined>;

/** What one command or one sweep did to a drill. */
export interface Change {
  readonly id: string;
  /** Missing where the run started the drill. */
  readonly before: Drill | undefined;
  readonly run: Run;
}

/** Everything that one command may use. A command that only reads needs no more than its `Call`. */
export interface Context extends Call {
  readonly services: Services;
  readonly received: Received;
  readonly composer: Composer;
  readonly member: Member;
  /** The same sender in another language, or with a look at posts that they do not hold. */
  with(changes: { language?: Language; alsoAt?: readonly string[] }): Context;
  /** The command of this name, as the railway of the room's drill has it. */
  rowOf(verb: string): Row | undefined;
  saveRoom(change: (record: RoomRecord) => RoomRecord): Promise<void>;
  isAdmin(): Promise<boolean>;
  /** Tries work on a drill without saving it. */
  attempt(live: Live, work: Work): Promise<{ run: Run; refusal: Refusal | undefined }>;
  /** Does work on a drill, the room's unless another is named, and saves it with its reply. */
  change(work: Work, answer?: (run: Run) => Answer, id?: string): Promise<Reply>;
  order(command: DrillCommand, answer?: (run: Run) => Answer): Promise<Reply>;
  /** Saves a drill that has just been started, with its opening. */
  begin(id: string, run: Run, opening: Answer): Promise<Reply>;
}

/** A command that changes a drill gives a finished reply, because the reply is saved with the change. */
export type Response = Answer | Reply;

export type Row = Command<Args, Context, Response>;

/** Like `defineCommand`, for a row that needs the whole context. */
export const botCommand = <A>(row: Command<A, Context, Response>): Row => row as unknown as Row;
