import type { Decision } from "../../drill/railway.js";
import { command, type Finding } from "../../phrase.js";
import { atEachSide, type Side } from "../layout/section.js";
import type { Event, Names } from "../state/events.js";
import type { Desk, Scene, State, Train } from "../state/state.js";
import { finding } from "../telling/wording.js";
import { findTrain } from "../traffic/trains.js";

export type Verdict = Decision<Event>;

/** How the computer signs. */
const COMPUTER = "Semafor";

export const invalid = (...args: Parameters<typeof finding>): Verdict => ({
  outcome: "invalid",
  finding: finding(...args),
});

export const locked = (...args: Parameters<typeof finding>): Verdict => ({
  outcome: "locked",
  finding: finding(...args),
});

/** Done where nothing objects, and otherwise a breach with the same consequences. */
export function judged({ section, side }: Desk, objection: Finding | undefined, ...events: Event[]): Verdict {
  const post = section[side].id;
  return objection ? { outcome: "breach", post, finding: objection, events } : { outcome: "done", post, events };
}

/** A breach that can bring two trains together is remembered, in case it does. */
export const risking = (hazard: string | undefined, verdict: Verdict): Verdict =>
  hazard && verdict.outcome === "breach" ? { ...verdict, hazards: [hazard] } : verdict;

export const stationName = ({ section }: Pick<Scene, "section">, side: Side): string => section[side].name;

export const isComputer = ({ section, operators }: Scene, side: Side): boolean => !(section[side].id in operators);

/** An equals sign in a name would read as another cell of `/write`. */
export const namesOf = ({ section, operators }: Scene): Names =>
  atEachSide((side) => operators[section[side].id]?.replaceAll("=", " ") ?? COMPUTER);

export const unknownTrain = (train: string): Verdict =>
  invalid("unknown-train", [], { train, status: command({ verb: "status" }), add: command({ verb: "train" }) });

export function withKnownTrain(state: State, number: string, judge: (train: Train) => Verdict): Verdict {
  const train = findTrain(state, number) ?? state.trains.find(({ returnsAs }) => returnsAs === number);
  return train ? judge(train) : unknownTrain(number);
}

export const notYourPost = (scene: Scene, side: Side): Verdict =>
  invalid("not-your-post", [], {
    station: stationName(scene, side),
    command: command({ verb: "post", post: scene.section[side].id }),
  });

/** Refuses a train that is past needing line clear. */
export function unlessWaiting(train: Train): Verdict | undefined {
  if (!train.cancelled && !train.authority) return undefined;
  const values = { train: train.number, command: command({ verb: "status" }) };
  return invalid(train.cancelled ? "was-cancelled" : "has-authority", [], values);
}
