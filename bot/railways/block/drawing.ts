// What the two panels have in common.
import { makeTime, type Time } from "../../../core/time.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";

export const MARGIN = 24;

/** The arm is level at stop and raised when clear, so that colour is never the only sign. `y` is the pivot's. */
export function semaphore(x: number, y: number, clear: boolean): Markup {
  return svg`<path d="M${x} ${y - 8}v30m-7 0h14" stroke="${COLOURS.ink}" stroke-width="3" fill="none"/>
    <rect x="${x}" y="${y - 4}" width="28" height="9" fill="${clear ? COLOURS.green : COLOURS.red}" transform="rotate(${clear ? -45 : 0} ${x} ${y})"/>`;
}

/** Trains' numbers in a box centred on `x`. What does not fit is counted. */
export function trainTag(x: number, y: number, names: readonly string[], room = 12): Markup | false {
  const all = names.join(" ");
  const text =
    all.length <= room || names.length === 1
      ? all.slice(0, room)
      : `${names[0]?.slice(0, room - 4)} +${names.length - 1}`;
  const width = 14 * text.length + 18;
  return (
    names.length > 0 &&
    svg`<rect x="${x - width / 2}" y="${y - 17}" width="${width}" height="34" rx="8" fill="${COLOURS.blue}"/>
    ${label(x, y + 7, text, { size: 20, anchor: "middle", bold: true, fill: COLOURS.paper })}`
  );
}

export const heading = (title: string, now: Time): Markup[] => [
  label(MARGIN, 44, title.slice(0, 32), { size: 28, bold: true }),
  label(PAGE_WIDTH - MARGIN, 44, makeTime(now), { size: 28, bold: true, anchor: "end" }),
];

export const legend = (y: number, speaker: Speaker): Markup[] =>
  [false, true].flatMap((clear, index) => [
    semaphore(MARGIN + 8 + index * 150, y - 10, clear),
    label(MARGIN + 46 + index * 150, y, speaker.text(`block-panel-${clear ? "clear" : "stop"}`), { size: 20 }),
  ]);
