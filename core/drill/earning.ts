// What a pass needs besides its points.
import type { Time } from "../time.js";
import type { DrillEvent } from "./state.js";

type Acted = Extract<DrillEvent, { type: "acted" }>;

export const isFirstMarking = ([first]: readonly DrillEvent[]): boolean =>
  first?.type === "started" && first.marking === undefined;

const workAt = (events: readonly DrillEvent[], posts: readonly string[]): Acted[] =>
  events
    .filter((event) => event.type === "acted")
    .filter(({ post, worth }) => post && posts.includes(post) && worth !== "none");

export const workOf = (events: readonly DrillEvent[], person: string, posts: readonly string[]): Acted[] =>
  workAt(events, posts).filter((event) => event.person === person);

/** The posts that the drill itself gave to the one who started it. */
function setPosts(events: readonly DrillEvent[], person: string): string[] {
  const opening = events.slice(
    1,
    Math.max(
      1,
      events.findIndex(({ type }, at) => at > 0 && type !== "post-taken"),
    ),
  );
  return opening.flatMap((event) => (event.type === "post-taken" && event.by.id === person ? [event.post] : []));
}

/** At least half of the steps. A move that was not due cancels one that was, so working a handle to and fro earns nothing. */
function didHalf(events: readonly DrillEvent[], person: string, posts: readonly string[]): boolean {
  const own = workOf(events, person, posts);
  const aside = own.filter(({ worth }) => worth).length;
  const byOthers = workAt(events, posts).filter(
    (event) => event.person === undefined || (event.person !== person && !event.worth && !isFirstMarking(events)),
  );
  return own.length > aside && (byOthers.length === 0 || own.length - 2 * aside >= byOthers.length);
}

/** Work at an easier post does not stand in for work at the one that the drill is about. */
export function didTheWork(events: readonly DrillEvent[], person: string, posts: readonly string[]): boolean {
  const set = isFirstMarking(events) ? [] : setPosts(events, person);
  return didHalf(events, person, set.length > 0 ? set : posts);
}

/** The same command but for one value, as a lever thrown and then put back. */
function takesBack({ action }: Acted, before: Acted | undefined): boolean {
  if (!before?.worth || before.action.verb !== action.verb) return false;
  const earlier = new Map<string, unknown>(Object.entries(before.action));
  return Object.entries(action).filter(([name, value]) => earlier.get(name) !== value).length === 1;
}

/** Putting back what one has just moved for no reason is due, but it is not work. */
export const tookAStep = (work: readonly Acted[]): boolean =>
  work.some((event, at) => !event.worth && !takesBack(event, work[at - 1]));

/** They were charged for a whole part of the job, such as the register, and did none of it at any time. */
export const neglected = (own: readonly DrillEvent[], work: readonly Acted[]): boolean =>
  own.some((event) => {
    const verb = event.type === "breached" && event.omitted?.essential;
    return verb && !work.some(({ action, worth }) => action.verb === verb && !worth);
  });

/** When the first accident happened that came of one of the person's breaches. */
export function accidentBy(events: readonly DrillEvent[], person: string): Time | undefined {
  const hazards = new Set<string>();
  for (const event of events) {
    if (event.type === "breached" && event.person === person) for (const name of event.hazards ?? []) hazards.add(name);
    if (event.type === "accident" && (event.person === person || event.causes.some((cause) => hazards.has(cause))))
      return event.at;
  }
  return undefined;
}

/** How many more refusals than steps a pass allows. */
const SLACK = { guided: 5, exam: 2 } as const;

export const isGuesswork = (
  events: readonly DrillEvent[],
  person: string,
  steps: number,
  mode: keyof typeof SLACK,
): boolean => events.filter((event) => event.type === "refused" && event.who === person).length > steps + SLACK[mode];

/** The computer took a step at a post that they had left, unless they had handed it over for good. */
export function leftAStep(events: readonly DrillEvent[], person: string): boolean {
  if (isFirstMarking(events)) return false;
  const held = new Set<string>();
  const worked = new Set<string>();
  let handedOver = false;
  // A drill may open with the computer at their post, before they have given any command.
  let begun = false;
  for (const event of events) {
    begun ||= event.type === "turn-taken" && event.by.id === person;
    if (event.type === "handover-closed" && event.result === "accepted" && event.handover.from.id === person)
      handedOver = true;
    if (begun && event.type === "acted" && !event.person && event.post && held.has(event.post)) worked.add(event.post);
    if (event.type !== "post-taken" || event.by.id !== person) continue;
    if (worked.has(event.post)) return true;
    held.add(event.post);
  }
  const set = setPosts(events, person);
  return !handedOver && [...worked].some((post) => set.length === 0 || set.includes(post));
}
