// The figure, time or name that starts at a word.
import type { Railway } from "../../../core/drill/railway.js";
import { parseRoman } from "../../../core/text.js";
import { parseTime } from "../../../core/time.js";
import { namesOf, nearest, squash } from "../commands/vocabulary.js";
import type { Item } from "./item.js";
import type { Phrasebook } from "./phrasebook.js";

const MOST_NAME_WORDS = 4;

type Meaning = Pick<Item, "number" | "ordinal" | "time" | "names" | "slip"> & { readonly length: number };

/** A word without each of the case endings that it may have, the whole word first. */
export function stemsOf(word: string, { grammar: { cases } }: Phrasebook): string[] {
  const bare = word.replace(/'$/, "");
  const endings = [...cases.plain, ...cases.from, ...cases.to].filter((ending) => bare.endsWith(ending));
  return [word, bare, ...endings.map((ending) => bare.slice(0, -ending.length))];
}

export function figureAt(words: readonly string[], at: number, book: Phrasebook): Meaning | undefined {
  const word = words[at] ?? "";
  const time = parseTime(word.replace(/^(\d+),(\d\d)$/, "$1:$2"));
  if (time !== undefined) return { time, length: 1 };
  const digits = stemsOf(word, book).find((stem) => /^\d{1,6}$/.test(stem));
  if (digits) return { number: Number(digits), length: 1 };
  const roman = parseRoman(word);
  if (roman) return { number: roman, ordinal: true, length: 1 };
  const read = book.readNumber(words, at);
  if (!read) return undefined;
  const said = words.slice(at, read.next).join(" ");
  return { number: read.value, ordinal: book.ordinals.some((form) => said.startsWith(form)), length: read.next - at };
}

/** A railway's names in all domains, and everything that one of them starts with. */
interface Gazetteer {
  readonly names: ReadonlyMap<string, Record<string, string>>;
  readonly starts: ReadonlySet<string>;
}

const gazetteers = new WeakMap<Railway, Gazetteer>();

function gazetteerOf(railway: Railway): Gazetteer {
  const known = gazetteers.get(railway);
  if (known) return known;
  const names = new Map<string, Record<string, string>>();
  for (const domain of new Set([...Object.keys(railway.terms), "post"])) {
    for (const [name, id] of namesOf(railway, domain)) names.set(name, { ...names.get(name), [domain]: id });
  }
  const starts = new Set([...names.keys()].flatMap((name) => Array.from(name, (_, at) => name.slice(0, at + 1))));
  gazetteers.set(railway, { names, starts });
  return { names, starts };
}

export function nameAt(words: readonly string[], at: number, book: Phrasebook, railway: Railway): Meaning | undefined {
  const { names, starts } = gazetteerOf(railway);
  let [found, written]: [Meaning | undefined, string] = [undefined, ""];
  for (let next = at; next < words.length && next - at < MOST_NAME_WORDS; next++) {
    const word = squash(words[next] ?? "");
    if (!word || (written && !starts.has(written))) break;
    const number = next > at && !/^\d/.test(word) && book.readNumber(words, next);
    const inDigits = number && number.next === next + 1 ? written + number.value : "";
    // A short name takes no ending, or "ale" would be signal A.
    const takesEnding = (stem: string) => stem.length > written.length && /\d$|^\D{4,}$/.test(stem);
    const stems = stemsOf(written + word, book).filter((stem, index) => index < 2 || takesEnding(stem));
    const name = [...stems, inDigits].find((stem) => names.has(stem));
    if (name) found = { names: names.get(name), length: next + 1 - at };
    written = names.has(inDigits) ? inDigits : written + word;
  }
  return found;
}

export function mistypedPlace(word: string, book: Phrasebook, railway: Railway | undefined): Meaning | undefined {
  const places = namesOf(railway, "place");
  const near = stemsOf(word, book).map((stem) => (stem.length > 4 ? nearest(stem, places.keys(), 1) : undefined));
  const place = places.get(near.find(Boolean) ?? "");
  return place === undefined ? undefined : { names: { place }, slip: true, length: 1 };
}
