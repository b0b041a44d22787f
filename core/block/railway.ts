import { oncePerMoment } from "../drill/once.js";
import { trainsLeft } from "../drill/outstanding.js";
import type { Railway } from "../drill/railway.js";
import { decide } from "./judge/decide.js";
import { accidentIn, withHazards } from "./judge/hazards.js";
import { isStation, type Line, shown, signalsOf } from "./layout/layout.js";
import { evolve } from "./state/evolve.js";
import { type BlockAction, type BlockEvent, type BlockState, initialState } from "./state/state.js";
import { briefing, duties, holds, nextLook } from "./steps/duties.js";
import { nextSteps } from "./steps/steps.js";
import { keypad } from "./telling/keypad.js";
import { lapseIn, narrate } from "./telling/narrate.js";
import { offers } from "./telling/offers.js";
import { runs, status } from "./telling/status.js";
import { generate } from "./traffic/generate.js";
import { happen, nextDue } from "./traffic/movement.js";

export interface BlockRailway extends Railway<BlockState, BlockAction, BlockEvent> {
  readonly line: Line;
}

/** A single line worked by block posts, or by time interval. Each place on it is a post. */
export function openLine(line: Line): BlockRailway {
  const named = ({ id }: { id: string }) => ({ id, name: shown(id) });
  const places = line.places.map(named);
  const stepsAt = oncePerMoment((state: BlockState, now) => nextSteps({ line, state, now }));
  return {
    line,
    working: "block",
    id: line.id,
    name: line.name,
    posts: places.map(({ id }) => id),
    terms: { place: places, post: places, signal: signalsOf(line).map(named) },
    roles: {
      ask: "operator",
      grant: "operator",
      refuse: "operator",
      signal: "operator",
      release: "operator",
      give: "operator",
      train: "planner",
      delay: "instructor",
      fault: "instructor",
      regime: "instructor",
    },
    initialState,
    decide: (state, action, turn) => withHazards(decide(line, state, action, turn)),
    evolve,
    happen: (state, { now }) => happen({ line, state, now }),
    nextDue(state, { now }) {
      const times = [nextDue({ line, state, now }) ?? [], nextLook({ line, state, now }) ?? []].flat();
      return times.length > 0 ? Math.min(...times) : undefined;
    },
    nextSteps: stepsAt,
    duties: (state, { now }) => duties({ line, state, now }, stepsAt(state, { now })),
    holds: (state, { now }) => (state.wreck ? [] : holds({ line, state, now }, stepsAt(state, { now }))),
    briefing,
    accidentIn,
    unfinished: ({ trains }) => trainsLeft(trains.filter(({ phase }) => phase !== "arrived").map(({ id }) => id)),
    isFinished: (state) => state.wreck !== undefined || state.trains.length === 0,
    narrate,
    lapseIn,
    verbsAt: ({ regime }, post) =>
      regime === "interval" && !isStation(line, post)
        ? ["signal"]
        : ["ask", "grant", "refuse", "signal", ...(regime === "interval" ? [] : ["release"]), "give"],
    keypad: (state, { now, posts }) => keypad({ line, state, now }, posts),
    offers: (state, soFar, param, turn) => offers(line, state, soFar as Partial<BlockAction>, param, turn),
    status: (state, turn) => status(line, state, turn),
    runs: (state) => runs(line, state),
    generate: (random, { start }) => generate(line, random, start),
  };
}
