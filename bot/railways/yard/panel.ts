import type { YardRailway } from "../../../core/yard/index.js";
import { startingPosition } from "../../../core/yard/layout/gridirons.js";
import { gridironsOf } from "../../../core/yard/state/state.js";
import type { Answer, DrillView } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import type { Speaker } from "../../language/speaker.js";
import { drawGroups } from "./drawing.js";
import { groupsOf } from "./groups.js";

export async function yardPanel({ railway, drill, turn }: DrillView<YardRailway>, speaker: Speaker): Promise<Answer> {
  const gridirons = gridironsOf(railway.yard);
  const { sorting } = drill.railway;
  const title = sorting ? speaker.text("yard-panel-title", { name: railway.name, train: sorting.train }) : railway.name;
  const groups = groupsOf(sorting?.position ?? startingPosition([], gridirons), speaker, true);
  const legend = [speaker.text("yard-legend-left"), speaker.text("yard-legend-free")];
  const lines = railway.status(drill.railway, turn);
  const description = lines.map((line) => speaker.say(line)).join(" ");
  return { lines, files: [await picture("panel", drawGroups(title, groups, legend, gridirons.capacity), description)] };
}
