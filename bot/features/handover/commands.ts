import { decide } from "../../../core/drill/decide.js";
import { handoverTo } from "../../../core/drill/handover.js";
import { isComputer } from "../../../core/drill/people.js";
import { postsOf } from "../../../core/drill/posts.js";
import { reliefTo } from "../../../core/drill/relief.js";
import type { Run } from "../../../core/drill/run.js";
import { phrase } from "../../../core/phrase.js";
import { capitalised } from "../../conversation/buttons/keyboard.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context, type Response } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { name, number, optional, person, text } from "../../language/commands/params.js";
import { tellApart } from "../../language/namesakes.js";
import { askComputer, disputeSummary, itemOffers, renewIfStale } from "./computer.js";
import { answerAtDesk, offerAtDesk, offerTo } from "./desk.js";
import { logCommands } from "./log-commands.js";
import { ANSWERS, COMMANDS } from "./news.js";
import { bare, carriedTo, MAX_NOTE, noteCommands, runningDrill, writeNote } from "./notes.js";
import { findRecipient, looseName } from "./recipient.js";
import { readLog, type ShiftLog } from "./shift-log.js";

/** The box's reading goes to the sender alone. */
function ownSecret({ sender }: Context, { railway, drill }: Run): Pick<Answer, "secret"> {
  const secrets = postsOf(drill, sender.id).flatMap((post) => railway.secret?.(drill.railway, post) ?? []);
  return secrets.length > 0 ? { secret: secrets } : {};
}

const logOf = ({ services, room }: Context) => readLog(services, room.id);

async function handOver(context: Context, typed: string, rest: string | undefined): Promise<Response> {
  const recipient = findRecipient(context, (await logOf(context)).people, typed, rest);
  if ("lines" in recipient) return recipient;
  const live = runningDrill(context);
  if (!live) return offerAtDesk(context, recipient);

  const { to, note } = recipient;
  const order = isComputer(to) ? ({ type: "hand-to-computer" } as const) : ({ type: "offer-handover", to } as const);
  if (note !== undefined && !(await context.attempt(live, (run, actor) => decide(run, order, actor))).refusal) {
    const written = await writeNote(context, note);
    if ("lines" in written) return written;
  }
  const carried = bare(carriedTo(await logOf(context), live, postsOf(live.drill, context.sender.id)));
  return context.order({ ...order, carried }, (run) => ({
    lines: looseName(to, context),
    suggestions: isComputer(to) ? ANSWERS.slice(0, 1) : ANSWERS,
    // In an exam the incoming operator reads the box, and must not be handed the answer.
    ...(run.drill.setup.mode === "guided" && ownSecret(context, run)),
  }));
}

/** The drill that an answer is for. An offer that was made before it started can still be answered. */
function drillAnswered(context: Context, log: ShiftLog) {
  const live = runningDrill(context);
  return live && (handoverTo(live.drill, context.sender) || !offerTo(log, context.sender)) ? live : undefined;
}

async function takeOver(context: Context, control: number | undefined, post: string | undefined): Promise<Response> {
  const log = await logOf(context);
  const live = drillAnswered(context, log);
  if (!live) return answerAtDesk(context, log);
  const offer = handoverTo(live.drill, context.sender);
  if (!offer) return askComputer(context, live, log, post);
  if (post !== undefined && !offer.posts.includes(post))
    return refusal(phrase("handover-answer-first", { posts: offer.posts.map((own) => ({ post: own })), ...COMMANDS }));
  const renewed = await renewIfStale(context, live, log, offer);
  return renewed ?? context.order({ type: "take-over", control }, (run) => ({ lines: [], ...ownSecret(context, run) }));
}

async function dispute(context: Context, reason: string): Promise<Response> {
  const log = await logOf(context);
  const live = drillAnswered(context, log);
  if (!live) return answerAtDesk(context, log, reason);
  const offer = reliefTo(live.drill, context.sender);
  return offer?.flaw ? disputeSummary(context, live, log, offer, reason) : context.order({ type: "dispute", reason });
}

function relievers(context: Context) {
  const { speaker, sender } = context;
  const members = runningDrill(context)?.drill.members.map(({ member }) => member);
  if (!members) return [];
  const nameOf = tellApart(members);
  const others = members.filter(({ id }) => id !== sender.id);
  return [
    ...others.map((other) => ({ value: nameOf(other) === other.name ? other.name : other.id, label: nameOf(other) })),
    { value: speaker.text("handover-computer"), label: capitalised(speaker.text("computer")) },
  ];
}

function reasons(context: Context) {
  const live = runningDrill(context);
  const offer = live && reliefTo(live.drill, context.sender);
  if (offer?.flaw) return itemOffers(context, offer);
  const usual = live ? ["control", "register", "summary"] : ["notes"];
  return usual.map((reason) => ({ value: context.speaker.text(`handover-dispute-${reason}`) }));
}

export const handoverCommands = [
  botCommand({
    name: "handover",
    topic: "records",
    params: { person: person(), note: optional(text(MAX_NOTE, { key: "handover-param-note" })) },
    example: { person: "luik" },
    offers: (param, _soFar, context) => (param === "person" ? relievers(context) : []),
    run: ({ person, note }, context) => handOver(context, person, note),
  }),
  botCommand({
    name: "takeover",
    topic: "records",
    shared: true,
    params: { control: optional(number(0, 9999)), post: optional(name("post")) },
    run: ({ control, post }, context) => takeOver(context, control, post),
  }),
  botCommand({
    name: "dispute",
    topic: "records",
    shared: true,
    params: { reason: text(MAX_NOTE) },
    offers: (_param, _soFar, context) => reasons(context),
    run: ({ reason }, context) => dispute(context, reason),
  }),
  ...noteCommands,
  ...logCommands,
];
