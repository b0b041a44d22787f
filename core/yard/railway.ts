import { trainsLeft } from "../drill/outstanding.js";
import { MAX_OFFERS, type Offer, type Railway, type Scripted, type Step, type TrainRun } from "../drill/railway.js";
import type { Action } from "../phrase.js";
import type { Random } from "../random.js";
import { MINUTE, type Time, timeOfDay } from "../time.js";
import { decide, GRIDIRON_RULES, ranksUpTo } from "./judge/decide.js";
import { frontWagons, isSorted, levelOf, queuesOf, trackName, tracksAt } from "./layout/gridirons.js";
import {
  evolve,
  gridironsOf,
  SHUNTER,
  sortedTrain,
  type Train,
  type Yard,
  type YardAction,
  type YardEvent,
  type YardState,
} from "./state/state.js";
import { tracksFor } from "./steps/plan.js";
import { nextRoll } from "./steps/search.js";
import { keypad } from "./telling/keypad.js";
import { narrate, reasonFor, status } from "./telling/words.js";

export type YardRailway = Railway<YardState, YardAction, YardEvent> & { readonly yard: Yard };

const dueAt = ({ began, arrives, departs, late }: Train): Time => (began === undefined ? arrives : departs) + late;

function happen({ trains, sorting }: YardState, now: Time): YardEvent[] {
  if (sorting && isSorted(sorting.position)) return [{ type: "train-formed", train: sorting.train }];
  const due = trains.filter((train) => dueAt(train) <= now).sort((a, b) => dueAt(a) - dueAt(b));
  const next = sorting ? undefined : due.find((train) => train.began === undefined);
  return [
    ...due.filter((train) => train.formed).map(({ train }) => ({ type: "train-left", train }) as const),
    ...(next ? [{ type: "sorting-began", train: next.train } as const] : []),
  ];
}

function nextSteps(yard: Yard, state: YardState): Step<YardAction>[] {
  const train = sortedTrain(state);
  if (!train || !state.sorting) return [];
  const wagons = train.wagons.length;
  const move = nextRoll(state.sorting.position, gridironsOf(yard), tracksFor(wagons));
  if (!move) return [];
  const why = reasonFor(move, tracksFor(wagons), wagons);
  return [{ post: SHUNTER, action: { verb: "roll", ...move }, why, rules: GRIDIRON_RULES, deadline: dueAt(train) }];
}

function offers(yard: Yard, state: YardState, soFar: Action, param: string): Offer[] | undefined {
  const position = state.sorting?.position;
  if (soFar.verb === "delay" && param === "train")
    return state.trains.slice(0, MAX_OFFERS).map(({ train }) => ({ value: train }));
  if (soFar.verb === "train" && param === "wagons") {
    return ranksUpTo(yard.tracks).flatMap((side) => (side > 1 ? [{ value: String(side ** 2) }] : []));
  }
  if (soFar.verb !== "roll" || !position) return undefined;
  if (param === "wagon") return frontWagons(position).map((value) => ({ value }));
  const wagon = "wagon" in soFar ? Number(soFar.wagon) : 0;
  const [from] = queuesOf(position).find(([, wagons]) => wagons.includes(wagon)) ?? [];
  return from
    ? tracksAt(gridironsOf(yard), levelOf(from) + 1).map((value) => ({ value, label: trackName(value) }))
    : undefined;
}

const runOf = ({ train, arrives, departs, began, left }: Train): TrainRun => ({
  train,
  calls: [
    { place: "T", distance: 0, booked: arrives, ...(began !== undefined && { actual: began }) },
    { place: "D", distance: 1, booked: departs, ...(left !== undefined && { actual: left }) },
  ],
});

function generate(yard: Yard, random: Random, start: Time): Scripted<YardAction>[] {
  const most = yard.tracks ** 2;
  const number = 2 * random.between(300, 440) + 1;
  const [first, second] = [String(number), String(number + 2)];
  const booking = (train: string, wagons: number, minutes: number): Scripted<YardAction> => ({
    at: start,
    action: {
      verb: "train",
      train,
      arrives: timeOfDay(start + minutes * MINUTE),
      wagons: random.shuffle(ranksUpTo(wagons)).join(" "),
    },
  });
  return [
    booking(first, random.between(yard.tracks + 1, 2 * yard.tracks), 0),
    booking(second, random.between(most - yard.tracks + 1, most), random.between(8, 12)),
    { at: start + MINUTE, action: { verb: "delay", train: second, minutes: random.between(2, 6) } },
  ];
}

/** A gravity yard with two gridirons, worked by one shunter. */
export function openYard(yard: Yard): YardRailway {
  const tracks = [1, 2, 3].flatMap((level) => tracksAt(gridironsOf(yard), level));
  return {
    working: "yard",
    id: yard.id,
    name: yard.name,
    yard,
    posts: [SHUNTER],
    terms: { "yard-track": tracks.map((id) => ({ id, name: trackName(id) })) },
    roles: { roll: "operator", train: "planner", delay: "instructor" },
    initialState: () => ({ trains: [], gone: [] }),
    decide: (state, action, turn) => decide(yard, state, action, turn),
    evolve: (state, event, at) => evolve(yard, state, event, at),
    happen: (state, { now }) => happen(state, now),
    nextDue({ trains }, { now }) {
      const times = trains.map(dueAt).filter((time) => time > now);
      return times.length > 0 ? Math.min(...times) : undefined;
    },
    nextSteps: (state) => nextSteps(yard, state),
    isFinished: ({ trains }) => trains.length === 0,
    unfinished: ({ trains }) => trainsLeft(trains.map(({ train }) => train)),
    narrate,
    verbsAt: () => ["roll"],
    keypad: (state) => keypad(yard, state),
    offers: (state, soFar, param) => offers(yard, state, soFar, param),
    status,
    runs: ({ gone, trains }) => [...gone, ...trains].map(runOf),
    generate: (random, { start }) => generate(yard, random, start),
  };
}
