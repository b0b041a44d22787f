import { FluentNumber, type FluentVariable } from "@fluent/bundle";
import type { Railway } from "../../core/drill/railway.js";
import type { Action, Phrase, Value } from "../../core/phrase.js";
import { fold, makeRoman } from "../../core/text.js";
import { makeTime } from "../../core/time.js";
import type { Language } from "../formats/languages.js";
import { findMessage, message } from "./messages.js";

/** Puts phrases into one language. */
export interface Speaker {
  readonly language: Language;
  say(value: Value): string;
  /** Short for `say(phrase(key, values))`. */
  text(key: string, values?: Phrase["values"]): string;
}

export interface Surroundings {
  /** Gives the names of places and posts. */
  readonly railway?: Railway | undefined;
  readonly writeAction?: (action: Action) => string;
}

/** A train numbered 1234 is not "1,234". */
const PLAIN_NUMBER = { useGrouping: false, maximumFractionDigits: 3 };

const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export function speakerFor(language: Language, { railway, writeAction }: Surroundings = {}): Speaker {
  const termName = (domain: string, id: string) => railway?.terms[domain]?.find((term) => term.id === id)?.name;

  const variable = (value: Value): FluentVariable =>
    typeof value === "number" ? new FluentNumber(value, PLAIN_NUMBER) : say(value);

  function text(key: string, values?: Phrase["values"]): string {
    if (!values) return message(language, key);
    const variables: Record<string, FluentVariable> = {};
    for (const [name, value] of Object.entries(values)) variables[name] = variable(value);
    return message(language, key, variables);
  }

  function say(value: Value): string {
    if (typeof value === "string") return value;
    if (typeof value === "number") return text("number", { value });
    if (isList(value)) return value.map(say).join(", ");
    if ("key" in value) return text(value.key, value.values);
    if ("time" in value) return makeTime(value.time);
    if ("line" in value) return makeRoman(value.line);
    if ("place" in value) return termName("place", value.place) ?? value.place;
    if ("rule" in value) return value.rule;
    if ("action" in value) return writeAction?.(value.action) ?? `/${fold(text(`command-${value.action.verb}`))}`;
    const { post } = value;
    return findMessage(language, `post-${post}`) ?? termName("post", post) ?? termName("place", post) ?? post;
  }

  return { language, say, text };
}
