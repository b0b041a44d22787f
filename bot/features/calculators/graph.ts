import { type BlockPlan, type Path, postPositions } from "../../../core/calculators/index.js";
import { HOUR, MINUTE, makeTime, type Time } from "../../../core/time.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";

const [LEFT, RIGHT, TOP] = [130, PAGE_WIDTH - 40, 100];
const STEPS = [1, 2, 5, 10, 15, 20, 30, 60, 120, 240, 480].map((minutes) => minutes * MINUTE);
/** More hours than these would be too narrow to read. */
const WINDOW = 3 * HOUR;

/** The whole timetable where it fits; otherwise the hours from the trains that decide the plan. */
function shownPaths({ paths, conflicts, rejected }: BlockPlan): Path[] {
  const within = (from: Time) => paths.filter(({ departs }) => departs >= from && departs <= from + WINDOW);
  const options = paths.map(({ departs }) => within(departs));
  const deciding = (conflicts[0] ?? rejected.at(-1)?.conflict)?.first;
  return options.filter((shown) => !deciding || shown.includes(deciding)).sort((a, b) => b.length - a.length)[0] ?? [];
}

/** The train graph. Each box is a section for as long as a train holds it, so boxes that overlap are a conflict. */
export function drawGraph(plan: BlockPlan, speaker: Speaker): Markup {
  const { distance, sections } = plan;
  const paths = shownPaths(plan);
  const [first, last] = [paths[0]?.departs ?? 0, Math.max(...paths.map((path) => path.arrives))];
  const step = STEPS.find((one) => (last - first) / one <= 5) ?? 8 * HOUR;
  const [start, end] = [Math.floor(first / step) * step, Math.ceil(last / step) * step];
  const band = Math.max(28, 330 / sections);
  const bottom = TOP + band * sections;
  const x = (time: Time) => LEFT + ((time - start) / (end - start)) * (RIGHT - LEFT);
  const y = (post: number) => TOP + post * band;
  const box = (from: Time, to: Time, section: number, fill: string, opacity: number) =>
    svg`<rect x="${x(from)}" y="${y(section - 1)}" width="${Math.max(2, x(to) - x(from))}" height="${band}" fill="${fill}" opacity="${opacity}"/>`;

  const ticks = Array.from({ length: (end - start) / step + 1 }, (_, index) => start + index * step).map((time) => [
    svg`<line x1="${x(time)}" y1="${TOP}" x2="${x(time)}" y2="${bottom}" stroke="${COLOURS.faint}"/>`,
    label(x(time), TOP - 14, makeTime(time), { size: 20, anchor: "middle" }),
  ]);
  const places = [0, ...postPositions(plan), distance].map((metres, post) => {
    const station = post === 0 || post === sections;
    return [
      svg`<line x1="${LEFT}" y1="${y(post)}" x2="${RIGHT}" y2="${y(post)}" stroke="${COLOURS.ink}" stroke-width="${station ? 3 : 1.5}" stroke-dasharray="${station ? "none" : "8 5"}"/>`,
      label(LEFT - 12, y(post) + 7, `${speaker.say(metres)} m`, { size: 20, anchor: "end", bold: station }),
    ];
  });
  const trains = paths.map(({ departs, arrives }) => {
    const at = (post: number) => departs + ((arrives - departs) * post) / sections;
    return [
      Array.from({ length: sections }, (_, post) => box(at(post), at(post + 1), post + 1, COLOURS.blue, 0.16)),
      svg`<line x1="${x(departs)}" y1="${TOP}" x2="${x(arrives)}" y2="${bottom}" stroke="${COLOURS.blue}" stroke-width="3"/>`,
    ];
  });
  const conflicts = plan.conflicts
    .filter((conflict) => paths.includes(conflict.first) && paths.includes(conflict.second))
    .map(({ enters, leaves, section }) => [
      box(enters, leaves, section, COLOURS.red, 0.4),
      label(x((enters + leaves) / 2), y(section - 0.5) + 9, "✕", { size: 26, anchor: "middle", bold: true }),
    ]);
  const legend = [
    speaker.text("calc-graph-posts"),
    speaker.text("calc-graph-boxes"),
    ...(conflicts.length > 0 ? [speaker.text("calc-graph-conflict")] : []),
    ...(paths.length < plan.paths.length
      ? [speaker.text("calc-graph-part", { shown: paths.length, all: plan.paths.length })]
      : []),
  ];
  return page(bottom + 34 + legend.length * 30, [
    label(24, 42, speaker.text("calc-graph-title", { distance }), { size: 26, bold: true }),
    ticks,
    trains,
    places,
    conflicts,
    legend.map((text, index) => label(24, bottom + 44 + index * 30, text, { size: 20 })),
  ]);
}
