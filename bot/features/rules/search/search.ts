import { LANGUAGES } from "../../../formats/languages.js";
import { type Book, bookOf, RULE_IDS } from "../../../language/citation.js";
import { allCards } from "../cards.js";
import { onFirstUse } from "../data-file.js";
import { glossaryTerms } from "../terms.js";
import { buildIndex, scoresOf } from "./card-index.js";
import { pairsOf, type Sense, sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { mend, type Thesaurus, thesauri } from "./thesaurus.js";

export interface SearchOptions {
  /** The book of the room's drill, which wins a close call. */
  readonly preferred?: Book | undefined;
  /** The last word may be still being typed. */
  readonly unfinished?: boolean;
}

const MAX_WORDS = 40;
const MAX_HITS = 10;

/** Beside its concept, the very word counts for little: a rare synonym is no better evidence than a common one. */
const OWN_WORD_WEIGHT = 0.3;
const PAIR_WEIGHT = 0.35;
const PREFERRED_BOOK = 1.15;
/** A hit must speak of this share of the question, rare words weighing more: less, the more surely it is on our subject. */
const LEAST_COVERAGE = { ownTerm: 0.2, railway: 0.33, other: 0.6 };
const RAILWAY_CONCEPTS = "train line signal station wagon entry exit gradient goods wire rod disc arm".split(" ");
/** A word in no card weighs like one in a few: it may be another subject, or only chatter. */
const STRANGE_WORD_WEIGHT = 4;
const LEAST_SHARE_OF_BEST = 0.15;

/** The ids of the cards that answer a question in any language, the best first; none if nothing fits. */
export function search(question: string, options: SearchOptions = {}): string[] {
  const titled = titles().get(wordsOf(question).join(" ")) ?? [];
  return [...new Set([...titled, ...rank(question, options)])].slice(0, MAX_HITS);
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

function rank(question: string, { preferred, unfinished }: SearchOptions): string[] {
  buildIndex();
  const senses = readQuestion(wordsOf(question).slice(0, MAX_WORDS), unfinished);
  const tallies = new Map<string, { score: number; covered: number }>();
  let asked = 0;
  for (const sense of senses) {
    const scores = scoreSense(sense);
    const weight = scores.size > 0 ? Math.log(1 + RULE_IDS.length / scores.size) : STRANGE_WORD_WEIGHT;
    asked += weight;
    for (const [id, score] of scores) {
      const tally = tallies.get(id) ?? { score: 0, covered: 0 };
      tallies.set(id, { score: tally.score + score, covered: tally.covered + weight });
    }
  }
  for (const pair of new Set(pairsOf(senses))) {
    for (const [id, score] of scoresOf(pair)) {
      const tally = tallies.get(id);
      if (tally) tally.score += score * PAIR_WEIGHT;
    }
  }

  const ranked = [...tallies]
    .map(([id, { score, covered }]) => {
      const coverage = covered / asked;
      return {
        id,
        coverage,
        score: score * coverage * (bookOf(id) === preferred ? PREFERRED_BOOK : 1),
      };
    })
    .sort((a, b) => b.score - a.score)
    .slice(0, MAX_HITS);
  if (!ranked.some((hit) => hit.coverage >= leastCoverage(senses))) return [];
  return ranked.filter((hit) => hit.score >= (ranked[0]?.score ?? 0) * LEAST_SHARE_OF_BEST).map((hit) => hit.id);
}

function leastCoverage(senses: readonly Sense[]): number {
  const concepts = new Set(senses.flatMap((sense) => sense.concepts));
  if (glossaryTerms().some((term) => concepts.has(`#${term.id}`))) return LEAST_COVERAGE.ownTerm;
  return RAILWAY_CONCEPTS.some((concept) => concepts.has(`#${concept}`))
    ? LEAST_COVERAGE.railway
    : LEAST_COVERAGE.other;
}

function scoreSense({ stems, concepts }: Sense): Map<string, number> {
  const scores = new Map<string, number>();
  for (const concept of concepts) {
    for (const [id, score] of scoresOf(concept)) scores.set(id, Math.max(score, scores.get(id) ?? 0));
  }
  const weight = (concepts.length > 0 ? OWN_WORD_WEIGHT : 1) / stems.length;
  for (const stem of stems) {
    for (const [id, score] of scoresOf(stem)) {
      if (concepts.length === 0 || scores.has(id)) scores.set(id, (scores.get(id) ?? 0) + score * weight);
    }
  }
  return scores;
}

const isUnderstood = ({ stems, concepts }: Sense) =>
  concepts.length > 0 || stems.some((term) => scoresOf(term).size > 0);

/** Reads the words in the language that knows most of them. A word strange to it may be another's, or mistyped. */
function readQuestion(words: readonly string[], unfinished = false): Sense[] {
  const knownTo = (thesaurus: Thesaurus) =>
    words.filter((word) => thesaurus.has(word)).length +
    words.filter((word) => thesaurus.conceptsOf(word).length > 0).length / 2;
  const [main = thesauri().en, ...others] = LANGUAGES.map((language) => thesauri()[language]).sort(
    (a, b) => knownTo(b) - knownTo(a),
  );
  const understands = (thesaurus: Thesaurus, word: string) => sensesOf([word], thesaurus).every(isUnderstood);

  const borrowed: Sense[] = [];
  const own = words.flatMap((word, at) => {
    if (main.has(word) || understands(main, word)) return [word];
    const lender = others.find((other) => other.has(word) && !other.stopWords.has(word));
    if (lender) {
      borrowed.push(...sensesOf([word], lender));
      return [];
    }
    const isLast = unfinished && at === words.length - 1;
    return [(isLast ? finish(word, main) : undefined) ?? mend(word, main.words()) ?? word];
  });
  const senses = [...sensesOf(own, main), ...borrowed];
  return [...new Map(senses.map((sense) => [sense.concepts[0] ?? sense.stems[0], sense])).values()];
}

function finish(start: string, thesaurus: Thesaurus): string | undefined {
  const words = [...thesaurus.words()].filter((word) => word.startsWith(start) && !word.includes(" "));
  return words.find((word) => thesaurus.conceptsOf(word).length > 0) ?? words[0];
}

/** Whether words that came with no `/rule` before them ask about the books. It is stricter than `search`. */
export function isRuleQuestion(question: string, options: SearchOptions = {}): boolean {
  const senses = search(question, options).length > 0 ? readQuestion(wordsOf(question).slice(0, MAX_WORDS)) : [];
  return leastCoverage(senses) < LEAST_COVERAGE.other;
}
