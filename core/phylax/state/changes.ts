// The small edits from which events build the next state.
import type { Phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import type { Token } from "../apparatus/box.js";
import { atEachSide, type Side } from "../layout/section.js";
import type { Names } from "./events.js";
import type { Column, FullLine, State, Station, Train } from "./state.js";

export const withTrain = (state: State, number: string, change: (train: Train) => Partial<Train>): State => ({
  ...state,
  trains: state.trains.map((train) => (train.number === number ? { ...train, ...change(train) } : train)),
});

export const withTrains = (state: State, change: (train: Train) => Partial<Train> | false): State => ({
  ...state,
  trains: state.trains.map((train) => {
    const changed = change(train);
    return changed ? { ...train, ...changed } : train;
  }),
});

export const withStation = (state: State, side: Side, change: (station: Station) => Partial<Station>): State => ({
  ...state,
  stations: { ...state.stations, [side]: { ...state.stations[side], ...change(state.stations[side]) } },
});

export const withInHand = (state: State, side: Side, tokens: readonly Token[]): State =>
  withStation(state, side, ({ hand }) => ({ hand: [...hand, ...tokens] }));

export const withNote = (state: State, number: string, note: Phrase): State =>
  withTrain(state, number, ({ notes }) => ({ notes: [...notes, note] }));

export const withLine = (state: State, line: Omit<FullLine, "order">): State => ({
  ...state,
  entries: state.entries + 1,
  lines: [...state.lines, { ...line, order: state.entries }],
});

/** Gives the train the register's last row. One that is asked for again moves there. */
export const withNewRow = (state: State, number: string, at: Time): State => ({
  ...withTrain(state, number, () => ({ row: { order: state.entries, at } })),
  entries: state.entries + 1,
});

export const withNames = (state: State, number: string, names: Names): State =>
  withTrain(state, number, ({ operators }) => ({
    operators: atEachSide((side) => [...new Set([...operators[side], names[side]])]),
  }));

export const without = (tokens: readonly Token[], gone: readonly Token[]): Token[] =>
  tokens.filter((token) => !gone.includes(token));

export function struckOut({ writing }: Train, columns: readonly Column[]): Train["writing"] {
  return atEachSide((side) => {
    const struck = columns.flatMap((column) => {
      const values = writing[side][column];
      return values?.at(-1) ? [[column, [...values, ""]]] : [];
    });
    return { ...writing[side], ...Object.fromEntries(struck) };
  });
}

/** The train is left with no request and no line clear. */
export const lapsed = (train: Train): Partial<Train> => ({
  request: train.request && { ...train.request, stands: false },
  grant: undefined,
  drawn: [],
  writing: struckOut(train, [5, 6, 8]),
});
