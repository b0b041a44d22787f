// Adding, delaying and cancelling trains.
import { MAX_TRAINS } from "../../drill/railway.js";
import { command } from "../../phrase.js";
import { HOUR, MINUTE, occurrence, type Time, timeOfDay, wholeMinute } from "../../time.js";
import { opposite, parityOf, type Side, sideOf } from "../layout/section.js";
import { isBookKept } from "../register/cells.js";
import type { ActionOf } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Booking, Scene, Train } from "../state/state.js";
import { findTrain, hasBanker, isOut, isSettled, isWaiting, namedPartner, partnersOf } from "../traffic/trains.js";
import { invalid, stationName, type Verdict } from "./verdicts.js";

const LONGEST_RUN = 12 * HOUR;

export const planned = (...events: Event[]): Verdict => ({ outcome: "done", events });

const status = command({ verb: "status" });

const after = (since: Time, reading: Time): Time => since + timeOfDay(reading - since);

/** A work train goes out as 115 and comes back as 116, or out as 116 and back as 115. */
function returnNumber(train: string): string | undefined {
  const parity = parityOf(train);
  return parity && String(Math.abs(Number(train) + (parity === "odd" ? 1 : -1)));
}

export function book(scene: Scene, action: ActionOf<"train">): Verdict {
  const { section, state, now } = scene;
  const { train: number, kind, follows, crosses, overtakes } = action;
  const [named, bound] = [action.from, action.to].map((place) => place && sideOf(section, place));
  const parity = parityOf(number);
  const from: Side | undefined = named || (bound ? opposite(bound) : parity);
  const stations = { odd: stationName(scene, "odd"), even: stationName(scene, "even") };
  const turnsBack = kind === "work" || kind === "branch";
  const unknownPlace = (action.from && !named) || (action.to && !bound);
  if (!from || unknownPlace || (bound === from && !turnsBack)) return invalid("which-way", [], stations);
  if (parity && parity !== from) return invalid("wrong-parity", ["1"], { train: number, ...stations });

  const departs = occurrence(action.departs, now);
  const running = section.runningMinutes * MINUTE;
  const arrives =
    action.arrives === undefined ? departs + running * (turnsBack ? 3 : 1) : after(departs, action.arrives);
  const bankerBack =
    action.back === undefined ? wholeMinute((departs + arrives + MINUTE) / 2) : after(departs, action.back);
  if ([arrives, bankerBack].some((time) => time === departs || time - departs > LONGEST_RUN)) {
    return invalid("bad-times", [], { hours: LONGEST_RUN / HOUR });
  }
  const km = action.km ?? Math.ceil(section.km / 2);
  if (km > section.km) return invalid("beyond-section", [], { km: section.km });
  const returnsAs = turnsBack ? returnNumber(number) : undefined;
  if (kind === "branch" && !returnsAs) return invalid("branch-needs-number", []);

  const booking: Booking = {
    number,
    from,
    kind: kind === "branch" ? "to-branch" : (kind ?? "plain"),
    departs,
    arrives,
    ...((turnsBack || kind === "banker") && { km }),
    ...(kind === "banker" && { bankerBack }),
    ...(returnsAs && { returnsAs }),
    ...(follows && { follows }),
    ...(crosses && { crosses }),
    ...(overtakes && { overtakes }),
  };
  const bookings = kind === "branch" && returnsAs ? branchTrips(booking, returnsAs, running) : [booking];
  const namesakes = bookings.flatMap((each) => findTrain(state, each.number) ?? []);
  const unfinished = namesakes.find(
    (train) => !isSettled(train) || !isBookKept(state, train) || partnersOf(state, train).length > 0,
  );
  if (unfinished) return invalid("number-in-use", [], { train: unfinished.number, command: status });
  if (state.trains.filter((train) => !isSettled(train)).length + bookings.length > MAX_TRAINS) {
    return invalid("too-many-trains", [], { limit: MAX_TRAINS });
  }
  return (
    unlessMeetingPossible(scene, booking) ??
    planned(
      ...namesakes.map((train): Event => ({ type: "train-closed", train: train.number })),
      ...bookings.map((each): Event => ({ type: "train-booked", booking: each })),
    )
  );
}

/** The trips to the branch and back are two trains, with the main line free between them. */
function branchTrips(booking: Booking, returnsAs: string, running: number): Booking[] {
  const { from, km, departs, arrives } = booking;
  const trip = Math.max(MINUTE, wholeMinute(Math.min(running, arrives - departs) / 2));
  return [
    { ...booking, arrives: departs + trip },
    { number: returnsAs, from, kind: "from-branch", km, departs: arrives - trip, arrives },
  ];
}

function unlessMeetingPossible({ section, state }: Scene, booking: Booking): Verdict | undefined {
  const links = [booking.follows, booking.crosses, booking.overtakes].filter(Boolean);
  if (links.length > 1 || links.includes(booking.number)) return invalid("one-link", []);
  const leader = findTrain(state, booking.follows);
  if (leader && leader.from !== booking.from) return invalid("link-direction", [], { train: leader.number });
  const met = state.trains.filter(
    (other) => namedPartner(booking) === other.number || (namedPartner(other) === booking.number && !isSettled(other)),
  );
  if (met.length === 0 && !namedPartner(booking)) return undefined;
  if (!section.halt) return invalid("no-halt", ["4.6", "1"], { section: section.name });
  const unfit = [booking, ...met].find(
    (each) => each.kind.endsWith("branch") || each.kind === "rescue" || hasBanker(each),
  );
  if (unfit) return invalid("cannot-meet", [], { train: unfit.number });
  for (const other of met) {
    const overtaking = booking.overtakes === other.number || other.overtakes === booking.number;
    const crossing = booking.crosses === other.number || other.crosses === booking.number;
    const mutual = booking.overtakes === other.number && other.overtakes === booking.number;
    if (mutual || (other.from === booking.from ? crossing : overtaking)) {
      return invalid("link-direction", [], { train: other.number });
    }
    const begun = [other, ...partnersOf(state, other)].find((each) => !isWaiting(each) || each.grant);
    if (begun) return invalid("too-late-to-meet", [], { train: begun.number });
  }
  return undefined;
}

export function delay(train: Train, { minutes }: ActionOf<"delay">): Verdict {
  if (train.cancelled || train.arrived !== undefined)
    return invalid("run-over", [], { train: train.number, command: status });
  return planned({ type: "train-delayed", train: train.number, minutes });
}

export function cancel({ state }: Scene, train: Train): Verdict {
  const values = { train: train.number, command: status };
  if (train.cancelled) return invalid("was-cancelled", [], values);
  const needed = train.kind === "rescue" || train.kind === "from-branch" || partnersOf(state, train).some(isOut);
  if (train.left !== undefined || needed) return invalid("cannot-cancel", ["4.8"], values);
  const back = train.kind === "to-branch" && train.returnsAs ? [train.returnsAs] : [];
  return planned(...[train.number, ...back].map((number): Event => ({ type: "train-cancelled", train: number })));
}
