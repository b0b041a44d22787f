import type { Time } from "../time.js";
import type { Situation, Turn } from "./railway.js";
import type { Drill, Member } from "./state.js";

export const holderOf = (drill: Drill, post: string): Member | undefined =>
  drill.holders.find((holder) => holder.post === post)?.member;

/** The latest taken first. */
export const postsOf = (drill: Drill, person: string): string[] =>
  drill.holders.flatMap(({ post, member }) => (member.id === person ? [post] : [])).reverse();

export const postsIn = (drill: Drill, room: string): string[] =>
  drill.holders.flatMap(({ post, member }) => (member.room === room ? [post] : []));

export const situationOf = (drill: Drill, now: Time): Situation => ({
  now,
  operators: Object.fromEntries(drill.holders.map(({ post, member }) => [post, member.name])),
});

export const turnOf = (drill: Drill, person: string, now: Time): Turn => ({
  ...situationOf(drill, now),
  posts: postsOf(drill, person),
});
