import type { Language } from "../../../formats/languages.js";
import type { Card } from "../cards.js";
import { allTerms } from "./index-terms.js";
import { rarityOf, scoreSense } from "./ranking.js";
import { readQuestion } from "./reading.js";
import { sensesOf } from "./senses.js";
import { wordsOf } from "./stem.js";
import { thesauri } from "./thesaurus.js";

/** A few lines on a phone. A card this short is its own answer. */
const SHORT = 240;
const LONGEST_LINE = 280;
/** A wrong line misleads, so the best must speak of this share of the question, and lead the next by this factor. */
const LEAST_COVERAGE = 0.5;
const LEAST_LEAD = 1.25;
/** These ask for a figure, which makes a line with one likelier. */
const ASKS_FIGURE = ["#count", "#minute", "#distance", "#length", "#height", "#often", "#metre", "#km"];
const FIGURE_BONUS = 1.4;
/** A card opens with its rule, and goes on to reasons and special cases. */
const OPENING_BONUS = 1.6;

/** A sentence's end, outside quoted telegrams and not after initials. */
const SENTENCE_END = /(?<=[.”])(?<!\p{Lu}\.\p{Lu}\.)\s+(?=\p{Lu})(?![^“„]*”)/u;

/** The parts of a text that can stand alone: a sentence that leans on the one before it stays with it. */
function linesOf(text: string, language: Language): string[] {
  const { leaningWords } = thesauri()[language];
  return text.split("\n").flatMap((paragraph) => {
    const lines: string[] = [];
    for (const sentence of paragraph.split(SENTENCE_END)) {
      const words = wordsOf(sentence);
      const leans = words.length < 6 || words.slice(0, 2).some((word) => leaningWords.has(word));
      lines.push(leans && lines.length > 0 ? `${lines.pop()} ${sentence}` : sentence);
    }
    return lines;
  });
}

/** The card's own words that answer the question, or nothing where no line clearly does. */
export function answerLine(question: string, card: Card, language: Language): string | undefined {
  const text = card.text[language];
  if (text.length <= SHORT) return text;

  const lines = linesOf(text, language).map((line) => ({
    line,
    terms: new Set(allTerms(sensesOf(wordsOf(line), thesauri()[language]))),
    score: 0,
    covered: 0,
  }));
  const { senses } = readQuestion(question);
  let asked = 0;
  for (const sense of senses) {
    const keys = sense.concepts.length > 0 ? sense.concepts : sense.stems;
    const holders = lines.filter(({ terms }) => keys.some((key) => terms.has(key)));
    const rarity = rarityOf(scoreSense(sense));
    if (!keys.some((key) => ASKS_FIGURE.includes(key)) || holders.length > 0) asked += rarity;
    for (const holder of holders) {
      holder.covered += rarity;
      holder.score += rarity / Math.sqrt(holders.length);
    }
  }
  if (senses.some(({ concepts }) => concepts.some((concept) => ASKS_FIGURE.includes(concept)))) {
    for (const each of lines) if (/\d/.test(each.line)) each.score *= FIGURE_BONUS;
  }
  if (lines[0]) lines[0].score *= OPENING_BONUS;
  const [best, next] = lines.toSorted((a, b) => b.score - a.score);
  const isClear = best && best.covered > LEAST_COVERAGE * asked && best.score >= LEAST_LEAD * (next?.score ?? 0);
  return isClear && best.line.length <= LONGEST_LINE ? best.line : undefined;
}
