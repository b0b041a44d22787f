import { hasEnded, unlessInstructor } from "../../../core/drill/refusals.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { readLedger } from "../../conversation/ledgers.js";
import { noDrill, refusal } from "../../conversation/replies/refusals.js";
import type { Args } from "../../language/commands/signature.js";
import { classmate, instructorsOf, instructs, type TrainingClass } from "../class/class.js";
import { noClass } from "../class/commands.js";
import { classCommand } from "../class/joining.js";
import { presentClass } from "../class/ledger.js";
import { classmatesMeant } from "../class/roster.js";
import { instructedClass } from "../class/uploads.js";
import { entryNumbered, scheduleLedger } from "../schedule/ledger.js";
import { unlessUploadOwner } from "../uploads/keeping.js";
import { hostOf, instructorOf, isOwnerOrAdmin } from "./owners.js";
import type { Standing } from "./table.js";

/** Gives the refusal, or nothing where the sender may go on. */
type Test = (context: Context, args: Args) => Promise<Answer | undefined>;

/** Who holds which post changes with every step, so the drill's own judge decides, as it does for the computer. */
const judgedByTheDrill: Test = async () => undefined;

const drillInstructor: Test = async (context) => {
  const { live } = context.received;
  if (!live) return noDrill();
  const tried = await context.attempt(live, ({ drill }, actor) =>
    drill.ended ? hasEnded() : unlessInstructor(drill, actor),
  );
  return tried.refusal && { ...tried.refusal, lines: [] };
};

const roomInstructor: Test = async (context) => {
  const { live, record } = context.received;
  if (await isOwnerOrAdmin(context, live?.drill.instructor)) return undefined;
  if ((await hostOf(context.services, record))?.id === context.sender.id) return undefined;
  return refusal(phrase("drill-instructor-only"), phrase("permission-elsewhere"));
};

const roomHost: Test = async (context, { language }) => {
  const host = await hostOf(context.services, context.received.record);
  if (await isOwnerOrAdmin(context, host)) return undefined;
  const own = language ? [phrase("permission-own-language", { command: command({ verb: "language", language }) })] : [];
  return refusal(phrase("permission-host-only", { host: host?.name ?? "" }), ...own);
};

/** It opens no result by itself: see `resultReader`. */
const pastInstructor: Test = async (context) => {
  const { services, sender, received } = context;
  const { drills = [] } = received.record;
  if (drills.length === 0 || (await instructedClass(context))) return undefined;
  if (await isOwnerOrAdmin(context, received.live?.drill.instructor ?? { id: "", name: "" })) return undefined;
  for (const drill of drills.toReversed())
    if ((await instructorOf(services, drill))?.id === sender.id) return undefined;
  return refusal(phrase("results-instructor-only", { command: command({ verb: "progress" }) }));
};

const scheduleOwner: Test = async (context, { name, when }) => {
  const entry = entryNumbered(await readLedger(context.services, scheduleLedger, context.room.id), name ?? when);
  if (await isOwnerOrAdmin(context, entry?.by)) return undefined;
  return refusal(phrase("permission-schedule-owner", { owner: entry?.by.name ?? "" }));
};

const inClass =
  (test: (group: TrainingClass, context: Context, args: Args) => Answer | undefined): Test =>
  async (context, args) => {
    const group = await presentClass(context);
    return group ? test(group, context, args) : noClass(context);
  };

const classOwner = (group: TrainingClass, { sender }: Context) =>
  group.owner === sender.id
    ? undefined
    : refusal(
        phrase("permission-class-owner", { class: group.name, owner: classmate(group, group.owner)?.name ?? "" }),
      );

function classInstructor(group: TrainingClass, context: Context, { action, text }: Args) {
  if (!instructs(group, context.sender.id)) {
    const values = { class: group.name, instructors: instructorsOf(group).map(({ name }) => name) };
    const commands = { own: classCommand(), homework: command({ verb: "homework" }) };
    return refusal(phrase("permission-class-instructor", { ...values, ...commands }));
  }
  const [removed, namesake] = action === "remove" ? classmatesMeant(context, group, String(text ?? "")) : [];
  const removesInstructor = removed?.instructs && !namesake && removed.id !== context.sender.id;
  return removesInstructor ? classOwner(group, context) : undefined;
}

export const STANDINGS: Readonly<Record<Standing, Test>> = {
  anyone: async () => undefined,
  "post-holder": judgedByTheDrill,
  participant: judgedByTheDrill,
  "drill-instructor": drillInstructor,
  "room-instructor": roomInstructor,
  "room-host": roomHost,
  "past-instructor": pastInstructor,
  "upload-owner": (context, args) => unlessUploadOwner(context, String(args.delete)),
  "schedule-owner": scheduleOwner,
  "class-member": inClass(() => undefined),
  "class-instructor": inClass(classInstructor),
  "class-owner": inClass(classOwner),
};
