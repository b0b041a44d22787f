import { evolve, initialDrill } from "../../../core/drill/evolve.js";
import { standingEvents } from "../../../core/drill/history.js";
import type { Drill, DrillEvent } from "../../../core/drill/state.js";
import { command } from "../../../core/phrase.js";
import type { Time } from "../../../core/time.js";
import type { Hooks } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import { nameIn } from "../../conversation/people.js";
import type { Composer } from "../../conversation/replies/composer.js";
import { itemsOf, wordsOf } from "../../conversation/replies/news.js";

/** One thing done, or one moment's happenings, in the reader's words. */
export interface ReplayStep {
  readonly at: Time;
  readonly who: string;
  readonly post: string;
  readonly command: string;
  readonly lines: string[];
  readonly rules: string[];
  /** The drill once the step is over. */
  after: Drill;
}

export function replaySteps(
  hooks: Hooks,
  composer: Composer,
  { railway, history, drill: whole }: Recorded,
): ReplayStep[] {
  const { say, text } = composer.speaker;
  const [first, ...events] = standingEvents(history);
  if (!first) return [];
  const steps: ReplayStep[] = [];
  let drill = initialDrill(railway, first);

  function open(event: DrillEvent): ReplayStep {
    const step = { at: event.at, who: "", post: "", command: "", lines: [], rules: [], after: drill };
    if (event.type !== "acted" && event.type !== "breached") return step;
    const who = nameIn(whole, event.person) ?? text("computer");
    const post = event.post ? say({ post: event.post }) : "";
    return { ...step, who, post, command: event.type === "acted" ? say(command(event.action)) : "" };
  }

  for (const event of events) {
    const isStopped = event.type === "breached" && event.stopped;
    const items = itemsOf(hooks, railway, drill, [event]).filter(({ kind }) => kind !== "clock" && kind !== "undo");
    const lines = isStopped
      ? [composer.explain(event.finding, "finding-stopped")]
      : items.map((item) => wordsOf(composer, item));
    drill = evolve(railway, drill, event);
    const opens = event.type === "acted" || isStopped;
    if (opens || (lines.length > 0 && steps.at(-1)?.at !== event.at)) steps.push(open(event));
    const step = steps.at(-1);
    if (!step) continue;
    step.lines.push(...lines);
    if (event.type === "breached") step.rules.push(...event.finding.rules);
    step.after = drill;
  }
  return steps;
}
