import type { Time } from "../../time.js";
import type { Token } from "../apparatus/box.js";
import type { Side } from "../layout/section.js";
import type { Alert, Booking, Column, Flaw, Mishap, Misquote, Report, Restriction, Stage } from "./state.js";

/** Who was at each end of the wire. */
export type Names = Readonly<Record<Side, string>>;

type TimetableEvent =
  | { readonly type: "train-booked"; readonly booking: Booking }
  | { readonly type: "train-delayed"; readonly train: string; readonly minutes: number }
  | { readonly type: "train-cancelled"; readonly train: string }
  /** `overdue`: its time to leave has already passed. */
  | { readonly type: "train-alerted"; readonly train: string; readonly alert: Alert; readonly overdue?: boolean }
  /** Nothing more can happen to it, and its row is final. */
  | { readonly type: "train-closed"; readonly train: string };

type WireEvent =
  | {
      readonly type: "line-clear-asked";
      readonly train: string;
      readonly names: Names;
      readonly control?: number;
      readonly leader?: string;
      readonly handOn?: { readonly train: string; readonly text: string };
      readonly planted?: boolean;
    }
  | {
      readonly type: "line-clear-granted";
      readonly train: string;
      readonly names: Names;
      readonly control?: number;
      readonly sound: boolean;
      readonly evenOut?: number;
      readonly planted?: boolean;
    }
  | {
      readonly type: "line-clear-refused";
      readonly train: string;
      readonly by: Side;
      readonly names: Names;
      readonly reason: string;
      readonly retryAt: Time;
      readonly withoutCause?: boolean;
    }
  | {
      readonly type: "movement-reported";
      readonly train: string;
      readonly report: Report;
      readonly by: Side;
      readonly names: Names;
      readonly text: string;
      readonly flaw?: Flaw;
      readonly said?: Misquote;
    }
  | { readonly type: "report-queried"; readonly train: string; readonly report: Report; readonly by: Side }
  | {
      readonly type: "regime-changed";
      readonly stage: Stage;
      readonly by: Side;
      readonly text: string;
      readonly serial?: number;
    }
  /** A telegram so wrong that the neighbour does not act on it. */
  | { readonly type: "telegram-disregarded"; readonly by: Side; readonly text: string };

type DeskEvent =
  | { readonly type: "token-withdrawn"; readonly side: Side; readonly token: Token; readonly train?: string }
  | { readonly type: "token-inserted"; readonly side: Side; readonly token: Token }
  | { readonly type: "authority-given"; readonly train: string; readonly tokens: readonly Token[] }
  | { readonly type: "warning-given"; readonly train: string; readonly number: number }
  | { readonly type: "box-locked" | "box-unlocked" | "spare-key-issued"; readonly side: Side }
  | {
      readonly type: "cells-written";
      readonly side: Side;
      readonly train: string;
      /** A value that `completes` its cell takes the place of the part that stood there, and corrects nothing. */
      readonly cells: readonly { readonly column: Column; readonly value: string; readonly completes?: boolean }[];
      /** `owned` is in older records only, and means the same. */
      readonly late?: "noted" | "owned";
      /** The computer wrote them in a book that its neighbour, a person, cannot see. */
      readonly unseen?: boolean;
    }
  | { readonly type: "cells-overdue"; readonly side: Side; readonly train: string; readonly since: Time }
  | { readonly type: "traffic-restricted"; readonly side: Side; readonly restriction: Restriction }
  | { readonly type: "restriction-lifted"; readonly side: Side }
  | { readonly type: "operator-relieved"; readonly side: Side; readonly from: string; readonly to: string };

export type MovementEvent =
  | { readonly type: "train-departed" | "halt-reached" | "halt-left" | "banker-returned"; readonly train: string }
  | { readonly type: "plates-exchanged" | "trains-met"; readonly train: string; readonly other: string }
  | { readonly type: "train-arrived"; readonly train: string }
  | {
      readonly type: "train-stranded";
      readonly train: string;
      readonly how: "stalled" | "divided";
      readonly km: number;
    }
  | { readonly type: "token-lost"; readonly train: string; readonly damaged: boolean; readonly until: Time };

type FaultEvent =
  | { readonly type: "mishap-set"; readonly train: string; readonly mishap: Mishap }
  | { readonly type: "slip-set"; readonly slip: "control" | "token" }
  | { readonly type: "token-recovered"; readonly side: Side }
  | { readonly type: "box-broken" | "operator-called"; readonly side: Side; readonly until: Time }
  | { readonly type: "box-repaired" | "key-lost"; readonly side: Side }
  | { readonly type: "office-left"; readonly side: Side; readonly locked: boolean };

export type Event = TimetableEvent | WireEvent | DeskEvent | MovementEvent | FaultEvent;
