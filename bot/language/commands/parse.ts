import { fold } from "../../../core/text.js";
import type { Language } from "../../formats/languages.js";
import { missingParams, type ParsedArguments, parseArguments, type Stuck } from "./arguments.js";
import { paramKey } from "./params.js";
import type { Args, Signature } from "./signature.js";
import type { CommandTable } from "./table.js";
import type { Scope } from "./values.js";
import { namesOf, nearest, nearOnes, phrasesOf, squash } from "./vocabulary.js";

export type Parsed<Row extends Signature = Signature> = { readonly languages?: readonly Language[] } & (
  | { readonly kind: "command"; readonly row: Row; readonly args: Args }
  /** A known command with a word that is none of its arguments. `meant` is the command with the likely slip mended. */
  | { readonly kind: "stuck"; readonly row: Row; readonly stuck: Stuck; readonly meant?: Args }
  /** The command belongs to a drill that the room does not have. */
  | { readonly kind: "elsewhere"; readonly name: string }
  | { readonly kind: "unknown"; readonly typed: string; readonly meant?: { name: string; args: Args } }
  | { readonly kind: "small-talk" }
);

export interface Listening extends Scope {
  /** The message was not addressed to the bot. */
  readonly overheard?: boolean | undefined;
}

const OPENING = /^[\s\p{Cf}]*(\/?)\s*([\p{L}\p{M}\p{N}_]*)[:,]?/u;

/** Reads one message. A near miss is only ever a suggestion. */
export function parseMessage<Row extends Signature>(
  table: CommandTable<Row>,
  text: string,
  scope: Listening,
): Parsed<Row> {
  const [opening = "", slash, typed = ""] = OPENING.exec(text) ?? [];
  const rest = text.slice(opening.length);
  const word = table.words().get(fold(typed));
  const parsed = word && {
    ...parseRow(table, word.name, (row) => readText(row, rest, scope), scope),
    languages: word.languages,
  };
  if (slash) return parsed ?? nearCommand(table, typed, rest, scope, true);

  const isWhole = parsed?.kind === "command" && missingParams(parsed.row.params, parsed.args).length === 0;
  if (isWhole && !scope.overheard) return parsed;
  const folded = fold(text).trim();
  const opened = isWhole ? undefined : table.rows.find((row) => row.opensWith?.(folded));
  if (opened) {
    const read = (row: Row) => readText(row, text, scope);
    const result = parseRow(table, opened.name, read, scope);
    return scope.overheard && result.kind === "elsewhere" ? { kind: "small-talk" } : result;
  }
  if (scope.overheard) return { kind: "small-talk" };
  if (!parsed) return nearCommand(table, typed, rest, scope, false);
  // "Wait a second" opens with a command word by chance.
  const byChance =
    parsed.kind === "stuck" && !parsed.meant && !/\d/.test(rest) && Object.keys(parsed.stuck.args).length === 0;
  return byChance ? { kind: "small-talk" } : parsed;
}

/** Reads a slash command whose arguments come by name. */
export function parseOptions<Row extends Signature>(
  table: CommandTable<Row>,
  typed: string,
  options: Readonly<Record<string, string>>,
  scope: Scope,
): Parsed<Row> {
  const word = table.words().get(fold(typed));
  if (!word) return { kind: "unknown", typed };
  const read = (row: Row): Reading => {
    let args: Args = {};
    for (const [id, text] of Object.entries(options)) {
      const param = Object.hasOwn(row.params, id) ? row.params[id] : undefined;
      const alone = param && parseArguments({ [id]: { ...param, keyed: undefined } }, text, scope);
      // People also type several arguments into the first box.
      const result = alone && "args" in alone ? alone : readText(row, text, scope);
      if ("stuck" in result)
        return { ...result, meant: "meant" in result && result.meant ? { ...args, ...result.meant } : undefined };
      if (param && result !== alone && result.args[id] === undefined && alone && "stuck" in alone) return alone;
      args = { ...args, ...result.args };
    }
    return { args };
  };
  return { ...parseRow(table, word.name, read, scope), languages: word.languages };
}

type Reading = ParsedArguments & { readonly meant?: Args | undefined };

function parseRow<Row extends Signature>(
  table: CommandTable<Row>,
  name: string,
  read: (row: Row) => Reading,
  { railway }: Scope,
): Parsed<Row> {
  const row = table.find(name, railway?.working);
  if (!row || (row.inDrill && !railway)) return { kind: "elsewhere", name };
  const reading = read(row);
  if ("args" in reading) return { kind: "command", row, args: reading.args };
  return { kind: "stuck", row, stuck: reading.stuck, ...(reading.meant && { meant: reading.meant }) };
}

function readText(row: Signature, text: string, scope: Scope): Reading {
  const parsed = parseArguments(row.params, text, scope);
  if ("args" in parsed) return parsed;
  const { typed, start, end } = parsed.stuck;
  const mended = nearest(squash(typed), argumentWords(row, scope));
  const again = mended && parseArguments(row.params, text.slice(0, start) + mended + text.slice(end), scope);
  return again && "args" in again && !row.drastic?.(again.args, !!scope.railway)
    ? { ...parsed, meant: again.args }
    : parsed;
}

function argumentWords(row: Signature, { railway }: Scope): string[] {
  const words = (key: string) => phrasesOf(key).map((phrase) => phrase.join(" "));
  return Object.entries(row.params).flatMap(([id, param]) => {
    if (param.kind === "name") return [...namesOf(railway, param.domain).keys()];
    if (param.kind === "choice") return param.values.flatMap((value) => words(`${param.set}-${value}`));
    return param.keyed || param.kind === "flag" ? words(paramKey(id, param)) : [];
  });
}

function nearCommand<Row extends Signature>(
  table: CommandTable<Row>,
  typed: string,
  rest: string,
  scope: Listening,
  slashed: boolean,
): Parsed<Row> {
  // Of the words that are near, the one that makes sense of the rest of the message.
  const candidates = nearOnes(fold(typed), table.words().keys(), slashed ? undefined : 1).flatMap((near) => {
    const word = table.words().get(near);
    const row = word && table.find(word.name, scope.railway?.working);
    const reading = row && readText(row, rest, scope);
    const args = reading && ("args" in reading ? reading.args : reading.meant);
    const isDrastic = (row ? [row] : table.named(word?.name ?? "")).some((one) =>
      one.drastic?.(args ?? {}, !!scope.railway),
    );
    return word && !isDrastic && (args || !rest.trim() || !scope.railway) ? [{ word, row, args }] : [];
  });
  const { word, row, args } = candidates.find((candidate) => candidate.args) ?? candidates[0] ?? {};
  // Without a slash, only a whole command with one slip is taken for a command at all.
  const takesAnything = Object.values(row?.params ?? {}).some((param) =>
    ["text", "word", "person"].includes(param.kind),
  );
  const convincing = args && Object.keys(args).length > 0 && !takesAnything;
  if (!slashed && !convincing) return { kind: "small-talk" };
  if (!word) return scope.overheard ? { kind: "small-talk" } : { kind: "unknown", typed };
  return { kind: "unknown", typed, meant: { name: word.name, args: args ?? {} }, languages: word.languages };
}
