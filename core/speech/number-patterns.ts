import type { Numeral, Numerals } from "./numerals.js";
import { any, anyPhrase, mark, maybe, type Pattern, sequence, unlikely, words } from "./pattern.js";

const LARGEST_ORDINAL = 12;
/** Short forms such as "un" and "viit" would otherwise be heard in any blurred number. */
const RARER_FORM_COST = 10;

/** "kaks kümmend" sounds like "kakskümmend", so one of them is enough. */
const distinctSounds = (forms: readonly string[]) =>
  forms.filter((form, at) => forms.findIndex((other) => other.replaceAll(" ", "") === form.replaceAll(" ", "")) === at);

/** The ways to say numbers in one language. */
export function numberPatterns({ named, tensLink, hundredsLink, endings }: Numerals, language: string) {
  const usualFirst = (forms: readonly string[]) =>
    any(
      anyPhrase(forms.slice(0, 1), language),
      sequence(unlikely(RARER_FORM_COST), anyPhrase(forms.slice(1), language)),
    );
  const among = (min: number, max: number, forms = (numeral: Numeral) => numeral.cardinals): Pattern =>
    any(
      ...named
        .filter(({ value }) => value >= min && value <= max)
        .map((numeral) => sequence(mark("numeral", String(numeral.value)), usualFirst(distinctSounds(forms(numeral))))),
    );
  const inflected = ({ ordinals }: Numeral) =>
    ordinals.flatMap((form) => [form, ...(/[aeiu]$/.test(form) ? endings.map((ending) => form + ending) : [])]);

  const zero = among(0, 0);
  const digit = among(0, 9, ({ cardinals }) => cardinals.slice(0, 1));
  const units = maybe(words(tensLink, language), among(1, 9));
  const upToTens = (largest: number) => any(among(1, 19), sequence(among(20, largest), units));
  const belowHundred = upToTens(90);
  const link = hundredsLink ? maybe(words(hundredsLink, language)) : sequence();
  const tail = maybe(link, belowHundred);
  const hundreds = among(100, 900);

  return {
    /** 0 to 9999, whole or digit by digit. */
    whole: any(
      zero,
      belowHundred,
      sequence(hundreds, tail),
      sequence(among(1000, 9000), maybe(hundreds), tail),
      sequence(digit, digit, maybe(digit, maybe(digit))),
    ),
    /** 0 to 99, and the first ordinals in all their forms. */
    rank: any(zero, belowHundred, among(1, LARGEST_ORDINAL, inflected)),
    /** Either half of a clock time. */
    clock: any(zero, upToTens(50), sequence(zero, digit)),
  };
}
