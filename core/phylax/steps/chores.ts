import { spareTokens } from "../judge/permission.js";
import { owedCells } from "../register/cells.js";
import { isLate, makeCells } from "../register/write.js";
import type { Desk } from "../state/state.js";
import { reportDrafts } from "../telegrams/drafts.js";
import { FORMS, fillForm, REFUSALS } from "../telegrams/forms.js";
import { describeTokens, says } from "../telling/wording.js";
import { flawedReport, isOut, queueOf } from "../traffic/trains.js";

import { atBox, holdingFrom, type Steps, slips, step, telegramStep } from "./step.js";

export const choresAt = (desk: Desk): Steps => [
  ...keySteps(desk),
  ...reportSteps(desk),
  ...insertSteps(desk),
  ...bookSteps(desk),
];

function keySteps(desk: Desk): Steps {
  const { keyLost } = desk.state.stations[desk.side];
  return keyLost ? step(desk, { verb: "box", move: "spare-key" }, says("why-spare-key"), ["1"]) : [];
}

function reportSteps(desk: Desk): Steps {
  const queries = desk.state.trains
    .filter((train) => flawedReport(train, desk.side))
    .flatMap(({ number: train }) =>
      step(desk, { verb: "refuse", train, reason: REFUSALS.telegram }, says("why-query", { train }), ["3", "2.4"]),
    );
  const reports = reportDrafts(desk)
    .filter(({ owed }) => owed)
    .flatMap((draft) => {
      const why = says(draft.form.endsWith("departure") ? "why-departure" : "why-arrival", {
        train: draft.train ?? "",
      });
      const token = Number(draft.wants[2]?.right);
      const steps = telegramStep(desk, draft, why);
      if (draft.form !== "departure" || !slips(desk, "token") || Number.isNaN(token)) return steps;
      const wrong = String(token === desk.section.firstToken ? token + 1 : token - 1);
      const text = fillForm(FORMS.departure, draft.wants.map(({ right }) => right).with(2, wrong));
      return steps.map((right) => ({ ...right, action: { verb: "telegram", text } as const, deliberate: true }));
    });
  // Until a train is reported in, the next cannot have the section.
  const { state } = desk;
  const next = state.trains.some(isOut) ? undefined : queueOf(state)[0];
  return [...queries, ...holdingFrom(next?.readyAt, reports)];
}

function insertSteps(desk: Desk): Steps {
  const spare = spareTokens(desk);
  if (spare.length === 0) return [];
  return atBox(desk, (open) =>
    step(open, { verb: "insert" }, says("why-insert", { tokens: describeTokens(spare) }), ["1"]),
  );
}

function bookSteps(desk: Desk): Steps {
  return desk.state.trains.flatMap((train) => {
    const owed = owedCells(desk.state, train, desk.side);
    if (owed.length === 0) return [];
    const late = owed.some((cell) => isLate(desk, train, cell));
    const why = says("why-write", { train: train.number, columns: owed.map(({ column }) => column) });
    return step(desk, { verb: "write", train: train.number, ...(late && { late }), cells: makeCells(owed) }, why, [
      "2.3",
      "2",
    ]);
  });
}
