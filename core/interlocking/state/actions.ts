import type { Time } from "../../time.js";

export const LEVER_POSITIONS = ["reverse", "normal"] as const;
export const CRANK_POSITIONS = ["up", "down", "normal"] as const;
export const BARRIER_MOVES = ["close", "open"] as const;
export const ASPECTS = ["clear", "stop"] as const;

/** Faults that leave duties behind: a trailed point, a stiff lever, a broken wire, a barrier forced open, a signal lever left reversed, a signal passed at stop. */
export const DEFECTS = ["trailed", "stiff", "wire", "forced", "forgotten", "overrun"] as const;
export type DefectKind = (typeof DEFECTS)[number];

/** Besides defects: hand points left reversed, and wagons that wait to be shunted. */
export const FAULTS = [...DEFECTS, "hand", "wagons"] as const;

export const DUTIES = ["record", "repair", "report", "phone"] as const;
export type Duty = (typeof DUTIES)[number];

type LeverPosition = (typeof LEVER_POSITIONS)[number];

/** Everything that can be done at an interlocked station. Times are clock readings. */
export type StationAction =
  | { readonly verb: "entry"; readonly direction: string; readonly line: number }
  | { readonly verb: "exit"; readonly direction: string; readonly line: number }
  | { readonly verb: "release"; readonly direction: string }
  | { readonly verb: "barrier"; readonly barrier: string; readonly position: (typeof BARRIER_MOVES)[number] }
  | { readonly verb: "lever"; readonly lever: number; readonly position: LeverPosition; readonly cabin?: number }
  | {
      readonly verb: "crank";
      readonly crank: string;
      readonly position: (typeof CRANK_POSITIONS)[number];
      readonly cabin?: number;
    }
  | { readonly verb: "signal"; readonly signal: string; readonly aspect: (typeof ASPECTS)[number] }
  | { readonly verb: "points"; readonly points: string; readonly position: LeverPosition }
  | { readonly verb: "shunt"; readonly direction: string; readonly line: number }
  | { readonly verb: "setback"; readonly train: string; readonly line: number }
  | { readonly verb: "defect"; readonly duty: Duty; readonly part: string }
  | { readonly verb: "write"; readonly train: string; readonly cells: string }
  | {
      readonly verb: "train";
      readonly train: string;
      readonly from?: string;
      readonly on?: number;
      readonly to?: string;
      readonly arrives?: Time;
      readonly departs?: Time;
    }
  | { readonly verb: "delay"; readonly train: string; readonly minutes: number }
  | {
      readonly verb: "fault";
      readonly kind: (typeof FAULTS)[number];
      readonly part?: string;
      readonly direction?: string;
      readonly on?: number;
    };

export type ActionOf<Verb extends StationAction["verb"]> = Extract<StationAction, { verb: Verb }>;

export const leverPosition = (reversed: boolean): LeverPosition => (reversed ? "reverse" : "normal");
