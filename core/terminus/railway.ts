import { announced } from "../block/steps/duties.js";
import { offered, offeredDelays, offeredTimes, offeredTrains } from "../block/telling/offers.js";
import { oncePerMoment } from "../drill/once.js";
import { trainsLeft } from "../drill/outstanding.js";
import type { Offer, Railway, Turn } from "../drill/railway.js";
import { fold } from "../text.js";
import { MINUTE } from "../time.js";
import { decide, type Station } from "./judge/decide.js";
import { semaphoresOf, type Terminus } from "./layout/layout.js";
import { evolve, findMovement, type TerminusAction, type TerminusEvent, type TerminusState } from "./state/state.js";
import { duties } from "./steps/duties.js";
import { nextSteps } from "./steps/steps.js";
import { keypad } from "./telling/keypad.js";
import { inSightFirst, narrate, runs, status } from "./telling/report.js";
import { happen, nextDue } from "./traffic/movement.js";
import { bookedRoutes, generate } from "./traffic/timetable.js";

export interface TerminusRailway extends Railway<TerminusState, TerminusAction, TerminusEvent> {
  readonly station: Station;
}

/** Long enough for an arriving train to cross every region. */
const APPROACH = 8 * MINUTE;

/** Buttons add booked trains, whose numbers give their routes. */
function offers(station: Station, state: TerminusState, soFar: Partial<TerminusAction>, param: string, turn: Turn) {
  const { posts, now } = turn;
  if (param === "signal") {
    const own = station.semaphores.filter(({ post }) => posts.length === 0 || posts.includes(post));
    // Someone who holds every post has more semaphores than buttons: those that no movement needs are left off.
    const needed = new Set([
      ...Object.keys(state.clear),
      ...inSightFirst(state).flatMap(({ legs, next }) => legs[next]?.semaphore ?? []),
    ]);
    const kept = offered(own.toSorted((a, b) => +needed.has(b.id) - +needed.has(a.id)).map(({ id }) => id));
    return kept.sort((a: Offer, b: Offer) => (a.value < b.value ? -1 : 1));
  }
  if (soFar.verb === "delay") return param === "train" ? offeredTrains(inSightFirst(state)) : offeredDelays();
  if (soFar.verb !== "train") return undefined;
  if (param === "train") {
    const free = station.routes.flatMap(({ trains }) => trains.find((id) => !findMovement(state, id)) ?? []);
    return offeredTrains([...new Set(free)].map((id) => ({ id })));
  }
  if (soFar.arrives !== undefined || soFar.departs !== undefined) return undefined;
  const from = soFar.from ?? bookedRoutes(station, soFar.train ?? "")[0]?.from;
  if (typeof from === "string") return param === "arrives" ? offeredTimes(now + APPROACH) : undefined;
  return param === "departs" ? offeredTimes(now) : undefined;
}

/** A large station divided into danger regions, with a post at each line of signals. */
export function openTerminus(terminus: Terminus): TerminusRailway {
  const station = { ...terminus, semaphores: semaphoresOf(terminus) };
  const posts = terminus.signalLines.map(({ name }) => ({ id: fold(name), name }));
  const signal = station.semaphores.map(({ id, name, departure }) => {
    // The letter for the direction may be added where the name does not need it.
    const letter = departure ? "p" : "s";
    return { id, name, aliases: name.endsWith(letter) ? [] : [name + letter] };
  });
  const stepsAt = oncePerMoment((state: TerminusState, now) => nextSteps(station, state, now));
  return {
    station,
    working: "terminus",
    id: terminus.id,
    name: terminus.name,
    posts: posts.map(({ id }) => id),
    terms: { post: posts, place: terminus.places, signal },
    roles: { signal: "operator", train: "planner", delay: "instructor" },
    initialState: () => ({ movements: [], past: [], clear: {} }),
    decide: (state, action, turn) => decide(station, state, action, turn),
    evolve,
    happen: (state, { now }) => happen(station, state, now),
    nextDue: (state, { now }) => nextDue(state, now),
    nextSteps: stepsAt,
    duties: (state, situation) => duties(station, stepsAt(state, situation)),
    briefing: () => [announced("cover")],
    accidentIn: (event) => (event.type === "trains-collided" ? { causes: [event.trains[0]], closes: true } : undefined),
    unfinished: ({ movements }) => trainsLeft(movements.filter(({ phase }) => phase !== "berthed").map(({ id }) => id)),
    isFinished: (state) => state.wrecked === true || state.movements.every(({ phase }) => phase === "berthed"),
    narrate: (event) => narrate(station, event),
    verbsAt: () => ["signal"],
    keypad: (state, { posts }) => keypad(station, state, posts),
    offers: (state, soFar, param, turn) => offers(station, state, soFar as Partial<TerminusAction>, param, turn),
    status: (state, { now }) => status(station, state, now),
    runs: (state) => runs(station, state),
    generate: (random, { start }) => generate(terminus, random, start),
  };
}
