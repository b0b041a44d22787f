// A telegram on buttons. Each press fills up to two blanks, and what is plain comes with them: the form's fixed words,
// the stations' names and the operator's own signature.
import { MAX_OFFERS, type Offer } from "../../drill/railway.js";
import { phrase } from "../../phrase.js";
import { namesOf, stationName } from "../judge/verdicts.js";
import { opposite } from "../layout/section.js";
import type { Desk } from "../state/state.js";
import { blockOf, minutesAround } from "../telegrams/blocks.js";
import { type Branch, branches, choicesFor, tokensOf } from "../telegrams/builder.js";
import { type Draft, draftsAt, textOf } from "../telegrams/drafts.js";
import type { Slot } from "../telegrams/forms.js";
import { slotsOf } from "../telegrams/judge.js";
import { telegramTime } from "../telegrams/reading.js";
import { says } from "./wording.js";

/** With four tokens each, they fill the buttons of one message. */
const TRAINS_IN_PAIRS = 5;

interface Pad {
  readonly desks: readonly Desk[];
  readonly desk: Desk;
  readonly drafts: readonly Draft[];
  readonly choices: Record<Slot, string[]>;
  /** The text before this press. Every button's values are chosen from it alone, so that none of them stands out. */
  readonly soFar: string;
}

const slotOf = ({ forms: [form], blank, value }: Branch): Slot | undefined =>
  form && value !== undefined ? slotsOf(form)[blank] : undefined;

/** The true values of a blank, in the telegrams that the text so far could become. */
function rightFor({ drafts, soFar }: Pad, { forms, blank }: Branch): string[] {
  const ofForm = drafts.filter((draft) => forms.some(({ id }) => id === draft.form));
  const begun = ofForm.filter((draft) => textOf(draft).startsWith(soFar));
  return (begun.length > 0 ? begun : ofForm).flatMap(({ wants }) => wants[blank]?.right ?? []);
}

/** Keeps the ways on that are worth a button. */
function narrowed(pad: Pad, ways: readonly Branch[]): Branch[] {
  const [way] = ways;
  if (!way) return [];
  const { desk, desks } = pad;
  const right = rightFor(pad, way);
  const only = (values: readonly string[]) => values.flatMap((kept) => ways.filter(({ value }) => value === kept));
  const blocks = (fallback: string, around: (value: string) => string[]) =>
    only([...new Set((right.length > 0 ? right : [fallback]).toSorted().flatMap(around))]);
  switch (slotOf(way)) {
    case "token": {
      const tokens = tokensOf(desk.section);
      return blocks(tokens[0] ?? "", (token) => blockOf(token, tokens));
    }
    case "time":
      return blocks(telegramTime(desk.now), (time) => minutesAround(time).map(telegramTime));
    case "train": {
      if (way.blank === 0) return [...ways];
      const kept = [...new Set([...right, ...ways.map(({ value }) => value)])].slice(0, TRAINS_IN_PAIRS);
      return ways.filter(({ value }) => kept.includes(value));
    }
    case "station":
      return desks.length > 1 ? [...ways] : only([right[0] ?? stationName(desk, opposite(desk.side))]);
    case "signature":
      return desks.length > 1 ? [...ways] : only([namesOf(desk)[desk.side]]);
    default:
      return [...ways];
  }
}

const waysFrom = (pad: Pad, text: string): Branch[] => {
  const ways = branches(text, pad.choices);
  const isValue = ({ value }: Branch) => value !== undefined;
  return [...narrowed(pad, ways.filter(isValue)), ...ways.filter((way) => !isValue(way))];
};

const isPlain = (way: Branch): boolean => [undefined, "station", "signature"].includes(slotOf(way));

function withPlainWords(pad: Pad, branch: Branch): Branch {
  const [only, ...others] = branch.complete ? [] : waysFrom(pad, branch.text);
  return only && others.length === 0 && isPlain(only) ? withPlainWords(pad, only) : branch;
}

const offerOf = ({ text, complete }: Branch, rest: Omit<Offer, "value">): Offer => ({
  value: text,
  ...rest,
  ...(!complete && { more: true }),
});

const titleOf = (way: Branch) => phrase(`key-slot-${slotOf(way)}`);

/** Every value of one blank with every value of the next, where those are few enough. */
function pairs(pad: Pad, ways: readonly Branch[]): Offer[] | undefined {
  const offers: Offer[] = [];
  for (const way of ways) {
    const reached = withPlainWords(pad, way);
    const seconds = reached.complete ? [] : waysFrom(pad, reached.text);
    if (seconds.length === 0 || [way, ...seconds].some(isPlain)) return undefined;
    for (const second of seconds) {
      const heading = phrase("key-blanks", { first: titleOf(way), second: titleOf(second) });
      offers.push(offerOf(withPlainWords(pad, second), { label: `${way.value} · ${second.value}`, heading }));
    }
  }
  return offers.length <= MAX_OFFERS ? offers : undefined;
}

/** Forms that open alike part ways only where their words do, so the first choice is among groups of forms. */
export function telegramOffers(desks: readonly Desk[], text: string): Offer[] {
  const [desk] = desks;
  if (!desk || desk.state.mode === "exam") return [];
  const soFar = text.trimEnd();
  const pad = { desks, desk, soFar, drafts: desks.flatMap(draftsAt), choices: choicesFor(desks, desk) };
  // Where one form goes on with words and others with their addressee, the choice is among the forms.
  const ways = waysFrom(pad, soFar).flatMap((way) =>
    slotOf(way) === "station" && desks.length === 1 && !way.complete
      ? waysFrom(pad, withPlainWords(pad, way).text)
      : [way],
  );
  const singly = (way: Branch) => {
    const [form] = way.forms;
    const group = soFar === "" ? `forms-like-${form?.id}` : "forms-leaving";
    const label = way.value ?? says(way.forms.length > 1 ? group : `form-${form?.id}`);
    const heading = isPlain(way) ? undefined : phrase("key-blank", { first: titleOf(way) });
    return offerOf(withPlainWords(pad, way), { label, ...(heading && { heading }) });
  };
  return pairs(pad, ways) ?? ways.slice(0, MAX_OFFERS).map(singly);
}
