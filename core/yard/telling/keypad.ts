import { type Key, key } from "../../drill/keypad.js";
import { phrase } from "../../phrase.js";
import { levelOf, queuesOf, trackName, tracksAt } from "../layout/gridirons.js";
import { gridironsOf, type Yard, type YardState } from "../state/state.js";

/** Every wagon that can roll, to every track below it. */
export function keypad(yard: Yard, { sorting }: YardState): Key[] {
  if (!sorting) return [{ action: { verb: "roll" }, legend: phrase("key-legend-yard") }];
  return queuesOf(sorting.position).flatMap(([from, [wagon]]) =>
    wagon === undefined
      ? []
      : tracksAt(gridironsOf(yard), levelOf(from) + 1).map((track) =>
          key({ verb: "roll", wagon, track }, `${wagon}→${trackName(track)}`, { legend: phrase("key-legend-yard") }),
        ),
  );
}
