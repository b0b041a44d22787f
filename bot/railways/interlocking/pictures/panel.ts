import { frameOf } from "../../../../core/interlocking/apparatus/apparatus.js";
import { type CabinNumber, type Direction, KINDS } from "../../../../core/interlocking/layout/layout.js";
import { says } from "../../../../core/interlocking/layout/rules.js";
import {
  allLines,
  CABINS,
  cabinOf,
  directionOf,
  routeOf,
  signalOf,
} from "../../../../core/interlocking/layout/station.js";
import type { Scene, Train } from "../../../../core/interlocking/state/state.js";
import { showsClear } from "../../../../core/interlocking/traffic/movements.js";
import { headsFor, nextFrom, windowOpens } from "../../../../core/interlocking/traffic/trains.js";
import { makeRoman } from "../../../../core/text.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../../formats/pictures/svg.js";
import type { Speaker } from "../../../language/speaker.js";
import { APPROACH, type Plan, planOf } from "./plan.js";
import { drawTracks, leverBadge, STROKES, stroke } from "./tracks.js";

const MARGIN = 20;
const FRAME = 104;

type Say = (key: string, values?: Parameters<typeof says>[1]) => string;

/** The name, signals and barrier of a direction, on the side of its track that has more room. */
function drawApproach(scene: Scene, plan: Plan, end: Direction, say: Say): Markup {
  const x = plan.x(end.track);
  const side = x > PAGE_WIDTH * 0.7 ? -1 : 1;
  const anchor = side > 0 ? "start" : "end";
  const at = (distance: number) => plan.outside(end.cabin, distance);
  const signals = KINDS.map((kind) => {
    const clear = showsClear(scene, end.id, kind);
    const [cx, y] = [x + side * 60, at(kind === "entry" ? 100 : 24)];
    const colour = clear ? COLOURS.green : COLOURS.red;
    const arm = svg`<path d="M${cx - 12} ${y + 14}v-18l${clear ? "20 -14" : "26 0"}" fill="none" stroke="${colour}" stroke-width="6"/>`;
    const disc = svg`<ellipse cx="${cx}" cy="${y}" rx="14" ry="${clear ? 4 : 14}" fill="${colour}"/>`;
    const text = `${signalOf(end, kind)} ${say(clear ? "panel-clear" : "panel-stop")}`;
    return svg`${kind === "entry" ? disc : arm}${label(cx + side * 24, y + 7, text, { size: 20, anchor, fill: colour, bold: clear })}`;
  });
  const closed = end.barrier !== undefined && scene.state.apparatus.closedBarriers.includes(end.barrier);
  const booms = closed
    ? `M${x - 20} ${at(62) - 16}v32m40 0v-32`
    : `M${x - 20} ${at(62) - 16}l-16 -8M${x + 20} ${at(62) + 16}l16 8`;
  const barrier =
    end.barrier &&
    svg`<rect x="${x - 38}" y="${at(62) - 11}" width="76" height="22" fill="${COLOURS.faint}" opacity="0.6"/>
      <path d="${booms}" stroke="${COLOURS.amber}" stroke-width="6"/>
      ${label(x + side * 84, at(62) + 7, `${end.barrier} ${say(closed ? "panel-closed" : "panel-open")}`, { size: 20, anchor, bold: closed })}`;
  return svg`${label(x - side * 40, at(APPROACH - 16) + 8, end.name, { bold: true, anchor })}${signals}${barrier}`;
}

function placeOf({ station, state, now }: Scene, plan: Plan, train: Train): [number, number] | undefined {
  if (train.over) {
    const { end } = routeOf(station, train.over);
    return [plan.x(end.track), plan.outside(end.cabin, 24)];
  }
  if (train.phase === "gone") return undefined;
  if (train.line) return [plan.x(train.line), plan.middle + 34];
  const announced = nextFrom(state, train.from) === train && now >= windowOpens(train, "entry");
  const direction = train.phase === "drawn-out" ? state.shunt?.direction : announced && train.from;
  if (!direction) return undefined;
  const end = directionOf(station, direction);
  return [plan.x(end.track), plan.outside(end.cabin, 104)];
}

function drawTrain(scene: Scene, plan: Plan, train: Train): Markup | undefined {
  const place = placeOf(scene, plan, train);
  if (!place) return undefined;
  const [x, y] = place;
  const inbound = train.over?.kind === "entry" ? train.over.direction : train.phase === "coming" && train.from;
  const towards = inbound || headsFor(scene.state, train);
  const upwards = towards && (directionOf(scene.station, towards).cabin === 1) !== Boolean(inbound);
  const text = train.id.slice(0, 5) + (train.lost ? "✕" : towards ? (upwards ? "↑" : "↓") : "");
  const width = Math.max(52, text.length * 14 + 8);
  return svg`<rect x="${x - width / 2}" y="${y - 17}" width="${width}" height="34" rx="6" fill="${train.lost ? COLOURS.red : COLOURS.blue}"/>
    ${label(x, y + 7, text, { size: 20, anchor: "middle", bold: true, fill: COLOURS.paper })}`;
}

/** Each line's number, in a filled box while the block shows it as occupied. */
function lineBox(x: number, y: number, text: string, barred: boolean): Markup {
  const [fill, ink] = barred ? [COLOURS.red, COLOURS.paper] : [COLOURS.paper, COLOURS.ink];
  return svg`<rect x="${x - 24}" y="${y - 16}" width="48" height="32" fill="${fill}" stroke="${COLOURS.ink}" stroke-width="2"/>
    ${label(x, y + 8, text, { anchor: "middle", bold: true, fill: ink })}`;
}

function drawFrame({ station, state }: Scene, cabin: CabinNumber, top: number, say: Say): Markup {
  const levers = cabinOf(station, cabin).points.toSorted((a, b) => a.lever - b.lever);
  const width = Math.min(84, (PAGE_WIDTH - 2 * MARGIN) / levers.length);
  const cranks = station.directions.flatMap((end) => {
    const { crank } = frameOf(state.apparatus, end.id);
    const route = end.cabin === cabin && crank && routeOf(station, crank);
    return route ? [`${route.crank} ${route.throw === "up" ? "↑" : "↓"}`] : [];
  });
  const handles = levers.map(({ lever, name }, index) => {
    const x = MARGIN + (index + 0.5) * width;
    const faulty = state.defects.some(({ part, done }) => part === name && !done.repair);
    const style = { size: 18, anchor: "middle", fill: faulty ? COLOURS.red : COLOURS.ink } as const;
    return svg`${leverBadge(x, top + 54, lever, state.apparatus.reversed.includes(name))}${label(x, top + 92, faulty ? `✕${name}` : name, style)}`;
  });
  return svg`<path d="M${MARGIN} ${top}H${PAGE_WIDTH - MARGIN}" stroke="${COLOURS.faint}" stroke-width="2"/>
    ${label(MARGIN, top + 27, say("panel-cabin", { cabin: { line: cabin } }), { bold: true })}
    ${label(PAGE_WIDTH - MARGIN, top + 27, cranks.join("   "), { bold: true, anchor: "end", fill: COLOURS.green })}${handles}`;
}

function drawKey(top: number, say: Say): Markup {
  const caption = (x: number, y: number, key: string) => label(x + 60, y + 7, say(key), { size: 20 });
  const [left, right, lower] = [MARGIN, PAGE_WIDTH / 2, top + 38];
  return svg`${stroke(`${left},${top} ${left + 48},${top}`, STROKES.locked)}${caption(left, top, "panel-key-locked")}
    ${stroke(`${left},${lower} ${left + 48},${lower}`, STROKES.commanded)}${caption(left, lower, "panel-key-commanded")}
    ${leverBadge(right + 24, top, "", true)}${caption(right, top, "panel-key-reversed")}
    ${lineBox(right + 24, lower, "", true)}${caption(right, lower, "panel-occupied")}`;
}

export function drawPanel(scene: Scene, speaker: Speaker): Markup {
  const { station, state, now } = scene;
  const say: Say = (key, values) => speaker.say(says(key, values));
  const plan = planOf(station);
  const handPoints = station.handPoints.map(
    ({ name }) => `${name} ${state.apparatus.reversed.includes(name) ? "●" : "○"}`,
  );
  const notes = [
    ...(handPoints.length > 0 ? [`${say("panel-hand-points")}:  ${handPoints.join(",  ")}`] : []),
    ...(state.shunt ? [say("shunting-under-way", { line: { line: state.shunt.line } })] : []),
    ...(station.reconstructed ? [say("layout-reconstructed")] : []),
  ];
  const framesTop = plan.bottom + 10;
  const notesTop = framesTop + 2 * FRAME + 30;
  const keyTop = notesTop + notes.length * 30;
  return page(keyTop + 70, [
    label(PAGE_WIDTH / 2, 38, say("panel-title", { station: station.name, time: { time: now } }), {
      size: 28,
      bold: true,
      anchor: "middle",
    }),
    drawTracks(scene, plan),
    station.directions.map((end) => drawApproach(scene, plan, end, say)),
    allLines(station).map((line) =>
      lineBox(plan.x(line), plan.middle - 10, makeRoman(line), state.apparatus.barred.includes(line)),
    ),
    state.trains.map((train) => drawTrain(scene, plan, train)),
    CABINS.map((cabin) => drawFrame(scene, cabin, framesTop + (cabin - 1) * FRAME, say)),
    notes.map((note, index) => label(MARGIN, notesTop + index * 30, note, { size: 20 })),
    drawKey(keyTop, say),
  ]);
}
