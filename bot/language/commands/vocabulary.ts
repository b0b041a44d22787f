import { distance } from "fastest-levenshtein";
import type { Railway, Term } from "../../../core/drill/railway.js";
import { fold } from "../../../core/text.js";
import { LANGUAGES } from "../../formats/languages.js";
import { spellings } from "../messages.js";
import { wordsOf } from "./tokens.js";

const phrasesByKey = new Map<string, readonly (readonly string[])[]>();

/** Every way to write a message's word in any language, as folded words, the longest first. */
export function phrasesOf(key: string, isList = false): readonly (readonly string[])[] {
  let phrases = phrasesByKey.get(key);
  if (!phrases) {
    const written = LANGUAGES.flatMap((language) => spellings(language, key));
    phrases = (isList ? written.flatMap((list) => list.split(",")) : written)
      .map(wordsOf)
      .filter((words) => words.length > 0)
      .sort((a, b) => b.length - a.length);
    phrasesByKey.set(key, phrases);
  }
  return phrases;
}

export function termsOf(railway: Railway | undefined, domain: string): readonly Term[] {
  if (!railway) return [];
  if (domain !== "post") return railway.terms[domain] ?? [];
  const named = [...(railway.terms.post ?? []), ...(railway.terms.place ?? [])];
  return railway.posts.map((id) => named.find((term) => term.id === id) ?? { id, name: id });
}

/** Names are compared without their spaces and hyphens. */
export const squash = (text: string): string => fold(text).replace(/[^\p{L}\p{N}']/gu, "");

const namesByRailway = new WeakMap<Railway, Map<string, Map<string, string>>>();

/** From each squashed name in a domain to its term's id. */
export function namesOf(railway: Railway | undefined, domain: string): ReadonlyMap<string, string> {
  if (!railway) return new Map();
  const domains = namesByRailway.get(railway) ?? new Map<string, Map<string, string>>();
  namesByRailway.set(railway, domains);
  let names = domains.get(domain);
  if (!names) {
    const terms = termsOf(railway, domain);
    const others = terms.flatMap(({ id, name, aliases = [] }) =>
      [name, ...aliases, ...LANGUAGES.flatMap((language) => spellings(language, `${domain}-${id}`))].map(
        (written) => [squash(written), id] as const,
      ),
    );
    // An id always means its own term.
    names = new Map([...others, ...terms.map(({ id }) => [squash(id), id] as const)]);
    domains.set(domain, names);
  }
  return names;
}

/** The candidates that `word` may be a slip for, the likeliest first. */
export function nearOnes(word: string, candidates: Iterable<string>, slips = word.length < 6 ? 1 : 2): string[] {
  if (word.length < 3 || word.length > 40) return [];
  const letters = (text: string) => [...text].sort().join("");
  const near = [...candidates].flatMap((candidate) => {
    if (Math.abs(candidate.length - word.length) > slips) return [];
    const edits = distance(word, candidate);
    // Two letters swapped are one slip.
    const cost = edits === 2 && letters(word) === letters(candidate) ? 1 : edits;
    return cost <= slips ? [{ candidate, cost }] : [];
  });
  return near.sort((a, b) => a.cost - b.cost).map(({ candidate }) => candidate);
}

export const nearest = (...search: Parameters<typeof nearOnes>): string | undefined => nearOnes(...search)[0];
