import { readdirSync, readFileSync } from "node:fs";
import { FluentBundle, type FluentFunction, FluentResource, type FluentVariable } from "@fluent/bundle";
import { inEachLanguage, type Language } from "../formats/languages.js";
import { shipped } from "../paths.js";
import { nameIn } from "./names.js";

/** One language's messages. Each is parsed when it is first needed, since all of them would delay the first prompt. */
class Messages {
  readonly bundle: FluentBundle;
  readonly #unparsed = new Map<string, string>();

  constructor(language: Language) {
    // `{ NAME($place, form: "genitive") }` inflects a name.
    const NAME: FluentFunction = ([name], { form }) => nameIn(language, String(form), String(name?.valueOf()));
    // Isolation marks are invisible, and would break a copied telegram.
    this.bundle = new FluentBundle(language, { useIsolating: false, functions: { NAME } });
    for (const file of readdirSync(shipped("locales", language)).filter((name) => name.endsWith(".ftl"))) {
      for (const entry of readFileSync(shipped("locales", language, file), "utf8").split(/\n(?=[a-z])/i))
        this.#unparsed.set(/^[\w-]*/.exec(entry)?.[0] ?? "", entry);
    }
  }

  get(id: string): ReturnType<FluentBundle["getMessage"]> {
    const entry = this.#unparsed.get(id);
    if (entry !== undefined) {
      this.#unparsed.delete(id);
      this.bundle.addResource(new FluentResource(entry));
      for (const [, quoted = ""] of entry.matchAll(/\{\s*([a-z][\w-]*)/g)) this.get(quoted);
    }
    return this.bundle.getMessage(id);
  }
}

const opened: Partial<Record<Language, Messages>> = {};

/** Those without variables: buttons and command words ask for the same few with every reply. */
const plainTexts = inEachLanguage(() => new Map<string, string>());

/** The text of `key` or `key.attribute`, if there is one. A missing variable throws. */
export function findMessage(
  language: Language,
  key: string,
  variables?: Record<string, FluentVariable>,
): string | undefined {
  const known = variables ? undefined : plainTexts[language].get(key);
  if (known !== undefined) return known;
  opened[language] ??= new Messages(language);
  const messages = opened[language];
  const [id = key, attribute] = key.split(".");
  const entry = messages.get(id);
  const pattern = attribute ? entry?.attributes[attribute] : entry?.value;
  const text = pattern ? messages.bundle.formatPattern(pattern, variables) : undefined;
  if (!variables && text !== undefined) plainTexts[language].set(key, text);
  return text;
}

export function message(language: Language, key: string, variables?: Record<string, FluentVariable>): string {
  const text = findMessage(language, key, variables);
  if (text === undefined) throw new Error(`The message "${key}" is missing from locales/${language}.`);
  return text;
}

/** A message that lists words with commas between them; empty if there is none. */
export const wordList = (language: Language, key: string): string[] =>
  (findMessage(language, key) ?? "")
    .split(/[,\n]/)
    .map((word) => word.trim())
    .filter(Boolean);

/** A word and the other ways to say it, which are listed in its `.also` attribute. */
export const spellings = (language: Language, key: string): string[] => [
  ...[findMessage(language, key) ?? []].flat(),
  ...wordList(language, `${key}.also`),
];
