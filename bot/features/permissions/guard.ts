import { phrase } from "../../../core/phrase.js";
import { ownerMark } from "../../conversation/buttons/buttons.js";
import { keyboard } from "../../conversation/buttons/keyboard.js";
import type { Hooks } from "../../conversation/context.js";
import { STANDINGS } from "./standings.js";
import { PERMISSIONS, permissionFor } from "./table.js";

/** Whether a command does when it is given without arguments. */
export const showsMarks = (name: string): boolean =>
  PERMISSIONS.some(({ marks, uses }) => marks && uses.includes(name));

/** The one place where the table is enforced. Every command passes here, however it was given. */
export const guard: Hooks["guard"] = async (context, row, args, carryOut) => {
  const { composer, room, sender } = context;
  const { who, marks } = permissionFor(row.name, args);
  const refused = await STANDINGS[who](context, args);
  if (refused) return composer.reply(refused, row.working !== undefined || row.inDrill ? keyboard(composer) : []);

  const reply = await carryOut();
  if (!marks || room.private || reply.outcome !== "done") return reply;
  const button = composer.button(phrase("button-reveal"), row, args, { owner: ownerMark(sender.id) });
  return { ...reply, personal: { button, portable: marks === "anywhere" } };
};
