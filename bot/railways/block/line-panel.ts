import type { BlockRailway, BlockState, Line } from "../../../core/block/index.js";
import { stationsOf } from "../../../core/block/judge/instructor.js";
import { placesAlong, shown, signalsOf, WAYS } from "../../../core/block/layout/layout.js";
import type { Train } from "../../../core/block/state/state.js";
import { conditions } from "../../../core/block/telling/narrate.js";
import { isOnLine, isPending, postFor, trainsBetween } from "../../../core/block/traffic/traffic.js";
import { phrase } from "../../../core/phrase.js";
import type { Answer, DrillView } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import { heading, legend, MARGIN, semaphore, trainTag } from "./drawing.js";

// The line runs down the page. Signals for trains going down are on its left.
const TRACK = PAGE_WIDTH / 2;
const TOP = 150;
const PITCH = 170;

const tag = ({ id, way }: Train): string => `${way === 1 ? "▼" : "▲"}${id}`;

function drawSection(state: BlockState, ends: readonly string[], metres: number, y: number, speaker: Speaker): Markup {
  const claims = state.claims.filter(({ from, to }) => ends.includes(from) && ends.includes(to));
  const held = claims.find((claim) => !isPending(claim));
  const [colour, width] = !held ? [COLOURS.ink, 4] : held.stage === "granted" ? [COLOURS.green, 10] : [COLOURS.red, 12];
  const { wreck } = state;
  const notes =
    wreck && ends.includes(wreck.from) && ends.includes(wreck.to)
      ? [speaker.text("block-panel-collision")]
      : claims.slice(0, 2).map(({ stage, train }) => speaker.text(`block-panel-${stage}`, { train }));
  const middle = y + PITCH / 2;
  return svg`<path d="M${TRACK} ${y}v${PITCH}" stroke="${colour}" stroke-width="${width}" stroke-dasharray="${held?.stage === "granted" ? "12 8" : "none"}"/>
    ${label(MARGIN, middle + 7, `${metres} m`, { size: 20 })}
    ${notes.map((note, index) => label(PAGE_WIDTH - MARGIN, middle + 19 + 24 * (index - notes.length / 2), note, { size: 20, anchor: "end", bold: true }))}
    ${trainTag(TRACK, middle, trainsBetween(state, ends).map(tag))}`;
}

function drawPlace(
  line: Line,
  state: BlockState,
  { id, station }: Line["places"][number],
  y: number,
  speaker: Speaker,
) {
  const [width, height] = station ? [84, 76] : [52, 52];
  const signals = signalsOf(line)
    .filter(({ place }) => place === id)
    .map(({ id: signal, way, entry }) => {
      const x = way === 1 ? TRACK - 92 : TRACK + 62;
      const level = y - 4 + (station ? (entry === (way === 1) ? -22 : 24) : 0);
      const name = way === 1 ? `▼${shown(signal)}` : `${shown(signal)}▲`;
      const text = label(way === 1 ? x - 12 : x + 34, level + 12, name, { anchor: way === 1 ? "end" : "start" });
      return [semaphore(x, level, signal in state.clear), text];
    });
  const standing = state.trains.filter((train) => !isOnLine(train) && postFor(train) === id);
  const tags = WAYS.map((way) =>
    trainTag(way === 1 ? 100 : PAGE_WIDTH - 100, y, standing.filter((train) => train.way === way).map(tag), 10),
  );
  const failed =
    state.failedPedals.includes(id) &&
    label(MARGIN, y + (station ? 44 : 7), speaker.text("block-panel-pedal"), {
      size: 20,
      bold: true,
      fill: COLOURS.red,
    });
  return svg`<rect x="${TRACK - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="${station ? 4 : 26}" fill="${COLOURS.paper}" stroke="${COLOURS.ink}" stroke-width="${station ? 5 : 3}"/>
    ${label(TRACK, y + 11, shown(id), { size: 30, bold: true, anchor: "middle" })}${signals}${tags}${failed}`;
}

export async function linePanel({ railway, drill, turn }: DrillView<BlockRailway>, speaker: Speaker): Promise<Answer> {
  const { line } = railway;
  const state = drill.railway;
  const title = speaker.text("block-panel-title", { name: line.name });
  const bottom = TOP + PITCH * (line.places.length - 1);
  const drawing = page(bottom + 120, [
    heading(title, turn.now),
    label(MARGIN, 78, speaker.text("block-regime-set", conditions(state)), { size: 20 }),
    line.places.slice(1).map((place, index) => {
      const before = line.places[index] ?? place;
      return drawSection(state, [before.id, place.id], place.metres - before.metres, TOP + PITCH * index, speaker);
    }),
    line.places.map((place, index) => drawPlace(line, state, place, TOP + PITCH * index, speaker)),
    legend(bottom + 95, speaker),
  ]);
  const signalLists = WAYS.map((way) => {
    const places = placesAlong(line, way).map(shown);
    const signals = signalsOf(line).flatMap((signal) => (signal.way === way ? shown(signal.id) : []));
    return phrase("block-panel-signals", { from: places[0] ?? "", to: places.at(-1) ?? "", signals });
  });
  return {
    lines: [
      title,
      phrase("block-panel-stations", { stations: stationsOf(line).map(shown) }),
      ...signalLists,
      ...railway.status(state, turn),
    ],
    files: [await picture("panel", drawing, title)],
  };
}
