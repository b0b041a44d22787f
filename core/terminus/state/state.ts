import { fold } from "../../text.js";
import { MINUTE, type Time } from "../../time.js";
import type { End } from "../layout/layout.js";

export type TerminusAction =
  | { verb: "signal"; signal: string; aspect: "clear" | "stop" }
  | { verb: "train"; train: string; from?: string; to?: string; on?: number; arrives?: number; departs?: number }
  | { verb: "delay"; train: string; minutes: number };

/** From one semaphore, across its region, to the next. */
export interface Leg {
  readonly semaphore: string;
  readonly region: string;
  readonly booked: Time;
  readonly seconds: number;
  readonly entered?: Time;
}

export interface Plan {
  readonly id: string;
  readonly from: End;
  readonly to: End;
  readonly engine: boolean;
  readonly legs: readonly Leg[];
}

/** A train, a rake of empty stock or a light engine. */
export interface Movement extends Plan {
  /** The leg whose semaphore it has yet to pass. */
  readonly next: number;
  /** `expected` is not yet in sight; `waiting` is short of a semaphore; `crossing` is inside a region. */
  readonly phase: "expected" | "waiting" | "crossing" | "berthed" | "gone";
  /** When its phase may end. */
  readonly due: Time;
  readonly arrived?: Time;
}

export interface TerminusState {
  readonly movements: readonly Movement[];
  readonly past: readonly Movement[];
  /** A semaphore that is missing here is at stop. */
  readonly clear: Readonly<Record<string, { readonly train?: string; readonly passed?: boolean }>>;
  readonly wrecked?: boolean;
}

export type TerminusEvent =
  | { type: "train-added"; plan: Plan }
  | { type: "train-delayed"; train: string; minutes: number; due: Time }
  | { type: "signal-cleared"; signal: string; train?: string }
  | { type: "signal-restored"; signal: string }
  | { type: "train-announced"; train: string; signal: string; due: Time }
  | { type: "region-entered"; train: string; signal: string; region: string; due: Time }
  | { type: "train-halted"; train: string; signal: string }
  | { type: "train-berthed"; train: string; platform: number; until: Time }
  | { type: "train-left"; train: string; to: End }
  | { type: "platform-cleared"; train: string; platform: number }
  | { type: "trains-collided"; trains: readonly [string, string]; platform: number };

/** A movement is announced, and its semaphore may be cleared, this long before it is due there. */
export const NOTICE = 2 * MINUTE;

export const findMovement = (state: TerminusState, id: string): Movement | undefined =>
  state.movements.find((movement) => fold(movement.id) === fold(id));

export const nextLeg = (movement: Movement): Leg | undefined =>
  movement.phase === "waiting" || movement.phase === "crossing" ? movement.legs[movement.next] : undefined;

export const regionOf = (movement: Movement): string | undefined =>
  movement.phase === "crossing" ? movement.legs[movement.next - 1]?.region : undefined;

/** The movement that stands at a semaphore or is running towards it. */
export const boundFor = (state: TerminusState, semaphore: string): Movement | undefined =>
  state.movements.find((movement) => nextLeg(movement)?.semaphore === semaphore);

export function isSignalled(state: TerminusState, movement: Movement): boolean {
  const clear = state.clear[nextLeg(movement)?.semaphore ?? ""];
  return clear?.train === movement.id && !clear.passed;
}

/** Only one movement can stand at a semaphore, so the place is taken from the moment one is signalled towards it. */
export const holderOfPlace = (state: TerminusState, semaphore: string): Movement | undefined =>
  boundFor(state, semaphore) ??
  state.movements.find(
    (movement) => isSignalled(state, movement) && movement.legs[movement.next + 1]?.semaphore === semaphore,
  );

/** The train that stands on a platform line. A light engine shares the line with its train. */
export const standingOn = (state: TerminusState, platform: End): Movement | undefined =>
  state.movements.find(
    ({ engine, phase, next, from, to }) =>
      !engine && (phase === "berthed" ? to === platform : phase === "waiting" && next === 0 && from === platform),
  );

/** The train that is signalled or running onto a platform line. */
export const comingOnto = (state: TerminusState, platform: End): Movement | undefined =>
  state.movements.find((movement) => {
    const left = movement.legs.length - movement.next;
    const committed = left === 0 ? movement.phase === "crossing" : left === 1 && isSignalled(state, movement);
    return !movement.engine && movement.to === platform && committed;
  });

const withMovement = (state: TerminusState, id: string, change: (movement: Movement) => Partial<Movement>) => ({
  ...state,
  movements: state.movements.map((movement) => (movement.id === id ? { ...movement, ...change(movement) } : movement)),
});

function putBy(state: TerminusState, id: string, at: Time): TerminusState {
  const done = state.movements.filter((movement) => movement.id === id);
  return {
    ...state,
    movements: state.movements.filter((movement) => movement.id !== id),
    past: [...state.past, ...done.map((movement) => ({ arrived: at, ...movement, phase: "gone" as const }))],
  };
}

export function evolve(state: TerminusState, event: TerminusEvent, at: Time): TerminusState {
  switch (event.type) {
    case "train-added": {
      const due = event.plan.legs[0]?.booked ?? at;
      return { ...state, movements: [...state.movements, { ...event.plan, next: 0, phase: "expected", due }] };
    }
    case "train-delayed":
      return withMovement(state, event.train, () => ({ due: event.due }));
    case "signal-cleared":
      return { ...state, clear: { ...state.clear, [event.signal]: event.train ? { train: event.train } : {} } };
    case "signal-restored": {
      const { [event.signal]: _, ...clear } = state.clear;
      return { ...state, clear };
    }
    case "train-announced":
      return withMovement(state, event.train, () => ({ phase: "waiting", due: event.due }));
    case "region-entered":
      return {
        ...withMovement(state, event.train, ({ legs, next }) => ({
          phase: "crossing",
          next: next + 1,
          due: event.due,
          legs: legs.map((leg, index) => (index === next ? { ...leg, entered: at } : leg)),
        })),
        clear: { ...state.clear, [event.signal]: { train: event.train, passed: true } },
      };
    case "train-halted":
      return withMovement(state, event.train, () => ({ phase: "waiting" }));
    case "train-berthed":
      return withMovement(state, event.train, () => ({ phase: "berthed", due: event.until, arrived: at }));
    case "train-left":
    case "platform-cleared":
      return putBy(state, event.train, at);
    case "trains-collided":
      return { ...state, wrecked: true };
  }
}
