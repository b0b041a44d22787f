// What /homework and /schedule share: a drill and a moment, written in any order.
import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { clip } from "../../formats/text.js";
import { parseArguments } from "../../language/commands/arguments.js";
import { choice, flag, number, optional } from "../../language/commands/params.js";
import { nearest, phrasesOf, squash } from "../../language/commands/vocabulary.js";
import { zoneOf } from "../../language/dates.js";
import { MOST_DAYS_AHEAD, type Moment, parseMoment } from "../../language/moments/moment.js";
import { readParts } from "../../language/moments/parts.js";
import { writeMoment } from "../../language/moments/write.js";
import { findPlayable, type Playable, playableNames } from "../course/library.js";

const LONGEST_TITLE = 12;

export const DRILL_OPTIONS = {
  mode: optional(choice("drill-mode", ["guided", "exam"], { key: "drill-param-mode" })),
  manual: flag({ key: "drill-param-manual" }),
  seed: optional(number(0, 999_999_999, { keyed: "always", setting: true, key: "drill-param-seed" })),
};

const OPTIONS_ANYWHERE = { ...DRILL_OPTIONS, shift: flag({ key: "schedule-param-shift" }) };

export interface DrillOptions {
  readonly mode?: "guided" | "exam" | undefined;
  readonly manual?: boolean | undefined;
  readonly seed?: number | undefined;
  readonly shift?: boolean | undefined;
}

export interface Request {
  readonly playable: Playable | undefined;
  readonly options: DrillOptions;
  /** The words that are neither the drill nor an option. */
  readonly rest: string;
}

/** The course shows titles, so people write those too. */
function withNameForTitle({ catalogue }: Context, words: string[]): string[] {
  const titles = catalogue
    .course()
    .flatMap(({ id, title }) => Object.values(title).map((it) => [squash(it), id] as const));
  const byTitle = new Map(titles);
  for (let length = Math.min(words.length, LONGEST_TITLE); length > 0; length--) {
    for (let from = 0; from + length <= words.length; from++) {
      const id = byTitle.get(squash(words.slice(from, from + length).join("")));
      if (id) return words.toSpliced(from, length, id);
    }
  }
  return words;
}

const isDrillWord = (word: string) => phrasesOf("schedule-drill-words", true).some(([known]) => known === fold(word));

/** The parser takes the first loose word for the drill, but people also write "tomorrow at 6 first-train exam". */
export async function sortOut(context: Context, name: string | undefined, text: string | undefined): Promise<Request> {
  const words = withNameForTitle(context, [name, text].join(" ").match(/\S+/g) ?? []);
  let playable: Playable | undefined;
  let options: DrillOptions = {};
  const rest: string[] = [];
  for (const word of words) {
    const parsed = parseArguments(OPTIONS_ANYWHERE, word, {});
    const option = "args" in parsed && Object.keys(parsed.args).length > 0 ? parsed.args : undefined;
    const mayName = !playable && !option && /\p{L}/u.test(word);
    const named: Playable | undefined = mayName ? await findPlayable(context, word) : undefined;
    playable ??= named;
    options = { ...options, ...option };
    if (!named && !option && !isDrillWord(word)) rest.push(word);
  }
  // A number is a drill's only in the drill's own place, where no word names one and the date does not need it.
  const [first = "", ...others] = rest;
  const mayNumber = !playable && name !== undefined && /^\d+$/.test(first) && !opensDate(first, others.join(" "));
  const numbered = mayNumber ? await findPlayable(context, first) : undefined;
  return { playable: playable ?? numbered, options, rest: (numbered ? others : rest).join(" ") };
}

const opensDate = (number: string, rest: string): boolean =>
  readParts(`${number} ${rest}`)?.date?.day === Number(number) && readParts(rest)?.date === undefined;

export async function unknownDrill(context: Context, rest: string): Promise<Answer> {
  const [typed = ""] = rest.split(" ");
  const near = nearest(fold(typed), await playableNames(context));
  return refusal(
    phrase("schedule-which-drill", { command: command({ verb: "drill" }) }),
    ...(near ? [phrase("did-you-mean", { command: near })] : []),
  );
}

export function readMoment({ now, received, speaker }: Context, typed: string, wholeDay: boolean): Moment | Answer {
  const zone = zoneOf(received.record);
  const moment = typed ? parseMoment(typed, now, zone, wholeDay) : "missing";
  if (typeof moment === "object") return moment;
  const values = { typed: clip(typed, 60), now: writeMoment(now, zone, speaker.language), days: MOST_DAYS_AHEAD };
  return refusal(phrase(`moment-fault-${moment}`, values), phrase("moment-examples"));
}
