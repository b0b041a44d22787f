import { command, type Finding } from "../../phrase.js";
import { type Section, SIDES, type Side } from "../layout/section.js";
import { write } from "../register/write.js";
import type { Action } from "../state/actions.js";
import type { Desk, Scene, Train } from "../state/state.js";
import { sendTelegram } from "../telegrams/judge.js";
import { finding } from "../telling/wording.js";
import { fault } from "./faults.js";
import { ask, grant, refuse } from "./line-clear.js";
import { book, cancel, delay } from "./timetable.js";
import { drawingFor, give, insert, withdraw, workBox } from "./tokens.js";
import { type Verdict, withKnownTrain } from "./verdicts.js";

/** `sides` are the stations that the actor holds, the latest taken first. */
export function decide(scene: Scene, action: Action, sides: readonly Side[]): Verdict {
  const { state } = scene;
  const desks = sides.map((side): Desk => ({ ...scene, side }));
  const forTrain = (number: string, judge: (desk: Desk, train: Train) => Verdict) =>
    atBestDesk(scene, desks, (desk) => withKnownTrain(state, number, (train) => judge(desk, train)));
  switch (action.verb) {
    case "ask":
      return forTrain(action.train, (desk, train) => ask(desk, train, action));
    case "grant":
      return forTrain(action.train, (desk, train) => grant(desk, train, action));
    case "refuse":
      return forTrain(action.train, (desk, train) => refuse(desk, train, action));
    case "give":
      return forTrain(action.train, (desk, train) => give(desk, train, action));
    case "write":
      return forTrain(action.train, (desk, train) => write(desk, train, action));
    case "withdraw": {
      const granted = desks.filter((desk) => drawingFor(desk)?.grant);
      const sending = granted.length > 0 ? granted : desks.filter(drawingFor);
      return atBestDesk(scene, sending.length > 0 ? sending : desks.slice(0, 1), withdraw);
    }
    case "insert": {
      const holding = desks.filter(({ side }) => state.stations[side].hand.length > 0);
      return atBestDesk(scene, holding.length > 0 ? holding : desks, (desk) => insert(desk, action));
    }
    case "box":
      return atBestDesk(scene, desks, (desk) => workBox(desk, action));
    case "telegram":
      return hasDesk(desks) ? sendTelegram(desks, action.text) : noPost(scene);
    case "train":
      return book(scene, action);
    case "cancel":
      return withKnownTrain(state, action.train, (train) => cancel(scene, train));
    case "delay":
      return withKnownTrain(state, action.train, (train) => delay(train, action));
    case "fault":
      return fault(scene, action);
  }
}

const hasDesk = (desks: Desk[]): desks is [Desk, ...Desk[]] => desks.length > 0;

export const noPostAt = (section: Section): Finding =>
  finding("no-post", [], { commands: SIDES.map((side) => command({ verb: "post", post: section[side].id })) });

const noPost = ({ section }: Scene): Verdict => ({ outcome: "invalid", finding: noPostAt(section) });

function merit(verdict: Verdict): number {
  if (verdict.outcome === "done") return verdict.events.length > 0 ? 0 : 1;
  return { breach: 2, locked: 3, invalid: 4 }[verdict.outcome];
}

/** Someone who holds both stations is taken to act at the one where the action makes most sense. */
function atBestDesk(scene: Scene, desks: readonly Desk[], judge: (desk: Desk) => Verdict): Verdict {
  return desks.map(judge).sort((a, b) => merit(a) - merit(b))[0] ?? noPost(scene);
}
