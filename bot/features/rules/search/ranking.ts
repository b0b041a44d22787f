import { type Book, bookOf, RULE_IDS } from "../../../language/citation.js";
import { likeness, scoresOf, themes } from "./card-index.js";
import { companions, fragments, meanings, turnsOfPhrase, withKin } from "./index-terms.js";
import type { Reading } from "./reading.js";
import { pairsOf, type Sense } from "./senses.js";

/** Fitted as in docs/rules.md, so that a lead of 1 makes a card about e times as likely to be the right one. */
const WEIGHTS = {
  words: 1.9,
  pairs: 1.7,
  coverage: 4.9,
  meaning: 2.3,
  spelling: 5.3,
  phrasing: 6,
  company: 3,
  unspoken: -0.32,
  namedStation: 3.3,
  roomBook: 1.4,
};
const INTERLOCKINGS: readonly (Book | undefined)[] = ["titu", "judel"];
/** A station named in the question counts before the room's. */
const BOOK_OF_STATION: Readonly<Record<string, Book>> = { "#titu": "titu", "#berheci": "judel", "#tutova": "judel" };
/** Beside its concept, the very word counts for little: a rare synonym is no better evidence than a common one. */
const OWN_WORD_WEIGHT = 0.3;
const UNLISTED_WORD_WEIGHT = 0.7;

export interface Hit {
  readonly id: string;
  readonly score: number;
  /** How like the question is to the card's title or to one of its typical questions. */
  readonly meaning: number;
  /** How like its letters are to the whole card's. */
  readonly spelling: number;
}

/** CFR's conditions hold at every interlocking, while one station's instruction does not hold at the other. */
function favour(id: string, preferred: Book | undefined): number {
  const book = bookOf(id);
  if (book === preferred) return 1;
  if (!INTERLOCKINGS.includes(preferred)) return 0;
  return book === "cfr" ? 0.5 : INTERLOCKINGS.includes(book) ? -1 : 0;
}

export const rarityOf = (scores: ReadonlyMap<string, number>): number =>
  scores.size > 0 ? Math.log(1 + RULE_IDS.length / scores.size) : 0;

/** Every card that shares a word or a concept with the question, the best first. */
export function rank({ senses, words, thesaurus }: Reading, roomBook: Book | undefined): Hit[] {
  const namedBook = senses.map(({ concepts }) => BOOK_OF_STATION[concepts[0] ?? ""]).find(Boolean);
  const tallies = new Map<string, { words: number; pairs: number; covered: number }>();
  let [asked, most] = [0, 0];
  for (const scores of senses.map(scoreSense)) {
    const rarity = rarityOf(scores);
    asked += rarity;
    for (const [id, score] of scores) {
      const tally = tallies.get(id) ?? { words: 0, pairs: 0, covered: 0 };
      tally.words += score;
      tally.covered += rarity;
      tallies.set(id, tally);
      most = Math.max(most, tally.words);
    }
  }
  for (const pair of new Set(pairsOf(senses))) {
    for (const [id, score] of scoresOf(pair)) {
      const tally = tallies.get(id);
      if (tally) tally.pairs += score;
    }
  }

  const meant = meanings(senses);
  const byMeaning = likeness.meaning.compare(withKin(meant));
  const byCompany = likeness.company.compare(companions(meant));
  const unspoken = themes.unspoken(meant);
  const bySpelling = likeness.spelling.compare(fragments(words, thesaurus));
  const byPhrasing = likeness.phrasing.compare(turnsOfPhrase(words, thesaurus));
  return [...tallies]
    .map(([id, tally]) => {
      const [meaning, spelling] = [byMeaning(id), bySpelling(id)];
      const score =
        (WEIGHTS.words * tally.words + WEIGHTS.pairs * tally.pairs) / most +
        (WEIGHTS.coverage * tally.covered) / asked +
        WEIGHTS.meaning * meaning +
        WEIGHTS.spelling * spelling +
        WEIGHTS.phrasing * byPhrasing(id) +
        WEIGHTS.company * byCompany(id) +
        WEIGHTS.unspoken * unspoken(id) +
        (namedBook ? WEIGHTS.namedStation * favour(id, namedBook) : WEIGHTS.roomBook * favour(id, roomBook));
      return { id, score, meaning, spelling };
    })
    .sort((a, b) => b.score - a.score);
}

export function scoreSense({ stems, concepts }: Sense): Map<string, number> {
  const scores = new Map<string, number>();
  for (const concept of concepts) {
    for (const [id, score] of scoresOf(concept)) scores.set(id, Math.max(score, scores.get(id) ?? 0));
  }
  const weight = (concepts.length > 0 ? OWN_WORD_WEIGHT : UNLISTED_WORD_WEIGHT) / stems.length;
  for (const stem of stems) {
    for (const [id, score] of scoresOf(stem)) {
      if (concepts.length === 0 || scores.has(id)) scores.set(id, (scores.get(id) ?? 0) + score * weight);
    }
  }
  return scores;
}
