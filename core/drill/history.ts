import { evolve, initialDrill } from "./evolve.js";
import type { Railway } from "./railway.js";
import type { Drill, DrillEvent } from "./state.js";

export const isUndoable = (event: DrillEvent): boolean => event.type === "turn-taken" && event.undoable === true;

/** Undo takes back what happened on the railway. Who holds which post, and what a guided drill stopped, stay. */
function afterUndo(event: DrillEvent): DrillEvent[] {
  switch (event.type) {
    case "railway":
    case "acted":
    case "waited":
    case "script-advanced":
    case "held-train":
    case "duties-noted":
    case "duties-deferred":
    case "spells-noted":
    case "accident":
      return [];
    case "breached":
      return event.stopped ? [event] : [];
    case "turn-taken":
      return [{ ...event, undoable: false }];
    default:
      return [event];
  }
}

/** The stored history is never cut. This is what is left of it once each undo has been applied. */
export function standingEvents(history: readonly DrillEvent[]): DrillEvent[] {
  const standing: DrillEvent[] = [];
  for (const event of history) {
    if (event.type === "undone")
      standing.push(...standing.splice(standing.findLastIndex(isUndoable)).flatMap(afterUndo));
    standing.push(event);
  }
  return standing;
}

export function replay(railway: Railway, history: readonly DrillEvent[]): Drill {
  const [first, ...rest] = standingEvents(history);
  if (!first) throw new Error("A drill needs at least the event that started it.");
  return rest.reduce((drill, event) => evolve(railway, drill, event), initialDrill(railway, first));
}
