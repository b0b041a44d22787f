import { invalid, unlessRoom } from "../../block/judge/verdicts.js";
import { soon } from "../../block/telling/status.js";
import type { Decision, Scripted } from "../../drill/railway.js";
import { command, type Phrase, phrase, type Value } from "../../phrase.js";
import type { Random } from "../../random.js";
import { fold } from "../../text.js";
import { MINUTE, occurrence, type Time, timeOfDay, wholeMinute } from "../../time.js";
import { type End, type Route, semaphoresOf, type Terminus } from "../layout/layout.js";
import { findMovement, type Leg, type TerminusAction, type TerminusEvent, type TerminusState } from "../state/state.js";

type NewTrain = Extract<TerminusAction, { verb: "train" }>;

const ROUTES_LISTED = 8;

export const endName = (end: End): Value =>
  typeof end === "number" ? phrase("nord-platform", { line: end }) : { place: end };

const routeName = ({ from, to }: Route): Phrase => phrase("nord-route", { from: endName(from), to: endName(to) });

export const bookedRoutes = (terminus: Terminus, train: string): Route[] =>
  terminus.routes.filter((route) => route.trains.some((one) => fold(one) === fold(train)));

const fits = ({ from, to }: Route, action: Partial<NewTrain>): boolean =>
  (action.from === undefined || action.from === from) &&
  (action.to === undefined || action.to === to) &&
  (action.on === undefined || action.on === from || action.on === to);

function legsOf(terminus: Terminus, route: Route, start: Time): Leg[] {
  const semaphores = semaphoresOf(terminus);
  let time = start;
  return route.by.map((name) => {
    const region = terminus.regions.find(({ id }) => id === semaphores.find((one) => one.name === name)?.region);
    const seconds = (region?.minutes ?? 1) * MINUTE;
    time += seconds;
    return { semaphore: fold(name), region: region?.id ?? "", booked: time - seconds, seconds };
  });
}

const runningTime = (terminus: Terminus, route: Route): number =>
  legsOf(terminus, route, 0).reduce((sum, leg) => sum + leg.seconds, 0);

/** The command for a train that runs by a route, leaving its first semaphore at `start`. */
export function trainBy(terminus: Terminus, route: Route, train: string, start: Time): NewTrain {
  const { from, to } = route;
  return {
    verb: "train",
    train,
    ...(typeof from === "number" ? { on: from } : { from }),
    ...(typeof to === "number"
      ? { on: to, arrives: timeOfDay(start + runningTime(terminus, route)) }
      : { to, departs: timeOfDay(start) }),
  };
}

export function exampleTrain(terminus: Terminus, now: Time): Value {
  const route = terminus.routes.find(({ trains }) => trains.length > 0) ?? terminus.routes[0];
  return command(route ? trainBy(terminus, route, route.trains[0] ?? "1", soon(now, 2)) : { verb: "train" });
}

function chooseRoute(terminus: Terminus, action: NewTrain): Route | Decision<never> {
  const { train, from, to, departs } = action;
  const booked = bookedRoutes(terminus, train);
  const fitting = (booked.length > 0 ? booked : terminus.routes).filter((route) => fits(route, action));
  // One name may stand for a train out and another in; the kind of time given then tells them apart.
  const sameWay = fitting.filter((route) => (typeof route.from === "number") === (departs !== undefined));
  const atPlatform = fitting.filter((route) => typeof (from === undefined ? route.from : route.to) === "number");
  const routes = booked.length > 0 ? [...sameWay, ...fitting].slice(0, 1) : from && to ? fitting : atPlatform;
  const [route] = routes;
  if (route && routes.length === 1) return route;
  if (booked.length > 0)
    return invalid("nord-booked-elsewhere", { train, routes: booked.map(routeName) }, "nord-lines");
  const near = terminus.routes.filter((one) => (from === undefined ? one.to === to : one.from === from));
  const listed = [fitting, near, terminus.routes].find((some) => some.length > 0) ?? [];
  return invalid("nord-no-route", { train, routes: listed.slice(0, ROUTES_LISTED).map(routeName) }, "nord-lines");
}

export function addTrain(terminus: Terminus, state: TerminusState, action: NewTrain, now: Time) {
  const { departs, arrives } = action;
  const refusal = unlessRoom(state.movements, findMovement(state, action.train));
  if (refusal) return refusal;
  const reading = departs ?? arrives;
  if (reading === undefined || (departs !== undefined && arrives !== undefined)) {
    return invalid("nord-one-time", { command: exampleTrain(terminus, now) });
  }
  const route = chooseRoute(terminus, action);
  if ("outcome" in route) return route;
  const lead = departs === undefined ? runningTime(terminus, route) : 0;
  const start = occurrence(reading, now) - lead;
  if (start < wholeMinute(now)) return invalid("nord-too-soon", { time: { time: wholeMinute(now) + lead } });
  const id = route.trains.find((one) => fold(one) === fold(action.train)) ?? action.train;
  const plan = { id, from: route.from, to: route.to, engine: route.engine, legs: legsOf(terminus, route, start) };
  return { outcome: "done", events: [{ type: "train-added", plan }] } satisfies Decision<TerminusEvent>;
}

/** Four to six movements a few minutes apart, most of them booked trains, and one of them late. */
export function generate(terminus: Terminus, random: Random, start: Time): Scripted<TerminusAction>[] {
  const booked = terminus.routes.filter((route) => route.trains.length > 0);
  const used = new Set<string>();
  let time = start + MINUTE;
  const trains = Array.from({ length: random.between(4, 6) }, (_, index) => {
    const route = random.pick(booked.length > 0 && index % 3 < 2 ? booked : terminus.routes);
    let train = random.shuffle(route.trains).find((one) => !used.has(one));
    for (let spare = 901; train === undefined; spare++) {
      if (!used.has(`${spare}`) && bookedRoutes(terminus, `${spare}`).length === 0) train = `${spare}`;
    }
    used.add(train);
    time += random.between(1, 4) * MINUTE;
    return { time, action: trainBy(terminus, route, train, time) };
  });
  const late = random.pick(trains);
  return [
    ...trains.map(({ action }) => ({ at: start, action })),
    { at: late.time - MINUTE, action: { verb: "delay", train: late.action.train, minutes: random.between(2, 8) } },
  ];
}
