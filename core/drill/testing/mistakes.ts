// Every way to spoil one step of a perfect run, and what the examiner makes of each.
import type { Action } from "../../phrase.js";
import { HOUR, MINUTE } from "../../time.js";
import { stepKey } from "../holding.js";
import type { Railway, Step } from "../railway.js";
import type { Run } from "../run.js";
import { cardOf, fork, type Paper, playPerfectly, sit, stepsOf, take } from "./players.js";

/** Longer than any duty's time. */
const DELAY = 20 * MINUTE;

const CHOICES = [
  ["reverse", "normal"],
  ["up", "down", "normal"],
  ["close", "open"],
  ["clear", "stop"],
  ["pedal", "key"],
  ["lock", "unlock", "spare-key"],
  ["record", "repair", "report", "phone"],
  ["authority", "warning"],
];

const OPPOSITES: Readonly<Record<string, string>> = {
  entry: "exit",
  exit: "entry",
  grant: "refuse",
  refuse: "grant",
  withdraw: "insert",
  insert: "withdraw",
};

/** Each figure in turn is one too high, and each word of a telegram or a row is left out. */
function misspelt(text: string): string[] {
  const figures = [...text.matchAll(/\d+(?![\d=])/g)].map(({ 0: figure, index }) => {
    const wrong = String(Number(figure) + 1).padStart(figure.length, "0");
    return text.slice(0, index) + wrong + text.slice(index + figure.length);
  });
  const words = text.split(" ");
  return [...figures, ...(words.length > 1 ? words.map((_, at) => words.toSpliced(at, 1).join(" ")) : [])];
}

function otherValues({ terms }: Railway, param: string, value: unknown): unknown[] {
  if (typeof value === "number") return [value - 1, value + 1];
  if (typeof value !== "string" || param === "reason") return [];
  const domains = [...CHOICES, ...Object.values(terms).map((domain) => domain.map(({ id }) => id))];
  const domain = (terms[param]?.map(({ id }) => id) ?? domains.find((ids) => ids.includes(value))) || [];
  if (param === "train" || !domain.includes(value)) return misspelt(value);
  const at = domain.indexOf(value);
  return [...new Set([domain.at(at - 1), domain[(at + 1) % domain.length]])].filter((other) => other !== value);
}

/** The action with one thing wrong: an argument's neighbour, or the opposite verb. */
export function corruptions(railway: Railway, action: Action): Action[] {
  const { verb, ...args } = action;
  const opposite = OPPOSITES[verb];
  return [
    ...Object.entries(args).flatMap(([param, value]) =>
      otherValues(railway, param, value).map((other) => ({ ...action, [param]: other })),
    ),
    ...(opposite ? [{ ...(opposite === "refuse" && { reason: "no" }), ...action, verb: opposite }] : []),
  ];
}

export interface Mistake {
  readonly kind: "omitted" | "delayed" | "corrupted";
  readonly step: Step;
  /** What was given in its place. */
  readonly action?: Action;
  /** The drill just before the step. */
  readonly run: Run;
}

export function mistakesIn(paper: Paper): Mistake[] {
  const mistakes: Mistake[] = [];
  playPerfectly(sit(paper), {
    watch(now, step) {
      const run = fork(now);
      const wrong = corruptions(paper.railway, step.action).map(
        (action) => ({ kind: "corrupted", step, action, run }) as const,
      );
      mistakes.push({ kind: "omitted", step, run }, { kind: "delayed", step, run }, ...wrong);
    },
  });
  return mistakes;
}

/**
 * `refused`: locked or not understood. `shown`: the debrief has a breach or a delay. `right`: the other command does
 * the step's work as well, as another free track does. `harmless`: the step stopped being due before
 * its time had run out, and no train was the later for it. `missed`: none of these.
 */
export type Verdict = "refused" | "shown" | "right" | "harmless" | "missed";

/** Makes the mistake, and plays on perfectly until something is charged. */
export function commit({ kind, step, action, run: before }: Mistake): { verdict: Verdict; run: Run } {
  const run = fork(before);
  const refusal = action && take(run, action);
  if (refusal) return { verdict: refusal.outcome === "breach" ? "shown" : "refused", run };
  const served = action !== undefined && !stepsOf(run).some((due) => stepKey(due) === stepKey(step));
  // What a row leaves out stays unwritten.
  const isRest = (due: Step) =>
    due.action.verb === "write" && !stepsOf(before).some((was) => stepKey(was) === stepKey(due));
  const rest = served && action.verb === "write" ? stepsOf(run).find(isRest) : undefined;
  const until = Math.max(run.now, step.deadline ?? run.now) + (kind === "delayed" ? DELAY : 2 * HOUR);
  const isDone = ({ events }: Run) => {
    const since = events.slice(before.events.length);
    const held = since.reduce((sum, event) => sum + (event.type === "held-train" ? event.seconds : 0), 0);
    return held >= MINUTE || since.some((event) => event.type === "breached" && event.person);
  };
  const { score, failure } = cardOf(playPerfectly(run, { lapse: { step: rest ?? step, until }, isDone }));
  if (score < 100) return { verdict: "shown", run };
  const timesOf = ({ railway, drill }: Run) => JSON.stringify(railway.runs(drill.railway));
  if (failure || timesOf(run) !== timesOf(playPerfectly(fork(before)))) return { verdict: "missed", run };
  return { verdict: served ? "right" : "harmless", run };
}

export const describe = ({ kind, step, action, run }: Mistake): string =>
  `${run.drill.setup.name} +${(run.now - run.drill.setup.start) / MINUTE} min, ${kind}: ${stepKey(step)}${action ? ` → ${Object.values(action).join(" ")}` : ""}`;

/** The commands of a perfect run at these posts, and their corruptions, for a player to pick from blindly. */
export function commandsOf(paper: Paper): Action[] {
  const actions = mistakesIn(paper).flatMap(({ kind, step, action }) =>
    kind === "delayed" ? [] : (action ?? step.action),
  );
  return [...new Map(actions.map((action) => [JSON.stringify(action), action])).values()];
}
