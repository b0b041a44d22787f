import { PLATE } from "../apparatus/box.js";
import { shownAt } from "../judge/line-clear.js";
import { SIDES, type Side } from "../layout/section.js";
import type { Action } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Scene } from "../state/state.js";
import { draftsAt, textOf } from "../telegrams/drafts.js";
import { REFUSALS } from "../telegrams/forms.js";
import { trainMoves } from "../traffic/movement.js";

import type { Study } from "./studies.js";

export function actionsAt(scene: Scene, side: Side, study: Study): Action[] {
  const { hand } = scene.state.stations[side];
  // A handful goes in at once, and a pair one by one as well.
  const singly = study.lawless ? hand.slice(-1) : hand.length === 2 ? hand : [];
  const inserts = singly.flatMap((token): Action[] => (token === PLATE ? [] : [{ verb: "insert", token }]));
  const box: Action[] = [{ verb: "withdraw" }, { verb: "insert" }, ...inserts];
  if (study.lawless) return box;
  // Any other number is as wrong as the neighbour's is when the two differ.
  const controls = [...new Set(SIDES.map((each) => shownAt(scene, each)))];
  const forTrains = scene.state.trains.flatMap(({ number: train, from, authority, cancelled }): Action[] => {
    if (authority || cancelled) return [];
    const giving: Action[] =
      from === side
        ? [
            { verb: "give", train },
            { verb: "give", train, what: "warning" },
          ]
        : [];
    const verb = from === side ? "ask" : "grant";
    return [
      ...controls.map((control): Action => ({ verb, train, control })),
      { verb: "refuse", train, reason: REFUSALS.station },
      ...giving,
    ];
  });
  const telegrams = draftsAt({ ...scene, side })
    // The two stations' names may come in either order, to the same effect.
    .filter(({ form }, index, all) => form !== "suspend" || (study.suspends && all[index - 1]?.form !== form))
    .map((draft): Action => ({ verb: "telegram", text: textOf(draft) }));
  const cancelling = study.cancels && side === "odd" ? scene.state.trains : [];
  return [
    ...box,
    ...forTrains,
    ...telegrams,
    ...cancelling.map(({ number }): Action => ({ verb: "cancel", train: number })),
  ];
}

export const happenings = (scene: Scene): (readonly Event[])[] => [
  ...trainMoves(scene).map(({ events }) => events),
  ...scene.state.losses.map(({ side }): Event[] => [{ type: "token-recovered", side }]),
];
