// Taking a post over from the computer.
import { decide } from "../../../core/drill/decide.js";
import { nothingOffered } from "../../../core/drill/handover.js";
import { isComputer } from "../../../core/drill/people.js";
import { holderOf, postsOf } from "../../../core/drill/posts.js";
import { openWithRelief, type ReliefTerms, trueSummary } from "../../../core/drill/relief.js";
import type { Run } from "../../../core/drill/run.js";
import type { Handover } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import { seeded } from "../../../core/random.js";
import { fold } from "../../../core/text.js";
import { parseTime, timeOfDay } from "../../../core/time.js";
import { capitalised } from "../../conversation/buttons/keyboard.js";
import type { Scenario } from "../../conversation/catalogue/scenario.js";
import type { Answer } from "../../conversation/command.js";
import type { Context, Response } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";
import { clip } from "../../formats/text.js";
import { phrasesOf } from "../../language/commands/vocabulary.js";
import { misstate } from "./flaw.js";
import { COMMANDS } from "./news.js";
import { bare, carriedTo, isLesson } from "./notes.js";
import type { ShiftLog } from "./shift-log.js";

const summaryAt = ({ railway, drill, situation }: Run, posts: readonly string[]) =>
  railway.status(drill.railway, { ...situation, posts });

function termsOf(run: Run, posts: readonly string[]): ReliefTerms {
  const random = seeded((run.instant + run.now) % 2 ** 31);
  return { posts, misstatement: isLesson(run.drill.setup) ? misstate(summaryAt(run, posts), random) : undefined };
}

/** Opens a drill whose file has the trainee come on duty in mid-shift. */
export function comeOnDuty(run: Run, { takeover }: Scenario): void {
  const { setup } = run.drill;
  const time = parseTime(takeover ?? "");
  if (time === undefined || setup.demo || !isLesson(setup)) return;
  openWithRelief(run, setup.start + timeOfDay(time - setup.start), (posts) => termsOf(run, posts));
}

function askFor(context: Context, live: Live, log: ShiftLog, posts: readonly string[], answer?: Answer) {
  const carried = bare(carriedTo(log, live, posts));
  return context.change(
    (run, actor) => decide(run, { type: "ask-relief", ...termsOf(run, posts), carried }, actor),
    answer && (() => answer),
  );
}

/** The posts that a bare `/takeover` asks for: those that the sender last gave up, or the railway's only one. */
async function postsMeant({ services, sender }: Context, { id, railway, drill }: Live): Promise<readonly string[]> {
  if (postsOf(drill, sender.id).length > 0) return [];
  const history = await services.store.drills.history(id);
  const last = history.findLast(
    (event) =>
      (event.type === "post-taken" && event.by.id === sender.id) ||
      (event.type === "handover-closed" && event.handover.from.id === sender.id && isComputer(event.by)),
  );
  if (last?.type === "handover-closed") return last.handover.posts;
  // They more likely mean the handover that is waiting, and must hear whose it is.
  if (drill.handovers.length > 0) return [];
  return last?.type === "post-taken" ? [last.post] : railway.posts.length === 1 ? railway.posts : [];
}

export async function askComputer(context: Context, live: Live, log: ShiftLog, post?: string): Promise<Response> {
  if (post !== undefined) return askFor(context, live, log, [post]);
  const { railway, drill } = live;
  const vacant = drill.setup.demo ? [] : railway.posts.filter((known) => !holderOf(drill, known));
  const posts = (await postsMeant(context, live)).filter((meant) => vacant.includes(meant));
  if (posts.length > 0) return askFor(context, live, log, posts);

  const refusal = nothingOffered(drill.handovers);
  const actions = vacant.map((free) => ({ verb: "takeover", post: free }));
  if (actions.length === 0 || drill.handovers.length > 0) return { ...refusal, lines: [] };
  return {
    outcome: "invalid",
    lines: [refusal.finding.holds, phrase("relief-which-post", { commands: actions.map(command) })],
    suggestions: actions.map((action) => ({ label: capitalised(context.speaker.say({ post: action.post })), action })),
  };
}

/** A summary that the railway has moved on from cannot fairly be checked, so the computer gives a new one. */
export async function renewIfStale(context: Context, live: Live, log: ShiftLog, offer: Handover) {
  const { run } = await context.attempt(live, () => undefined);
  const isStale = offer.flaw && JSON.stringify(summaryAt(run, offer.posts)) !== JSON.stringify(trueSummary(offer));
  return isStale ? askFor(context, live, log, offer.posts, { lines: [phrase("relief-stale")] }) : undefined;
}

/** The item that a reason points to: by its number, or by naming the value that is wrong or the right one. */
export function itemIn(reason: string, { summary, flaw }: Pick<Handover, "summary" | "flaw">): number | undefined {
  const words = fold(reason).match(/\d+[:.]\d\d|[\p{L}\p{N}]+/gu) ?? [];
  const isItemWord = (word = "") => phrasesOf("relief-item-word").some(([known]) => known === word);
  const opening = words.length === 1 || /^\d+\s*[.:,)–-](?!\d)/.test(reason) ? words[0] : undefined;
  const item = Number(words.find((_, at) => isItemWord(words[at - 1])) ?? opening);
  if (Number.isInteger(item) && item >= 1 && item <= summary.length) return item;
  const plain = (value: string) => fold(value).replace(".", ":").replace(/^0/, "");
  // "I" is a word too, and a list of every number is no answer.
  const values = words
    .filter((word, at) => /^(\d|[ivx]+$)/.test(word) && (word !== "i" || at === words.length - 1))
    .map(plain);
  return values.length <= 3 && flaw?.clues.some((clue) => values.includes(plain(clue))) ? flaw.item : undefined;
}

export const itemOffers = ({ speaker }: Context, { summary }: Handover) =>
  summary.map((says, at) => ({
    value: String(at + 1),
    label: clip(speaker.text("relief-item", { item: at + 1, says }), 40),
  }));

export async function disputeSummary(context: Context, live: Live, log: ShiftLog, offer: Handover, typed: string) {
  // A value that points nowhere costs nothing, so an exam could be searched by values.
  const item = itemIn(typed, live.drill.setup.mode === "exam" ? { summary: offer.summary } : offer);
  const renewed = item === offer.flaw?.item ? undefined : await renewIfStale(context, live, log, offer);
  if (renewed) return renewed;
  const says = item && offer.summary[item - 1];
  if (!says) {
    const suggestions = itemOffers(context, offer).map(({ value, label }) => ({
      label,
      action: { verb: "dispute", reason: value },
    }));
    const question = phrase("relief-which-item", { count: offer.summary.length, ...COMMANDS });
    return { outcome: "invalid", lines: [question], suggestions } satisfies Answer;
  }
  // A bare number would tell the log's reader nothing.
  const reason = /^\d+$/.test(typed) ? context.speaker.text("relief-reason", { item, says }) : typed;
  return context.order({ type: "challenge", item, reason, carried: bare(carriedTo(log, live, offer.posts)) });
}
