import { phrase } from "../../../core/phrase.js";
import type { TerminusRailway, TerminusState } from "../../../core/terminus/index.js";
import type { Station } from "../../../core/terminus/judge/decide.js";
import { boundFor, regionOf, standingOn } from "../../../core/terminus/state/state.js";
import { fold } from "../../../core/text.js";
import type { Answer, DrillView } from "../../conversation/command.js";
import { picture } from "../../formats/pictures/picture.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import { heading, legend, MARGIN, semaphore, trainTag } from "../block/drawing.js";

// The platforms are at the top, and the regions and signal lines follow outward down the page.
const TOP = 160;
const ROW = 100;
const FULL = PAGE_WIDTH - 2 * MARGIN;

function cell({ at: [row, column], wide }: { at: [number, number]; wide: boolean }) {
  const width = wide ? FULL : FULL / 2 - 6;
  return { x: MARGIN + (wide ? 0 : column * (FULL / 2 + 6)), y: TOP + row * ROW, width };
}

function drawRegion(station: Station, state: TerminusState, region: Station["regions"][number], speaker: Speaker) {
  const { x, y, width } = cell(region);
  const height = region.rows * ROW - 20;
  const inside = state.movements.filter((movement) => regionOf(movement) === region.id).map(({ id }) => id);
  const given = station.semaphores.some((one) => one.region === region.id && state.clear[one.id]);
  const [colour, stroke] = inside.length > 0 ? [COLOURS.red, 7] : given ? [COLOURS.green, 5] : [COLOURS.faint, 2];
  return svg`<rect x="${x}" y="${y + 14}" width="${width}" height="${height}" rx="10" fill="#efece0" stroke="${colour}" stroke-width="${stroke}" stroke-dasharray="${given && inside.length === 0 ? "12 8" : "none"}"/>
    ${label(x + 16, y + 22 + height / 2, speaker.text("nord-panel-region", { region: region.id }), { bold: true })}
    ${trainTag(x + width * 0.75, y + 14 + height / 2, inside, 8)}`;
}

function drawSignalLine(station: Station, state: TerminusState, line: Station["signalLines"][number]): Markup {
  const { x, y, width } = cell(line);
  const own = station.semaphores.filter(({ post }) => post === fold(line.name));
  const pitch = Math.min(110, (width - 48) / own.length);
  const masts = own.map(({ id, name, departure }, index) => {
    const centre = x + 48 + pitch * (index + 0.5);
    const train = boundFor(state, id);
    return [
      semaphore(centre - 12, y + 26, id in state.clear),
      label(centre, y + 70, `${departure ? "▼" : "▲"}${name.split("-")[1]}`, { size: 20, anchor: "middle" }),
      train?.phase === "waiting" && trainTag(centre, y + 94, [train.id], 5),
    ];
  });
  return svg`${label(x, y + 56, line.name, { size: 26, bold: true })}${masts}`;
}

function drawPlatforms({ platforms }: Station, state: TerminusState, speaker: Speaker): Markup[] {
  const pitch = FULL / platforms.length;
  return platforms.map((line, index) => {
    const x = MARGIN + pitch * (index + 0.5);
    const train = standingOn(state, line);
    return svg`${label(x, 88, speaker.text("nord-platform", { line }), { size: 20, anchor: "middle" })}
      <path d="M${x - 14} 100h28m-14 0V${TOP + 14}" stroke="${COLOURS.ink}" stroke-width="4" fill="none"/>
      ${trainTag(x, 136, train ? [train.id] : [], 6)}`;
  });
}

export async function terminusPanel(view: DrillView<TerminusRailway>, speaker: Speaker): Promise<Answer> {
  const { railway, drill, turn } = view;
  const { station } = railway;
  const state = drill.railway;
  const rows = Math.max(
    ...station.regions.map(({ at, rows }) => at[0] + rows),
    ...station.signalLines.map(({ at }) => at[0] + 1),
  );
  const bottom = TOP + rows * ROW + 55;
  const drawing = page(bottom + 25, [
    heading(station.name, turn.now),
    drawPlatforms(station, state, speaker),
    station.regions.map((region) => drawRegion(station, state, region, speaker)),
    station.signalLines.map((line) => drawSignalLine(station, state, line)),
    legend(bottom, speaker),
    label(PAGE_WIDTH - MARGIN, bottom, speaker.text("nord-panel-key"), { size: 20, anchor: "end" }),
  ]);
  const posts = railway.posts.map((post) => {
    const own = station.semaphores.filter((one) => one.post === post);
    const signals = turn.posts.includes(post)
      ? own.map(({ name, region }) => phrase("nord-panel-leads", { signal: name, region }))
      : own.map(({ name }) => name);
    return phrase("nord-panel-line", { post: { post }, signals });
  });
  return {
    lines: [station.name, ...posts, ...railway.status(state, turn), phrase("nord-panel-reconstructed")],
    files: [await picture("panel", drawing, station.name)],
  };
}
