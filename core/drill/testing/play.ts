import { startDrill } from "../decide.js";
import { Run } from "../run.js";

export const INSTRUCTOR = { id: "test:ana", name: "ana", room: "test:room" };

export const setupFor = (railway, options = {}, script = []) => ({
  mode: "exam",
  book: "auto",
  start: 36_000,
  railway: railway.id,
  name: railway.id,
  manual: true,
  passMark: 80,
  script: script.toSorted((a, b) => a.at - b.at),
  ...options,
});

/**
 * The computer plays every post until nothing more is due. `finished` tells whether the drill came to its end;
 * `refused` lists script lines and computer steps that the railway turned down.
 */
export function playOut(railway, options, script) {
  const run = startDrill(railway, setupFor(railway, options, script), INSTRUCTOR, 0);
  if (!(run instanceof Run)) throw new Error(`The options were refused: ${JSON.stringify(run)}`);
  const limit = run.now + 3 * 86_400;
  for (let due = run.nextDue(); due !== undefined && due < limit; due = run.nextDue()) run.advanceTo(due);
  return {
    drill: run.drill,
    events: run.events,
    finished: run.drill.ended === "finished",
    breaches: run.events.filter((event) => event.type === "breached"),
    refused: [...run.events.filter((event) => event.type === "script-advanced" && event.refused), ...run.refusedSteps],
  };
}
