// The section as the whole room may see it: the boxes are drawn shut.
import { type Section, SIDES, type Side } from "../../../core/phylax/layout/section.js";
import type { State, Train } from "../../../core/phylax/state/state.js";
import { describeRegime } from "../../../core/phylax/telling/status.js";
import {
  comesBack,
  expectedArrival,
  isOnLine,
  isOut,
  queueOf,
  writeTokens,
} from "../../../core/phylax/traffic/trains.js";
import { makeTime, type Time } from "../../../core/time.js";
import { COLOURS, label, type Markup, PAGE_WIDTH, page, svg } from "../../formats/pictures/svg.js";
import type { Speaker } from "../../language/speaker.js";
import { textWidth, wrap } from "./wrap.js";

const X = { odd: 110, even: PAGE_WIDTH - 110 };
const TRACK = 250;
const LANE = 52;
const WAITING_SHOWN = 3;
const PAINT = {
  yellow: "#f2cf3b",
  red: "#d9483b",
  green: "#4aa564",
  blue: "#4f86d6",
  white: "#ffffff",
  black: "#333333",
};

interface Marker {
  /** From 0 at the station that sends odd trains to 1 at the other. */
  readonly share: number;
  readonly text: string;
}

const xOf = (share: number) => X.odd + share * (X.even - X.odd);

const part = (from: Time, to: Time, now: Time) => Math.min(1, Math.max(0, (now - from) / Math.max(1, to - from)));

function markersOf(section: Section, train: Train, now: Time, { text }: Speaker): Marker[] {
  const { number, from, kind, left, atHalt, leftHalt, stranded, carrying, authority } = train;
  const home = from === "odd" ? 0 : 1;
  const site = (train.km ?? section.km / 2) / section.km;
  const between = (a: number, b: number, share: number) => a + (b - a) * share;
  const outAndBack = (share: number) => between(home, site, 1 - Math.abs(2 * share - 1));
  const marker = (name: string, share: number, heading: number, tokens: string): Marker => {
    const words = `${name} · ${tokens || text("phylax-panel-paper")}`;
    return { share, text: heading === 0 ? `■ ${words}` : heading > 0 ? `${words} ▶` : `◀ ${words}` };
  };
  const outward = from === "odd" ? 1 : -1;
  const [own, ...others] = authority?.tokens ?? [];
  const tokens =
    kind === "banker"
      ? String(own ?? "")
      : writeTokens(train, carrying.length > 0 ? carrying : (authority?.tokens ?? []));
  if (left === undefined) return [marker(number, home, 0, writeTokens(train, carrying))];
  const pushed = part(left, left + (train.bankerBack ?? train.arrives) - train.departs, now);
  const banker =
    kind === "banker" && train.bankerHome === undefined
      ? [marker(text("phylax-panel-banker"), outAndBack(pushed), pushed < 0.5 ? outward : -outward, others.join())]
      : [];
  if (!isOnLine(train)) return banker;
  const done = part(left, expectedArrival(train), now);
  const halt = (section.halt?.km ?? 0) / section.km;
  const place = (): [number, number] => {
    if (train.wrecked) return [0.5, 0];
    if (stranded) return [stranded.km / section.km, 0];
    if (leftHalt !== undefined) {
      return [
        between(halt, comesBack(train) ? home : 1 - home, part(leftHalt, expectedArrival(train), now)),
        comesBack(train) ? -outward : outward,
      ];
    }
    if (atHalt !== undefined) return [halt, 0];
    if (kind === "to-branch") return [between(home, site, done), outward];
    if (kind === "from-branch") return [between(site, home, done), -outward];
    return comesBack(train)
      ? [outAndBack(done), done < 0.5 ? outward : -outward]
      : [between(home, 1 - home, done), outward];
  };
  return [marker(train.wrecked ? `✖ ${number}` : number, ...place(), tokens), ...banker];
}

function drawMarker({ share, text }: Marker, lane: number): Markup {
  const width = textWidth(text, 24) + 36;
  const x = xOf(share);
  const middle = Math.min(PAGE_WIDTH - 8 - width / 2, Math.max(8 + width / 2, x));
  const y = TRACK + 44 + lane * LANE;
  return svg`<path d="M${x} ${TRACK}V${y}" stroke="${COLOURS.blue}" stroke-width="3"/><circle cx="${x}" cy="${TRACK}" r="10" fill="${COLOURS.blue}"/>
    <rect x="${middle - width / 2}" y="${y}" width="${width}" height="40" rx="8" fill="${COLOURS.blue}"/>
    ${label(middle, y + 28, text, { size: 22, anchor: "middle", bold: true, fill: COLOURS.paper })}`;
}

function drawStation(section: Section, state: State, side: Side, { text }: Speaker): Markup {
  const { locked, brokenUntil } = state.stations[side];
  const x = X[side];
  const { name } = section[side];
  const condition = brokenUntil !== undefined ? "broken" : locked ? "locked" : "box";
  return svg`${label(x, 128, name, { size: Math.min(28, 300 / name.length), anchor: "middle", bold: true })}
    <rect x="${x - 70}" y="142" width="140" height="74" rx="6" fill="${COLOURS.paper}" stroke="${COLOURS.ink}" stroke-width="3"/>
    <circle cx="${x - 20}" cy="166" r="14" fill="${PAINT[section.colour]}" stroke="${COLOURS.ink}" stroke-width="2"/>
    ${label(x + 18, 176, section.type, { size: 26, anchor: "middle", bold: true })}
    ${label(x, 206, text(`phylax-panel-${condition}`), { size: 20, anchor: "middle", fill: condition === "box" ? COLOURS.ink : COLOURS.red })}
    <rect x="${x - 8}" y="${TRACK - 18}" width="16" height="36" fill="${COLOURS.ink}"/>`;
}

function drawHalt({ halt, km }: Section): Markup | undefined {
  const x = xOf((halt?.km ?? 0) / km);
  const named = Math.min(X.even - 150, Math.max(X.odd + 150, x));
  return (
    halt &&
    svg`<path d="M${x - 56} ${TRACK}l20 -22h72l20 22" fill="none" stroke="${COLOURS.ink}" stroke-width="4"/>${label(named, TRACK - 34, halt.name, { anchor: "middle" })}`
  );
}

export function drawPanel(section: Section, state: State, now: Time, speaker: Speaker): Markup {
  const markers = state.trains
    .filter(isOut)
    .flatMap((train) => markersOf(section, train, now, speaker))
    .slice(0, 8);
  const top = TRACK + 76 + markers.length * LANE;
  const waiting = SIDES.map((side) =>
    queueOf(state)
      .filter(({ from }) => from === side)
      .slice(0, WAITING_SHOWN),
  );
  const rows = Math.max(...waiting.map(({ length }) => length));
  const isPaper = state.regime.stage !== "tokens";
  const lists = SIDES.map((side, index) =>
    (waiting[index] ?? []).map(({ number, readyAt, grant, request }, row) => {
      const stage = grant ? "granted" : request?.stands ? "asked" : "waiting";
      const line = speaker.text(`phylax-panel-${stage}`, { train: number, time: { time: readyAt } });
      return label(side === "odd" ? 20 : PAGE_WIDTH - 20, top + row * 32, line, {
        size: 20,
        anchor: side === "odd" ? "start" : "end",
      });
    }),
  );
  const regime = wrap(speaker.say(describeRegime(state)), 20, PAGE_WIDTH - 40).slice(0, 2);
  return page(top + rows * 32 - (rows > 0 ? 8 : 24), [
    label(20, 38, section.name, { size: Math.min(28, 900 / section.name.length), bold: true }),
    label(PAGE_WIDTH - 20, 38, makeTime(now), { size: 28, anchor: "end", bold: true }),
    regime.map((line, n) => label(20, 68 + n * 24, line, { size: 20, fill: isPaper ? COLOURS.red : COLOURS.ink })),
    svg`<path d="M20 ${TRACK}H${PAGE_WIDTH - 20}" stroke="${COLOURS.ink}" stroke-width="6" stroke-dasharray="${isPaper ? "16 8" : "none"}"/>`,
    drawHalt(section),
    SIDES.map((side) => drawStation(section, state, side, speaker)),
    markers.map(drawMarker).reverse(),
    lists,
  ]);
}
