interface Posting {
  readonly texts: number[];
  readonly weights: number[];
  cards: number;
  lastCard: string;
}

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
    for (const [term, count] of countsOf(terms)) {
      const posting = this.#postings.get(term) ?? { texts: [], weights: [], cards: 0, lastCard: "" };
      if (posting.cards === 0) this.#postings.set(term, posting);
      if (posting.lastCard !== card) posting.cards++;
      posting.lastCard = card;
      posting.texts.push(text);
      posting.weights.push(1 + Math.log(count));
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
      const weight = (1 + Math.log(count)) * this.#rarity(posting);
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

  #spread({ texts, weights }: Posting, factor: number, sums: Float32Array, power: 1 | 2): void {
    texts.forEach((text, at) => {
      sums[text] = (sums[text] ?? 0) + factor * (weights[at] ?? 0) ** power;
    });
  }
}
