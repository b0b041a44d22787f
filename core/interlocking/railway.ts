import { oncePerMoment } from "../drill/once.js";
import { trainsLeft } from "../drill/outstanding.js";
import type { Railway, Role, Situation } from "../drill/railway.js";
import type { Phrase } from "../phrase.js";
import { decide } from "./judge/decide.js";
import { accidentIn } from "./judge/hazards.js";
import type { Layout } from "./layout/layout.js";
import { says } from "./layout/rules.js";
import { leversOf, makeStation, postsOf, type Station } from "./layout/station.js";
import type { StationAction } from "./state/actions.js";
import { evolve, initialState } from "./state/evolve.js";
import type { StationEvent, StationState } from "./state/state.js";
import { windowAlerts } from "./steps/alerts.js";
import { briefing, duties } from "./steps/duties.js";
import { nextSteps, stepTimes } from "./steps/steps.js";
import { offers, termsOf, verbsAt } from "./telling/keyboard.js";
import { keypad } from "./telling/keypad.js";
import { narrate } from "./telling/narrate.js";
import { runs, status } from "./telling/status.js";
import { comingTimes, happen } from "./traffic/agenda.js";
import { cellsDue } from "./traffic/book.js";
import { generate } from "./traffic/generate.js";

export interface Interlocking extends Railway<StationState, StationAction, StationEvent> {
  readonly station: Station;
}

const ROLES: Record<StationAction["verb"], Role> = {
  entry: "operator",
  exit: "operator",
  release: "operator",
  barrier: "operator",
  lever: "operator",
  crank: "operator",
  signal: "operator",
  points: "operator",
  shunt: "operator",
  setback: "operator",
  defect: "operator",
  write: "operator",
  train: "planner",
  delay: "instructor",
  fault: "instructor",
};

/** The last train is not done with until every handle is back and every book is written up. */
function unfinished(station: Station, state: StationState): Phrase[] {
  const { frames, reversed, closedBarriers } = state.apparatus;
  const trains = state.trains
    .filter(({ phase, to }) => phase !== "gone" && (phase !== "standing" || to))
    .map(({ id }) => id);
  const left = {
    book: state.trains.some((train) => cellsDue(state, train).length > 0),
    handles:
      Object.values(frames).some(({ command, crank }) => command ?? crank) ||
      leversOf(station).some(({ points }) => reversed.includes(points.name)) ||
      closedBarriers.length > 0,
    defects: state.defects.length > 0,
    shunting: state.wagons.length > 0 || state.shunt !== undefined,
  };
  return [
    ...trainsLeft(trains),
    ...Object.entries(left).flatMap(([matter, isLeft]) => (isLeft ? [says(`unfinished-${matter}`)] : [])),
  ];
}

/** Makes a railway of a station file that `layoutSchema` has checked. */
export function openStation(layout: Layout): Interlocking {
  const station = makeStation(layout);
  const scene = (state: StationState, { now }: Situation) => ({ station, state, now });
  const stepsAt = oncePerMoment((state: StationState, now) => nextSteps({ station, state, now }));
  return {
    station,
    working: layout.working,
    id: layout.id,
    name: layout.name,
    posts: postsOf(station),
    terms: termsOf(station),
    roles: ROLES,
    initialState: (options) => initialState(station, options),
    decide: (state, action, turn) => decide(scene(state, turn), action, turn),
    evolve: (state, event, at) => evolve(station, state, event, at),
    happen(state, situation) {
      const events = happen(scene(state, situation), situation.operators);
      return events.length > 0 ? events : windowAlerts(scene(state, situation), situation.operators);
    },
    nextDue(state, situation) {
      const here = scene(state, situation);
      const times = [...comingTimes(here, situation.operators), ...stepTimes(here)].filter((time) => time > here.now);
      return times.length > 0 ? Math.min(...times) : undefined;
    },
    nextSteps: stepsAt,
    isFinished: (state) => unfinished(station, state).length === 0,
    unfinished: (state) => unfinished(station, state),
    duties: (state, situation) => duties(scene(state, situation), stepsAt(state, situation)),
    briefing: (options, post) => briefing(station, options, post),
    accidentIn,
    narrate: (event, state) => narrate(station, event, state),
    lapseIn: (event) =>
      event.type === "order-broken" && event.charged ? { post: event.post, finding: event.finding } : undefined,
    verbsAt: (state, post) => verbsAt(station, state, post),
    keypad: (state, { posts }, script) => keypad(station, state, posts, script),
    offers: (state, soFar, param, turn) => offers(scene(state, turn), soFar as Partial<StationAction>, param, turn),
    status: (state, turn) => status(scene(state, turn)),
    relieve: (_state, relief) => [{ type: "post-relieved", ...relief }],
    runs: (state) => runs(station, state),
    generate: (random, options) => generate(station, random, options),
  };
}
