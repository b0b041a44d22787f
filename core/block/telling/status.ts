import type { TrainRun, Turn } from "../../drill/railway.js";
import { command, type Phrase, phrase } from "../../phrase.js";
import { MINUTE, type Time, timeOfDay, wholeMinute } from "../../time.js";
import { stationsOf } from "../judge/instructor.js";
import { homeSignal, type Line, metresAt, sectionName, shown } from "../layout/layout.js";
import type { BlockState, Claim, Train } from "../state/state.js";
import { awaited, callOf, isOnLine, postFor, type Scene } from "../traffic/traffic.js";
import { conditions } from "./narrate.js";

/** A phone's screen holds about this many. */
export const TRAINS_SHOWN = 12;

export const soon = (now: Time, minutes: number): Time => timeOfDay(wholeMinute(now) + minutes * MINUTE);

function describeTrain(scene: Scene, train: Train): Phrase {
  const post = postFor(train);
  const values = {
    train: train.id,
    rank: phrase(`block-rank-${train.rank}`),
    post: shown(post),
    to: shown(train.calls.at(-1)?.place ?? post),
    section: sectionName(callOf(train).place, post),
    signal: shown(homeSignal(scene.line, post, train.way)),
    time: { time: train.due },
  };
  const others = train.phase === "standing" ? awaited(scene, train).map(({ id }) => id) : [];
  return phrase(`block-status-${others.length > 0 ? "awaiting" : train.phase}`, { ...values, others });
}

function describeClaim({ train, from, to, stage, notBefore, pedalPressed }: Claim, now: Time): Phrase {
  const state = stage !== "left" ? stage : (notBefore ?? now) > now ? "leaving" : pedalPressed ? "left" : "unpressed";
  const values = { train, section: sectionName(from, to), post: shown(to), time: { time: notBefore ?? now } };
  return phrase(`block-status-${state}`, values);
}

export function status(line: Line, state: BlockState, { now }: Turn): Phrase[] {
  const trains = state.trains.toSorted((a, b) => Number(isOnLine(b)) - Number(isOnLine(a)) || a.due - b.due);
  const clear = Object.keys(state.clear).sort().map(shown);
  const stations = stationsOf(line);
  const example = { verb: "train", train: "21", from: stations[0], to: stations.at(-1), departs: soon(now, 2) };
  return [
    phrase("block-regime-set", conditions(state)),
    state.wreck && phrase("block-line-closed"),
    trains.length === 0 && phrase("block-status-empty", { command: command(example) }),
    ...trains.slice(0, TRAINS_SHOWN).map((train) => describeTrain({ line, state, now }, train)),
    trains.length > TRAINS_SHOWN && phrase("block-status-more", { count: trains.length - TRAINS_SHOWN }),
    ...state.claims.map((claim) => describeClaim(claim, now)),
    ...state.moves.map(({ train, from, to }) =>
      phrase("block-move-asked", { train, from: shown(from), to: shown(to) }),
    ),
    clear.length > 0 ? phrase("block-status-clear", { signals: clear }) : phrase("block-status-all-stop"),
    ...state.failedPedals.map((place) => phrase("block-pedal-failed", { post: shown(place) })),
    state.telegraphDown && phrase("block-telegraph-failed"),
  ].filter((one): one is Phrase => Boolean(one));
}

export const runs = (line: Line, state: BlockState): TrainRun[] =>
  [...state.past, ...state.trains].map(({ id, calls }) => ({
    train: id,
    calls: calls.flatMap(({ place, arrives, departs, arrived, left }, index) => {
      const point = (booked: Time, actual?: Time) => ({
        place,
        distance: metresAt(line, place),
        booked,
        ...(actual !== undefined && { actual }),
      });
      if (index === 0) return [point(departs, left)];
      return departs > arrives ? [point(arrives, arrived), point(departs, left)] : [point(arrives, arrived)];
    }),
  }));

/** One train through one section. */
export interface RegisterRow {
  readonly train: string;
  readonly section: string;
  readonly granted?: Time;
  readonly entered?: Time;
  readonly left?: Time;
  readonly released?: Time;
  readonly keyed: boolean;
}

/** In order of time. */
export const register = (state: BlockState): RegisterRow[] =>
  [...state.past, ...state.trains]
    .flatMap(({ id, calls }) =>
      calls.flatMap(({ place, granted, left: entered, released, keyed = false }, index) => {
        const next = calls[index + 1];
        if (!next || (granted ?? entered) === undefined) return [];
        const section = sectionName(place, next.place);
        return [{ train: id, section, granted, entered, left: next.arrived, released, keyed }];
      }),
    )
    .sort((a, b) => (a.granted ?? a.entered ?? 0) - (b.granted ?? b.entered ?? 0));
