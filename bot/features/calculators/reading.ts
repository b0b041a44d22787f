import { closest, distance } from "fastest-levenshtein";
import { type Phrase, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { wordList } from "../../language/messages.js";
import type { Fields, Quantity, Run, Values } from "./fields.js";
import { type Figure, type Token, tokenise } from "./tokens.js";
import { baseUnitKey, wordsOf } from "./units.js";

/** The input cannot be used, and `says` tells why. */
export class InputError extends Error {
  constructor(readonly says: Phrase) {
    super(says.key);
  }
}

export const fieldName = (id: string): Phrase => phrase(`calc-field-${id}`);

const MOST_RUNS = 60;

/** A word names a field, and may be its value too. */
interface Sense {
  readonly id: string;
  readonly value?: string | true;
}

function vocabulary(fields: Fields): Map<string, Sense[]> {
  const senses = new Map<string, Sense[]>();
  const learn = (key: string, sense: Sense) => {
    for (const word of new Set(wordsOf(key))) senses.set(word, [...(senses.get(word) ?? []), sense]);
  };
  for (const [id, field] of Object.entries(fields)) {
    learn(`calc-field-${id}`, field.kind === "flag" ? { id, value: true } : { id });
    if (field.kind === "choice") for (const value of field.values) learn(`calc-${field.set}-${value}`, { id, value });
  }
  return senses;
}

const listed = (key: string): string[] => LANGUAGES.flatMap((language) => wordList(language, key)).map(fold);

const isCount = ({ dimension }: Quantity): boolean => dimension === "axles" || dimension === "rate";

function valueFor(field: Quantity, { value, grouped }: Figure): number | undefined {
  const fits = (one: number) => one >= field.min && one <= field.max && (!isCount(field) || Number.isInteger(one));
  const thousands = field.dimension === "length" || field.dimension === "mass" ? grouped : undefined;
  return [thousands, value].find((one) => one !== undefined && fits(one));
}

class Reader {
  readonly values: Record<string, unknown> = {};
  /** The fields that the last name could mean, until a value comes. */
  #named: string[] = [];
  #negated = false;
  readonly #senses: Map<string, Sense[]>;
  readonly #fillers = listed("calc-fillers");
  readonly #negations = listed("calc-negations");

  constructor(readonly fields: Fields) {
    this.#senses = vocabulary(fields);
  }

  read(text: string): void {
    const timetable = Object.keys(this.fields).find((id) => this.fields[id]?.kind === "runs");
    for (const token of tokenise(text, [...this.#senses.keys()], timetable !== undefined)) {
      if (token.type === "word") this.#word(token.text);
      else if (timetable && this.#isRun(token, timetable)) this.#run(token, timetable);
      else if (token.type === "figure") this.#figure(token);
    }
    this.#expectNoValue();
  }

  #expectNoValue(): void {
    const [id] = this.#named;
    if (id && this.#named.every((one) => this.fields[one]?.kind === "quantity" && !(one in this.values))) {
      throw new InputError(phrase("calc-no-value", { field: fieldName(id) }));
    }
  }

  #word(word: string): void {
    const senses = this.#senses.get(word);
    if (!senses) {
      if (this.#negations.includes(word)) this.#negated = true;
      else if (!this.#fillers.includes(word)) this.#unknown(word);
      return;
    }
    const valued = senses.filter((sense) => sense.value !== undefined);
    if (valued.length === 0) {
      // “first speed 40” narrows one name by the other; otherwise a name must have had its value.
      const ids = senses.map((sense) => sense.id);
      if (!ids.some((id) => this.#named.includes(id))) this.#expectNoValue();
      this.#named = ids;
      return;
    }
    const open = valued.filter(({ id, value }) => value === true || !(id in this.values));
    const sense = open.find(({ id }) => this.#named.includes(id)) ?? open[0];
    if (!sense) throw new InputError(phrase("calc-twice", { field: fieldName(valued[0]?.id ?? ""), text: word }));
    if (!this.#negated) this.values[sense.id] = sense.value;
    else if (sense.value === true) this.values[sense.id] = false;
    this.#negated = false;
    this.#named = [];
  }

  #unknown(word: string): never {
    const near = closest(word, [...this.#senses.keys()]);
    const isNear = word.length > 3 && distance(word, near) <= 2;
    throw new InputError(phrase(isNear ? "calc-near-word" : "calc-unknown-word", { word: word.slice(0, 40), near }));
  }

  /** `7.10` is a departure once the timetable has been named or begun. */
  #isRun(token: Token, id: string): boolean {
    if (token.type !== "figure") return true;
    return token.clock !== undefined && (this.#named.length > 0 ? this.#named.includes(id) : id in this.values);
  }

  #run(token: Token, id: string): void {
    const times = token.type === "run" ? token.times : token.type === "figure" ? [token.clock] : [];
    const [departs, arrives] = times;
    if (departs === undefined || times.includes(undefined)) {
      throw new InputError(phrase("calc-bad-time", { text: token.text }));
    }
    const runs = [...((this.values[id] as Run[] | undefined) ?? []), { departs, arrives }];
    if (runs.length > MOST_RUNS) throw new InputError(phrase("calc-too-many-trains", { limit: MOST_RUNS }));
    this.values[id] = runs;
    this.#named = [];
  }

  #figure(figure: Figure): void {
    const { text, unit } = figure;
    const quantities = Object.entries(this.fields).flatMap(([id, field]) =>
      field.kind === "quantity" ? [{ id, field }] : [],
    );
    const named = quantities.filter(({ id }) => this.#named.includes(id));
    const meant = named.length > 0 ? named : quantities.filter(({ field }) => !field.named);
    const suited = meant.filter(({ field }) => !unit || field.dimension === unit.dimension);
    const open = suited.filter(({ id }) => !(id in this.values));
    const target =
      (named.length > 0 ? open.find(({ field }) => valueFor(field, figure) !== undefined) : undefined) ?? open[0];
    if (!target) {
      const [first] = suited.length > 0 ? suited.slice(0, named.length) : named;
      if (!first) throw new InputError(phrase("calc-stray-figure", { text }));
      const values = { field: fieldName(first.id), text, unit: phrase(baseUnitKey(first.field.dimension)) };
      throw new InputError(phrase(suited.length > 0 ? "calc-twice" : "calc-wrong-unit", values));
    }
    const { id, field } = target;
    const value = valueFor(field, figure);
    if (value === undefined) {
      const { min, max, dimension } = field;
      const values = { field: fieldName(id), text, min, max, unit: phrase(baseUnitKey(dimension)) };
      throw new InputError(phrase(isCount(field) ? "calc-impossible-count" : "calc-impossible", values));
    }
    this.values[id] = value;
    this.#named = [];
  }
}

/**
 * Reads a calculator's inputs in any of our languages. A figure goes to the field named before it, or else to the first
 * empty one that its unit suits. Throws an `InputError`.
 */
export function readValues<F extends Fields>(fields: F, text: string): Values<F> {
  const reader = new Reader(fields);
  reader.read(text);
  return reader.values as Values<F>;
}
