import type { Action, Finding, Phrase } from "../phrase.js";
import type { Time } from "../time.js";
import type { Ledger, LedgerFact } from "./ledger.js";
import type { Accident, Options, Scripted } from "./railway.js";

/** Milliseconds since the epoch, on the real clock. */
export type Instant = number;

export interface Person {
  /** Unique across platforms, such as `telegram:42`. */
  readonly id: string;
  readonly name: string;
  /** The account name, where the platform has one. */
  readonly handle?: string;
}

/** A person, and the room that they take part from. */
export interface Member extends Person {
  readonly room: string;
  /** The language that they were last answered in, for alerts. */
  readonly language?: string;
}

export interface Setup extends Options {
  /** The id of the railway. */
  readonly railway: string;
  /** The name that was given to `/drill`. */
  readonly name: string;
  readonly manual: boolean;
  /** The computer plays every post and explains each step. */
  readonly demo?: boolean;
  /** Neither the clock nor the computer moves until someone takes a post or moves the clock. */
  readonly waitsForStaff?: boolean;
  readonly seed?: number;
  /** In order of time. A drill with a script ends with its last train; free practice has none. */
  readonly script: readonly Scripted[];
  readonly passMark: number;
  /** It was started with the register written for the operator, though keeping it is what the drill teaches. */
  readonly eased?: boolean;
  /** The id of the instructor's file that it was started from. */
  readonly upload?: string;
}

export type PauseCause = "asked" | "idle" | "outage" | "unstaffed";

/** A running clock showed `time` at the instant `since`. */
export interface Clock {
  readonly time: Time;
  readonly since: Instant;
  readonly speed: number;
  readonly manual: boolean;
  readonly paused?: PauseCause;
}

/** An error that the computer put into its summary on purpose. */
export interface Flaw {
  /** Its place in the summary, counted from 1. */
  readonly item: number;
  readonly truth: Phrase;
  /** The true value and the false, as someone would write them. */
  readonly clues: readonly string[];
}

export interface Handover {
  readonly posts: readonly string[];
  readonly from: Member;
  /** The id is missing where the person has not been seen. A mention of them then gives `account`: see `accountOf`. */
  readonly to: { readonly id?: string; readonly account?: string; readonly name: string; readonly handle?: string };
  readonly summary: readonly Phrase[];
  /** What the outgoing operator alone could see, such as the control number. */
  readonly secrets: readonly Phrase[];
  readonly notes: readonly string[];
  /** The notes' numbers in the room's log, in the same order. */
  readonly noteNumbers?: readonly number[];
  /** When it is reminded, on the real clock and on the drill's. Missing once it has been. */
  readonly remind?: { readonly instant: Instant; readonly time: Time } | undefined;
  readonly flaw?: Flaw;
}

export interface Breach {
  readonly post: string;
  /** Missing where the computer held the post. */
  readonly person?: string;
  readonly finding: Finding;
  /** A guided drill stopped it. */
  readonly stopped: boolean;
  /** The duties that lapsed, where it is an omission. */
  readonly omitted?: { readonly kind: string; readonly ids: readonly string[]; readonly essential?: string };
  readonly hazards?: readonly string[];
}

/** The rules of marking that a drill is started under. One without it keeps the result that it was given. */
export const MARKING = 2;

/**
 * What a person's action was worth, where it was not a step that was due: `none` changed nothing, `aside` changed
 * something else, and `setting` changed the drill's own trains or faults.
 */
export type Worth = "none" | "aside" | "setting";

export type Ending = "finished" | "ended" | "replaced";

export type Fact =
  | {
      readonly type: "started";
      readonly setup: Setup;
      readonly by: Member;
      readonly instant: Instant;
      readonly marking?: number;
    }
  | { readonly type: "clock-set"; readonly clock: Clock }
  /** A person gave a command. Undo goes back to just before one that is `undoable`. */
  | { readonly type: "turn-taken"; readonly by: Member; readonly instant: Instant; readonly undoable?: boolean }
  | { readonly type: "waited" }
  | { readonly type: "post-taken"; readonly post: string; readonly by: Member }
  /** `deserter` left it in an exam with duties undone. */
  | { readonly type: "post-freed"; readonly post: string; readonly deserter?: string }
  | {
      readonly type: "acted";
      readonly action: Action;
      readonly post?: string;
      /** Missing where the computer or the scenario acted. */
      readonly person?: string;
      readonly why?: Phrase;
      readonly rules?: readonly string[];
      readonly worth?: Worth;
    }
  /** `person` is there where it came straight from their action. */
  | { readonly type: "railway"; readonly event: unknown; readonly person?: string }
  /** An operator's command was locked or made no sense. It costs nothing, but a pass is not won by trying everything. */
  | { readonly type: "refused"; readonly who: string }
  | { readonly type: "hinted"; readonly person: string }
  /** The script's next line was played, or passed over because the railway refused it. */
  | { readonly type: "script-advanced"; readonly refused?: Finding }
  | ({ readonly type: "breached" } & Breach)
  | LedgerFact
  /** `person` is there where it came straight from their breach. */
  | ({ readonly type: "accident"; readonly person?: string } & Accident)
  | { readonly type: "held-train"; readonly person: string; readonly seconds: number }
  | { readonly type: "handover-offered"; readonly handover: Handover; readonly instant: Instant }
  /** It joins the waiting handover of its author, and any of `posts`. */
  | {
      readonly type: "handover-noted";
      readonly from: string;
      readonly note: string;
      readonly number?: number;
      readonly by?: Member;
      readonly posts?: readonly string[];
    }
  | {
      readonly type: "note-closed";
      readonly number: number;
      readonly note: string;
      readonly by: Member;
      readonly remark?: string;
    }
  | { readonly type: "handover-reminded"; readonly from: string }
  | {
      readonly type: "handover-closed";
      readonly handover: Handover;
      readonly result: "accepted" | "disputed" | "withdrawn";
      readonly by: Member;
      readonly reason?: string;
      readonly instant: Instant;
    }
  | { readonly type: "room-linked"; readonly room: string }
  | { readonly type: "room-unlinked"; readonly room: string }
  | { readonly type: "room-moved"; readonly from: string; readonly to: string }
  | { readonly type: "undone" }
  | { readonly type: "ended"; readonly how: Ending; readonly instant: Instant };

export type DrillEvent = Fact & { readonly at: Time };

export interface Drill<State = unknown> {
  readonly setup: Setup;
  readonly instructor: Member;
  readonly startedAt: Instant;
  readonly rooms: readonly string[];
  /** The time of the latest event. */
  readonly now: Time;
  readonly clock: Clock;
  readonly lastActive: Instant;
  /** In the order in which the posts were taken. */
  readonly holders: readonly { readonly post: string; readonly member: Member }[];
  /** Everyone who has given a command, with how many. */
  readonly members: readonly { readonly member: Member; readonly turns: number }[];
  readonly handovers: readonly Handover[];
  readonly scriptPlayed: number;
  readonly railway: State;
  readonly ledger?: Ledger;
  readonly ended?: Ending;
}
