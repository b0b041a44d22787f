import type { Lapse, Notice } from "../../drill/railway.js";
import { type Phrase, phrase } from "../../phrase.js";
import { tooClose } from "../judge/hazards.js";
import { finding } from "../judge/verdicts.js";
import { entrySignal, sectionName, shown } from "../layout/layout.js";
import type { BlockEvent, BlockState } from "../state/state.js";
import { findTrain } from "../traffic/traffic.js";

const notice = (kind: string, values?: Phrase["values"], ...topics: string[]): Notice => ({
  kind,
  says: phrase(`block-${kind}`, values),
  ...(topics.length > 0 && { rules: topics.map((topic) => `block:${topic}`) }),
});

export const conditions = ({ regime, weather }: Pick<BlockState, "regime" | "weather">) => ({
  regime: phrase(`block-regime-${regime}.name`),
  weather: phrase(`block-weather-${weather}`),
});

const deadPedal = (state: BlockState, place: string, leaving?: { pedalPressed: boolean }): Notice[] =>
  leaving?.pedalPressed === false && state.regime !== "interval"
    ? [{ ...notice("pedal-silent", { post: shown(place) }, "sealed-key"), seenBy: [place] }]
    : [];

function narrateSection(event: Extract<BlockEvent, { from: string }>, state: BlockState): Notice[] {
  const { from, to } = event;
  const where = { from: shown(from), to: shown(to), section: sectionName(from, to) };
  if (event.type === "trains-collided") {
    const [train, other] = event.trains;
    return [notice(event.headOn ? "head-on" : "rear-end", { ...where, train, other }, "collisions")];
  }
  const values = { ...where, train: event.train };
  switch (event.type) {
    case "line-clear-refused":
    case "move-refused": {
      const obstacle = "obstacle" in event ? event.obstacle : undefined;
      const reason = event.reason ?? phrase(`block-reason-${obstacle ?? "none"}`);
      return [notice(event.type, { ...values, reason })];
    }
    case "move-agreed":
      return [notice(event.type, { ...values, late: event.late }, "moving-crossing")];
    case "section-released":
      return [notice(event.keyed ? "section-keyed" : event.type, values)];
    case "section-entered": {
      const { authority, leaving, due } = event;
      const timed = { ...values, time: { time: due } };
      const atSight = authority === "order" ? "conditional" : authority === "permissive" && authority;
      const moved = atSight
        ? notice("train-at-sight", timed, atSight)
        : notice(leaving ? "train-passed" : "train-departed", timed);
      return [moved, ...deadPedal(state, from, leaving)];
    }
    default:
      return [notice(event.type, values)];
  }
}

export function narrate(event: BlockEvent, state: BlockState): Notice[] {
  if ("from" in event) return narrateSection(event, state);
  switch (event.type) {
    case "train-added": {
      const [first, last] = [event.bookings[0], event.bookings.at(-1)];
      if (!first || !last) return [];
      const ends = { from: shown(first.place), to: shown(last.place) };
      const times = { departs: { time: first.departs }, arrives: { time: last.arrives } };
      return [notice(event.type, { train: event.train, rank: phrase(`block-rank-${event.rank}`), ...ends, ...times })];
    }
    case "train-delayed":
      return [notice(event.type, { train: event.train, minutes: event.minutes })];
    case "regime-set":
      return [notice(event.type, conditions(event), event.regime)];
    case "pedal-failed":
      return [notice(event.type, { post: shown(event.place) }, "sealed-key")];
    case "telegraph-failed":
    case "faults-repaired":
      return [notice(event.type)];
    case "crew-told":
      return [notice(`told-${event.order}`, { train: event.train, post: shown(event.place) })];
    case "signal-cleared":
    case "signal-restored":
      return [notice(event.type, { signal: shown(event.signal) })];
    case "signal-overdue":
      return [];
    case "train-ready": {
      const values = { train: event.train, post: shown(event.place), time: { time: event.departs } };
      return [{ ...notice(event.type, values), seenBy: [event.place] }];
    }
    case "train-halted":
      return [notice(event.type, { train: event.train, signal: shown(event.signal) })];
    case "station-entered": {
      const signal = shown(entrySignal(event.place, findTrain(state, event.train)?.way ?? 1));
      return [notice(event.type, { train: event.train, post: shown(event.place), signal })];
    }
    case "train-berthed":
      return [
        notice(event.type, { train: event.train, post: shown(event.place) }),
        ...deadPedal(state, event.place, event.leaving),
      ];
  }
}

/** A signal left clear shows itself when the next train takes it. */
export function lapseIn(event: BlockEvent): Lapse | undefined {
  if (!("authority" in event) || event.authority !== "uncovered") return undefined;
  const post = "place" in event ? event.place : event.from;
  const values = { train: event.train, post: shown(post) };
  return {
    post,
    finding: finding("block-left-clear", values, ["system", "normal-stop"]),
    hazards: [tooClose(post, event.train)],
  };
}
