import { wordsOf } from "../commands/tokens.js";

/** One word of an entry: exactly so, or a stem that may take any of the language's endings. */
interface Form {
  readonly text: string;
  readonly inflects: boolean;
}

interface Entry {
  readonly forms: readonly Form[];
  readonly wordClass: string;
}

export interface Found {
  readonly classes: Set<string>;
  /** How many words it covers. */
  readonly length: number;
}

const SHORTEST_MENDED = 4;
const LONGEST_ENDING = 7;

const lessOneLetter = (word: string): string[] => Array.from(word, (_, at) => word.slice(0, at) + word.slice(at + 1));

/** One letter more, fewer or other, or two neighbours swapped. */
function isOneSlip(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const swapped = x[0] === y[1] && x[1] === y[0] && x.slice(2) === y.slice(2);
  return swapped || x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1);
}

function formsOf(written: string): Form[] {
  return written.split(/\s+/).flatMap((word) => {
    const parts = wordsOf(word.replace("~", ""));
    return parts.map((text, at) => ({ text, inflects: word.endsWith("~") && at === parts.length - 1 }));
  });
}

/** Which word classes a word or phrase belongs to. It knows no language of its own. */
export class Lexicon {
  readonly #byFirst = new Map<string, Entry[]>();
  /** From each form, whole and less any one letter, to that form. */
  readonly #near = new Map<string, Form[]>();
  readonly #endings: ReadonlySet<string>;

  constructor(endings: readonly string[]) {
    this.#endings = new Set(["", ...endings.map((ending) => wordsOf(ending).join(""))]);
  }

  add(wordClass: string, written: string): void {
    const forms = formsOf(written);
    if (forms[0]) push(this.#byFirst, forms[0].text, { forms, wordClass });
    for (const form of forms.filter(({ text }) => text.length >= SHORTEST_MENDED)) {
      if (this.#near.get(form.text)?.some(({ text, inflects }) => text === form.text && inflects >= form.inflects))
        continue;
      for (const key of new Set([form.text, ...lessOneLetter(form.text)])) push(this.#near, key, form);
    }
  }

  /** The longest entries that start at `words[at]`. */
  find(words: readonly string[], at: number): Found | undefined {
    let best: Found | undefined;
    for (const stem of this.#stemsOf(words[at] ?? "")) {
      for (const { forms, wordClass } of this.#byFirst.get(stem) ?? []) {
        if (!forms.every((form, offset) => this.#fits(form, words[at + offset]))) continue;
        if (forms.length > (best?.length ?? 0)) best = { classes: new Set(), length: forms.length };
        if (forms.length === best?.length) best.classes.add(wordClass);
      }
    }
    return best;
  }

  /** The known words that an unknown one may be a slip for. */
  mend(word: string): string[] {
    if (word.length < SHORTEST_MENDED - 1 || /\d/.test(word)) return [];
    const mended = this.#stemsOf(word).flatMap((stem) =>
      [stem, ...lessOneLetter(stem)]
        .flatMap((key) => this.#near.get(key) ?? [])
        .filter(({ text, inflects }) => (inflects || stem === word) && text[0] === stem[0] && isOneSlip(stem, text))
        .map(({ text }) => text + word.slice(stem.length)),
    );
    // A slip may lie across the end of the stem, or in the ending.
    const swaps = Array.from(word, (_, at) => word.slice(0, at) + word.charAt(at + 1) + word[at] + word.slice(at + 2));
    const others = [...swaps, ...(word.length > 5 ? lessOneLetter(word) : [])].filter((one) => this.find([one], 0));
    return [...new Set([...others, ...mended])];
  }

  #stemsOf(word: string): string[] {
    const stems = [];
    for (let end = word.length; end > 0 && word.length - end <= LONGEST_ENDING; end--) {
      if (this.#endings.has(word.slice(end))) stems.push(word.slice(0, end));
    }
    return stems;
  }

  #fits({ text, inflects }: Form, word = ""): boolean {
    return inflects ? word.startsWith(text) && this.#endings.has(word.slice(text.length)) : word === text;
  }
}

function push<T>(map: Map<string, T[]>, key: string, value: T): void {
  const known = map.get(key);
  if (known) known.push(value);
  else map.set(key, [value]);
}
