import type { Railway, Situation } from "../drill/railway.js";
import { command } from "../phrase.js";
import type { NumberReader } from "../speech/numerals.js";
import { controlOf } from "./apparatus/box.js";
import { briefingOf, unfinishedIn } from "./duties/announce.js";
import { accidentIn } from "./duties/blame.js";
import { dutiesOf, holdsOf } from "./duties/duties.js";
import { decide } from "./judge/decide.js";
import { controlNumbers, type Section, SIDES, sideOf, sidesOf } from "./layout/section.js";
import { type Action, ROLES } from "./state/actions.js";
import type { Event } from "./state/events.js";
import { evolve } from "./state/evolve.js";
import { initialState, type Scene, type State } from "./state/state.js";
import { comingAlerts } from "./steps/alerts.js";
import { nextSteps, stepsAhead, stepTimes } from "./steps/steps.js";
import { keypad } from "./telling/keypad.js";
import { lapseIn, narrate } from "./telling/narrate.js";
import { offersFor, verbsAt } from "./telling/offers.js";
import { describeBox, runsOf, statusOf } from "./telling/status.js";
import { finding } from "./telling/wording.js";
import { generate } from "./traffic/generate.js";
import { comingMoves, type Move } from "./traffic/movement.js";
import { isSettled } from "./traffic/trains.js";

export interface Phylax extends Railway<State, Action, Event> {
  readonly section: Section;
}

/** Refuses a control number that the section's boxes do not have. */
function unlessControlOf(section: Section, control: number | undefined) {
  const numbers = controlNumbers(section);
  if (control === undefined || numbers.includes(control)) return undefined;
  const range = { first: Math.min(...numbers), last: Math.max(...numbers) };
  return finding("no-such-control", ["1"], { control, section: section.name, ...range });
}

/** Token working on one section. Its posts are the two stations. `readNumber` lets telegrams have number words. */
export function openSection(section: Section, readNumber?: NumberReader): Phylax {
  const sceneOf = (state: State, { now, operators }: Situation): Scene => ({
    section,
    state,
    now,
    operators,
    readNumber,
  });
  const stations = SIDES.map((side) => section[side]).map(({ id, name, aliases }) => ({ id, name, aliases }));
  const sideAt = (post: string) => sideOf(section, post) ?? "odd";
  return {
    working: "phylax",
    id: section.id,
    name: section.name,
    section,
    posts: stations.map(({ id }) => id),
    terms: { place: stations, post: stations },
    roles: ROLES,

    checkOptions: ({ control }) => unlessControlOf(section, control),
    initialState: (options) => initialState(section, options),
    decide: (state, action, turn) => decide(sceneOf(state, turn), action, sidesOf(section, turn.posts)),
    evolve,

    happen(state, situation) {
      const scene = sceneOf(state, situation);
      const isDue = ({ at }: Move) => at <= situation.now;
      return (comingMoves(scene).find(isDue) ?? comingAlerts(scene).find(isDue))?.events ?? [];
    },
    nextDue(state, situation) {
      const scene = sceneOf(state, situation);
      const times = [...[...comingMoves(scene), ...comingAlerts(scene)].map(({ at }) => at), ...stepTimes(state)];
      return times.filter((time) => time > situation.now).sort((a, b) => a - b)[0];
    },
    nextSteps: (state, situation) => nextSteps(sceneOf(state, situation)),
    isFinished: ({ trains, regime, losses }) =>
      trains.some(({ wrecked }) => wrecked) ||
      (trains.every(isSettled) && regime.stage === "tokens" && losses.length === 0),
    unfinished: (state) => unfinishedIn(section, state),

    duties: (state, situation) => dutiesOf(sceneOf(state, situation)),
    stepsAhead: (state, situation) => stepsAhead(sceneOf(state, situation)),
    holds: (state, situation) => holdsOf(sceneOf(state, situation)),
    briefing: briefingOf,
    accidentIn,

    narrate: (event, state) => narrate(section, event, state),
    lapseIn: (event) => lapseIn(section, event),
    verbsAt,
    keypad: (state, turn, script) => keypad(sceneOf(state, turn), sidesOf(section, turn.posts), script),
    offers: (state, soFar, param, turn) => offersFor(sceneOf(state, turn), soFar, param, sidesOf(section, turn.posts)),

    status: (state, turn) => statusOf(section, state, sidesOf(section, turn.posts), turn.now),
    secret: (state, post) => describeBox(section, state, sideAt(post)),
    checkTakeover(state, post, control) {
      if (control === controlOf(section, sideAt(post), state.stations[sideAt(post)])) return undefined;
      return finding("takeover-misread", ["2", "3"], { control, command: command({ verb: "dispute" }) });
    },
    showsControl: (state, post) => controlOf(section, sideAt(post), state.stations[sideAt(post)]) !== undefined,
    relieve: (_, { post, from, to }) => [{ type: "operator-relieved", side: sideAt(post), from, to }],

    runs: (state) => runsOf(section, state),
    generate: (random, options) => generate(section, random, options),
  };
}
