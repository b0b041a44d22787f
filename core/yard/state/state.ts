import { z } from "zod";
import { MINUTE, type Time } from "../../time.js";
import { type Gridirons, type Position, type Roll, roll, startingPosition } from "../layout/gridirons.js";

/** Three tracks at most: with four, the exact search behind each move is too slow for a chat. */
export const yardSchema = z.strictObject({
  working: z.literal("yard"),
  id: z.string().regex(/^[a-z][a-z0-9-]{0,23}$/),
  name: z.string().trim().min(1).max(40),
  /** In each gridiron. A track holds as many wagons as its gridiron has tracks. */
  tracks: z.int().min(2).max(3),
});

export type Yard = z.infer<typeof yardSchema>;

export const gridironsOf = ({ tracks }: Yard): Gridirons => ({ tracks, capacity: tracks });

export const SHUNTER = "shunter";

export type YardAction =
  | { readonly verb: "roll"; readonly wagon: number; readonly track: string }
  | {
      readonly verb: "train";
      readonly train: string;
      readonly arrives?: Time | undefined;
      readonly departs?: Time | undefined;
      /** The ranks from the front, or just how many wagons to shuffle. */
      readonly wagons: string;
    }
  | { readonly verb: "delay"; readonly train: string; readonly minutes: number };

interface Booking {
  readonly train: string;
  readonly wagons: readonly number[];
  readonly arrives: Time;
  readonly departs: Time;
}

export type YardEvent =
  | ({ readonly type: "train-booked" } & Booking)
  | { readonly type: "train-delayed"; readonly train: string; readonly minutes: number }
  | { readonly type: "sorting-began"; readonly train: string }
  | ({ readonly type: "wagon-rolled" } & Roll)
  /** An engine takes all but the wagons already formed back to the top, in their first order. */
  | { readonly type: "wagons-drawn-back"; readonly minutes: number }
  | { readonly type: "train-formed"; readonly train: string }
  | { readonly type: "train-left"; readonly train: string };

export interface Train extends Booking {
  /** In seconds. It holds back the arrival, where that is still to come, and the departure. */
  readonly late: number;
  readonly began?: Time;
  readonly formed?: boolean;
  readonly left?: Time;
}

export interface YardState {
  /** Those that have not left. */
  readonly trains: readonly Train[];
  readonly gone: readonly Train[];
  /** One train at a time is in the gridirons. */
  readonly sorting?: { readonly train: string; readonly position: Position } | undefined;
}

export const sortedTrain = ({ trains, sorting }: YardState): Train | undefined =>
  trains.find(({ train }) => train === sorting?.train);

export function evolve(yard: Yard, state: YardState, event: YardEvent, at: Time): YardState {
  const { trains, sorting } = state;
  const change = (name: string, how: (train: Train) => Partial<Train>) =>
    trains.map((train) => (train.train === name ? { ...train, ...how(train) } : train));
  const delayed = (name: string, minutes: number) => change(name, ({ late }) => ({ late: late + minutes * MINUTE }));
  const atTop = (train: string, formed: number) => {
    const wagons = trains.find((one) => one.train === train)?.wagons.filter((wagon) => wagon > formed) ?? [];
    return { train, position: startingPosition(wagons, gridironsOf(yard), formed) };
  };
  switch (event.type) {
    case "train-booked": {
      const { type: _, ...booking } = event;
      return { ...state, trains: [...trains, { ...booking, late: 0 }] };
    }
    case "train-delayed":
      return { ...state, trains: delayed(event.train, event.minutes) };
    case "sorting-began":
      return { ...state, trains: change(event.train, () => ({ began: at })), sorting: atTop(event.train, 0) };
    case "wagon-rolled":
      return sorting ? { ...state, sorting: { ...sorting, position: roll(sorting.position, event) } } : state;
    case "wagons-drawn-back":
      return sorting
        ? {
            ...state,
            trains: delayed(sorting.train, event.minutes),
            sorting: atTop(sorting.train, sorting.position.formed),
          }
        : state;
    case "train-formed":
      return { gone: state.gone, trains: change(event.train, () => ({ formed: true })) };
    case "train-left": {
      const leaving = trains.filter(({ train }) => train === event.train).map((train) => ({ ...train, left: at }));
      return {
        ...state,
        trains: trains.filter(({ train }) => train !== event.train),
        gone: [...state.gone, ...leaving],
      };
    }
  }
}
