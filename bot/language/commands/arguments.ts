import { type Param, paramKey } from "./params.js";
import type { Args } from "./signature.js";
import { Tokens } from "./tokens.js";
import { type Read, readTrainWord, readValue, type Scope } from "./values.js";
import { phrasesOf } from "./vocabulary.js";

type Params = Readonly<Record<string, Param>>;

/** Where reading stopped. */
export interface Stuck {
  /** The words as they were typed. */
  readonly typed: string;
  /** Where they stand in the text. */
  readonly start: number;
  readonly end: number;
  /** The arguments read before them. */
  readonly args: Args;
  /** The argument that they were most likely meant as; missing where none was left. */
  readonly expected: string | undefined;
}

export type ParsedArguments = { readonly args: Args } | { readonly stuck: Stuck };

/** No command has this many words before its text. The bound keeps the search short. */
const MAX_STEPS = 4000;

type Move = { readonly id?: string; readonly value?: Read["value"]; readonly next: number };

/** These take nearly any word, so they are tried after the arguments that do not. */
const isLoose = (param: Param) => ["word", "person", "text"].includes(param.kind);

export const missingParams = (params: Params, args: Args): string[] =>
  Object.keys(params).filter((id) => !params[id]?.optional && args[id] === undefined);

/** Reads a command's arguments in any order that can be told apart. Some may be missing; no word is left unread. */
export function parseArguments(params: Params, text: string, scope: Scope): ParsedArguments {
  const tokens = new Tokens(text);
  const entries = Object.entries(params);
  let furthest: { at: number; args: Args; expected?: string } = { at: 0, args: {} };
  let steps = 0;

  const after = (key: string, at: number, isList = false) =>
    phrasesOf(key, isList).flatMap((words) => tokens.match(at, words) ?? []);
  const afterFiller = (at: number) => after("fillers", at, true)[0];

  function afterKeyword(id: string, param: Param, from: number, args: Args): Move[] {
    if (param.kind === "flag") return [{ id, value: true, next: from }];
    for (let at: number | undefined = from; at !== undefined; at = afterFiller(at)) {
      const read =
        readValue(id, param, tokens, at, scope, true) ??
        (param.kind === "train" && afterFiller(at) === undefined ? readTrainWord(tokens, at) : undefined);
      if (read) return [{ id, ...read }];
      if (at >= furthest.at && at < tokens.list.length) furthest = { at, args, expected: id };
    }
    return [];
  }

  function* moves(at: number, args: Args): Generator<Move> {
    const open = entries.filter(([id]) => args[id] === undefined);
    const inPlace = open.filter(([, param]) => param.keyed !== "always");
    const reading = ([id, param]: [string, Param]): Move[] => {
      const read = readValue(id, param, tokens, at, scope);
      return read ? [{ id, ...read }] : [];
    };
    let introduces = false;
    for (const [id, param] of open) {
      if (isLoose(param) && !param.keyed) continue;
      for (const next of after(paramKey(id, param), at)) {
        const keyed = afterKeyword(id, param, next, args);
        introduces ||= keyed.length > 0;
        yield* keyed;
      }
    }
    // Passing over a word that introduces a value would hand the value to another argument.
    if (introduces) return;
    yield* inPlace.filter(([, param]) => !isLoose(param)).flatMap(reading);
    const filler = afterFiller(at);
    const waiting = inPlace.filter(([, param]) => !param.optional && param.kind !== "text");
    const rest = inPlace.filter(([, param]) => param.kind === "text" && waiting.length === 0);
    const single = inPlace.filter(([, param]) => isLoose(param) && param.kind !== "text");
    // A filler with nothing after it is the value itself, as in "/help train".
    if (filler === undefined || filler === tokens.list.length) yield* single.flatMap(reading);
    yield* rest.flatMap(reading);
    if (rest.length > 0) return;
    if (filler !== undefined) {
      yield { next: filler };
      // Someone may be called "La" or "Tee".
      return yield* single.flatMap(reading);
    }
    // An argument's word with no value after it, as in "12 km" or "leaves for Saku".
    for (const [id, param] of entries) {
      const [next] = isLoose(param) ? [] : after(paramKey(id, param), at);
      if (next !== undefined && !/^[-\d]/.test(tokens.words[next] ?? "")) return yield { next };
    }
    const train = inPlace.find(([, param]) => param.kind === "train");
    // Only as the first argument, or any stray word would become a train.
    const word = train && open.length === entries.length && readTrainWord(tokens, at);
    if (word) yield { id: train[0], ...word };
  }

  function search(at: number, args: Args): Args | undefined {
    if (at >= tokens.list.length) return args;
    if (at > furthest.at) furthest = { at, args };
    for (const { id, value, next } of moves(at, args)) {
      if (++steps > MAX_STEPS) return undefined;
      const found = search(next, id === undefined ? args : { ...args, [id]: value });
      if (found) return found;
    }
    return undefined;
  }

  const args = search(0, {});
  if (args) return { args };
  const { at, expected } = furthest;
  const start = tokens.list[at]?.start ?? 0;
  const typed = tokens.chunk(at).value || (tokens.words[at] ?? "");
  const open = entries.filter(([id, param]) => furthest.args[id] === undefined && param.kind !== "flag");
  const likely = open.find(([, param]) => !param.optional) ?? open.find(([, param]) => param.keyed !== "always");
  return { stuck: { typed, start, end: start + typed.length, args: furthest.args, expected: expected ?? likely?.[0] } };
}
