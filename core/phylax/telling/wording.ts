import { type Finding, type Phrase, phrase, type Value } from "../../phrase.js";
import { PLATE, type Token } from "../apparatus/box.js";
import { REFUSALS } from "../telegrams/forms.js";

type Values = Phrase["values"];

export const says = (key: string, values?: Values): Phrase => phrase(`phylax-${key}`, values);

export const cite = (...paragraphs: string[]): string[] => paragraphs.map((paragraph) => `phylax:${paragraph}`);

/** A refusal's message says what holds, and its `.next` attribute what to do. */
export const finding = (key: string, paragraphs: readonly string[], values?: Values): Finding => ({
  rules: cite(...paragraphs),
  holds: says(key, values),
  next: says(`${key}.next`, values),
});

export const reconstructed = (found: Finding): Finding => ({ ...found, reconstructed: true });

/** "token 6", "tokens 4, 3", "the exchange plate" or "a written authority". */
export function describeTokens(tokens: readonly Token[]): Phrase {
  if (tokens.length === 0) return says("written-authority");
  if (tokens.includes(PLATE)) return says("plate");
  return says(tokens.length === 1 ? "token" : "tokens", { tokens });
}

/** One of the usual reasons is shown in the reader's language, and any other as it was given. */
export function describeReason(reason: string): Value {
  const usual = Object.entries(REFUSALS).find(([, wording]) => wording === reason);
  return usual ? says(`reason-${usual[0]}`) : reason;
}
