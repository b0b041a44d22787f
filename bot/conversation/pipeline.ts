// The way of one message, top to bottom: admit, understand, decide, save, reply.

import { handoverTo } from "../../core/drill/handover.js";
import { hasEnded } from "../../core/drill/refusals.js";
import { phrase } from "../../core/phrase.js";
import type { Language } from "../formats/languages.js";
import { Lanes } from "../lanes.js";
import { parseMessage } from "../language/commands/parse.js";
import { actionOf } from "../language/commands/write.js";
import { onlyLooks } from "../language/sentences/read.js";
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
import { actionIn, framed, type Place } from "./replies/frame.js";
import { refusal } from "./replies/refusals.js";
import { save } from "./save.js";
import type { Sweeper } from "./sweep.js";
import { followOn } from "./understanding/follow-on.js";
import type { Order } from "./understanding/order.js";
import { understand } from "./understanding/understand.js";

/** Takes each room's messages in turn, and has an answer whatever goes wrong. */
export class Pipeline {
  readonly #rooms = new Lanes();

  constructor(
    private readonly services: Services,
    private readonly sweeper: Sweeper,
    private readonly limiter: RateLimiter,
  ) {}

  /** `read` is given where the message is speech, whose words may have been misheard. */
  handle(incoming: Incoming, read = understand): Promise<Reply> {
    const { services, limiter } = this;
    const admission = countsTowardsLimit(incoming) ? limiter.admit(incoming.sender.id, services.now()) : "admitted";
    return this.inRoom(incoming.room.id, async () => {
      let received: Received = { ...incoming, profile: {}, record: {}, live: undefined };
      try {
        // 1. Admit.
        received = await receive(services, incoming);
        const early = pastLimit(incoming, admission, limiter.limit) ?? (await unlessNew(services.store, received));
        if (early) return this.#unread(received, incoming, early);
        services.memory.noteSender(received);
        if (received.live) received = { ...received, live: await this.sweeper.present(received.live) };

        // 2. Understand.
        const understood = await read(incoming, (hinted) => contextOf(services, received, hinted));
        const reply = "reply" in understood ? understood.reply : await carryOut(understood.context, understood.orders);
        return this.#withRecovery(received, reply);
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

/** Takes a message's orders in turn, as far as the first that is not done. They share one reply. */
async function carryOut({ services, received, speaker }: Context, given: readonly Order[]): Promise<Reply> {
  let earlier: Reply | undefined;
  const orders = [...given];
  for (const [at, order] of given.entries()) {
    const present = earlier ? await receive(services, received) : received;
    if (earlier && present.live?.drill.ended) break;
    const place = { orders, at, earlier };
    const context = new MessageContext(services, (...made) => commit(place, ...made), present, speaker.language);
    const next = earlier ? followOn(context, order, orders.slice(at + 1)) : order;
    if ("row" in next) orders[at] = next;
    const reply = "row" in next ? await decide(context, next) : { ...next, understood: undefined };
    earlier = reply.understood ? reply : framed(context, place, reply);
    if (order.replaces) earlier = { ...earlier, replaces: true };
    // A later order would store the shared reply for the whole room.
    if (earlier.outcome !== "done" || earlier.personal) break;
  }
  if (!earlier) throw new Error("A message was understood as no order at all.");
  return earlier;
}

/** 3. Decide, if the sender may. A command that changes a drill goes on to `commit`; any other is answered here. */
function decide(context: Context, order: Order): Promise<Reply> {
  return context.services.hooks.guard(context, order.row, givenArgs(order.chosen), () => follow(context, order));
}

async function follow(context: Context, { row, chosen: given, stage, wants, meant }: Order): Promise<Reply> {
  const { composer, view, services } = context;
  const awaited = services.memory.awaited(context.received);
  // A question stays open while its asker looks around, and until its answer has been accepted.
  const staysOpen = awaited?.kind === "value" && (onlyLooks({ row }) || meant === "answer");
  if (!staysOpen) services.memory.expect(context, undefined);
  if (!row.run && view?.drill.ended) return composer.reply({ ...hasEnded(), lines: [] });
  const chosen = withOnlyChoices(context, row, given, stage);
  const question = nextQuestion(context, row, chosen, stage ?? "whole") ?? wants;
  if (question !== undefined) {
    services.memory.expect(context, { kind: "value", verb: row.name, chosen, param: question, wants });
    return ask(context, row, chosen, question, stage === undefined, meant !== undefined);
  }

  const args = givenArgs(chosen);
  const action = actionOf(row.name, args);
  if (!row.run) {
    const reply = await context.order({ type: "act", action });
    if (staysOpen && reply.outcome !== "invalid") services.memory.expect(context, undefined);
    return reply;
  }
  if (staysOpen && meant === "answer") services.memory.expect(context, undefined);
  // An incoming operator may look at a post's box before accepting it.
  const offered = row.secret && view ? handoverTo(view.drill, context.sender)?.posts : undefined;
  const response = await row.run(args, offered ? context.with({ alsoAt: offered }) : context);
  if (!("lines" in response)) return response;
  const inDrill = (row.working !== undefined || row.inDrill) && !row.secret;
  return composer.reply(response, inDrill ? keyboard(composer) : [], row.secret || row.harmless ? action : undefined);
}

/** 4. Save, and 5. reply. The reply is saved with the change, so nothing is told that was not stored. */
async function commit(place: Place, context: Context, change: Change, verdict: Verdict): Promise<Reply> {
  const { services, received, room } = context;
  const report = await reportOn(services, change);
  const reply = framed(context, place, await replyTo(context, report, verdict));
  const order = place.orders[place.at];
  if (order && verdict.refusal)
    services.memory.noteRefusal(received, { action: actionIn(order), refusal: verdict.refusal });
  const changed = change.run.events.length > 0;
  // A refusal that changed nothing is saved only so that, delivered again, it is not judged anew.
  if (!changed && received.id === undefined) return reply;
  const own = changed ? [{ room: room.id, message: reply, isReply: true }] : [];
  const [delivery] = await save(services, report, [...own, ...(await newsOf(services, report, room.id))], received.id);
  if (!changed || !delivery) return reply;
  // This reply takes in the one stored for the order before.
  if (place.earlier?.delivery) services.store.outbox.delivered(place.earlier.delivery);
  return { ...reply, delivery };
}

const ALONE: Place = { orders: [], at: 0, earlier: undefined };

/** The sender's context, in their language or else one of those hinted at. */
export const contextOf = (services: Services, received: Received, hinted?: readonly Language[]): Context =>
  new MessageContext(services, (...made) => commit(ALONE, ...made), received, chooseLanguage(received, hinted));
