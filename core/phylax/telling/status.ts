import type { TrainRun } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { controlOf } from "../apparatus/box.js";
import { describeCause, failureOf } from "../judge/permission.js";
import { opposite, type Section, SIDES, type Side } from "../layout/section.js";
import { restrictionAt } from "../register/restrictions.js";
import type { State, Train } from "../state/state.js";
import { comesBack, isOut, isSettled, isWaiting } from "../traffic/trains.js";
import { describeBooking } from "./narrate.js";
import { describeTokens, says } from "./wording.js";

const TRAINS_SHOWN = 8;

function describeProgress(train: Train): Phrase {
  const { authority, request, grant, left, arrived, stranded } = train;
  const tokens = describeTokens(authority?.tokens ?? []);
  if (train.wrecked) return says("is-wrecked");
  if (arrived !== undefined) {
    return says(isOut(train) ? "is-awaiting-banker" : "is-unreported", {
      left: { time: left ?? 0 },
      time: { time: arrived },
      tokens,
    });
  }
  if (stranded) return says(`is-${stranded.how}`, { km: stranded.km, time: { time: stranded.at } });
  if (train.atHalt !== undefined && train.leftHalt === undefined) return says("is-at-halt", { tokens });
  if (left !== undefined) return says("is-running", { time: { time: left }, tokens });
  if (authority) return says("is-authorised", { tokens });
  if (grant) return says("is-granted", { time: { time: grant.at } });
  if (request?.stands) return says("is-asked", { time: { time: request.at } });
  return train.readyAt > train.departs ? says("is-late", { time: { time: train.readyAt } }) : says("is-waiting");
}

export function describeRegime(state: State): Phrase {
  const { stage } = state.regime;
  if (stage !== "tokens") return says(`status-${stage}`);
  return says(state.trains.some(isOut) ? "status-occupied" : "status-no-trains");
}

/** Nothing here tells what a box holds. */
export function statusOf(section: Section, state: State, sides: readonly Side[], now: Time): Phrase[] {
  const trains = state.trains
    .filter((train) => !isSettled(train))
    .sort((a, b) => Number(isWaiting(a)) - Number(isWaiting(b)) || a.readyAt - b.readyAt);
  const failure = failureOf(state);
  const line = (train: Train) => {
    const warning = train.warning === undefined ? [] : [says("note-warning", { number: train.warning })];
    return says("status-train", {
      booking: describeBooking(section, train),
      progress: [describeProgress(train), ...warning],
    });
  };
  return [
    describeRegime(state),
    ...(section.reconstructed ? [says("status-reconstructed")] : []),
    ...(failure ? [says("status-failure", { cause: describeCause(failure.paragraph) })] : []),
    ...trains.slice(0, TRAINS_SHOWN).map(line),
    ...(trains.length > TRAINS_SHOWN ? [says("status-more", { count: trains.length - TRAINS_SHOWN })] : []),
    ...SIDES.filter((side) => sides.includes(side)).flatMap((side) => {
      const { hand, locked, keyLost, restriction } = state.stations[side];
      const station = section[side].name;
      return [
        ...(hand.length > 0 ? [says("status-hand", { station, tokens: describeTokens(hand) })] : []),
        ...(restriction && restrictionAt({ state, side, now })
          ? [says("status-restricted", { station, text: restriction.text })]
          : []),
        ...(locked ? [says(keyLost ? "told-key-lost" : "status-locked", { station })] : []),
      ];
    }),
  ];
}

/** What an operator sees on looking at their own box. */
export function describeBox(section: Section, state: State, side: Side): Phrase {
  const box = state.stations[side];
  const control = controlOf(section, side, box);
  const station = section[side].name;
  return control === undefined ? says("box-shows-nothing", { station }) : says("box-shows", { station, control });
}

export function runsOf(section: Section, state: State): TrainRun[] {
  const station = (side: Side) => ({ place: section[side].name, distance: side === "odd" ? 0 : section.km });
  return [...state.closed, ...state.trains]
    .filter(({ cancelled }) => !cancelled)
    .map((train) => {
      const { number, from, kind, km = section.km / 2, departs, arrives, left, arrived } = train;
      const site = { place: `km ${km}`, distance: km };
      const midway = (start: number, end: number) => Math.round((start + end) / 2);
      const turning = kind === "work" || kind === "rescue";
      const actual = left !== undefined && arrived !== undefined ? midway(left, arrived) : undefined;
      const end = kind === "to-branch" ? site : station(comesBack(train) ? from : opposite(from));
      const calls = [
        { ...(kind === "from-branch" ? site : station(from)), booked: departs, actual: left },
        ...(turning ? [{ ...site, booked: midway(departs, arrives), actual }] : []),
        { ...end, booked: arrives, actual: arrived },
      ];
      return { train: number, calls };
    });
}
