// Puts what someone said in their own words into the telegram's prescribed form, right or wrong.

import { phrase } from "../../../core/phrase.js";
import { opposite, sidesOf } from "../../../core/phylax/layout/section.js";
import type { Phylax } from "../../../core/phylax/railway.js";
import { BLANK, FORMS, type FormId, fillForm, type Slot } from "../../../core/phylax/telegrams/forms.js";
import { slotsOf } from "../../../core/phylax/telegrams/judge.js";
import { readTelegram, telegramTime } from "../../../core/phylax/telegrams/reading.js";
import { gist } from "../../../core/phylax/telegrams/words.js";
import { says } from "../../../core/phylax/telling/wording.js";
import { isWritten } from "../../../core/phylax/traffic/trains.js";
import type { Call } from "../../conversation/command.js";
import { numberIn, only, type Supplier, textIn } from "../../conversation/understanding/grounding.js";
import { readNumber } from "../../language/numbers.js";
import type { Said } from "../../language/sentences/match.js";

function formMeant({ words, values }: Said, onPaper: boolean, stage: string): FormId {
  if (values.other) return "hand-on";
  if (words.has("divided")) return "divided";
  if (words.has("suspend")) return stage === "suspending" ? "suspend-reply" : "suspend";
  if (words.has("resume") || words.has("again")) return stage === "resuming" ? "resume-reply" : "resume";
  const leaves = ["departs", "dispatch", "out"].some((word) => words.has(word));
  const arrives = !leaves && (words.has("arrives") || words.has("here"));
  return `${onPaper ? "written-" : ""}${arrives ? "arrival" : "departure"}`;
}

export const attemptAtTelegram: Supplier<Phylax> = (_, said, { railway: { section }, drill, turn }) => {
  const { trains, regime } = drill.railway;
  const sides = sidesOf(section, turn.posts);
  const moved = trains.filter(({ left, reports }) => left !== undefined && !reports.arrival);
  const number = textIn(said, "train") ?? only(moved)?.number ?? only(trains)?.number;
  const train = trains.find((one) => one.number === number);
  const onPaper = !said.values.token && (said.words.has("authority") || (train !== undefined && isWritten(train)));
  // "Send the telegram" says nothing of which: a train that has come in is reported as in.
  const isIn = train?.arrived !== undefined && !said.words.has("departs") && !said.values.time;
  const form =
    FORMS[formMeant(isIn ? { ...said, words: new Set([...said.words, "arrives"]) } : said, onPaper, regime.stage)];

  const from = train && sides.includes(train.from) ? train.from : (sides[0] ?? "odd");
  const time = numberIn(said, "time");
  const isBrief = form.rule !== "phylax:6" || form.reconstructed;
  const given: Partial<Record<Slot, (string | undefined)[]>> = {
    train: isBrief ? [number, textIn(said, "other")] : [],
    token: [textIn(said, "token")],
    time: [time === undefined ? undefined : telegramTime(time)],
    station: [section[opposite(from)].name],
  };
  const filled = slotsOf(form).map((slot) => ({ slot, value: given[slot]?.shift() }));
  const values = filled.map(({ value }) => value ?? BLANK);
  const lacks = [...new Set(filled.flatMap(({ slot, value }) => (value === undefined ? [slot] : [])))];
  const named = Object.fromEntries(values.map((value, at) => [`v${at + 1}`, value]));
  return {
    args: { text: fillForm(form, values) },
    plain: train?.left !== undefined,
    attempt: { means: phrase(`telegram-means-${form.id}`, named), lacks: lacks.map((slot) => says(`slot-${slot}`)) },
  };
};

/** A form's train and verb, and this share of its fixed words, make a text that form, rightly worded or not. */
const [OPENING_PARTS, MOST_WORDS] = [3, 0.75];

/** Whether a text is one of the forms, whatever its values and slips, rather than the sender's own words. */
export function isPrescribed(text: string, { view }: Call): boolean {
  const { terms, runs } = view?.railway ?? {};
  const stations = (terms?.place ?? []).flatMap(({ name, aliases = [] }) =>
    [name, ...aliases].map((spelling) => ({ slot: "station" as const, spelling, value: name })),
  );
  const trains = (runs?.(view?.drill.railway) ?? []).map(({ train }) => ({
    slot: "train" as const,
    spelling: train,
    value: train,
  }));
  return readTelegram(text, { readNumber, names: [...stations, ...trains] }).some(({ form, progress, stray }) => {
    const fixed = form.parts.flatMap((part) => ("word" in part && gist(part.word) !== "nr" ? gist(part.word) : []));
    const found = fixed.filter((word) => gist(text).split(" ").includes(word));
    return !stray || (progress >= OPENING_PARTS && found.length >= fixed.length * MOST_WORDS);
  });
}
