import { MAX_OFFERS, type Offer } from "../../drill/railway.js";
import { type Action, phrase } from "../../phrase.js";
import { makeTime } from "../../time.js";
import { PLATE } from "../apparatus/box.js";
import { comparesNumbers } from "../judge/permission.js";
import { namesOf } from "../judge/verdicts.js";
import { controlNumbers, SIDES, type Side, tokenNumbers } from "../layout/section.js";
import { type Entry, owedCells } from "../register/cells.js";
import { isLate, makeCells, parseCells } from "../register/write.js";
import type { Desk, Scene, State, Train } from "../state/state.js";
import { blockOf, minutesAround } from "../telegrams/blocks.js";
import { mixed } from "../telegrams/builder.js";
import { REFUSALS } from "../telegrams/forms.js";
import { findTrain, isSettled, warningOwed } from "../traffic/trains.js";
import { telegramOffers } from "./telegram-offers.js";
import { describeReason, says } from "./wording.js";

const TRAINS_OFFERED = 10;

export const verbsAt = ({ book }: State): string[] => [
  "apparatus",
  "ask",
  "grant",
  "refuse",
  "withdraw",
  "give",
  "insert",
  "telegram",
  "box",
  ...(book === "self" ? ["write"] : []),
];

type SoFar = Action & { readonly train?: string; readonly text?: string; readonly cells?: string };

const plain = (values: readonly (string | number)[]): Offer[] => values.map((value) => ({ value }));

export function offersFor(scene: Scene, soFar: SoFar, param: string, sides: readonly Side[]): Offer[] | undefined {
  const { section, state } = scene;
  const desks = sides.map((side): Desk => ({ ...scene, side }));
  const train = findTrain(state, soFar.train);
  if (soFar.verb === "train" || soFar.verb === "fault") return undefined;
  switch (param) {
    case "train":
      return plain(trainsOffered(state, soFar.verb));
    case "control": {
      const handOn = soFar.verb === "grant" ? train?.request?.handOn : undefined;
      return train && comparesNumbers(state, train, handOn)
        ? plain(controlNumbers(section).slice(0, MAX_OFFERS))
        : undefined;
    }
    case "reason":
      return Object.values(REFUSALS).map((value) => ({ value, label: describeReason(value) }));
    case "what":
      return train && warningOwed(train) ? plain(["authority", "warning"]) : undefined;
    case "text":
      return telegramOffers(desks, soFar.text ?? "");
    case "late": {
      const late =
        train && desks.some((desk) => owedCells(state, train, desk.side).some((cell) => isLate(desk, train, cell)));
      return late ? [{ value: true, label: says("offer-late") }] : undefined;
    }
    case "cells":
      return train ? cellOffers(desks, train, soFar.cells ?? "") : [];
    case "minutes":
      return plain([5, 10, 15, 30]);
    default:
      return undefined;
  }
}

function trainsOffered(state: State, verb: string): string[] {
  const begun = state.trains.filter((train) => train.row);
  const waiting = state.trains.filter((train) => !train.row && !isSettled(train)).sort((a, b) => a.readyAt - b.readyAt);
  const trains = verb === "write" ? begun : [...begun, ...waiting.slice(0, TRAINS_OFFERED)];
  return mixed(
    trains.map(({ number }) => number),
    [],
  );
}

/** Goes through the cells that are owed, two at a press. */
function cellOffers(desks: readonly Desk[], train: Train, soFar: string): Offer[] {
  const given = parseCells(soFar) ?? [];
  const inOrder = SIDES.flatMap((side) => desks.filter((desk) => desk.side === side));
  const offers = inOrder.map((desk): Offer[] => {
    const owed = owedCells(desk.state, train, desk.side);
    const [first, second] = owed.slice(given.length);
    if (!first || given.some(({ column }, index) => owed[index]?.column !== column)) return [];
    const guesses = (cell: Entry) => valuesFor(desk, cell).map((value) => ({ column: cell.column, value }));
    const rows = guesses(first).flatMap((one) => (second ? guesses(second).map((other) => [one, other]) : [[one]]));
    const titles = {
      first: says(`column-${first.column}`),
      ...(second && { second: says(`column-${second.column}`) }),
    };
    return rows.map(
      (cells): Offer => ({
        value: makeCells([...given, ...cells]),
        label: cells.map(({ value }) => value).join(" · "),
        heading: phrase(second ? "key-blanks" : "key-blank", titles),
        ...(given.length + cells.length < owed.length && { more: true }),
      }),
    );
  });
  // Someone who holds both stations writes one book at a time.
  return offers.find((some) => some.length > 0)?.slice(0, MAX_OFFERS) ?? [];
}

function valuesFor(desk: Desk, { column, value }: Entry): string[] {
  if (column === 4 || column === 6) return blockOf(value, controlNumbers(desk.section));
  if (column === 8 || column === 10) return blockOf(value, [...tokenNumbers(desk.section), PLATE]);
  if (column === 12) return mixed([value], Object.values(namesOf(desk)));
  const [first = value, ...rest] = value.split("/");
  return minutesAround(first).map((time) => [makeTime(time), ...rest].join("/"));
}
