// The ways in which the text of a telegram can go on: with a wording, or with a value for its next blank.
import { MAX_OFFERS } from "../../drill/railway.js";
import { PLATE } from "../apparatus/box.js";
import { namesOf } from "../judge/verdicts.js";
import { controlNumbers, type Section, SIDES, sequence, tokenNumbers } from "../layout/section.js";
import type { Desk } from "../state/state.js";
import { blockOf, minutesAround } from "./blocks.js";
import { draftsAt } from "./drafts.js";
import { type Form, NONE, type Slot, TELEGRAM_FORMS } from "./forms.js";
import { slotsOf } from "./judge.js";
import { telegramTime } from "./reading.js";

/** The true values stay whatever is cut, and the order hides which they are. */
export const mixed = (right: readonly string[], others: readonly (string | number)[]): string[] =>
  [...new Set([...right, ...others.map(String)])]
    .slice(0, MAX_OFFERS)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

/** All that a blank for a token may hold. */
export const tokensOf = (section: Section): string[] => [...tokenNumbers(section).map(String), PLATE, NONE];

export function choicesFor(desks: readonly Desk[], { section, state, now, ...scene }: Desk): Record<Slot, string[]> {
  const wanted = desks.flatMap(draftsAt).flatMap(({ form, wants }) => {
    const slots = TELEGRAM_FORMS.filter(({ id }) => id === form).flatMap(slotsOf);
    return wants.map(({ right }, index) => ({ slot: slots[index], right }));
  });
  const right = (slot: Slot) => wanted.filter((each) => each.slot === slot).map((each) => each.right);
  const trains = state.trains.slice(0, 4).map(({ number }) => number);
  const nextNumbers = trains.filter(Number).map((number) => Number(number) + 2);
  const times = [...right("time"), telegramTime(now)];
  const tokens = tokensOf(section);
  const names = Object.values(namesOf({ section, state, now, ...scene }));
  return {
    train: mixed(right("train"), [...trains, ...nextNumbers.slice(0, 1), NONE]),
    station: SIDES.map((side) => section[side].name),
    token: [...new Set([...tokens, ...right("token").flatMap((token) => blockOf(token, tokens))])],
    time: [...new Set(times.flatMap(minutesAround).map(telegramTime))].sort(),
    serial: mixed(
      right("serial"),
      right("serial").flatMap((serial) => [Math.max(1, Number(serial) - 1), Number(serial) + 1]),
    ),
    control: mixed(
      right("control").filter((control) => control === "0"),
      controlNumbers(section),
    ),
    km: mixed(right("km"), sequence(1, Math.floor(section.km))),
    signature: mixed(right("signature"), names),
  };
}

export interface Branch {
  readonly text: string;
  readonly forms: readonly Form[];
  /** The value that it adds; missing where it adds fixed words. */
  readonly value?: string;
  /** Which of the form's blanks the value fills. */
  readonly blank: number;
  readonly complete: boolean;
}

function branchesOf(form: Form, soFar: string, choices: Record<Slot, string[]>): Branch[] {
  const pieces = form.template.split(/(\{\w+\})/).filter(Boolean);
  let text = "";
  for (const [index, piece] of pieces.entries()) {
    const slot = /^\{(\w+)\}$/.exec(piece)?.[1] as Slot | undefined;
    const options = slot ? choices[slot] : [piece];
    const isTaken = (option: string) => {
      const reached = (text + option).trimEnd();
      return soFar.startsWith(reached) && /^(?:[ ,]|$)/.test(soFar.slice(reached.length));
    };
    const [taken] = options.filter(isTaken).sort((a, b) => b.length - a.length);
    if (taken !== undefined) text += taken;
    else {
      const complete = index === pieces.length - 1;
      const all = options.map((option) => ({
        text: (text + option).trimEnd(),
        forms: [form],
        value: slot && option,
        blank: pieces.slice(0, index).filter((each) => each.startsWith("{")).length,
        complete,
      }));
      return text.trimEnd() === soFar ? all : [];
    }
  }
  return [];
}

export function branches(soFar: string, choices: Record<Slot, string[]>): Branch[] {
  const merged = new Map<string, Branch>();
  for (const branch of TELEGRAM_FORMS.flatMap((form) => branchesOf(form, soFar, choices))) {
    merged.set(branch.text, { ...branch, forms: [...(merged.get(branch.text)?.forms ?? []), ...branch.forms] });
  }
  return [...merged.values()];
}
