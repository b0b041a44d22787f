// Reminders about a train that waits.
import { MINUTE } from "../../time.js";
import { isComputer } from "../judge/verdicts.js";
import type { Alert, Scene, Train } from "../state/state.js";
import type { Move } from "../traffic/movement.js";
import { isWaiting } from "../traffic/trains.js";
import { askSteps } from "./line-clear.js";

const DUE_ALERT = 10 * MINUTE;

export function comingAlerts(scene: Scene): Move[] {
  if (Object.keys(scene.operators).length === 0) return [];
  return scene.state.trains.filter(isWaiting).flatMap((train) => {
    const { number, readyAt, alerted, alertedBefore } = train;
    const alert = (kind: Alert, at: number, overdue = false): Move[] =>
      alerted === kind || alertedBefore === kind
        ? []
        : [{ at, events: [{ type: "train-alerted", train: number, alert: kind, ...(overdue && { overdue }) }] }];
    const due = alert("due", readyAt - DUE_ALERT, scene.now > readyAt).filter(({ at }) => isToAskFor(scene, train, at));
    return [...due, ...alert("held", readyAt + MINUTE)];
  });
}

/** A person has line clear to ask for, and could. A time still ahead is only one at which to look again. */
function isToAskFor(scene: Scene, train: Train, at: number): boolean {
  if (train.request?.stands || train.grant || isComputer(scene, train.from)) return false;
  return at > scene.now || askSteps({ ...scene, side: train.from }, train).length > 0;
}
