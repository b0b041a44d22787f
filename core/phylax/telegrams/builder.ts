// Builds a telegram from buttons: each press adds a wording or a value to the text so far.
import { MAX_OFFERS, type Offer } from "../../drill/railway.js";
import { MINUTE, parseTime } from "../../time.js";
import { PLATE } from "../apparatus/box.js";
import { namesOf } from "../judge/verdicts.js";
import { controlNumbers, SIDES, sequence, tokenNumbers } from "../layout/section.js";
import type { Desk } from "../state/state.js";
import { says } from "../telling/wording.js";
import { draftsAt } from "./drafts.js";
import { type Form, NONE, type Slot, TELEGRAM_FORMS } from "./forms.js";
import { slotsOf } from "./judge.js";
import { telegramTime } from "./reading.js";

/** The true values stay whatever is cut, and the order hides which they are. */
export const mixed = (right: readonly string[], others: readonly (string | number)[]): string[] =>
  [...new Set([...right, ...others.map(String)])]
    .slice(0, MAX_OFFERS)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

/** The five minutes around a clock reading, with that reading anywhere among them. */
export function minutesAround(reading: string): number[] {
  const first = Math.floor((parseTime(reading) ?? 0) / (5 * MINUTE)) * 5;
  return sequence(first, 5).map((minute) => minute * MINUTE);
}

function choicesFor(desks: readonly Desk[], { section, state, now, ...scene }: Desk): Record<Slot, string[]> {
  const wanted = desks.flatMap(draftsAt).flatMap(({ form, wants }) => {
    const slots = TELEGRAM_FORMS.filter(({ id }) => id === form).flatMap(slotsOf);
    return wants.map(({ right }, index) => ({ slot: slots[index], right }));
  });
  const right = (slot: Slot) => wanted.filter((each) => each.slot === slot).map((each) => each.right);
  const trains = state.trains.slice(0, 4).map(({ number }) => number);
  const nextNumbers = trains.filter(Number).map((number) => Number(number) + 2);
  const times = [...right("time"), telegramTime(now)];
  const names = Object.values(namesOf({ section, state, now, ...scene }));
  return {
    train: mixed(right("train"), [...trains, ...nextNumbers.slice(0, 1), NONE]),
    station: SIDES.map((side) => section[side].name),
    token: mixed(right("token"), [...tokenNumbers(section), PLATE, NONE]),
    time: mixed(times, times.flatMap(minutesAround).map(telegramTime)),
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

interface Branch {
  readonly text: string;
  readonly forms: readonly Form[];
  /** The value that it adds; missing where it adds fixed words. */
  readonly value?: string;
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
        complete,
      }));
      return text.trimEnd() === soFar ? all : [];
    }
  }
  return [];
}

function branches(soFar: string, choices: Record<Slot, string[]>): Branch[] {
  const merged = new Map<string, Branch>();
  for (const branch of TELEGRAM_FORMS.flatMap((form) => branchesOf(form, soFar, choices))) {
    merged.set(branch.text, { ...branch, forms: [...(merged.get(branch.text)?.forms ?? []), ...branch.forms] });
  }
  return [...merged.values()];
}

/** Forms that open alike part ways only where their words do, so the first choice is among groups of forms. */
export function telegramOffers(desks: readonly Desk[], soFar: string): Offer[] {
  const [desk] = desks;
  if (!desk || desk.state.mode === "exam") return [];
  const choices = choicesFor(desks, desk);
  return branches(soFar.trimEnd(), choices).map((branch) => {
    const [form] = branch.forms;
    const group = soFar === "" ? `forms-like-${form?.id}` : "forms-leaving";
    const label = branch.value ?? says(branch.forms.length > 1 ? group : `form-${form?.id}`);
    // Words that must follow a value come with it, to save a press.
    const [only, ...others] = branch.complete ? [] : branches(branch.text, choices);
    const { text, complete } = only && others.length === 0 && only.value === undefined ? only : branch;
    return { value: text, label, ...(!complete && { more: true }) };
  });
}
