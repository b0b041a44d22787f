import type { Railway, Role, Situation } from "../drill/railway.js";
import { decide } from "./judge/decide.js";
import type { Layout } from "./layout/layout.js";
import { leversOf, makeStation, postsOf, type Station } from "./layout/station.js";
import type { StationAction } from "./state/actions.js";
import { evolve, initialState } from "./state/evolve.js";
import type { StationEvent, StationState } from "./state/state.js";
import { nextSteps } from "./steps/steps.js";
import { offers, termsOf, verbsAt } from "./telling/keyboard.js";
import { keypad } from "./telling/keypad.js";
import { narrate } from "./telling/narrate.js";
import { runs, status } from "./telling/status.js";
import { happen, nextDue } from "./traffic/agenda.js";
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
function isFinished(station: Station, state: StationState): boolean {
  const { frames, reversed, closedBarriers } = state.apparatus;
  return (
    state.trains.every((train) => train.phase === "standing" && !train.to && cellsDue(state, train).length === 0) &&
    Object.values(frames).every(({ command, crank }) => !command && !crank) &&
    !leversOf(station).some(({ points }) => reversed.includes(points.name)) &&
    closedBarriers.length + state.defects.length + state.wagons.length === 0 &&
    !state.shunt
  );
}

/** Makes a railway of a station file that `layoutSchema` has checked. */
export function openStation(layout: Layout): Interlocking {
  const station = makeStation(layout);
  const scene = (state: StationState, { now }: Situation) => ({ station, state, now });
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
    happen: (state, situation) => happen(scene(state, situation), situation.operators),
    nextDue: (state, situation) => nextDue(scene(state, situation), situation.operators),
    nextSteps: (state, situation) => nextSteps(scene(state, situation)),
    isFinished: (state) => isFinished(station, state),
    narrate: (event, state) => narrate(station, event, state),
    lapseIn: (event) => ("finding" in event ? { post: event.post, finding: event.finding } : undefined),
    verbsAt: (state, post) => verbsAt(station, state, post),
    keypad: (state, { posts }, script) => keypad(station, state, posts, script),
    offers: (state, soFar, param, turn) => offers(scene(state, turn), soFar as Partial<StationAction>, param, turn),
    status: (state, turn) => status(scene(state, turn)),
    relieve: (_state, relief) => [{ type: "post-relieved", ...relief }],
    runs: (state) => runs(station, state),
    generate: (random, options) => generate(station, random, options),
  };
}
