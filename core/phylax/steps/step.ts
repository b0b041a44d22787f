// What every step is made of.
import type { Step } from "../../drill/railway.js";
import type { Phrase } from "../../phrase.js";
import type { Time } from "../../time.js";
import { decide } from "../judge/decide.js";
import { isComputer } from "../judge/verdicts.js";
import { opposite } from "../layout/section.js";
import type { Action } from "../state/actions.js";
import type { Desk, State } from "../state/state.js";
import { type Draft, textOf } from "../telegrams/drafts.js";
import { FORMS, fillForm } from "../telegrams/forms.js";
import { cite, says } from "../telling/wording.js";

export type Steps = Step<Action>[];

/** The step, if the judge accepts it. */
export function step(desk: Desk, action: Action, why: Phrase, paragraphs: readonly string[], deadline?: Time): Steps {
  if (decide(desk, action, [desk.side]).outcome !== "done") return [];
  return [
    {
      post: desk.section[desk.side].id,
      action,
      why,
      rules: cite(...paragraphs),
      ...(deadline !== undefined && { deadline }),
    },
  ];
}

export function telegramStep(desk: Desk, draft: Draft, why: Phrase, paragraphs: readonly string[] = []): Steps {
  const form = FORMS[draft.form];
  const explained = says(form.reconstructed ? "why-our-telegram" : "why-telegram", { why, form: fillForm(form) });
  const rules = new Set([...paragraphs, form.rule.replace("phylax:", "")]);
  return step(desk, { verb: "telegram", text: textOf(draft) }, explained, [...rules]);
}

/** A slip is made only by the computer, and only to a person. */
export const slips = (desk: Desk, slip: State["slips"][number]): boolean =>
  desk.state.slips.includes(slip) && isComputer(desk, desk.side) && !isComputer(desk, opposite(desk.side));

/** Work at the box, after unlocking it if need be. */
export function atBox(desk: Desk, steps: (open: Desk) => Steps): Steps {
  const { state, side } = desk;
  const station = state.stations[side];
  if (!station.locked) return steps(desk);
  const open = { ...desk, state: { ...state, stations: { ...state.stations, [side]: { ...station, locked: false } } } };
  const [work] = steps(open);
  if (!work) return [];
  return step(desk, { verb: "box", move: "unlock" }, says("why-unlock"), ["3"], work.deadline);
}

/** The steps, each holding up a train from `deadline` on. */
export const holdingFrom = (deadline: Time | undefined, steps: Steps): Steps =>
  deadline === undefined
    ? steps
    : steps.map((each) => ({ ...each, deadline: Math.min(deadline, each.deadline ?? deadline) }));
