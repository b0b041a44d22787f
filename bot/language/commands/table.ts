import { fold } from "../../../core/text.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import { message, spellings } from "../messages.js";
import type { Signature } from "./signature.js";

export interface CommandWord {
  readonly name: string;
  /** The languages in which the word means this command. */
  readonly languages: readonly Language[];
}

/** A command's word as menus and replies show it: without diacritics, since Telegram allows none. */
export const commandWord = (name: string, language: Language): string => fold(message(language, `command-${name}`));

/** The one table from which the parser, the help, the menus, the buttons and the speech grammar all derive. */
export class CommandTable<Row extends Signature = Signature> {
  readonly #byName = new Map<string, Row[]>();
  #words: Map<string, CommandWord> | undefined;

  constructor(readonly rows: readonly Row[]) {
    for (const row of rows) this.#byName.set(row.name, [...this.named(row.name), row]);
  }

  names(): string[] {
    return [...this.#byName.keys()];
  }

  named(name: string): readonly Row[] {
    return this.#byName.get(name) ?? [];
  }

  /** The row that applies in a drill of this system of working, or with no drill. */
  find(name: string, working: string | undefined): Row | undefined {
    const rows = this.named(name);
    return rows.find((row) => row.working === working) ?? rows.find((row) => row.working === undefined);
  }

  /** Every folded command word of every language. */
  words(): ReadonlyMap<string, CommandWord> {
    if (this.#words) return this.#words;
    const words = new Map<string, CommandWord>();
    for (const name of this.names()) {
      for (const language of LANGUAGES) {
        for (const word of spellings(language, `command-${name}`).map(fold)) {
          words.set(word, { name, languages: [...(words.get(word)?.languages ?? []), language] });
        }
      }
    }
    this.#words = words;
    return words;
  }
}
