export const WEATHERS = ["clear", "fog", "gale", "snow", "blizzard"] as const;
export type Weather = (typeof WEATHERS)[number];

export const TRAIN_KINDS = ["passenger", "goods", "plough"] as const;
export type TrainKind = (typeof TRAIN_KINDS)[number];

interface Runner {
  readonly kind: TrainKind;
  /** In km/h. */
  readonly speed?: number;
}

/** Two trains that leave one station the same way. Lengths are in metres, gradients in mm/m. */
export interface Following {
  readonly first: Runner;
  readonly second: Runner;
  readonly weather?: Weather;
  /** The first train ran through the station without stopping. */
  readonly through?: boolean;
  /** How far the two use the same track. */
  readonly shared?: number;
  /** How far out the second train stops for long enough to regain the full interval, as booked or by order. */
  readonly stop?: number;
  /** The first train is overloaded. */
  readonly heavy?: boolean;
  readonly climb?: { readonly length?: number; readonly gradient?: number };
}

type IntervalCase =
  | "ordinary"
  | "first-faster"
  | "passenger-after-through"
  | "goods-after-through"
  | "short-shared"
  | "behind-plough"
  | "same-speed"
  | "early-stop";

type Lengthening = "weather" | "climb";

export interface Interval {
  /** The case that gives the shortest interval, and its minutes in good conditions. */
  readonly case: IntervalCase;
  readonly base: number;
  /** Any of these makes the interval half as long again, once. */
  readonly lengthenedBy: readonly Lengthening[];
  /** The least time between the two departures. Missing where the second must wait for the first to arrive. */
  readonly minutes?: number;
  readonly rules: readonly string[];
}

const ORDINARY_INTERVAL = 10;
const LONG_CLIMB = 1000;
const STEEP_CLIMB = 20;

function shortestCase(following: Following): readonly [IntervalCase, number] {
  const { first, second, through, shared = Infinity, stop = Infinity } = following;
  const sameSpeed = first.speed !== undefined && first.speed === second.speed && !through;
  const cases: readonly (readonly [IntervalCase, number, boolean | undefined])[] = [
    ["same-speed", 2, sameSpeed && shared <= 1000],
    ["early-stop", 2, stop <= 1000],
    ["same-speed", 3, sameSpeed && shared <= 2000],
    ["early-stop", 3, stop <= 2000],
    ["behind-plough", 5, first.kind === "plough"],
    ["first-faster", 5, (first.speed ?? 0) > (second.speed ?? Infinity)],
    ["passenger-after-through", 5, through && first.kind === "passenger" && second.kind === "passenger"],
    ["goods-after-through", 5, through && second.kind === "goods"],
    ["short-shared", 5, shared <= 3000],
  ];
  const [name, minutes] = cases.find(([, , holds]) => holds) ?? ["ordinary", ORDINARY_INTERVAL];
  return [name, minutes];
}

/** The time interval between two following trains, by Teodoru's points 1–5 and 7. */
export function followingInterval(following: Following): Interval {
  const { first, weather = "clear", heavy, climb } = following;
  const [name, base] = shortestCase(following);
  // A train keeps close behind a plough because of the blizzard, before the line drifts over again.
  const ploughed = first.kind === "plough" && (weather === "blizzard" || weather === "snow");
  if (weather === "blizzard" && !ploughed) {
    return { case: name, base, lengthenedBy: ["weather"], rules: ["block:weather"] };
  }
  const lengthenedBy: Lengthening[] = [];
  if (weather !== "clear" && !ploughed) lengthenedBy.push("weather");
  if (heavy && ((climb?.length ?? 0) > LONG_CLIMB || (climb?.gradient ?? 0) > STEEP_CLIMB)) lengthenedBy.push("climb");
  return {
    case: name,
    base,
    lengthenedBy,
    minutes: lengthenedBy.length > 0 ? base * 1.5 : base,
    rules: [
      name === "ordinary" ? "block:interval" : `block:interval-${base}`,
      ...lengthenedBy.map((cause) => `block:${cause}`),
    ],
  };
}
