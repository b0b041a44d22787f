import { ranksUpTo } from "../../../core/yard/judge/decide.js";
import {
  DEPARTURE,
  firstTrack,
  type Position,
  secondTrack,
  TOP,
  trackName,
} from "../../../core/yard/layout/gridirons.js";
import type { Speaker } from "../../language/speaker.js";
import type { Group } from "./drawing.js";

/** The yard's four groups of tracks, from the top down. */
export function groupsOf({ top, first, second, formed }: Position, speaker: Speaker, live: boolean): Group[] {
  const track = (id: string, wagons: readonly number[]) => ({ name: trackName(id), wagons });
  return [
    { title: speaker.text("yard-group-top"), tracks: [track(TOP, top)], live },
    {
      title: speaker.text("yard-group-first"),
      tracks: first.map((wagons, index) => track(firstTrack(index), wagons)),
      live,
    },
    {
      title: speaker.text("yard-group-second"),
      tracks: second.map((wagons, index) => track(secondTrack(index), wagons)),
      live,
    },
    { title: speaker.text("yard-group-departure"), tracks: [track(DEPARTURE, ranksUpTo(formed))] },
  ];
}
