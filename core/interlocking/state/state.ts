import type { Options } from "../../drill/railway.js";
import type { Finding } from "../../phrase.js";
import type { Time } from "../../time.js";
import type { Apparatus, Move } from "../apparatus/apparatus.js";
import type { Kind } from "../layout/layout.js";
import type { RouteId, Station } from "../layout/station.js";
import type { DefectKind, Duty } from "./actions.js";

/** A train as the timetable has it. One without `from` starts here, and one without `to` ends here. */
export interface Booking {
  readonly id: string;
  readonly from?: string;
  readonly to?: string;
  readonly bookedLine?: number;
  readonly arrives: Time;
  readonly departs: Time;
}

/** A train that is set back goes through `leaving`, `drawn-out` and `pushing`, and is `standing` again. */
export type Phase =
  "in-sidings" | "coming" | "entering" | "standing" | "leaving" | "drawn-out" | "pushing" | "wrecked" | "gone";

/** The movement book's columns for the line, the arrival and the departure. */
export const BOOK_COLUMNS = [3, 4, 5] as const;
export type BookColumn = (typeof BOOK_COLUMNS)[number];

export interface Train extends Booking {
  /** The times expected now, delays included. */
  readonly arrival: Time;
  readonly departure: Time;
  readonly phase: Phase;
  readonly since: Time;
  readonly line?: number;
  /** The route whose points it occupies. */
  readonly over?: RouteId;
  /** It waits at a signal. */
  readonly held?: boolean;
  /** While it is coming: it has the single line, or waits for it at the next station. Missing until its time comes. */
  readonly approach?: "on-line" | "held-back";
  readonly receivedOn?: number;
  readonly arrived?: Time;
  readonly left?: Time;
  readonly lost?: boolean;
  readonly alerts: readonly `${Kind}-${"window" | "warning"}`[];
  /** What was written in each cell. All but the last value are struck out. */
  readonly cells: { readonly [Column in BookColumn]?: readonly string[] };
  readonly lateCells: readonly BookColumn[];
}

export interface Fault {
  readonly kind: DefectKind;
  /** The name of the points, signal or barrier. */
  readonly part: string;
}

export interface Defect extends Fault {
  readonly at: Time;
  readonly done: { readonly [Done in Duty]?: { readonly at: Time; readonly by?: string } };
  readonly overdue?: boolean;
}

/** Shunting over the points of a line at one end or, with `train`, setting that train back onto the line. */
export interface Shunt {
  readonly direction: string;
  readonly line: number;
  readonly train?: string;
  /** When the engine, once moving, is clear of the points again. */
  readonly until?: Time;
}

interface Signature {
  readonly at: Time;
  readonly post: string;
  readonly from: string;
  readonly to: string;
}

export interface StationState {
  readonly mode: Options["mode"];
  readonly book: Options["book"];
  readonly apparatus: Apparatus;
  /** In order of expected arrival. */
  readonly trains: readonly Train[];
  readonly shunt?: Shunt;
  readonly wagons: readonly Shunt[];
  /** Faults that strike as soon as they can. */
  readonly looming: readonly Fault[];
  readonly defects: readonly Defect[];
  /** For each direction, when its signal lever will have been left reversed too long. */
  readonly leversDue: Readonly<Record<string, Time | undefined>>;
  /** The directions whose signal lever the impiegat has seen left reversed, and has not phoned about. */
  readonly unphoned: readonly string[];
  /** Where the order of steps has been broken for the present command, so that it counts once. */
  readonly misordered: readonly `${string} ${Half}`[];
  readonly past: {
    readonly trains: readonly Train[];
    readonly defects: readonly Defect[];
    readonly handovers: readonly Signature[];
  };
}

/** The steps of a route up to its signal, and those behind its train. */
export type Half = "setting" | "restoring";

/** Only stored drills have the first and the last of these. */
type Lapsed =
  | { readonly type: "lever-left-reversed"; readonly direction: string }
  | { readonly type: "cells-overdue"; readonly train: string; readonly columns: readonly BookColumn[] }
  | { readonly type: "duty-overdue"; readonly fault: Fault };

export type StationEvent =
  | Move
  /** A handle was asked to go where it already was. */
  | { readonly type: "left-unchanged"; readonly part: string }
  | { readonly type: "phoned-again"; readonly part: string }
  | { readonly type: "train-booked"; readonly booking: Booking; readonly inSidings?: boolean }
  /** `stock` is the train that ended on the line, and now forms this one. */
  | { readonly type: "train-brought-out"; readonly train: string; readonly line: number; readonly stock?: string }
  | { readonly type: "train-delayed"; readonly train: string; readonly arrival: Time; readonly departure: Time }
  | { readonly type: "window-opened"; readonly train: string; readonly kind: Kind; readonly line?: number }
  /** `arrival` is there where it had been held back. */
  | { readonly type: "train-set-off"; readonly train: string; readonly arrival?: Time }
  | { readonly type: "train-held-back" | "train-sent-back"; readonly train: string }
  | { readonly type: "lever-noticed"; readonly direction: string; readonly kind: Kind }
  | {
      readonly type: "order-broken";
      readonly direction: string;
      readonly half: Half;
      readonly post: string;
      readonly finding: Finding;
      readonly charged: boolean;
    }
  | { readonly type: "hold-foreseen"; readonly train: string; readonly kind: Kind }
  | { readonly type: "train-held"; readonly train: string; readonly kind: Kind }
  | { readonly type: "signal-passed"; readonly train: string; readonly route: RouteId }
  | { readonly type: "train-berthed"; readonly train: string; readonly line: number }
  | { readonly type: "train-cleared"; readonly train: string }
  | { readonly type: "train-stabled"; readonly train: string }
  | { readonly type: "train-drawn-out"; readonly train: string }
  | { readonly type: "push-started"; readonly train: string; readonly route: RouteId }
  | { readonly type: "train-derailed"; readonly train: string; readonly points: string }
  | { readonly type: "trains-collided"; readonly trains: readonly string[] }
  | { readonly type: "wreck-cleared"; readonly train: string }
  | { readonly type: "wagons-waiting"; readonly shunt: Shunt }
  | { readonly type: "shunt-ordered"; readonly shunt: Shunt }
  | { readonly type: "shunt-started"; readonly until: Time }
  | { readonly type: "shunt-derailed"; readonly points: string; readonly until: Time }
  | { readonly type: "shunt-finished" }
  | { readonly type: "fault-loomed"; readonly fault: Fault }
  | { readonly type: "fault-struck"; readonly fault: Fault }
  | { readonly type: "duty-done"; readonly fault: Fault; readonly duty: Duty; readonly by?: string }
  | { readonly type: "cell-written"; readonly train: string; readonly column: BookColumn; readonly value: string }
  | { readonly type: "post-relieved"; readonly post: string; readonly from: string; readonly to: string }
  | (Lapsed & { readonly post: string; readonly finding: Finding });

/** A station as it stands at one moment. */
export interface Scene {
  readonly station: Station;
  readonly state: StationState;
  readonly now: Time;
}

/** Something that happens by itself, and when. */
export interface Due {
  readonly at: Time;
  readonly event: StationEvent;
}
