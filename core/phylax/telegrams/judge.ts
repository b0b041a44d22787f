import type { Finding, Phrase } from "../../phrase.js";
import { invalid, isComputer, judged, type Verdict } from "../judge/verdicts.js";
import { SIDES } from "../layout/section.js";
import type { Event } from "../state/events.js";
import type { Desk, Misquote, Scene } from "../state/state.js";
import { cite, says } from "../telling/wording.js";
import { type Draft, draftsAt } from "./drafts.js";
import { BLANK, FORMS, type Form, fillForm, type Part, type Slot } from "./forms.js";
import { type Reading, readDigits, readTelegram, type Vocabulary } from "./reading.js";

export const slotsOf = ({ parts }: Form): Slot[] => parts.flatMap((part) => ("slot" in part ? [part.slot] : []));

interface Candidate {
  readonly desk: Desk;
  readonly draft: Draft;
}

function vocabularyOf({ section, state, readNumber = readDigits }: Scene): Vocabulary {
  const stations = SIDES.flatMap((side) => {
    const { name, aliases } = section[side];
    return [name, ...aliases].map((spelling) => ({ slot: "station" as const, spelling, value: name }));
  });
  const trains = state.trains.map(({ number }) => ({ slot: "train" as const, spelling: number, value: number }));
  return { readNumber, names: [...stations, ...trains.filter(({ value }) => !/^\d+$/.test(value))] };
}

export function sendTelegram(desks: readonly [Desk, ...Desk[]], text: string): Verdict {
  const candidates = desks.flatMap((desk) => draftsAt(desk).map((draft) => ({ desk, draft })));
  const owed = candidates.filter(({ draft }) => draft.owed);
  const merit = ({ form, stray, progress }: Reading) =>
    (stray ? progress : 100) + (owed.some(({ draft }) => draft.form === form.id) ? 0.5 : 0);
  const reading = readTelegram(text, vocabularyOf(desks[0])).reduce((best, next) =>
    merit(next) > merit(best) ? next : best,
  );
  if (reading.progress === 0 && owed.length === 0) {
    return invalid("not-a-telegram", ["3"], { form: fillForm(FORMS.departure) });
  }
  const { form, values, stray } = reading;
  const mistakes = ({ draft }: Candidate) =>
    values.filter((value, index) => !draft.wants[index]?.accepts(value)).length;
  const demerit = (each: Candidate) => mistakes(each) * 4 + (each.draft.objection ? 2 : 0) + (each.draft.owed ? 0 : 1);
  const [best] = candidates.filter(({ draft }) => draft.form === form.id).sort((a, b) => demerit(a) - demerit(b));
  const desk = best?.desk ?? desks[0];
  const disregarded: Event = { type: "telegram-disregarded", by: desk.side, text };
  if (!best) {
    const instead = owed[0] ? rightForm(owed[0].draft) : stray ? blankForm(form) : says("telegram-none-owed");
    return judged(desk, against(form, stray ? strayed(stray) : says(`untimely-${form.id}`), instead), disregarded);
  }
  const { draft } = best;
  const mistake = stray ? strayed(stray) : wrongValue(reading, draft);
  if (!mistake) return judged(desk, draft.objection, draft.sent(fillForm(form, asSent(reading, draft)), values));
  const flaw = isComputer(desk, desk.side) && desk.state.slips.includes("token") ? "planted" : "garbled";
  const said = misquoteIn(reading, draft);
  const found = against(form, mistake, rightForm(draft));
  const rules = [...cite(...(said?.token && draft.paragraph ? [draft.paragraph] : [])), ...found.rules];
  return judged(desk, { ...found, rules }, draft.misquoted?.(text, flaw, said) ?? disregarded);
}

/** The neighbour has only the telegram to go by. */
function misquoteIn({ form, values }: Reading, { wants }: Draft): Misquote | undefined {
  const wrong = slotsOf(form).flatMap((slot, index) => {
    const value = values[index];
    const isWrong = value !== undefined && !wants[index]?.accepts(value);
    return isWrong && (slot === "token" || slot === "time") ? [[slot, value] as const] : [];
  });
  return wrong.length > 0 ? Object.fromEntries(wrong) : undefined;
}

/** What the sender chose stands as given; the rest takes its usual spelling. */
const asSent = ({ form, values }: Reading, { wants }: Draft): string[] =>
  slotsOf(form).map(
    (slot, index) => (slot === "serial" || slot === "time" ? values[index] : wants[index]?.right) ?? BLANK,
  );

const against = (form: Form, holds: Phrase, next: Phrase): Finding => ({
  rules: [form.rule],
  holds,
  next,
  ...(form.reconstructed && { reconstructed: true }),
});

const blankForm = (form: Form): Phrase => says("telegram-form", { form: fillForm(form) });

/** The whole room reads a refusal, so the control number stays blank. */
function rightForm({ form, wants }: Draft): Phrase {
  const values = slotsOf(FORMS[form]).map((slot, index) =>
    slot === "control" ? BLANK : (wants[index]?.right ?? BLANK),
  );
  return says("telegram-form", { form: fillForm(FORMS[form], values) });
}

const describePart = (part: Part): Phrase =>
  "slot" in part
    ? says(`slot-${part.slot}`)
    : says("quoted", { text: part.word.replace(/[,;]$|(?<=\p{L}{3})\.$/u, "") });

function strayed({ after, found, wanted }: NonNullable<Reading["stray"]>): Phrase {
  if (!wanted) return says("telegram-runs-on", { after, found: found ?? "" });
  const values = { after, found: found ?? "", wanted: describePart(wanted) };
  if (after === "") return says("telegram-opens-wrong", values);
  return says(found === undefined ? "telegram-stops-short" : "telegram-wrong-word", values);
}

function wrongValue({ form, values }: Reading, { wants }: Draft): Phrase | undefined {
  const index = values.findIndex((value, at) => !wants[at]?.accepts(value));
  const slot = slotsOf(form)[index];
  if (!slot) return undefined;
  const found = values[index] ?? "";
  if (slot === "control") return says("telegram-wrong-control", { found });
  return says("telegram-wrong-value", { slot: says(`slot-${slot}`), found, right: wants[index]?.right ?? "" });
}
