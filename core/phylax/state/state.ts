import type { Options } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import type { NumberReader } from "../../speech/numerals.js";
import type { Time } from "../../time.js";
import { type Box, boxAt, type Token } from "../apparatus/box.js";
import { atEachSide, type Section, type Side } from "../layout/section.js";

type TrainKind =
  | "plain"
  /** It works in the section and comes back to the station that sent it. */
  | "work"
  /** An engine pushes it part of the way and comes back. */
  | "banker"
  | "through-banker"
  | "to-branch"
  | "from-branch"
  /** It goes out for a stalled or divided train and brings it back. */
  | "rescue";

/** A train as the timetable has it. */
export interface Booking {
  readonly number: string;
  /** The station that sends it. */
  readonly from: Side;
  readonly kind: TrainKind;
  readonly departs: Time;
  readonly arrives: Time;
  /** How far its banker or its work takes it. */
  readonly km?: number;
  readonly bankerBack?: Time;
  /** The number under which it comes back. */
  readonly returnsAs?: string;
  readonly follows?: string;
  readonly crosses?: string;
  readonly overtakes?: string;
  readonly rescues?: string;
}

export interface Request {
  readonly at: Time;
  /** False once it has been refused or has lapsed. */
  readonly stands: boolean;
  readonly control?: number;
  /** The arriving train whose token it is to take (§4.5). */
  readonly handOn?: string;
  /** The train that it is to follow (§4.7). */
  readonly leader?: string;
}

export interface Grant {
  readonly at: Time;
  readonly control?: number;
  /** It answered a request, and the two numbers that were said fit each other. */
  readonly sound: boolean;
  /** How many tokens would even out the boxes (§4.1). */
  readonly evenOut?: number;
}

const REPORTS = ["departure", "arrival", "banker"] as const;
export type Report = (typeof REPORTS)[number];

/** `garbled`: a person's mistake in an exam. `planted`: the computer's, for the trainee to catch. */
export type Flaw = "garbled" | "planted";

/** The values that a wrong telegram gave in place of the true ones. */
export interface Misquote {
  readonly token?: string;
  readonly time?: string;
}

interface Sent {
  readonly at: Time;
  readonly flaw?: Flaw;
  readonly said?: Misquote;
}

/** A remark in column 7 that restricts traffic (§3). */
export interface Restriction {
  readonly text: string;
  readonly until?: Time;
}

export interface Mishap {
  readonly kind: "lost-token" | "damaged-token" | "stall" | "divide";
  /** Until the token is found or replaced. */
  readonly minutes: number;
}

export type Column = 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12;

/** All that was ever written in each cell. The last value stands; an empty one strikes the cell out. */
export type Writing = Readonly<Partial<Record<Column, readonly string[]>>>;

/** Where something stands in the register. */
interface Position {
  readonly order: number;
  readonly at: Time;
}

export type Alert = "due" | "held";

export interface Train extends Booking {
  readonly readyAt: Time;
  /** Seconds that it loses on the way. */
  readonly losing: number;
  /** The last alert about it, and the one before. */
  readonly alerted?: Alert;
  readonly alertedBefore?: Alert;
  readonly request?: Request;
  /** When it is worth asking again after a refusal. */
  readonly retryAt?: Time;
  /** Its last request was refused with nothing in the way. */
  readonly refusedWithoutCause?: boolean;
  readonly grant?: Grant;
  /** Tokens meant for it that are still in the operator's hand. */
  readonly drawn: readonly Token[];
  readonly drawnAt?: Time;
  readonly warning?: number;
  /** With no tokens, it is a written authority. */
  readonly authority?: { readonly at: Time; readonly tokens: readonly Token[] };
  readonly carrying: readonly Token[];
  readonly left?: Time;
  readonly atHalt?: Time;
  readonly leftHalt?: Time;
  readonly arrived?: Time;
  readonly bankerHome?: Time;
  readonly mishap?: Mishap;
  /** All of it or its rear part stands in the section. */
  readonly stranded?: { readonly how: "stalled" | "divided"; readonly at: Time; readonly km: number };
  readonly wrecked?: boolean;
  readonly cancelled?: boolean;
  readonly cancelledAt?: Time;
  readonly reports: Readonly<Partial<Record<Report, Sent>>>;
  readonly row?: Position;
  readonly notes: readonly Phrase[];
  /** Who took part in its telegrams at each station. */
  readonly operators: Readonly<Record<Side, readonly string[]>>;
  readonly writing: Readonly<Record<Side, Writing>>;
  /** The exchanges whose cells a station did not write in time. */
  readonly overdue?: readonly { readonly side: Side; readonly since: Time }[];
}

export interface Passage {
  readonly train: string;
  readonly tokens: readonly Token[];
}

export interface Station extends Box {
  /** Tokens on the operator's desk. */
  readonly hand: readonly Token[];
  readonly locked: boolean;
  readonly keyLost?: boolean;
  readonly brokenUntil?: Time;
  /** When the operator has to leave the office. */
  readonly calledOutAt?: Time;
  readonly restriction?: Restriction;
  /** The last numbers used on a telegram and on a written warning. */
  readonly serial: number;
  readonly warnings: number;
  readonly lastOut?: Passage;
  readonly lastIn?: Passage;
  readonly lastWrittenOut?: string;
  readonly lastWrittenIn?: string;
}

/** `suspending` and `resuming` last from the first telegram of §6 until its answer. */
export type Stage = "tokens" | "suspending" | "written" | "resuming";

interface Regime {
  readonly stage: Stage;
  /** The station that began the change. */
  readonly by: Side;
  /** Tokens were suspended to fetch a train, so the one telegram of §7 restores them. */
  readonly rescuing?: boolean;
}

interface Loss {
  readonly tokens: readonly Token[];
  readonly damaged: boolean;
  /** The station that should have received them. */
  readonly side: Side;
  readonly until: Time;
}

/** A line across the whole page, in one station's register or in both. */
export interface FullLine extends Position {
  readonly side?: Side;
  readonly text: Phrase | string;
}

export interface State {
  readonly mode: Options["mode"];
  readonly book: Options["book"];
  /** A script says all that goes wrong, so operators cannot plead a cause of their own imagining. */
  readonly scripted?: boolean;
  readonly stations: Readonly<Record<Side, Station>>;
  readonly regime: Regime;
  readonly trains: readonly Train[];
  readonly losses: readonly Loss[];
  /** What the computer is to misquote next. */
  readonly slips: readonly ("control" | "token")[];
  /** How many rows and lines the register has been given. */
  readonly entries: number;
  /** History: only the register and the train graph read these two. */
  readonly closed: readonly Train[];
  readonly lines: readonly FullLine[];
}

type Start = Options & { readonly script?: readonly unknown[] };

export const initialState = (section: Section, { mode, book, control = section.control, script }: Start): State => ({
  mode,
  book,
  ...(script?.length ? { scripted: true } : {}),
  stations: atEachSide((side) => ({
    ...boxAt(section, side, control),
    hand: [],
    locked: false,
    serial: 0,
    warnings: 0,
  })),
  regime: { stage: "tokens", by: "odd" },
  trains: [],
  losses: [],
  slips: [],
  entries: 0,
  closed: [],
  lines: [],
});

/** The section at one moment. */
export interface Scene {
  readonly section: Section;
  readonly state: State;
  readonly now: Time;
  /** The person at each post that the computer does not play. */
  readonly operators: Readonly<Record<string, string>>;
  /** Reads the numbers in a telegram. Without it, only digits are understood. */
  readonly readNumber?: NumberReader;
}

/** The scene from one station's office. */
export interface Desk extends Scene {
  readonly side: Side;
}
