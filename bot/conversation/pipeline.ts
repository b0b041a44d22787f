// The way of one message, top to bottom: admit, understand, decide, save, reply.
import { handoverTo } from "../../core/drill/handover.js";
import { hasEnded } from "../../core/drill/refusals.js";
import { phrase } from "../../core/phrase.js";
import type { Language } from "../formats/languages.js";
import { Lanes } from "../lanes.js";
import { parseMessage } from "../language/commands/parse.js";
import { actionOf } from "../language/commands/write.js";
import { StoreError } from "../store/port.js";
import { countsTowardsLimit, pastLimit, type RateLimiter, textOf, unlessNew } from "./admission.js";
import { keyboard } from "./buttons/keyboard.js";
import { ask, nextQuestion, withOnlyChoices } from "./buttons/questions.js";
import type { Answer } from "./command.js";
import type { Change, Context, Services } from "./context.js";
import { MessageContext, type Verdict } from "./message-context.js";
import type { Incoming, Reply } from "./port.js";
import { chooseLanguage, type Received, receive } from "./received.js";
import { newsOf, replyTo, reportOn } from "./replies/compose.js";
import { givenArgs } from "./replies/composer.js";
import { refusal } from "./replies/refusals.js";
import { save } from "./save.js";
import type { Sweeper } from "./sweep.js";
import { type Order, understand } from "./understanding/understand.js";

/** Takes each room's messages in turn, and has an answer whatever goes wrong. */
export class Pipeline {
  readonly #rooms = new Lanes();

  constructor(
    private readonly services: Services,
    private readonly sweeper: Sweeper,
    private readonly limiter: RateLimiter,
  ) {}

  handle(incoming: Incoming): Promise<Reply> {
    const { services, limiter } = this;
    const admission = countsTowardsLimit(incoming) ? limiter.admit(incoming.sender.id, services.now()) : "admitted";
    return this.inRoom(incoming.room.id, async () => {
      let received: Received = { ...incoming, profile: {}, record: {}, live: undefined };
      try {
        // 1. Admit.
        received = await receive(services, incoming);
        const early = pastLimit(incoming, admission, limiter.limit) ?? (await unlessNew(services.store, received));
        if (early) return this.#unread(received, incoming, early);
        if (received.live) received = { ...received, live: await this.sweeper.present(received.live) };

        // 2. Understand.
        const understood = understand(services, received, incoming, (hinted) => contextOf(services, received, hinted));
        if ("reply" in understood) return this.#withRecovery(received, understood.reply);

        const reply = await decide(understood.context, understood.order);
        return this.#withRecovery(received, understood.order.replaces ? { ...reply, replaces: true } : reply);
      } catch (error) {
        services.log.error({ err: error, room: incoming.room.id }, "A command failed");
        const key = error instanceof StoreError ? `store-${error.reason}` : "internal-error";
        return this.#unread(received, incoming, refusal(phrase(key)));
      }
    });
  }

  inRoom<T>(room: string, job: () => Promise<T>): Promise<T> {
    return this.#rooms.run(room, job);
  }

  idle(): Promise<void> {
    return this.#rooms.idle();
  }

  /** Answers a message without reading more of it than its first word, for its language. */
  #unread(received: Received, { input }: Incoming, answer: Answer): Reply {
    const [opening = ""] = textOf(input).slice(0, 40).trim().split(/\s/, 1);
    const { languages } = parseMessage(this.services.table, opening, {});
    return contextOf(this.services, received, languages).composer.reply(answer);
  }

  #withRecovery(received: Received, reply: Reply): Reply {
    const { live } = received;
    if (!live || reply.outcome === "ignored" || !this.services.store.drills.takeRecovery(live.id)) return reply;
    const text = contextOf(this.services, received, [reply.language]).speaker.text("store-recovered");
    return { ...reply, notices: [{ kind: "recovered", text }, ...reply.notices] };
  }
}

/** 3. Decide. A command that changes a drill goes on to `commit`; any other is answered here. */
async function decide(context: Context, { row, chosen: given, stage }: Order): Promise<Reply> {
  const { composer, view } = context;
  if (!row.run && view?.drill.ended) return composer.reply({ ...hasEnded(), lines: [] });
  const chosen = withOnlyChoices(context, row, given, stage);
  const question = nextQuestion(context, row, chosen, stage ?? "whole");
  if (question !== undefined) return ask(context, row, chosen, question, stage === undefined);

  const args = givenArgs(chosen);
  const action = actionOf(row.name, args);
  if (!row.run) return context.order({ type: "act", action });
  // An incoming operator may look at a post's box before accepting it.
  const offered = row.secret && view ? handoverTo(view.drill, context.sender)?.posts : undefined;
  const response = await row.run(args, offered ? context.with({ alsoAt: offered }) : context);
  if (!("lines" in response)) return response;
  const inDrill = (row.working !== undefined || row.inDrill) && !row.secret;
  return composer.reply(response, inDrill ? keyboard(composer) : [], row.secret ? action : undefined);
}

/** 4. Save, and 5. reply. The reply is saved with the change, so nothing is told that was not stored. */
async function commit(context: Context, change: Change, verdict: Verdict): Promise<Reply> {
  const { services, received, room } = context;
  const report = await reportOn(services, change);
  const reply = await replyTo(context, report, verdict);
  const changed = change.run.events.length > 0;
  // A refusal that changed nothing is saved only so that, delivered again, it is not judged anew.
  if (!changed && received.id === undefined) return reply;
  const own = changed ? [{ room: room.id, message: reply, isReply: true }] : [];
  const [delivery] = await save(services, report, [...own, ...(await newsOf(services, report, room.id))], received.id);
  return changed && delivery ? { ...reply, delivery } : reply;
}

/** The sender's context, in their language or else one of those hinted at. */
export const contextOf = (services: Services, received: Received, hinted?: readonly Language[]): Context =>
  new MessageContext(services, commit, received, chooseLanguage(received, hinted));
