// The line that answers a question about the drill, before the whole status.
import { scorecards } from "../../../core/drill/debrief.js";
import { type Phrase, phrase, type Value } from "../../../core/phrase.js";
import type { Answer, DrillView } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { choice, optional, train } from "../../language/commands/params.js";

const SUBJECTS = ["time", "score", "lines", "trains"] as const;

export interface StatusQuestion {
  readonly about?: (typeof SUBJECTS)[number] | undefined;
  readonly train?: string | undefined;
}

export const statusParams = {
  about: optional(choice("answer-about", SUBJECTS, { key: "answer-param-about" })),
  train: optional(train()),
};

/** The trains that a phrase is about, however deep in it. */
function trainsIn(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap(trainsIn);
  const { values = {} } = (typeof value === "object" && "key" in value ? value : {}) as Partial<Phrase>;
  return Object.entries(values).flatMap(([name, inner]) => (name === "train" ? [String(inner)] : trainsIn(inner)));
}

function whereIs(train: string | undefined, { railway, drill, turn }: DrillView): Value {
  const lines = railway.status(drill.railway, { ...turn, posts: turn.posts.length > 0 ? turn.posts : railway.posts });
  const line = lines.find((one) => (train === undefined ? trainsIn(one).length > 0 : trainsIn(one)[0] === train));
  if (line || train === undefined) return line ?? phrase("answer-no-trains");
  const calls = railway.runs(drill.railway).findLast((run) => run.train === train)?.calls ?? [];
  const [first, last] = [calls[0], calls.findLast(({ actual }) => actual !== undefined)];
  if (last) return phrase("answer-train-seen", { train, place: last.place, time: { time: last.actual ?? 0 } });
  return first
    ? phrase("answer-train-due", { train, time: { time: first.booked } })
    : phrase("answer-no-train", { train });
}

function freeLines({ services }: Context, view: DrillView): Value {
  const { railway, drill, turn } = view;
  const free = services.hooks.groundings.find(({ working }) => working === railway.working)?.freeLines?.(view);
  if (!free) return railway.status(drill.railway, turn)[0] ?? phrase("answer-no-trains");
  return free.length > 0
    ? phrase("answer-free-lines", { lines: free.map((line) => ({ line })) })
    : phrase("answer-no-free-line");
}

async function ownScore({ services, received, sender }: Context, { drill }: DrillView): Promise<Value> {
  const history = await services.store.drills.history(received.live?.id ?? "");
  const card = scorecards(drill, history).find(({ member }) => member.id === sender.id);
  if (!card || card.unworked) return phrase("answer-no-score");
  return phrase("answer-score", { score: card.score, mark: drill.setup.passMark, breaches: card.breaches.length });
}

/** A score is the asker's own business, so in a group it goes to them alone. */
export async function answerFirst(context: Context, { about, train }: StatusQuestion, status: Answer): Promise<Answer> {
  const { view, room } = context;
  if (!view || (about === undefined && train === undefined)) return status;
  if (about === "score") {
    const score = await ownScore(context, view);
    return room.private ? { lines: [score] } : { lines: [], secret: score };
  }
  const time = phrase("answer-time", { time: { time: view.turn.now } });
  const line = about === "time" ? time : about === "lines" ? freeLines(context, view) : whereIs(train, view);
  const said = context.speaker.say(line);
  return { ...status, lines: [said, "", ...status.lines.filter((other) => context.speaker.say(other) !== said)] };
}
