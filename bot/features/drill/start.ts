import { randomBytes } from "node:crypto";
import { decide, startDrill } from "../../../core/drill/decide.js";
import { invalid } from "../../../core/drill/refusals.js";
import { Run } from "../../../core/drill/run.js";
import { catchUp } from "../../../core/drill/timekeeping.js";
import { command, phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { legendsOf } from "../../conversation/buttons/keys.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand, type Response } from "../../conversation/context.js";
import { didYouMean, refusal } from "../../conversation/replies/refusals.js";
import { announce } from "../../conversation/save.js";
import { clip } from "../../formats/text.js";
import { choice, flag, number, optional, time, word } from "../../language/commands/params.js";
import { nearest } from "../../language/commands/vocabulary.js";
import { notePrivateRoom } from "../class/ledger.js";
import { showCourse } from "../course/course.js";
import { completeDrillName, findPlayable, playableNames } from "../course/library.js";
import { comeOnDuty } from "../handover/computer.js";
import { DEFAULT_START, isHandedOver, opening, type Request, setupOf } from "./opening.js";

const SETTING = { keyed: "always", setting: true } as const;

/** Says which drill a new one, or a link to another room's, is about to end. */
export function aboutReplaced({ received: { live }, catalogue, speaker }: Context): Value[] {
  if (!live || live.drill.ended) return [];
  const { name, seed, script } = live.drill.setup;
  const title = catalogue.course().find(({ id }) => id === name)?.title[speaker.language];
  const unnamed = script.length === 0 ? phrase("start-free") : name;
  const kind = seed === undefined ? (title ?? unnamed) : phrase("start-seeded", { seed });
  return [phrase("start-replaced", { railway: live.railway.name, title: kind })];
}

/** The refusal, if the room has a drill under way that the sender may not end. */
export async function unlessReplaceable(context: Context): Promise<Answer | undefined> {
  const { live } = context.received;
  if (!live || live.drill.ended) return undefined;
  if (live.drill.rooms[0] !== context.room.id) {
    const next = phrase("link-leave-first", { command: command({ verb: "unlink" }) });
    return { ...invalid(phrase("link-room-is-guest"), next), lines: [] };
  }
  const { run, refusal } = await context.attempt(live, (tried, actor) =>
    decide(tried, { type: "end", how: "replaced" }, actor),
  );
  if (!refusal || run.drill.ended) return undefined;
  const values = {
    instructor: live.drill.instructor.name,
    end: command({ verb: "end" }),
    post: command({ verb: "post" }),
  };
  return { ...invalid(phrase("start-room-busy", values), phrase("start-join-or-ask", values)), lines: [] };
}

/** Ends the drill that a new one takes the place of. Its own room is told by the new drill's opening. */
export async function retire(context: Context): Promise<void> {
  const { services, received } = context;
  if (!received.live) return;
  await services.drills.use(received.live.id, async (live) => {
    if (!live || live.drill.ended) return;
    const run = catchUp(live.railway, live.drill, services.now());
    decide(run, { type: "end", how: "replaced" }, { member: context.member, admin: true });
    await announce(services, { id: live.id, before: live.drill, run }, context.room.id);
  });
}

export async function start(context: Context, request: Request): Promise<Response> {
  const playable = await findPlayable(context, request.name);
  if (!playable) {
    const answer = refusal(
      phrase("start-unknown", { name: clip(request.name, 40), command: command({ verb: "drill" }) }),
    );
    const name = nearest(fold(request.name), await playableNames(context));
    // Starting it would end the drill under way, which is too much to offer on a guess.
    if (name && context.view && !context.view.drill.ended)
      return refusal(...answer.lines, phrase("start-nearest", { name }));
    return name
      ? didYouMean(answer, { ...request, name, verb: request.demo ? "demo" : "drill" } as { verb: string })
      : answer;
  }
  if (playable.scenario && request.seed === undefined && (request.start ?? request.control) !== undefined) {
    return refusal(phrase("start-fixed-by-drill", { command: command({ verb: "drill", name: playable.railway.id }) }));
  }
  const busy = await unlessReplaceable(context);
  if (busy) return busy;

  const setup = setupOf(context, playable, request);
  const isUnstaffed = request.demo || (request.scheduled && !isHandedOver(request, playable.scenario));
  const posts = isUnstaffed ? [] : (playable.scenario?.posts ?? []);
  const run = startDrill(playable.railway, setup, context.member, context.now, posts);
  if (!(run instanceof Run)) return { outcome: "invalid", lines: [], finding: run };
  if (playable.scenario) comeOnDuty(run, playable.scenario);
  const id = request.scheduled?.id ?? randomBytes(9).toString("hex");
  await context.saveRoom((record) => ({ ...record, drills: [...new Set([...(record.drills ?? []), id])] }));
  if (!request.scheduled) await notePrivateRoom(context);
  await retire(context);
  const lines = [
    ...(request.scheduled ? [request.scheduled.heading] : []),
    ...aboutReplaced(context),
    ...opening(context, playable, { ...setup, start: run.now }, posts.length > 0).lines,
    ...legendsOf(run, posts),
  ];
  return context.begin(id, run, { lines });
}

const name = optional(word({ key: "drill-param-name" }));
const seed = optional(number(0, 999_999_999, { ...SETTING, key: "drill-param-seed" }));

export const startCommands = [
  botCommand({
    name: "drill",
    async knows(args, context) {
      const found = args.name === undefined || (await findPlayable(context, args.name));
      // A number stays as it was said.
      return (
        found === true || (found !== undefined && (/^\d+$/.test(args.name ?? "") || { ...args, name: found.name }))
      );
    },
    drastic: ({ name }, inDrill) => inDrill && name !== undefined,
    topic: "drill",
    shared: true,
    params: {
      name,
      mode: optional(choice("drill-mode", ["guided", "exam"], { key: "drill-param-mode" })),
      manual: flag({ key: "drill-param-manual" }),
      start: optional(time({ ...SETTING, key: "drill-param-start" })),
      control: optional(number(0, 9999, SETTING)),
      book: optional(choice("drill-book", ["auto", "self"], { ...SETTING, key: "drill-param-book" })),
      seed,
      page: optional(number(1, 99, SETTING)),
    },
    example: { name: "titu", mode: "guided", manual: true, start: DEFAULT_START },
    complete: completeDrillName,
    run: ({ name, page, ...rest }, context) =>
      name === undefined ? showCourse(context, page) : start(context, { ...rest, name }),
  }),
  botCommand({
    name: "demo",
    drastic: (_, inDrill) => inDrill,
    topic: "learn",
    shared: true,
    params: { name, seed },
    example: { name: "first-train" },
    complete: completeDrillName,
    async run({ name, seed }, context) {
      const typed = name ?? context.received.live?.drill.setup.name ?? context.catalogue.course()[0]?.id ?? "";
      // Free practice has no trains to show, so it is given a timetable.
      const needsTrains = !(await findPlayable(context, typed))?.scenario;
      return start(context, { name: typed, demo: true, manual: true, seed: seed ?? (needsTrains ? 1 : undefined) });
    },
  }),
  botCommand({
    name: "end",
    drastic: () => true,
    topic: "drill",
    inDrill: true,
    params: {},
    run: (_, context) => context.order({ type: "end", how: "ended" }),
  }),
];
