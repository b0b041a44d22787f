import { distance } from "fastest-levenshtein";
import { fold } from "../text.js";
import type { NumberReader } from "./numerals.js";
import { type Pattern, UNKNOWN_SPEECH } from "./pattern.js";

export interface Match {
  /** In the order spoken. A number is given as its digits. */
  readonly marks: readonly (readonly [name: string, value: string])[];
  /** How many letters had to be changed. */
  readonly repairs: number;
}

interface Progress extends Match {
  readonly next: number;
}

/** Stands between the halves of `10:21` or `10.21`. */
export const SEPARATOR = ":";

const MOST_DIGITS = 4;
/** A recogniser splits a compound into at most this many words. */
const MOST_PIECES = 3;
/** The longest telegram has about 60. */
const MOST_TOKENS = 100;

/** Folded words and runs of digits. Punctuation goes, unless it is part of a value: `10.21`, `4/3`, `P1'`, `-5`. */
function tokenise(transcript: string): string[] {
  return transcript.split(/\s+/).flatMap((chunk) => {
    if (chunk === UNKNOWN_SPEECH) return [chunk];
    const text = fold(chunk)
      .replace(/(?<=\d)[.,](?=\d)/g, SEPARATOR)
      .replace(/(?<=\d)-(?=\d)/g, "–");
    return text.match(/\p{L}+|\d+|(?<=\d)[:/–](?=\d)|(?<=\d)'|^[-−](?=\d)/gu) ?? [];
  });
}

const repairsAllowed = (word: string) => (word.length >= 9 ? 2 : word.length >= 4 ? 1 : 0);

/** Every way to read a whole transcript by a grammar. A word may be repaired; a number never is. */
export function match(grammar: Pattern, transcript: string, readNumber: NumberReader): Match[] {
  const tokens = tokenise(transcript);
  if (tokens.length > MOST_TOKENS) return [];
  const numbers = tokens.map((_, at) => readNumber(tokens, at));
  const memo = tokens.map(() => new Map<Pattern, Progress[]>());
  const step = (next: number, marks: Match["marks"] = [], repairs = 0): Progress => ({ next, marks, repairs });

  function word(text: string, at: number): Progress[] {
    const wanted = text === UNKNOWN_SPEECH ? text : fold(text);
    if (tokens[at] === wanted) return [step(at + 1)];
    const found: Progress[] = [];
    let said = "";
    for (let last = at; last < Math.min(at + MOST_PIECES, tokens.length) && !numbers[last]; last++) {
      said += tokens[last];
      if (Math.abs(said.length - wanted.length) > repairsAllowed(wanted)) continue;
      const repairs = distance(said, wanted);
      if (repairs <= repairsAllowed(wanted)) found.push(step(last + 1, [], repairs));
    }
    return found;
  }

  function number({ name, max, width }: Extract<Pattern, { kind: "number" }>, at: number): Progress[] {
    const whole = numbers[at];
    if (!whole) return [];
    // As an hour, "twenty five" can only be twenty, with five minutes to come.
    const reading = whole.value > max ? readNumber(tokens.slice(0, at + 1), at) : whole;
    const found = reading ? [reading] : [];
    let digits = "";
    for (let last = at; digits.length < MOST_DIGITS; last++) {
      const digit = numbers[last];
      if (!digit || digit.value > 9 || digit.next > last + 1 || /^\d\d/.test(tokens[last] ?? "")) break;
      digits += digit.value;
      if (last > at) found.push({ value: Number(digits), next: last + 1 });
    }
    return found
      .filter(({ value }) => value <= max)
      .map(({ value, next }) => step(next, [[name, String(value).padStart(width, "0")]]));
  }

  const extend = (sofar: readonly Progress[], part: Pattern): Progress[] =>
    distinct(
      sofar.flatMap((first) =>
        read(part, first.next).map((then) =>
          step(then.next, [...first.marks, ...then.marks], first.repairs + then.repairs),
        ),
      ),
    );

  function readAfresh(pattern: Pattern, at: number): Progress[] {
    switch (pattern.kind) {
      case "word":
        return word(pattern.text, at);
      case "number":
        return number(pattern, at);
      case "mark":
        return [step(at, [[pattern.name, pattern.value]])];
      case "unlikely":
        return [step(at)];
      case "any":
        return distinct(pattern.options.flatMap((option) => read(option, at)));
      case "sequence":
        return pattern.parts.reduce(extend, [step(at)]);
      case "repeat": {
        const once = read(pattern.part, at).filter(({ next }) => next > at);
        return [step(at), ...extend(once, pattern)];
      }
    }
  }

  function read(pattern: Pattern, at: number): Progress[] {
    const found = memo[at]?.get(pattern) ?? readAfresh(pattern, at);
    memo[at]?.set(pattern, found);
    return found;
  }

  return read(grammar, 0).filter(({ next }) => next === tokens.length);
}

/** Far more readings than any real sentence has; it keeps a contrived one from taking long. */
const MOST_READINGS = 64;

function distinct(found: Progress[]): Progress[] {
  if (found.length < 2) return found;
  const best = new Map<string, Progress>();
  for (const one of found.toSorted((a, b) => a.repairs - b.repairs)) {
    const key = `${one.next} ${one.marks}`;
    if (!best.has(key)) best.set(key, one);
  }
  return [...best.values()].sort((a, b) => b.next - a.next).slice(0, MOST_READINGS);
}
