// Explores the engine itself: every state is reached through `decide` and `evolve`.
import type { Proof } from "../../drill/railway.js";
import { command, type Phrase, type Value } from "../../phrase.js";
import { HOUR } from "../../time.js";
import { PLATE, RUNNING_LOW, stackingOrder } from "../apparatus/box.js";
import { decide } from "../judge/decide.js";
import { shownAt } from "../judge/line-clear.js";
import { controlNumbers, type Section, SIDES, type Side, tokenNumbers } from "../layout/section.js";
import type { Action } from "../state/actions.js";
import type { Event } from "../state/events.js";
import { evolve } from "../state/evolve.js";
import { type Booking, initialState, type Scene, type State } from "../state/state.js";
import { draftsAt, textOf } from "../telegrams/drafts.js";
import { REFUSALS } from "../telegrams/forms.js";
import { narrate } from "../telling/narrate.js";
import { says } from "../telling/wording.js";
import { areOpposed, trainMoves } from "../traffic/movement.js";
import { isOut, isSettled } from "../traffic/trains.js";

/** What is being proved. A test passes one with a lock taken out. */
export interface Engine {
  readonly decide: typeof decide;
  readonly evolve: typeof evolve;
}

interface Study {
  readonly name: string;
  readonly trains: readonly Booking[];
  /** Breaches are let through, so that only the apparatus holds. */
  readonly lawless?: boolean;
  /** The telegrams of §6 may be sent. */
  readonly suspends?: boolean;
  readonly everyStart?: boolean;
}

interface Node {
  readonly state: State;
  readonly before?: Node;
  readonly step?: { readonly side: Side; readonly action: Action } | { readonly events: readonly Event[] };
}

function studiesOf({ halt }: Section): Study[] {
  const train = (number: string, more: Partial<Booking> = {}): Booking => ({
    number,
    from: Number(number) % 2 === 1 ? "odd" : "even",
    kind: "plain",
    departs: 0,
    arrives: HOUR,
    ...more,
  });
  return [
    { name: "locks", trains: [], lawless: true, everyStart: true },
    { name: "opposing", trains: [train("1"), train("2")], everyStart: true },
    { name: "suspension", trains: [train("1"), train("2")], suspends: true },
    { name: "banker", trains: [train("1"), train("2", { kind: "banker" })] },
    { name: "through-banker", trains: [train("1", { kind: "through-banker" }), train("2")] },
    { name: "work", trains: [train("1", { kind: "work" }), train("2")] },
    { name: "following", trains: [train("1"), train("3", { follows: "1" }), train("2")] },
    ...(halt ? [{ name: "crossing", trains: [train("1"), train("2", { crosses: "1" }), train("3")] }] : []),
  ];
}

/** Unless it takes every start, a study has one box empty, running low, half full or full; with three trains, half full. */
function startsOf(section: Section, { everyStart, trains }: Study): number[] {
  const half = Math.ceil(section.tokens / 2);
  const sampled = trains.length > 2 ? [half] : [0, RUNNING_LOW, half, section.tokens];
  return controlNumbers(section).filter((_, atEven) => everyStart || sampled.includes(atEven));
}

/** The first property that a state breaks. */
function brokenIn(scene: Scene, study: Study): string | undefined {
  const { section, state } = scene;
  const stations = SIDES.map((side) => state.stations[side]);
  const away = [...stations.flatMap(({ hand }) => hand), ...state.trains.flatMap(({ carrying }) => carrying)];
  const all = [...away, ...stations.flatMap(({ stack, hasPlate }) => [...stack, ...(hasPlate ? [PLATE] : [])])];
  const expected = [...tokenNumbers(section), ...(section.type === "B" ? [PLATE, PLATE] : [])];
  if (all.length !== expected.length || all.sort().join() !== expected.sort().join()) return "conserved";
  const [odd, even] = SIDES.map((side) => shownAt(scene, side));
  if ((odd !== undefined && odd === even) !== (away.length === 0)) return "numbers";
  if (study.lawless) return undefined;
  const out = state.trains.filter(isOut);
  if (out.some((a) => out.some((b) => areOpposed(state, a, b)))) return "opposing";
  const inOrder = (side: Side) =>
    stackingOrder(side, state.stations[side].stack).join() === state.stations[side].stack.join();
  return SIDES.every(inOrder) ? undefined : "order";
}

function actionsAt(scene: Scene, side: Side, study: Study): Action[] {
  const { hand } = scene.state.stations[side];
  // A handful goes in at once, and a pair one by one as well.
  const singly = study.lawless ? hand.slice(-1) : hand.length === 2 ? hand : [];
  const inserts = singly.flatMap((token): Action[] => (token === PLATE ? [] : [{ verb: "insert", token }]));
  const box: Action[] = [{ verb: "withdraw" }, { verb: "insert" }, ...inserts];
  if (study.lawless) return box;
  // Any other number is as wrong as the neighbour's is when the two differ.
  const controls = [...new Set(SIDES.map((each) => shownAt(scene, each)))];
  const forTrains = scene.state.trains.flatMap(({ number: train, from, authority }): Action[] => {
    if (authority) return [];
    const giving: Action[] =
      from === side
        ? [
            { verb: "give", train },
            { verb: "give", train, what: "warning" },
          ]
        : [];
    const verb = from === side ? "ask" : "grant";
    return [
      ...controls.map((control): Action => ({ verb, train, control })),
      { verb: "refuse", train, reason: REFUSALS.station },
      ...giving,
    ];
  });
  const telegrams = draftsAt({ ...scene, side })
    // The two stations' names may come in either order, to the same effect.
    .filter(({ form }, index, all) => form !== "suspend" || (study.suspends && all[index - 1]?.form !== form))
    .map((draft): Action => ({ verb: "telegram", text: textOf(draft) }));
  return [...box, ...forTrains, ...telegrams];
}

/** Leaves out what no rule of safety reads: times, names, serial numbers, notes and the register. */
function keyOf({ stations, regime, trains }: State, { lawless }: Study): string {
  const boxes = SIDES.map((side) => {
    const { stack, hand, hasPlate } = stations[side];
    return lawless ? `${stack.length} ${hand.length} ${hasPlate}` : `${stack} ${hand.toSorted()}`;
  });
  const each = trains.map((train) => {
    const { request, grant, authority, reports } = train;
    const asked = request?.stands && !authority ? [request.control, request.handOn, grant?.sound, grant?.evenOut] : [];
    const passed = [train.warning, train.left, train.atHalt, train.leftHalt, train.arrived, train.bankerHome];
    const flags = [...passed, reports.departure, reports.arrival, reports.banker].map((value) =>
      value === undefined ? 0 : 1,
    );
    return `${asked} ${(request?.stands && request.leader) || ""} ${train.drawn} ${authority?.tokens} ${train.carrying} ${flags.join("")}`;
  });
  return `${boxes.join("|")}|${regime.stage}${regime.stage === "tokens" ? "" : regime.by}|${each.join("|")}`;
}

/** With a train worked and the section free, the state is one of the starts again, less that train. */
const isAtRestAgain = ({ trains, stations, regime }: State): boolean =>
  regime.stage === "tokens" &&
  trains.some(isSettled) &&
  trains.every((train) => isSettled(train) || !(train.grant ?? train.authority)) &&
  SIDES.every((side) => stations[side].hand.length === 0);

function explore(section: Section, study: Study, engine: Engine): { states: number; failure?: Phrase[] } {
  const sceneOf = (state: State): Scene => ({ section, state, now: 0, operators: {} });
  const after = (state: State, events: readonly Event[]) =>
    events.reduce((next, event) => engine.evolve(next, event, 0), state);
  const booked = study.trains.map((booking): Event => ({ type: "train-booked", booking }));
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
    if (isAtRestAgain(before.state)) continue;
    for (const { events } of trainMoves(scene)) visit({ state: after(before.state, events), before, step: { events } });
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
  const holds = ["conserved", "numbers", "opposing", "order"].map((name) =>
    says("proof-holds", { property: says(`proof-${name}`) }),
  );
  return { safe: true, report: [...report, ...holds] };
}
