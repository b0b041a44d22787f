import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { withinChat } from "../../conversation/replies/long.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { flag, optional, text, word } from "../../language/commands/params.js";
import { calendarDate, clockTime, DAY_MS, HOUR_MS, instantAt, zoneOf } from "../../language/dates.js";
import { writeMoment } from "../../language/moments/write.js";
import { completeDrillName, type Playable } from "../course/library.js";
import { DRILL_OPTIONS, type DrillOptions, readMoment, sortOut, unknownDrill } from "../schedule/request.js";
import { CLASS_LIMITS, type Homework, type TrainingClass } from "./class.js";
import { noClass } from "./commands.js";
import { changeClass, notePrivateRoom, presentClass } from "./ledger.js";
import { homeworkLetter, lettersTo } from "./letters.js";
import { handedIn, homeworkTitle, standingsOf } from "./marks.js";
import { listHomework } from "./owed.js";
import { hasRoomFor, uploadIn, withUpload } from "./uploads.js";

const LATE_EVENING = "21:00";
const EARLY_EVENING = "18:00";

/** A day before, or else an hour before: the first that is still an hour away. */
function reminderFor(due: number, now: number, zone: string): number | undefined {
  const dayBefore = due - DAY_MS;
  // Most homework is due at midnight, which is no time for a message.
  const isLate = clockTime(dayBefore, zone) > LATE_EVENING;
  const first = isLate ? instantAt(calendarDate(dayBefore, zone), EARLY_EVENING, zone) : dayBefore;
  return [first, due - HOUR_MS].find((moment) => moment - now >= HOUR_MS);
}

const isSame = (a: Homework, b: Homework) => a.name === b.name && a.seed === b.seed && a.exam === b.exam;

function homeworkOf(
  { now, received }: Context,
  { name, scenario }: Playable,
  { mode, seed }: DrillOptions,
  due: number,
): Homework {
  const exam = mode === "exam";
  const ownBook = (scenario?.book ?? (exam ? "self" : "auto")) === "self";
  const remindAt = reminderFor(due, now, zoneOf(received.record));
  return { name, ...(seed === undefined ? { posts: scenario?.posts } : { seed }), exam, ownBook, due, remindAt };
}

async function setHomework(context: Context, group: TrainingClass, playable: Playable, homework: Homework) {
  const { services, speaker, received, sender } = context;
  const { name, upload } = playable;
  const others = (latest: TrainingClass) => latest.homework.filter((other) => !isSame(other, homework));
  if (others(group).length >= CLASS_LIMITS.homework) {
    const cancel = command({ verb: "homework", cancel: true, name: group.homework[0]?.name });
    return refusal(phrase("homework-too-much", { limit: CLASS_LIMITS.homework, command: cancel }));
  }
  if (upload && !hasRoomFor(group, name)) return refusal(phrase("class-uploads-full", { limit: CLASS_LIMITS.uploads }));

  await changeClass(context, group, async (latest) => {
    // A command that the platform delivers twice tells nobody twice.
    if (latest.homework.some((other) => isSame(other, homework) && other.due === homework.due)) return undefined;
    const opened = upload && !uploadIn(latest, name) ? withUpload(latest, name, upload, sender.id) : latest;
    const state = {
      ...opened,
      timeZone: zoneOf(received.record),
      homework: [...others(latest), homework].sort((a, b) => a.due - b.due),
    };
    const owing = (await standingsOf(services, state)).filter((standing) => !handedIn(state, homework, standing));
    const letter = homeworkLetter(services, state, homework, "homework-new");
    const members = owing.map(({ member }) => member);
    return { state, deliveries: await lettersTo(services, state, members, letter, context.room.id) };
  });
  const addressee = { language: speaker.language, zone: zoneOf(received.record), alone: false };
  const { lines } = homeworkLetter(services, group, homework, "homework-new")(addressee);
  const reminder: Value = homework.remindAt
    ? phrase("homework-will-remind", { when: writeMoment(homework.remindAt, addressee.zone, speaker.language) })
    : phrase("homework-no-reminder");
  return { lines: [...lines, reminder] };
}

async function cancelHomework(context: Context, group: TrainingClass, name: string, { mode, seed }: DrillOptions) {
  const { catalogue, speaker, services, room } = context;
  const isMeant = (homework: Homework) =>
    homework.name === name &&
    (seed ?? homework.seed) === homework.seed &&
    (!mode || homework.exam === (mode === "exam"));
  const cancelled = group.homework.filter(isMeant);
  if (cancelled.length === 0) return refusal(phrase("homework-not-set", { command: command({ verb: "homework" }) }));
  const notice = ({ language }: { language: typeof speaker.language }): Answer => ({
    lines: cancelled.map((homework) =>
      phrase("homework-cancelled", { class: group.name, title: homeworkTitle(catalogue, homework, language) }),
    ),
  });
  await changeClass(context, group, async (latest) => {
    const waiting = (await standingsOf(services, latest)).filter((standing) =>
      cancelled.some((homework) => !homework.closed && !handedIn(latest, homework, standing)),
    );
    const members = waiting.map(({ member }) => member);
    return {
      state: { ...latest, homework: latest.homework.filter((homework) => !isMeant(homework)) },
      deliveries: await lettersTo(services, latest, members, notice, room.id),
    };
  });
  return notice(speaker);
}

export const homeworkCommand = botCommand({
  name: "homework",
  topic: "instruct",
  drastic: ({ cancel }) => cancel === true,
  params: {
    cancel: flag({ key: "schedule-param-cancel" }),
    name: optional(word({ key: "drill-param-name" })),
    mode: DRILL_OPTIONS.mode,
    seed: DRILL_OPTIONS.seed,
    due: optional(text(120, { key: "homework-param-due", keyed: "optionally" })),
    list: flag({ key: "schedule-param-list" }),
  },
  example: { name: "first-train", mode: "exam", due: "24.12 18:00" },
  complete: completeDrillName,
  async run({ cancel, name, due, list, ...given }, context) {
    await notePrivateRoom(context);
    const group = await presentClass(context);
    if (!group) return noClass(context);
    if (list || (!cancel && name === undefined && due === undefined)) {
      return withinChat(await listHomework(context), "homework", context.speaker);
    }
    const { playable, rest, ...request } = await sortOut(context, name, due);
    const options = { ...given, ...request.options };
    if (!playable) return unknownDrill(context, rest);
    if (cancel) return cancelHomework(context, group, playable.name, options);
    if (!playable.scenario && options.seed === undefined) {
      const example = { verb: "homework", ...options, name: playable.name, seed: 1, due: rest || "24.12" } as Action;
      return refusal(phrase("homework-needs-timetable", { command: command(example) }));
    }
    const moment = readMoment(context, rest, true);
    if ("lines" in moment) return moment;
    if (moment.weekly) return refusal(phrase("homework-once", { command: command({ verb: "schedule" }) }));
    return setHomework(context, group, playable, homeworkOf(context, playable, options, moment.instant));
  },
});
