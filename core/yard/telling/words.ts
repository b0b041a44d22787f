import type { Notice } from "../../drill/railway.js";
import { type Phrase, phrase } from "../../phrase.js";
import { DEPARTURE, frontWagons, levelOf, type Position, queuesOf, type Roll, trackName } from "../layout/gridirons.js";
import { sortedTrain, type Train, type YardEvent, type YardState } from "../state/state.js";
import { blockOf, placeInBlock } from "../steps/plan.js";

export function reasonFor({ wagon, track }: Roll, size: number, wagons: number): Phrase {
  const values = { wagon, track: trackName(track) };
  const index = Number(track.slice(1)) - 1;
  if (track === DEPARTURE) return phrase("yard-why-next", { wagon });
  if (levelOf(track) === 1 && index === blockOf(wagon, size)) {
    return phrase("yard-why-block", { ...values, from: index * size + 1, to: Math.min(wagons, (index + 1) * size) });
  }
  const byMethod = levelOf(track) === 2 && index === placeInBlock(wagon, size);
  return phrase(byMethod ? "yard-why-place" : "yard-why-open", { ...values, place: index + 1 });
}

export function narrate(event: YardEvent, state: YardState): Notice[] {
  const notice = (values: Phrase["values"]) => [{ kind: event.type, says: phrase(`yard-${event.type}`, values) }];
  switch (event.type) {
    case "train-booked":
      return notice({ train: event.train, arrives: { time: event.arrives }, departs: { time: event.departs } });
    case "train-delayed":
      return notice({ train: event.train, minutes: event.minutes });
    case "sorting-began":
      return notice({ train: event.train, wagons: sortedTrain(state)?.wagons ?? [] });
    case "wagon-rolled": {
      const fronts = state.sorting ? frontWagons(state.sorting.position) : [];
      const rolled = phrase("yard-wagon-rolled", { wagon: event.wagon, track: trackName(event.track) });
      return [{ kind: event.type, says: fronts.length > 0 ? phrase("yard-then-free", { rolled, fronts }) : rolled }];
    }
    case "wagons-drawn-back":
      return notice({ minutes: event.minutes, wagons: state.sorting?.position.top ?? [] });
    case "train-formed":
    case "train-left":
      return notice({ train: event.train });
  }
}

function positionLines(position: Position): Phrase[] {
  return queuesOf(position)
    .filter(([, wagons]) => wagons.length > 0)
    .map(([track, wagons]) => phrase("yard-track-holds", { track: trackName(track), wagons }));
}

function waitingLine({ train, wagons, arrives, departs, late, formed }: Train): Phrase {
  return formed
    ? phrase("yard-status-formed", { train, departs: { time: departs + late } })
    : phrase("yard-status-coming", { train, wagons: wagons.length, arrives: { time: arrives + late } });
}

const TRAINS_LISTED = 8;

export function status(state: YardState): Phrase[] {
  if (state.trains.length === 0) return [phrase("yard-status-empty")];
  const [current, position] = [sortedTrain(state), state.sorting?.position];
  const others = state.trains.filter((train) => train !== current);
  return [
    ...(current && position
      ? [
          phrase("yard-status-sorting", {
            train: current.train,
            formed: position.formed,
            wagons: current.wagons.length,
            departs: { time: current.departs + current.late },
          }),
          ...positionLines(position),
        ]
      : []),
    ...others.slice(0, TRAINS_LISTED).map(waitingLine),
    ...(others.length > TRAINS_LISTED ? [phrase("yard-status-more", { count: others.length - TRAINS_LISTED })] : []),
  ];
}
