import type { Role } from "../../drill/railway.js";
import type { Time } from "../../time.js";

export const BOOKED_KINDS = ["work", "branch", "banker", "through-banker"] as const;

export const FAULTS = [
  "lost-token",
  "damaged-token",
  "stall",
  "divide",
  "broken-box",
  "lost-key",
  "call-out",
  "wrong-control",
  "wrong-token",
  "repair",
] as const;

export const BOX_MOVES = ["lock", "unlock", "spare-key"] as const;

export type Action =
  | { readonly verb: "ask"; readonly train: string; readonly control?: number }
  | { readonly verb: "grant"; readonly train: string; readonly control?: number }
  /** Turns down a request, a grant whose number does not fit, or a wrong telegram. */
  | { readonly verb: "refuse"; readonly train: string; readonly reason: string }
  | { readonly verb: "withdraw" }
  | { readonly verb: "give"; readonly train: string; readonly what?: "authority" | "warning" }
  | { readonly verb: "insert"; readonly token?: number }
  | { readonly verb: "telegram"; readonly text: string }
  | { readonly verb: "write"; readonly train: string; readonly late?: boolean; readonly cells: string }
  | { readonly verb: "box"; readonly move: (typeof BOX_MOVES)[number] }
  | {
      readonly verb: "train";
      readonly train: string;
      readonly from?: string;
      readonly to?: string;
      /** Clock readings, as are `arrives` and `back`. */
      readonly departs: Time;
      readonly arrives?: Time;
      readonly kind?: (typeof BOOKED_KINDS)[number];
      readonly km?: number;
      readonly back?: Time;
      readonly follows?: string;
      readonly crosses?: string;
      readonly overtakes?: string;
    }
  | { readonly verb: "cancel"; readonly train: string }
  | { readonly verb: "delay"; readonly train: string; readonly minutes: number }
  | {
      readonly verb: "fault";
      readonly kind: (typeof FAULTS)[number];
      readonly station?: string;
      readonly train?: string;
      readonly minutes?: number;
    };

export type ActionOf<Verb extends Action["verb"]> = Extract<Action, { verb: Verb }>;

export const ROLES: Readonly<Record<Action["verb"], Role>> = {
  ask: "operator",
  grant: "operator",
  refuse: "operator",
  withdraw: "operator",
  give: "operator",
  insert: "operator",
  telegram: "operator",
  write: "operator",
  box: "operator",
  train: "planner",
  cancel: "planner",
  delay: "instructor",
  fault: "instructor",
};
