import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { changeLedger, readLedger } from "../../conversation/ledgers.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { zoneOf } from "../../language/dates.js";
import { uploadOwner } from "../permissions/owners.js";
import {
  barOf,
  CLASS_LIMITS,
  classmate,
  codeGroup,
  codeOf,
  instructorsOf,
  newSecret,
  parseCode,
  type TrainingClass,
  traineesOf,
  withMember,
  without,
} from "./class.js";
import { changeClass, classesOf, classLedger } from "./ledger.js";

/** A Telegram deep link opens the chat with `/start` and this before the code. */
export const LINK_PREFIX = "class-";

export const classAction = (action?: string, text?: string): Action => ({ verb: "class", action, text }) as Action;
export const classCommand = (action?: string, text?: string): Value => command(classAction(action, text));

export function invitation({ services }: Context, group: TrainingClass): Value[] {
  const link = services.links.open?.(LINK_PREFIX + codeOf(group));
  return [
    phrase("class-code", { command: classCommand("join", codeOf(group)) }),
    ...(link ? [phrase("class-link", { link })] : []),
  ];
}

/** The profile lists a class before the class lists the person, so a crash in between leaves nobody stranded. */
export async function makePresent(context: Context, id: string): Promise<void> {
  const others = (await classesOf(context)).map((group) => group.id).filter((other) => other !== id);
  const { room } = context;
  await context.saveProfile((profile) => ({
    ...profile,
    classes: [...others, id],
    ...(room.private && { privateRoom: room.id }),
  }));
}

const tooMany = () => refusal(phrase("class-too-many", { ...CLASS_LIMITS, command: classCommand("leave") }));

export async function createClass(context: Context, typed: string | undefined): Promise<Answer> {
  const { services, member, now, received } = context;
  const name = typed?.replace(/[\s\p{Cc}]+/gu, " ").trim();
  if (!name || name.length > CLASS_LIMITS.name) {
    const example = classCommand("new", context.speaker.text("class-example-name"));
    return refusal(phrase("class-needs-name", { limit: CLASS_LIMITS.name, command: example }));
  }
  const classes = await classesOf(context);
  const same = classes.find((group) => group.name === name && group.owner === member.id);
  if (same) {
    await makePresent(context, same.id);
    return { lines: [phrase("class-exists", { class: name }), ...invitation(context, same)] };
  }
  if (classes.length >= CLASS_LIMITS.perPerson) return tooMany();

  const own: [string, string][] = [];
  for (const entry of Object.entries(received.record.uploads ?? {})) {
    if ((await uploadOwner(context, entry[0]))?.id === member.id) own.push(entry);
  }
  const group: TrainingClass = {
    id: codeGroup(),
    name,
    secret: newSecret(),
    owner: member.id,
    timeZone: zoneOf(received.record),
    members: [{ ...member, number: 0, joinedAt: now, instructs: true }],
    lastNumber: 0,
    barred: [],
    homework: [],
    uploads: own.map(([file, upload]) => ({ name: file, owner: member.id, upload, versions: [upload] })),
  };
  await makePresent(context, group.id);
  await changeLedger(services, classLedger, group.id, (taken) => (taken ? undefined : { state: group }));
  const saved = await readLedger(services, classLedger, group.id);
  if (saved?.secret !== group.secret) return createClass(context, name);
  return {
    lines: [
      phrase("class-created", { class: name }),
      ...invitation(context, group),
      ...(own.length > 0 ? [phrase("class-uploads-open", { names: own.map(([file]) => file) })] : []),
      phrase("class-next", {
        table: classCommand(),
        homework: command({ verb: "homework" }),
        help: classCommand("help"),
      }),
    ],
  };
}

function unlessAdmitted(group: TrainingClass, person: string): Answer | undefined {
  if (group.barred.includes(barOf(group, person))) return refusal(phrase("class-barred", { class: group.name }));
  if (traineesOf(group).length < CLASS_LIMITS.trainees) return undefined;
  return refusal(phrase("class-full", { class: group.name, limit: CLASS_LIMITS.trainees }));
}

export async function joinClass(context: Context, typed: string | undefined): Promise<Answer> {
  const { services, member, now, profile, room } = context;
  const code = parseCode(typed ?? "");
  const found = code && (await readLedger(services, classLedger, code.id));
  const badCode = refusal(phrase("class-bad-code", { command: classCommand("join", "ABCD-EFGH-JKMN") }));
  if (!found || found.secret !== code.secret) return badCode;
  if (classmate(found, member.id)) {
    await makePresent(context, found.id);
    return { lines: [phrase("class-already-in", { class: found.name, command: classCommand() })] };
  }
  let refused = unlessAdmitted(found, member.id);
  if (refused) return refused;
  if ((await classesOf(context)).length >= CLASS_LIMITS.perPerson) return tooMany();

  await makePresent(context, found.id);
  refused = badCode;
  await changeClass(context, found, (group) => {
    refused = group.secret === code.secret ? unlessAdmitted(group, member.id) : badCode;
    if (refused || classmate(group, member.id)) return undefined;
    const number = group.lastNumber + 1;
    return {
      state: { ...group, lastNumber: number, members: [...group.members, { ...member, number, joinedAt: now }] },
    };
  });
  if (refused) return refused;
  const earlier = profile.results?.length ?? 0;
  const hasPrivateRoom = room.private || profile.privateRoom !== undefined;
  return {
    lines: [
      phrase("class-joined", { person: member.name, class: found.name }),
      phrase("class-what-is-seen", { instructors: instructorsOf(found).map(({ name }) => name) }),
      ...(earlier > 0 ? [phrase("class-earlier-private", { command: classCommand("share") })] : []),
      ...(hasPrivateRoom ? [] : [phrase("class-drill-privately")]),
      phrase("class-may-leave", { homework: command({ verb: "homework" }), leave: classCommand("leave") }),
    ],
    suggestions: [
      { label: phrase("homework-button-list"), action: { verb: "homework" } },
      { label: phrase("button-course"), action: { verb: "drill" } },
    ],
  };
}

export async function leaveClass(context: Context, group: TrainingClass): Promise<Answer> {
  const { id } = context.sender;
  if (!without(group, id)) {
    const commands = { appoint: classCommand("instructor"), close: classCommand("close") };
    return refusal(phrase("class-last-instructor", commands));
  }
  await changeClass(context, group, (latest) => ({ state: without(latest, id) }));
  await context.saveProfile((profile) => ({ ...profile, classes: profile.classes?.filter((it) => it !== group.id) }));
  return { lines: [phrase("class-left", { class: group.name })] };
}

export async function shareEarlier(context: Context, group: TrainingClass): Promise<Answer> {
  await changeClass(context, group, (latest) => ({
    state: withMember(latest, context.sender.id, { sharesEarlier: true }),
  }));
  return { lines: [phrase("class-earlier-shared", { class: group.name })] };
}
