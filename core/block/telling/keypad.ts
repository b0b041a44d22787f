// The keypad is what a post's instruments show. A request brings both answers, and a section both ways to release it.
import { byName, type Key, key } from "../../drill/keypad.js";
import { phrase } from "../../phrase.js";
import { isStation, shown, signalsOf } from "../layout/layout.js";
import { RELEASES } from "../state/state.js";
import { postFor, type Scene } from "../traffic/traffic.js";

/** Of the trains that wait at a post or run towards it, this many are on the keyboard itself. */
const TRAINS_SHOWN = 2;

const sorted = (trains: readonly string[]): string[] => [...new Set(trains)].sort(byName);

const trainKey = (verb: string, train: string, inMenu = false): Key =>
  key({ verb, train }, phrase(`key-${verb}`, { train }), { inMenu });

export function keypad({ line, state }: Scene, posts: readonly string[]): Key[] {
  const signals = signalsOf(line)
    .filter(({ place }) => posts.includes(place))
    .map(({ id }) => id)
    .sort(byName)
    .map((signal) => {
      const aspect = state.clear[signal] ? "stop" : "clear";
      return key({ verb: "signal", signal, aspect }, phrase(`key-signal-${aspect}`, { signal: shown(signal) }));
    });
  const incoming = state.claims.filter(({ to }) => posts.includes(to));
  const asked = sorted(
    [...incoming.filter(({ stage }) => stage === "asked"), ...state.moves.filter(({ to }) => posts.includes(to))].map(
      ({ train }) => train,
    ),
  );
  const releases = sorted(
    incoming.flatMap(({ stage, train }) => (stage === "entered" || stage === "left" ? [train] : [])),
  ).flatMap((train) => RELEASES.map((by) => key({ verb: "release", train, by }, phrase(`key-by-${by}`, { train }))));

  const here = state.trains.filter((train) => train.phase !== "arrived" && posts.includes(postFor(train)));
  const soonest = here.toSorted((a, b) => a.due - b.due).slice(0, TRAINS_SHOWN);
  const forEach = (make: (train: string, inMenu: boolean) => Key, trains = here) =>
    sorted(trains.map(({ id }) => id)).map((train) => make(train, !soonest.some(({ id }) => id === train)));
  const mayCross = here.filter((train) => train.phase === "standing" && isStation(line, postFor(train)));
  const hasOpposing = new Set([...state.trains, ...state.past].map(({ way }) => way)).size > 1;
  return [
    ...signals,
    ...(state.regime === "interval" ? [] : forEach((train, inMenu) => trainKey("ask", train, inMenu))),
    ...forEach(
      (train, inMenu) => key({ verb: "ask", train, kind: "crossing" }, phrase("key-crossing", { train }), { inMenu }),
      hasOpposing ? mayCross : [],
    ),
    ...forEach((train, inMenu) => trainKey("give", train, inMenu)),
    ...asked.flatMap((train) => [trainKey("grant", train), trainKey("refuse", train)]),
    ...releases,
  ];
}
