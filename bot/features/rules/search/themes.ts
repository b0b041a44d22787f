import { familyOf } from "./vocabulary.js";

/**
 * The concepts that keep coming up in each card's title and typical questions. They tell neighbours apart: nearly every
 * question for one card names a banker, so a question with none is likelier to want the card beside it.
 */
export class Themes {
  readonly #cards = new Map<string, { entries: number; weights: Map<string, number> }>();
  readonly #entriesWith = new Map<string, number>();
  #entries = 0;

  add(id: string, terms: readonly string[]): void {
    const card = this.#cards.get(id) ?? { entries: 0, weights: new Map<string, number>() };
    this.#cards.set(id, card);
    card.entries++;
    this.#entries++;
    for (const concept of new Set(terms.filter((term) => term.startsWith("#")))) {
      card.weights.set(concept, (card.weights.get(concept) ?? 0) + 1);
      this.#entriesWith.set(concept, (this.#entriesWith.get(concept) ?? 0) + 1);
    }
  }

  /** To be called after the last `add`. It turns the counts into weights, most for what is usual here and rare elsewhere. */
  finish(): void {
    for (const { entries, weights } of this.#cards.values()) {
      for (const [concept, count] of weights) {
        const rarity = Math.log(this.#entries / (this.#entriesWith.get(concept) ?? 1));
        weights.set(concept, (count / (entries + 1)) ** 2 * rarity);
      }
    }
  }

  /** Gives how much of any card's themes these terms leave unspoken. */
  unspoken(terms: readonly string[]): (card: string) => number {
    const spoken = new Set(terms.flatMap(familyOf));
    return (card) => {
      let sum = 0;
      for (const [concept, weight] of this.#cards.get(card)?.weights ?? []) if (!spoken.has(concept)) sum += weight;
      return sum;
    };
  }
}
