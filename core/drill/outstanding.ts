import { type Phrase, phrase } from "../phrase.js";
import { owedIn } from "./duties.js";
import { holderOf } from "./posts.js";
import type { Railway } from "./railway.js";
import type { Run } from "./run.js";
import type { Setup } from "./state.js";

/** Announces the duties that are scored at these posts, so that nobody is charged for one that was never mentioned. */
export function briefingFor(railway: Railway, setup: Setup, posts: readonly string[]): Phrase[] {
  const announced = posts.flatMap((post) => railway.briefing?.(setup, post, setup.script) ?? []);
  const duties = [...new Map(announced.map(({ says }) => [JSON.stringify(says), says])).values()];
  return duties.length > 0 ? [phrase("owed-briefing"), ...duties.map((duty) => phrase("owed-item", { duty }))] : [];
}

const TRAINS_NAMED = 10;

/** A railway's reason for not being finished. */
export const trainsLeft = (ids: readonly string[]): Phrase[] =>
  ids.length > 0
    ? [phrase("unfinished-trains", { trains: ids.length > TRAINS_NAMED ? [...ids.slice(0, TRAINS_NAMED), "…"] : ids })]
    : [];

/** What is owed and by when, and what else keeps the drill from ending. It names no command, so an exam may show it. */
export function outstanding(run: Run): Phrase[] {
  const { railway, drill, situation } = run;
  if (drill.ended) return [];
  const duties = run.duties();
  const owed = owedIn(drill).flatMap(({ id, post, due, lapsed }) => {
    const what = duties.find((duty) => duty.id === id)?.what;
    return what ? [phrase(lapsed ? "owed-overdue" : "owed-by", { what, post: { post }, due: { time: due } })] : [];
  });
  const distinct = [...new Map(owed.map((line) => [JSON.stringify(line), line])).values()];
  if (drill.setup.script.length === 0) return distinct;

  const posts = [...new Set(run.steps().map(({ post }) => post))].filter((post) => holderOf(drill, post));
  const next = drill.setup.script[drill.scriptPlayed];
  const reasons = [
    ...(railway.unfinished?.(drill.railway, situation) ?? []),
    ...(next ? [phrase("unfinished-script")] : []),
    ...(posts.length > 0 ? [phrase("unfinished-steps", { posts: posts.map((post) => ({ post })) })] : []),
  ];
  return reasons.length > 0 ? [...distinct, phrase("unfinished", { reasons })] : distinct;
}
