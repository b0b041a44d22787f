interface Posting {
  readonly texts: number[];
  readonly counts: number[];
  cards: number;
  lastCard: string;
}

const weightOf = (count: number) => (count === 1 ? 1 : 1 + Math.log(count));

function countsOf(terms: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  return counts;
}

/**
 * How like a question is to the nearest of each card's texts, from 0 to 1: the cosine of their terms, rare terms
 * weighing more. Unlike BM25, it also counts against a text what the question does not ask.
 */
export class Likeness {
  readonly #postings = new Map<string, Posting>();
  readonly #cardOfText: string[] = [];
  #lengths = new Float32Array();

  constructor(private readonly cardCount: number) {}

  /** A card's texts are added one after another. */
  add(card: string, terms: readonly string[]): void {
    const text = this.#cardOfText.push(card) - 1;
    for (const term of terms) {
      const posting = this.#postings.get(term);
      if (!posting) this.#postings.set(term, { texts: [text], counts: [1], cards: 1, lastCard: card });
      else if (posting.texts.at(-1) === text) posting.counts.push((posting.counts.pop() ?? 0) + 1);
      else {
        if (posting.lastCard !== card) posting.cards++;
        posting.lastCard = card;
        posting.texts.push(text);
        posting.counts.push(1);
      }
    }
  }

  /** To be called after the last `add`. */
  finish(): void {
    const squares = new Float32Array(this.#cardOfText.length);
    for (const posting of this.#postings.values()) this.#spread(posting, this.#rarity(posting) ** 2, squares, 2);
    this.#lengths = squares.map(Math.sqrt);
  }

  /** Gives the likeness of any card to these terms. */
  compare(terms: readonly string[]): (card: string) => number {
    const products = new Float32Array(this.#cardOfText.length);
    let square = 0;
    for (const [term, count] of countsOf(terms)) {
      const posting = this.#postings.get(term);
      if (!posting) continue;
      const weight = weightOf(count) * this.#rarity(posting);
      square += weight ** 2;
      this.#spread(posting, weight * this.#rarity(posting), products, 1);
    }
    const best = new Map<string, number>();
    for (let text = 0; text < products.length; text++) {
      if (!products[text]) continue;
      const card = this.#cardOfText[text] ?? "";
      best.set(card, Math.max(best.get(card) ?? 0, (products[text] ?? 0) / (this.#lengths[text] ?? 1)));
    }
    return (card) => (best.get(card) ?? 0) / (Math.sqrt(square) || 1);
  }

  #rarity({ cards }: Posting): number {
    return Math.log(1 + this.cardCount / cards);
  }

  #spread({ texts, counts }: Posting, factor: number, sums: Float32Array, power: 1 | 2): void {
    for (let at = 0; at < texts.length; at++) {
      const text = texts[at] ?? 0;
      const weight = weightOf(counts[at] ?? 1);
      sums[text] = (sums[text] ?? 0) + factor * (power === 1 ? weight : weight * weight);
    }
  }
}
