import { setImmediate as nextTurn } from "node:timers/promises";
import { type NumberReader, numberReader } from "../../../core/speech/numerals.js";
import { fold } from "../../../core/text.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import type { Param } from "../commands/params.js";
import type { Args, Signature } from "../commands/signature.js";
import type { CommandTable } from "../commands/table.js";
import { spellings } from "../messages.js";
import { numeralsOf } from "../numbers.js";
import { type Grammar, sentenceFiles } from "./files.js";
import { Lexicon } from "./lexicon.js";
import { parseTemplate, type Slot, type Template } from "./template.js";

export interface Wording extends Template {
  readonly row: Signature;
  /** The arguments that the wording itself settles. */
  readonly fixed: Args;
  readonly slots: readonly Slot[];
  readonly classes: ReadonlySet<string>;
  /** A word of each of these lists of classes must be there. */
  readonly needs: readonly (readonly string[])[];
}

/** All that one language can say in a drill of one system of working. */
export interface Phrasebook {
  readonly language: Language;
  readonly grammar: Grammar;
  readonly lexicon: Lexicon;
  /** Each word class with its entries, as they are written. */
  readonly words: ReadonlyMap<string, readonly string[]>;
  readonly wordings: readonly Wording[];
  readonly readNumber: NumberReader;
  /** Folded. */
  readonly ordinals: readonly string[];
}

/** The word class of one value of a choice. */
export const choiceClass = (param: Param & { kind: "choice" }, value: string): string => `${param.set}:${value}`;

function wordingOf(row: Signature, settings: readonly string[], line: string): Wording {
  const template = parseTemplate(line);
  const fixed = settings.map((setting) => setting.split("=")).map(([id, value]) => [id, value ?? true]);
  return {
    ...template,
    row,
    fixed: Object.fromEntries(fixed),
    slots: template.elements.flatMap(({ slots }) => slots),
    needs: template.elements.flatMap(({ optional, slots, classes }) => (optional || slots.length > 0 ? [] : [classes])),
    classes: new Set(template.elements.flatMap(({ classes }) => classes)),
  };
}

function compile(table: CommandTable, language: Language, working: string | undefined): Phrasebook {
  const files = sentenceFiles(language, working);
  const grammar = files.find((file) => file.grammar)?.grammar;
  if (!grammar) throw new Error(`No file in locales/${language}/sentences has a grammar.`);
  const words = new Map<string, readonly string[]>();
  const learn = (name: string, entries: readonly string[]) => words.set(name, [...(words.get(name) ?? []), ...entries]);
  for (const [name, entries] of files.flatMap((file) => Object.entries(file.words))) learn(name, entries);

  const wordings = files
    .flatMap((file) => Object.entries(file.wordings))
    .flatMap(([meaning, lines]) => {
      const [verb = "", ...settings] = meaning.split(" ");
      const row = table.find(verb, working);
      return row ? lines.map((line) => wordingOf(row, settings, line)) : [];
    });
  for (const { row, slots, classes } of wordings) {
    for (const name of classes) {
      if (name.startsWith('"')) words.set(name, [name.slice(1, -1)]);
      if (name.startsWith("/")) words.set(name, spellings(language, `command-${name.slice(1)}`).map(inflecting));
    }
    for (const param of slots.flatMap(({ name }) => row.params[name] ?? [])) {
      if (param.kind !== "choice") continue;
      for (const value of param.values) {
        // A code such as "et" or "en" is an ordinary word in some language.
        const written = spellings(language, `${param.set}-${value}`).filter(({ length }) => length > 2);
        words.set(choiceClass(param, value), written.map(inflecting));
      }
    }
  }

  const lexicon = new Lexicon(grammar.endings);
  for (const [name, entries] of words) for (const entry of entries) lexicon.add(name, entry);
  const numerals = numeralsOf(language);
  const ordinals = numerals.named.flatMap((numeral) => numeral.ordinals).map(fold);
  return { language, grammar, lexicon, words, wordings, readNumber: numberReader(numerals), ordinals };
}

const inflecting = (written: string) => `${written}~`;

const books = new WeakMap<CommandTable, Map<string, Phrasebook>>();

export function phrasebookOf(table: CommandTable, language: Language, working: string | undefined): Phrasebook {
  const known = books.get(table) ?? new Map<string, Phrasebook>();
  const key = `${language} ${working}`;
  const book = known.get(key) ?? compile(table, language, working);
  books.set(table, known.set(key, book));
  return book;
}

/** Reads each language's files between other work, so that the first sentence holds up nobody. */
export async function openPhrasebooks(table: CommandTable): Promise<void> {
  for (const language of LANGUAGES) {
    await nextTurn();
    phrasebookOf(table, language, undefined);
  }
}
