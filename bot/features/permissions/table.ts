// Who may do what. A command that is not listed here cannot be used. docs/permissions.md shows the same table.
import type { Args } from "../../language/commands/signature.js";

/** See standings.ts for each one's test. */
export type Standing =
  | "anyone"
  | "post-holder"
  | "participant"
  | "drill-instructor"
  | "room-instructor"
  | "room-host"
  | "past-instructor"
  | "upload-owner"
  | "schedule-owner"
  | "class-member"
  | "class-instructor"
  | "class-owner";

export interface Permission {
  readonly who: Standing;
  /** The answer holds marks, so in a group it goes to the asker alone. `room`: its buttons work only in that room. */
  readonly marks?: "room" | "anywhere";
  /** A command's name, then what narrows it: arguments that are given, or `argument=value`. The narrowest applies. */
  readonly uses: readonly string[];
}

const each = (names: string) => names.trim().split(/\s+/);
const classActions = (actions: string) => each(actions).map((action) => `class action=${action}`);

export const PERMISSIONS: readonly Permission[] = [
  {
    who: "anyone",
    uses: [
      ...each("start help language voice forget timezone schedule"),
      ...each("drill demo post join status hint why panel register replay"),
      ...each("note notes resolve handover takeover dispute handovers report"),
      ...each("rule glossary quiz calc yard audit route locking aspect token"),
      ...classActions("new join help"),
      "call action=agree",
      "call action=decline",
    ],
  },
  { who: "anyone", marks: "anywhere", uses: each("progress certificate export") },
  { who: "anyone", marks: "room", uses: ["debrief"] },
  {
    who: "post-holder",
    uses: [
      ...each("entry exit release barrier lever crank signal points shunt setback defect write roll"),
      ...each("ask grant refuse withdraw give insert telegram box apparatus"),
      "leave",
    ],
  },
  { who: "participant", uses: each("wait skip next resume undo train cancel unlink call") },
  { who: "drill-instructor", uses: each("end assign pause speed link fault delay regime") },
  { who: "room-instructor", uses: ["upload", "schedule name", "schedule when", "schedule shift", "panel showing"] },
  { who: "room-host", uses: ["language room", "timezone zone"] },
  { who: "past-instructor", marks: "anywhere", uses: ["results"] },
  { who: "upload-owner", uses: ["upload delete"] },
  { who: "schedule-owner", uses: ["schedule cancel"] },
  { who: "class-member", uses: classActions("use share leave") },
  { who: "class-member", marks: "anywhere", uses: ["class", ...classActions("table csv picture rules"), "homework"] },
  {
    who: "class-instructor",
    uses: [...classActions("code replace remove"), "homework name", "homework due", "homework cancel"],
  },
  {
    who: "class-instructor",
    marks: "anywhere",
    uses: ["class text", "class action=table text", "debrief trainee", "replay trainee", "certificate trainee"],
  },
  { who: "class-owner", uses: classActions("instructor close") },
];

const USES = PERMISSIONS.flatMap((permission) =>
  permission.uses.map((use) => {
    const [name, ...conditions] = use.split(" ");
    return {
      permission,
      name,
      conditions: conditions.map((one) => one.split("=")),
      narrowness: use.split(/[ =]/).length,
    };
  }),
);

/** Of two rows that are equally narrow, the later one applies. */
export function permissionFor(name: string, args: Args): Permission {
  const applies = ({ conditions }: (typeof USES)[number]) =>
    conditions.every(([argument = "", value]) =>
      value ? args[argument] === value : args[argument] !== undefined && args[argument] !== false,
    );
  const found = USES.filter((use) => use.name === name && applies(use)).sort((a, b) => a.narrowness - b.narrowness);
  const permission = found.at(-1)?.permission;
  if (!permission) throw new Error(`Add the command "${name}" to bot/features/permissions/table.ts.`);
  return permission;
}
