// Explores the engine itself: every state is reached through `decide` and `evolve`.
import type { Proof } from "../../drill/railway.js";
import { command, type Phrase, type Value } from "../../phrase.js";
import { HOUR } from "../../time.js";
import { decide } from "../judge/decide.js";
import { shownAt } from "../judge/line-clear.js";
import { type Section, SIDES, type Side } from "../layout/section.js";
import type { Action } from "../state/actions.js";
import type { Event } from "../state/events.js";
import { evolve } from "../state/evolve.js";
import { initialState, type Scene, type State } from "../state/state.js";
import { narrate } from "../telling/narrate.js";
import { says } from "../telling/wording.js";
import { isSettled } from "../traffic/trains.js";

import { actionsAt, happenings } from "./moves.js";
import { brokenIn, PROPERTIES } from "./properties.js";
import { type Study, startsOf, studiesOf } from "./studies.js";

/** What is being proved. A test passes one with a lock taken out. */
export interface Engine {
  readonly decide: typeof decide;
  readonly evolve: typeof evolve;
}

interface Node {
  readonly state: State;
  readonly before?: Node;
  readonly step?: { readonly side: Side; readonly action: Action } | { readonly events: readonly Event[] };
}

/** Leaves out what no rule of safety reads: times, names, serial numbers, notes and the register. */
function keyOf({ stations, regime, trains, losses }: State, { lawless }: Study): string {
  const boxes = SIDES.map((side) => {
    const { stack, hand, hasPlate } = stations[side];
    return lawless ? `${stack.length} ${hand.length} ${hasPlate}` : `${stack} ${hand.toSorted()}`;
  });
  const each = trains.map((train) => {
    const { request, grant, authority, reports } = train;
    const asked = request?.stands && !authority ? [request.control, request.handOn, grant?.sound, grant?.evenOut] : [];
    const passed = [train.warning, train.left, train.atHalt, train.leftHalt, train.arrived, train.bankerHome];
    const flags = [
      ...passed,
      train.stranded,
      train.mishap,
      train.cancelled,
      reports.departure,
      reports.arrival,
      reports.banker,
    ].map((value) => (value === undefined ? 0 : 1));
    return `${asked} ${(request?.stands && request.leader) || ""} ${train.drawn} ${authority?.tokens} ${train.carrying} ${flags.join("")}`;
  });
  return `${boxes.join("|")}|${regime.stage}${regime.stage === "tokens" ? "" : [regime.by, regime.rescuing]}|${losses.length}|${each.join("|")}`;
}

/** With a train worked and the section free, the state is one of the starts again, less that train. */
const isAtRestAgain = ({ trains, stations, regime }: State): boolean =>
  regime.stage === "tokens" &&
  trains.some(isSettled) &&
  trains.every((train) => isSettled(train) || !(train.grant ?? train.authority)) &&
  SIDES.every((side) => stations[side].hand.length === 0);

function explore(section: Section, study: Study, engine: Engine): { states: number; failure?: Phrase[] } {
  // Every event is an hour old, so no interval is still running.
  const sceneOf = (state: State): Scene => ({ section, state, now: HOUR, operators: {} });
  const after = (state: State, events: readonly Event[]) =>
    events.reduce((next, event) => engine.evolve(next, event, 0), state);
  const booked = study.trains.map((booking): Event => ({ type: "train-booked", booking }));
  if (study.mishap) booked.push({ type: "mishap-set", train: "1", mishap: { kind: study.mishap, minutes: 1 } });
  const queue: Node[] = [];
  const seen = new Set<string>();
  const visit = (node: Node) => {
    const key = keyOf(node.state, study);
    if (!seen.has(key)) queue.push(node);
    seen.add(key);
  };
  for (const control of startsOf(section, study)) {
    visit({ state: after(initialState(section, { mode: "exam", book: "auto", start: 0, control }), booked) });
  }
  for (const before of queue) {
    const scene = sceneOf(before.state);
    const broken = brokenIn(scene, study);
    if (broken) return { states: seen.size, failure: counterExample(scene, before, broken) };
    if (!study.whole && isAtRestAgain(before.state)) continue;
    for (const events of happenings(scene)) visit({ state: after(before.state, events), before, step: { events } });
    for (const side of SIDES) {
      for (const action of actionsAt(scene, side, study)) {
        const verdict = engine.decide(scene, action, [side]);
        if (verdict.outcome === "done" || (verdict.outcome === "breach" && study.lawless)) {
          visit({ state: after(before.state, verdict.events), before, step: { side, action } });
        }
      }
    }
  }
  return { states: seen.size };
}

function counterExample(scene: Scene, last: Node, property: string): Phrase[] {
  const { section } = scene;
  const path: Node[] = [];
  for (let node: Node | undefined = last; node; node = node.before) path.unshift(node);
  const describe = ({ state, step }: Node): Value => {
    if (step && "action" in step)
      return says("proof-action", { station: section[step.side].name, command: command(step.action) });
    if (step) return step.events.flatMap((event) => narrate(section, event, state).map((notice) => notice.says));
    const shown = SIDES.map((side) => `${section[side].name} ${shownAt({ ...scene, state }, side)}`);
    return says("proof-start", { shown });
  };
  return [
    says("proof-fails", { property: says(`proof-${property}`), steps: path.length - 1 }),
    ...path.map((node, number) => says("proof-step", { number, step: describe(node) })),
  ];
}

/** A breadth-first search, so a counter-example is a shortest one of its study. */
export function prove(section: Section, engine: Engine = { decide, evolve }): Proof {
  const report = [says("proof-method")];
  for (const study of studiesOf(section)) {
    const { states, failure } = explore(section, study, engine);
    report.push(says("proof-study", { study: says(`study-${study.name}`), states }));
    if (failure) return { safe: false, report: [...report, ...failure] };
  }
  const holds = PROPERTIES.map((name) => says("proof-holds", { property: says(`proof-${name}`) }));
  return { safe: true, report: [...report, ...holds] };
}
