import type { Time } from "../../time.js";
import { says } from "../telling/wording.js";
import { endOf, findTrain, isWaiting, isWritten } from "../traffic/trains.js";
import { withInHand, withNote, without, withStation, withTrain, withTrains } from "./changes.js";
import type { MovementEvent } from "./events.js";
import type { State, Train } from "./state.js";

export function afterMovement(state: State, event: MovementEvent, at: Time): State {
  const train = findTrain(state, event.train);
  if (!train) return state;
  const change = (changed: Partial<Train>, before = state) => withTrain(before, train.number, () => changed);
  switch (event.type) {
    case "train-departed": {
      const passage = { train: train.number, tokens: train.authority?.tokens ?? [] };
      const last = isWritten(train) ? { lastWrittenOut: train.number } : { lastOut: passage };
      return change({ left: at }, train.kind === "from-branch" ? state : withStation(state, train.from, () => last));
    }
    case "halt-reached":
      return change({ atHalt: at });
    case "halt-left":
      return change({ leftHalt: at });
    case "plates-exchanged": {
      const carrying = findTrain(state, event.other)?.carrying ?? [];
      return change(
        { carrying },
        withTrain(state, event.other, () => ({ carrying: train.carrying })),
      );
    }
    case "banker-returned": {
      const tokens = train.carrying.filter((token) => token !== train.authority?.tokens[0]);
      return change(
        { bankerHome: at, carrying: without(train.carrying, tokens) },
        withInHand(state, train.from, tokens),
      );
    }
    case "train-arrived":
      return arrived(state, train, at);
    case "trains-met":
      return change(
        { wrecked: true },
        withTrain(state, event.other, () => ({ wrecked: true })),
      );
    case "train-stranded": {
      const { how, km } = event;
      const noted = withNote(state, train.number, says(`note-${how}`, { km }));
      return change({ stranded: { how, km, at }, mishap: undefined }, noted);
    }
    case "token-lost": {
      const { damaged, until } = event;
      const losses = [...state.losses, { tokens: train.carrying, damaged, side: endOf(train), until }];
      const note = says(damaged ? "note-damaged" : "note-lost", { tokens: train.carrying });
      return change({ carrying: [], mishap: undefined }, withNote({ ...state, losses }, train.number, note));
    }
    default:
      throw new Error(`Unknown Phylax event: ${JSON.stringify(event satisfies never)}`);
  }
}

function arrived(state: State, train: Train, at: Time): State {
  const side = endOf(train);
  const issued = train.authority?.tokens ?? [];
  const own = train.kind === "banker" ? issued.slice(0, 1) : issued;
  const brought = train.carrying.filter((token) => train.kind !== "banker" || own.includes(token));
  const number = train.returnsAs ?? train.number;
  const last = isWritten(train) ? { lastWrittenIn: number } : { lastIn: { train: number, tokens: own } };
  const received = withInHand(train.kind === "to-branch" ? state : withStation(state, side, () => last), side, brought);
  return withTrains(received, (other) => {
    if (other === train) return { arrived: at, carrying: without(train.carrying, brought) };
    const takesOver = isWaiting(other) && other.request?.stands && other.request.handOn === train.number;
    return takesOver ? { drawn: brought, drawnAt: at } : false;
  });
}
