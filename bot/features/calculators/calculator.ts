import { rounded } from "../../../core/calculators/working.js";
import { command, type Phrase, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Speaker } from "../../language/speaker.js";
import type { Field, Fields, Values } from "./fields.js";
import { fieldName, InputError, readValues } from "./reading.js";
import { baseUnitKey } from "./units.js";

/** Answers the figures typed after a command and its kind. Throws an `InputError`. */
export type Calculator = (text: string, speaker: Speaker) => Answer | Promise<Answer>;

/** Gives the values asked for, or refuses with the names of all that are missing. */
export function needed<V extends object, K extends keyof V & string>(values: V, ...ids: K[]): Required<Pick<V, K>> {
  const missing = ids.filter((id) => values[id] === undefined);
  if (missing.length > 0) throw new InputError(phrase("calc-missing", { fields: missing.map(fieldName) }));
  return values as Required<Pick<V, K>>;
}

function echo(id: string, field: Field, value: unknown): Phrase[] {
  const name = fieldName(id);
  if (field.kind === "quantity" && typeof value === "number") {
    return [
      phrase("calc-given-figure", { name, value: rounded(value, 2), unit: phrase(baseUnitKey(field.dimension)) }),
    ];
  }
  if (field.kind === "choice" && value) {
    return [phrase("calc-given-choice", { name, value: phrase(`calc-${field.set}-${value}`) })];
  }
  return value === true ? [name] : [];
}

/** A calculator that reads `fields`, and ends its answer with what it took each of them to be. */
export function withFields<F extends Fields>(
  fields: F,
  work: (values: Values<F>, speaker: Speaker) => Answer | Promise<Answer>,
): Calculator {
  return async (text, speaker) => {
    const values = readValues(fields, text);
    const answer = await work(values, speaker);
    const given = Object.entries(fields).flatMap(([id, field]) => echo(id, field, values[id]));
    return given.length > 0 ? { ...answer, lines: [...answer.lines, phrase("calc-given", { given })] } : answer;
  };
}

/**
 * Runs a command whose kinds are calculators. Each kind has the messages `<verb>-kind-<kind>`, with `.about`, `.usage`
 * and `.example`.
 */
export async function calculate(
  verb: string,
  calculators: Readonly<Record<string, Calculator>>,
  { kind, values }: { readonly kind?: string | undefined; readonly values?: string | undefined },
  speaker: Speaker,
): Promise<Answer> {
  const part = (of: string, name: string) => phrase(`${verb}-kind-${of}.${name}`);
  const example = (of: string) => ({ verb, kind: of, values: speaker.say(part(of, "example")) });
  const calculator = kind && calculators[kind];
  if (!calculator) {
    const kinds = Object.keys(calculators);
    return {
      outcome: values ? "invalid" : "done",
      lines: [
        phrase(values ? "calc-which" : `${verb}-list`),
        ...kinds.flatMap((one) => [phrase("calc-item", { item: part(one, "about") }), command(example(one))]),
      ],
      suggestions: kinds.map((one) => ({ label: phrase(`${verb}-kind-${one}`), action: { verb, kind: one } })),
    };
  }
  const usage = [part(kind, "usage"), phrase("calc-example", { example: command(example(kind)) })];
  const suggestions = [{ label: phrase("calc-try"), action: example(kind) }];
  if (!values) return { lines: [part(kind, "about"), ...usage], suggestions };
  try {
    return await calculator(values, speaker);
  } catch (error) {
    if (error instanceof InputError) return { outcome: "invalid", lines: [error.says, ...usage], suggestions };
    throw error;
  }
}
