import type { TrainCall, TrainRun } from "../../../core/drill/railway.js";
import { MINUTE, makeTime, type Time } from "../../../core/time.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import { breachLegend, breachMarks, type Mark } from "./marks.js";
import { LETTER_WIDTH, trainNumbers } from "./numbers.js";

const FRAME = { left: 96, right: PAGE_WIDTH - 110, top: 190, footer: 40 };
const STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 240, 720].map((minutes) => minutes * MINUTE);
// Red is kept for breaches.
const INKS = [COLOURS.blue, COLOURS.ink, COLOURS.green, COLOURS.amber];
const BOOKED = "3 7";

/** Time runs down the page, which suits a phone: a long day makes the picture taller, not denser. */
export function trainGraph(
  speaker: Speaker,
  title: string,
  runs: readonly TrainRun[],
  breaches: readonly Mark[] = [],
): Markup {
  const calls = runs.flatMap((run) => run.calls);
  const runTimes = calls.flatMap(({ booked, actual }) => (actual === undefined ? [booked] : [booked, actual]));
  // A breach long after the last train is marked at the foot, and does not squeeze the trains together.
  const latest = Math.max(...runTimes) + 60 * MINUTE;
  const times = [...runTimes, ...breaches.map(({ at }) => Math.min(at, latest))];
  const height = Math.min(2200, Math.max(420, runs.length * 90));
  const span = Math.max(...times) - Math.min(...times);
  const step = STEPS.find((size) => span / size <= height / 60) ?? 1440 * MINUTE;
  const first = Math.floor((Math.min(...times) - 1) / step) * step;
  const last = Math.ceil((Math.max(...times) + 1) / step) * step;
  const distances = [...new Set(calls.map(({ distance }) => distance))].sort((a, b) => a - b);
  const [near = 0, far = 1] = [distances[0], distances.at(-1)];
  const x = (distance: number) => FRAME.left + ((distance - near) / (far - near || 1)) * (FRAME.right - FRAME.left);
  const y = (time: Time) => FRAME.top + ((time - first) / (last - first)) * height;

  const hours = Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step).map(
    (time) => svg`<path d="M${FRAME.left} ${y(time)}H${FRAME.right}" stroke="${COLOURS.faint}"/>
      ${label(FRAME.left - 14, y(time) + 7, makeTime(time), { size: 20, anchor: "end" })}`,
  );
  const places = distances.map((distance, index) => {
    const names = [
      ...new Set(calls.filter((call) => call.distance === distance).map(({ place }) => speaker.say({ place }))),
    ];
    const name = names.join(" / ");
    // A name is centred on its line, as far as the page's edges allow.
    const half = name.length * LETTER_WIDTH * 0.5;
    const centre = Math.min(Math.max(x(distance), half + 8), PAGE_WIDTH - half - 8);
    const raised = distances.length > 3 && index % 2 === 1 ? 26 : 0;
    return svg`<path d="M${x(distance)} ${FRAME.top - 6 - raised}V${FRAME.top + height}" stroke="${COLOURS.ink}"/>
      ${label(centre, FRAME.top - 14 - raised, name, { size: 20, anchor: "middle", bold: true })}`;
  });
  const trains = runs.map((run, index) => trainLines(run, INKS[index % INKS.length] ?? COLOURS.ink, x, y));
  return page(FRAME.top + height + FRAME.footer, [
    label(24, 44, title, { size: 26, bold: true }),
    legend(speaker),
    breaches.length > 0 ? breachLegend(speaker) : [],
    hours,
    places,
    breachMarks(breaches, (at) => y(Math.min(at, latest)), FRAME),
    trains.map(({ lines }) => lines),
    trainNumbers(trains.flatMap(({ legs }) => legs)),
  ]);
}

function trainLines(run: TrainRun, ink: string, x: (distance: number) => number, y: (time: Time) => number) {
  const points = (timeOf: (call: TrainCall) => Time | undefined) =>
    run.calls.flatMap((call) => {
      const time = timeOf(call);
      return time === undefined ? [] : [{ x: x(call.distance), y: y(time) }];
    });
  const path = (list: { x: number; y: number }[]) => list.map((point) => `${point.x},${point.y}`).join(" ");
  const [booked, actual] = [points((call) => call.booked), points((call) => call.actual)];
  const named = [...actual, ...booked.slice(actual.length)];
  // Lines overlap while trains stand, so the number is given again after each stop.
  const legs = named.flatMap((from, at) => {
    const [before, to] = [named[at - 1], named[at + 1]];
    return to && to.x !== from.x && (!before || before.x === from.x) ? [{ from, to, train: run.train, ink }] : [];
  });
  const lines = svg`<polyline points="${path(booked)}" fill="none" stroke="${ink}" stroke-width="3" stroke-linecap="round" stroke-dasharray="${BOOKED}"/>
    <polyline points="${path(actual)}" fill="none" stroke="${ink}" stroke-width="4" stroke-linejoin="round"/>
    ${actual.map((point) => svg`<circle cx="${point.x}" cy="${point.y}" r="5" fill="${ink}"/>`)}`;
  return { lines, legs };
}

const legend = ({ text }: Speaker): Markup =>
  svg`<path d="M24 80h56" stroke="${COLOURS.ink}" stroke-width="3" stroke-linecap="round" stroke-dasharray="${BOOKED}"/>
    ${label(92, 87, text("debrief-booked"), { size: 20 })}
    <path d="M340 80h56" stroke="${COLOURS.ink}" stroke-width="4"/>${label(408, 87, text("debrief-actual"), { size: 20 })}`;
