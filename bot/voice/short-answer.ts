import type { Reply } from "../conversation/port.js";

const REFUSALS = ["locked", "breach", "invalid"];
const MOST_NEWS = 2;
/** A line's later sentences are said only while they fit in this many characters. */
const LINE_LENGTH = 140;

/** "art. 39", "nr. 6" and "r. nr. 41" end no sentence. */
const SENTENCE_END = /(?<=[.!?])(?<!(?:^|[\s(])\p{L}{1,3}\.)\s+(?=\p{Lu})/u;
/** Lines that are for the eye: the rules cited, and the command that a sentence was taken for. */
const UNSPOKEN = /^\(.*\)$|^▸ /;

function opening(line: string): string {
  const [first = "", ...later] = line.split(SENTENCE_END);
  let said = first;
  for (const sentence of later) {
    if (said.length + sentence.length >= LINE_LENGTH) break;
    said += ` ${sentence}`;
  }
  return said;
}

/**
 * The part of a reply that is worth saying aloud: its first line, a refusal's remedy, and the latest news. A secret or
 * a person's marks are said only where nobody else listens.
 */
export function shortAnswer(reply: Reply, isPrivate: boolean): string {
  if (reply.personal && !isPrivate) return "";
  const [first = "", ...rest] = reply.text.split("\n").filter((line) => line && !UNSPOKEN.test(line));
  const isHeading = !/[.!?]$/.test(first);
  const wantsLast = reply.outcome === "confirm" || REFUSALS.includes(reply.outcome);
  const more = wantsLast ? rest.slice(-1) : isHeading ? rest.slice(0, 1) : [];
  const news = reply.notices.filter(({ kind }) => kind !== "move").slice(-MOST_NEWS);
  const lines = [...[first, ...more].map(opening), ...news.map(({ text }) => text), isPrivate && reply.secret?.text];
  return lines.filter(Boolean).join("\n");
}
