import { LANGUAGES } from "../../../formats/languages.js";
import type { Book } from "../../../language/citation.js";
import { allCards } from "../cards.js";
import { onFirstUse } from "../data-file.js";
import { rank } from "./ranking.js";
import { readQuestion } from "./reading.js";
import { wordsOf } from "./stem.js";
import { type OnTopic, onTopic } from "./topic.js";

export interface SearchOptions {
  /** The book of the room's drill, which wins a close call. */
  readonly preferred?: Book | undefined;
  /** The last word may be still being typed. */
  readonly unfinished?: boolean;
}

const MAX_HITS = 10;
const FARTHEST_BEHIND_BEST = 8;

/** The ids of the cards that answer a question in any language, the best first; none if nothing fits. */
export const search = (question: string, options: SearchOptions = {}): string[] =>
  find(question, options, ["likely", "possible"]);

/** Whether words that came with no `/rule` before them are about the books' subject. If so, `search` finds a card. */
export const isRuleQuestion = (question: string, options: SearchOptions = {}): boolean =>
  find(question, options, ["likely"]).length > 0;

function find(question: string, { preferred, unfinished }: SearchOptions, enough: readonly OnTopic[]): string[] {
  const titled = titles().get(wordsOf(question).join(" ")) ?? [];
  const reading = readQuestion(question, unfinished);
  const hits = rank(reading, preferred).slice(0, MAX_HITS);
  const [best] = hits;
  if (!best || !enough.includes(onTopic(reading, best))) return titled;
  const near = hits.filter(({ score }) => best.score - score <= FARTHEST_BEHIND_BEST);
  return [...new Set([...titled, ...near.map(({ id }) => id)])].slice(0, MAX_HITS);
}

/** A card's very title finds it, however common its words are. */
const titles = onFirstUse(() => {
  const cardsByTitle = new Map<string, string[]>();
  for (const { id, title } of allCards()) {
    for (const key of LANGUAGES.map((language) => wordsOf(title[language]).join(" "))) {
      cardsByTitle.set(key, [...(cardsByTitle.get(key) ?? []), id]);
    }
  }
  return cardsByTitle;
});
