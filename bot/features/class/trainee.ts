// The argument by which an instructor turns a command about oneself to a member of the class.
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { optional, text } from "../../language/commands/params.js";
import { noClass } from "./commands.js";
import { presentClass } from "./ledger.js";
import { type Standing, standingOf } from "./marks.js";
import { completeClassmate, withClassmate } from "./roster.js";

export const TRAINEE = optional(text(80, { key: "class-param-trainee", keyed: "always", setting: true }));

export const completeTrainee = async (param: string, typed: string, context: Context) =>
  param === "trainee" ? completeClassmate(typed, context) : [];

export async function withTrainee(context: Context, typed: string, answer: (standing: Standing) => Promise<Answer>) {
  const group = await presentClass(context);
  if (!group) return noClass(context);
  return withClassmate(context, group, typed, async (member) => answer(await standingOf(context.services, member)));
}
