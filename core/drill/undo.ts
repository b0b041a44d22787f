import { command, phrase } from "../phrase.js";
import { isUndoable, replay, standingEvents } from "./history.js";
import { type Actor, hasEnded, invalid, unlessInstructor } from "./refusals.js";
import type { Refusal, Run } from "./run.js";
import type { DrillEvent } from "./state.js";

/** Goes back to just before the latest action or wait. `history` holds every event before the run's own. */
export function undo(run: Run, history: readonly DrillEvent[], actor: Actor): Refusal | undefined {
  const { drill } = run;
  const carryOn = phrase("undo-carry-on", { command: command({ verb: "status" }) });
  if (drill.ended) return hasEnded();
  if (drill.setup.mode === "exam") return invalid(phrase("undo-in-exam"), carryOn);

  const standing = standingEvents([...history, ...run.events]);
  const index = standing.findLastIndex(isUndoable);
  const turn = standing[index];
  if (turn?.type !== "turn-taken") return invalid(phrase("undo-nothing"), carryOn);
  if (standing.slice(index).some((event) => event.type === "handover-closed" && event.result === "accepted")) {
    return invalid(phrase("undo-past-handover"), carryOn);
  }
  if (turn.by.id !== actor.member.id && unlessInstructor(drill, actor)) {
    const refusal = invalid(phrase("undo-not-yours", { person: turn.by.name }), phrase("undo-ask-them"));
    return { ...refusal, needsInstructor: true };
  }

  run.now = turn.at;
  run.record({ type: "undone" });
  run.drill = replay(run.railway, [...history, ...run.events]);
  run.recordTurn(actor.member);
  run.setClock();
  run.settle();
  return undefined;
}
