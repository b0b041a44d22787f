import { existsSync, readFileSync } from "node:fs";
import type { Language } from "../formats/languages.js";
import { shipped } from "../paths.js";

/** One form of names, such as a grammatical case, as `locales/<language>/names.json` gives it. */
interface Form {
  readonly names: Readonly<Record<string, string>>;
  /** The regular ending, for a name that is not listed and matches the pattern `after`. */
  readonly otherwise?: { readonly after: string; readonly add: string };
}

type Forms = Readonly<Record<string, Form>>;

const opened: Partial<Record<Language, Forms>> = {};

function readForms(language: Language): Forms {
  const path = shipped("locales", language, "names.json");
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

function inflect(name: string, { names, otherwise }: Form): string {
  // Uploaded stations bring any name, "constructor" included.
  if (Object.hasOwn(names, name)) return names[name] ?? name;
  return otherwise && new RegExp(otherwise.after, "u").test(name) ? name + otherwise.add : name;
}

/** A name, or each of a list of them, in the given form. A name that no entry or ending fits stays as it is. */
export function nameIn(language: Language, formName: string, names: string): string {
  opened[language] ??= readForms(language);
  const form = opened[language][formName];
  if (!form) throw new Error(`The form "${formName}" is missing from locales/${language}/names.json.`);
  return names
    .split(", ")
    .map((name) => inflect(name, form))
    .join(", ");
}
