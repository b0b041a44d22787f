import { WEATHERS } from "../../calculators/interval.js";
import type { Offer, Turn } from "../../drill/railway.js";
import { MAX_OFFERS } from "../../drill/railway.js";
import type { Time } from "../../time.js";
import { stationsOf } from "../judge/instructor.js";
import { type Line, RANKS, signalsOf } from "../layout/layout.js";
import { type BlockAction, type BlockState, REGIMES, RELEASES, REQUESTS } from "../state/state.js";
import { awaited, findTrain, isOnLine } from "../traffic/traffic.js";
import { soon } from "./status.js";

export const offered = (values: readonly Offer["value"][]): Offer[] =>
  values.slice(0, MAX_OFFERS).map((value) => ({ value }));

export const offeredTimes = (now: Time): Offer[] => offered([2, 5, 10, 15, 20, 30].map((ahead) => soon(now, ahead)));

export const offeredDelays = (): Offer[] => offered([2, 5, 10, 15, 30]);

/** The trains that matter soonest, in the order of their numbers. */
export const offeredTrains = (soonestFirst: readonly { id: string }[]): Offer[] =>
  offered(
    soonestFirst
      .slice(0, MAX_OFFERS)
      .map(({ id }) => id)
      .sort((a, b) => a.length - b.length || (a < b ? -1 : 1)),
  );

const NEW_NUMBERS = Array.from({ length: 80 }, (_, index) => String(21 + index));

export function offers(
  line: Line,
  state: BlockState,
  soFar: Partial<BlockAction>,
  param: string,
  { now, posts }: Turn,
): Offer[] | undefined {
  switch (`${soFar.verb} ${param}`) {
    case "train train":
      return offered(NEW_NUMBERS.filter((id) => !findTrain(state, id)).slice(0, 6));
    case "train from":
    case "train to":
      return offered(stationsOf(line).filter((id) => !("from" in soFar) || id !== soFar.from));
    case "train departs":
      return offeredTimes(now);
    case "train kind":
      return offered(RANKS);
    case "delay minutes":
      return offeredDelays();
    case "fault post":
      return "kind" in soFar && soFar.kind === "pedal" ? offered(line.places.map(({ id }) => id)) : undefined;
    case "regime regime":
      return offered(REGIMES);
    case "regime weather":
      return offered(WEATHERS);
    case "release by":
      return offered(RELEASES);
    case "ask kind": {
      const train = "train" in soFar && soFar.train ? findTrain(state, soFar.train) : undefined;
      const crosses = train?.phase === "standing" && awaited({ line, state, now }, train).length > 0;
      return crosses ? offered(REQUESTS) : undefined;
    }
    case "signal signal": {
      const own = signalsOf(line).filter(({ place }) => posts.length === 0 || posts.includes(place));
      return offered(own.map(({ id }) => id).sort());
    }
  }
  if (param !== "train") return undefined;
  return offeredTrains(state.trains.toSorted((a, b) => Number(isOnLine(b)) - Number(isOnLine(a)) || a.due - b.due));
}
