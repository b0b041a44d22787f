import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, optional, text } from "../../language/commands/params.js";
import { type Classmate, classmate, type TrainingClass } from "./class.js";
import { classCommand, createClass, invitation, joinClass, leaveClass, shareEarlier } from "./joining.js";
import { notePrivateRoom, presentClass } from "./ledger.js";
import { appoint, chooseClass, closeClass, removeMember, replaceCode } from "./managing.js";
import { standingOf, standingsOf } from "./marks.js";
import { exportTable, showMember, showSheet, showTable, showWeakest } from "./report.js";
import { completeClassmate, withClassmate } from "./roster.js";

const ACTIONS = [
  ...["new", "join", "csv", "picture", "rules", "code", "replace", "remove"],
  ...["instructor", "use", "share", "leave", "close", "table", "help"],
] as const satisfies readonly string[];

export const noClass = ({ speaker }: Context): Answer =>
  refusal(
    phrase("class-none", {
      join: classCommand("join", "ABCD-EFGH-JKMN"),
      new: classCommand("new", speaker.text("class-example-name")),
    }),
  );

const help = (): Answer => ({
  lines: [
    phrase("class-help-table", { command: classCommand(), one: classCommand(undefined, "3") }),
    ...ACTIONS.slice(0, -2).map((action) => phrase(`class-help-${action}`, { command: classCommand(action) })),
    phrase("class-help-homework", { command: command({ verb: "homework" }) }),
  ],
});

async function inClass(context: Context, group: TrainingClass, self: Classmate, action?: string, typed?: string) {
  const { services } = context;
  const seen = async () => (self.instructs ? standingsOf(services, group) : [await standingOf(services, self)]);
  const withNamed = (answer: typeof appoint) =>
    withClassmate(context, group, typed, (member) => answer(context, group, member));
  switch (action) {
    case "csv":
      return exportTable(context, group, await seen());
    case "picture":
      return showSheet(context, group, await seen(), typed);
    case "rules":
      return showWeakest(await seen());
    case "code":
      return {
        lines: [...invitation(context, group), phrase("class-help-replace", { command: classCommand("replace") })],
      };
    case "replace":
      return replaceCode(context, group);
    case "remove":
      return withNamed(removeMember);
    case "instructor":
      return withNamed(appoint);
    case "use":
      return chooseClass(context, typed);
    case "share":
      return shareEarlier(context, group);
    case "leave":
      return leaveClass(context, group);
    case "close":
      return closeClass(context, group, typed);
    default:
      if (typed) return withNamed(showMember);
      return self.instructs ? showTable(context, group) : showMember(context, group, self);
  }
}

/** They act on the present class, so words after them may name another that was meant. */
const TAKE_NO_WORDS = ["share", "leave"];

const DRASTIC = ["join", "replace", "remove", "instructor", "share", "leave", "close"];

export const classCommandRow = botCommand({
  name: "class",
  topic: "instruct",
  drastic: ({ action }) => DRASTIC.includes(action ?? ""),
  params: {
    action: optional(choice("class-action", ACTIONS, { key: "class-param-action" })),
    text: optional(text(120, { key: "class-param-text" })),
  },
  example: { action: "new", text: "Titu 2027" },
  complete: async (param, typed, context) => (param === "text" ? completeClassmate(typed, context) : []),
  async run({ action, text: typed }, context) {
    if (action === "help") return help();
    if (action === "new") return createClass(context, typed);
    if (action === "join") return joinClass(context, typed);
    await notePrivateRoom(context);
    const group = await presentClass(context);
    const self = group && classmate(group, context.sender.id);
    if (!self) return noClass(context);
    if (typed && typed !== group.name && TAKE_NO_WORDS.includes(action ?? "")) {
      return refusal(
        phrase("class-present-only", { class: group.name, command: classCommand(action), use: classCommand("use") }),
      );
    }
    return inClass(context, group, self, action, typed);
  },
});
