import { type Finding, type Phrase, phrase } from "../../phrase.js";
import type { Layout } from "./layout.js";
import type { Route, RouteId } from "./station.js";

/** For each matter, the rules at a Henning station and at a Jüdel station. */
const RULES = {
  routes: ["titu:58 titu:5", "judel:cranks"],
  posts: ["titu:3", "judel:platform-cabin"],
  "two-entries": ["titu:9 titu:46", "judel:cranks"],
  "two-exits": ["cfr:A6 titu:9", "cfr:A6"],
  "entry-and-exit": ["cfr:B10 titu:63", "cfr:B10 judel:crossing"],
  "opposing-entries": ["titu:9 cfr:A3", "cfr:A3 judel:simultaneous-entries"],
  "same-line": ["titu:9 titu:15", "judel:cranks"],
  "occupied-line": ["titu:10 cfr:A4", "judel:line-indicator cfr:A4"],
  "exit-after-entry": ["cfr:A5 titu:table", "cfr:A5"],
  "lever-left": ["cfr:A7 titu:48", "cfr:A7"],
  "signal-holds-block": ["titu:48 titu:50", "cfr:A7"],
  "hand-points": ["titu:49", "cfr:A8"],
  "crank-needs-command": ["titu:28 cfr:A1", "judel:route-cranks cfr:A1"],
  "crank-needs-points": ["titu:33 cfr:A8", "cfr:A8 judel:route-cranks"],
  "crank-holds-points": ["titu:33 cfr:A10", "cfr:A10 cfr:A8"],
  "command-holds-crank": ["titu:28 titu:33 cfr:A10", "cfr:A10 judel:route-cranks"],
  "signal-needs-crank": ["titu:29 titu:30 cfr:A8 cfr:A1", "cfr:A8 cfr:A1"],
  "signal-holds-crank": ["titu:31 cfr:A8", "cfr:A8"],
  "signal-clears-once": ["titu:30 cfr:B9", "cfr:B9"],
  "opposed-signals": ["cfr:B10", "cfr:B10"],
  "entry-window": ["titu:39", "judel:entry-window"],
  "exit-window": ["titu:62 titu:42", "judel:exit-window"],
  "short-stop": ["titu:62", "judel:through-trains"],
  crossing: ["titu:63", "judel:crossing"],
  overtaking: ["titu:64 titu:46", "judel:overtaking"],
  "through-line": ["titu:59", "judel:timetable"],
  timetable: ["titu:60", "judel:timetable"],
  "line-clear": ["titu:10 cfr:A4", "judel:line-clear"],
  "entry-release": ["titu:53 titu:55", "judel:release"],
  "exit-release": ["titu:56 titu:53", "judel:release"],
  cancelling: ["", "judel:no-cancelling"],
  "under-train": ["titu:54 titu:55", "judel:release"],
  "under-shunt": ["titu:70", "judel:shunting"],
  "entry-steps": ["titu:39", "judel:route-cranks"],
  "exit-steps": ["titu:42", "judel:route-cranks"],
  barrier: ["", "judel:barrier"],
  "signal-back": ["titu:50 titu:51", "judel:pedals cfr:A7"],
  shunting: ["titu:66 titu:65", "judel:shunting"],
  "side-shunting": ["titu:67 titu:65", "judel:shunting"],
  "shunt-points": ["titu:69 titu:70", "judel:shunting"],
  "setting-back": ["titu:68", "judel:setting-back"],
  shoe: ["", "judel:derail-shoe"],
  trailed: ["titu:71 cfr:C5", "judel:trailed-points cfr:C5"],
  stiff: ["titu:73 titu:74", "judel:lever-travel"],
  wire: ["cfr:B8", "cfr:B8"],
  forced: ["titu:73", "judel:barrier"],
  forgotten: ["titu:52 titu:48", "cfr:A7 cfr:C7"],
  overrun: ["cfr:A1", "judel:reports"],
  record: ["titu:73", "judel:maintenance"],
  report: ["titu:78", "judel:maintenance"],
  inspection: ["titu:80", "judel:maintenance"],
} as const;

export type Matter = keyof typeof RULES;

const LISTED = new Map(Object.values(RULES).flatMap((texts) => texts.map((text) => [text, text.match(/\S+/g) ?? []])));

export function cite(layout: Layout, ...matters: Matter[]): string[] {
  const rules: string[] = [];
  for (const matter of matters) {
    for (const rule of LISTED.get(RULES[matter][layout.system === "henning" ? 0 : 1]) ?? [])
      if (!rules.includes(rule)) rules.push(rule);
  }
  return rules;
}

/** The article that walks through a route, or through one like it. */
export const stepRules = (layout: Layout, route: Route): string[] => [
  ...new Set([...(route.printed ? [route.printed.rule] : []), ...cite(layout, `${route.kind}-steps`)]),
];

export const says = (key: string, values?: Phrase["values"]): Phrase => phrase(`station-${key}`, values);

/** The message `station-<key>` says what holds, and its `.next` what to do. */
export const finding = (rules: readonly string[], key: string, values?: Phrase["values"]): Finding => ({
  rules,
  holds: says(key, values),
  next: says(`${key}.next`, values),
});

/** The first finding speaks, and the rules of all are cited. */
export function foremost(findings: readonly Finding[]): Finding | undefined {
  const [first] = findings;
  return first && { ...first, rules: [...new Set(findings.flatMap(({ rules }) => rules))] };
}

export const routeName = ({ kind, direction, line }: RouteId): Phrase =>
  says(`route-${kind}`, { place: { place: direction }, line: { line } });

export const lineList = (lines: readonly number[]) => lines.map((line) => ({ line }));

export const isReconstructed = (layout: Layout, route: Route): boolean => layout.reconstructed && !route.printed;
