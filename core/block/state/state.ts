import type { Weather } from "../../calculators/interval.js";
import type { Time } from "../../time.js";
import type { Rank, Way } from "../layout/layout.js";

export const REGIMES = ["absolute", "conditional", "permissive", "interval"] as const;
export type Regime = (typeof REGIMES)[number];

export const FAULTS = ["pedal", "telegraph", "repair"] as const;
export const REQUESTS = ["section", "crossing"] as const;
export const RELEASES = ["pedal", "key"] as const;

export type BlockAction =
  | { verb: "ask"; train: string; kind?: (typeof REQUESTS)[number] }
  | { verb: "grant"; train: string }
  | { verb: "refuse"; train: string; reason?: string }
  | { verb: "signal"; signal: string; aspect: "clear" | "stop" }
  | { verb: "release"; train: string; by?: (typeof RELEASES)[number] }
  | { verb: "give"; train: string }
  | { verb: "train"; train: string; from: string; to: string; departs: number; kind?: Rank }
  | { verb: "delay"; train: string; minutes: number }
  | { verb: "fault"; kind: (typeof FAULTS)[number]; post?: string }
  | { verb: "regime"; regime?: Regime; weather?: Weather };

export type ActionOf<Verb> = Extract<BlockAction, { verb: Verb }>;

export interface Booking {
  readonly place: string;
  readonly arrives: Time;
  readonly departs: Time;
}

/** A train at one place. `granted`, `released` and `keyed` are about the section beyond it. */
export interface Call extends Booking {
  /** Of two opposing trains, the one with the earlier turn has the stretch first. This fixes where they cross. */
  readonly turn: Time;
  readonly arrived?: Time;
  readonly left?: Time;
  readonly granted?: Time;
  readonly released?: Time;
  readonly keyed?: boolean;
  /** What the crew must be told here before the train leaves. */
  readonly order?: "crossing" | "moved";
}

export interface Train {
  readonly id: string;
  readonly rank: Rank;
  readonly way: Way;
  readonly calls: readonly Call[];
  /** The call at which it stands, or which it passed last. */
  readonly at: number;
  /** `halted` is at a signal at stop; `entering` is between a station's entry signal and its platform. */
  readonly phase: "standing" | "running" | "halted" | "entering" | "arrived";
  /** When its phase may end; for a halted train, when it stopped. */
  readonly due: Time;
  readonly announced?: boolean;
  /** It will stop short of a train ahead: it runs at sight, or that train's guard has had time to protect it. */
  readonly wary?: boolean;
  /** It holds a written order to pass the signal at stop. */
  readonly ordered?: boolean;
  readonly moveRefused?: Time;
}

export type Obstacle = "occupied" | "opposed";

/** What the block instruments hold about one train in one section. After a false release they hold nothing. */
export interface Claim {
  readonly train: string;
  readonly way: Way;
  readonly from: string;
  readonly to: string;
  readonly stage: "asked" | "refused" | "granted" | "entered" | "left";
  /** When it may be asked for again after a refusal, or be released after the train has left. */
  readonly notBefore?: Time;
  readonly pedalPressed?: boolean;
  /** It was refused though the instruments showed the section free. */
  readonly groundless?: boolean;
}

interface ClearSignal {
  readonly train?: string;
  readonly passed?: boolean;
  readonly intervalKept?: boolean;
  /** Leaving it clear has been charged. */
  readonly overdue?: boolean;
}

/** A proposal that `train` go on from station `from` and cross at station `to`. */
export interface Move {
  readonly train: string;
  readonly from: string;
  readonly to: string;
}

interface Wreck {
  readonly trains: readonly [string, string];
  readonly from: string;
  readonly to: string;
  readonly headOn: boolean;
}

export interface BlockState {
  readonly regime: Regime;
  readonly weather: Weather;
  /** Within a section, the train in front comes first. */
  readonly trains: readonly Train[];
  readonly past: readonly Train[];
  readonly claims: readonly Claim[];
  /** A signal that is missing here is at stop. */
  readonly clear: Readonly<Record<string, ClearSignal>>;
  /** The last train past each block signal. */
  readonly passages: Readonly<Record<string, { readonly train: string; readonly rank: Rank; readonly at: Time }>>;
  readonly moves: readonly Move[];
  readonly failedPedals: readonly string[];
  readonly telegraphDown: boolean;
  readonly wreck?: Wreck;
}

/**
 * On what authority a train passed a signal. `uncovered`: it had been left clear behind another train. `overdue`: the
 * same, and for so long that it has been charged already.
 */
export type Authority = "signal" | "uncovered" | "overdue" | "permissive" | "order";

interface InSection {
  readonly train: string;
  readonly from: string;
  readonly to: string;
}

/** A train has left the section behind a post. */
interface Leaving {
  readonly pedalPressed: boolean;
  readonly releaseFrom: Time;
}

export type BlockEvent =
  | { type: "train-added"; train: string; rank: Rank; way: Way; bookings: readonly Booking[] }
  | { type: "train-delayed"; train: string; minutes: number; due: Time }
  | { type: "regime-set"; regime: Regime; weather: Weather }
  | { type: "pedal-failed"; place: string }
  | { type: "telegraph-failed" }
  | { type: "faults-repaired" }
  | ({ type: "line-clear-asked"; way: Way } & InSection)
  | ({ type: "line-clear-granted" } & InSection)
  | ({ type: "line-clear-refused"; obstacle?: Obstacle; reason?: string; askAgain: Time } & InSection)
  | ({ type: "line-clear-withdrawn" } & InSection)
  | ({ type: "section-released"; keyed: boolean } & InSection)
  | ({ type: "move-asked" } & Move)
  | ({ type: "move-agreed"; late: readonly string[]; turn: Time } & Move)
  | ({ type: "move-refused"; reason?: string } & Move)
  | { type: "crew-told"; train: string; place: string; order: "crossing" | "moved" | "at-sight" }
  | { type: "signal-cleared"; signal: string; train?: string; intervalKept?: boolean }
  | { type: "signal-restored"; signal: string }
  | { type: "signal-overdue"; signal: string }
  | { type: "train-ready"; train: string; place: string; departs: Time }
  | { type: "train-halted"; train: string; signal: string }
  | ({ type: "section-entered"; authority: Authority; wary: boolean; due: Time; leaving?: Leaving } & InSection)
  | { type: "station-entered"; train: string; place: string; authority: Authority; due: Time }
  | { type: "train-berthed"; train: string; place: string; due: Time; leaving: Leaving }
  | ({ type: "trains-collided" } & Wreck);

export const initialState = (): BlockState => ({
  regime: "absolute",
  weather: "clear",
  trains: [],
  past: [],
  claims: [],
  clear: {},
  passages: {},
  moves: [],
  failedPedals: [],
  telegraphDown: false,
});
