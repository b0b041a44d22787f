import { phrase } from "../../core/phrase.js";
import type { Incoming, Input, Reply } from "./port.js";
import type { Answer } from "./command.js";
import { parseMessage } from "../language/commands/parse.js";
import { Lanes } from "../lanes.js";
import { StoreError } from "../store/port.js";
import { chooseLanguage, Desk, type Visit, visitOf } from "./call.js";
import { dispatch } from "./understanding/understand.js";
import { MAX_MESSAGE_LENGTH, type Pace } from "./limits.js";
import { refusal } from "./understanding/misunderstood.js";
import type { Services } from "./context.js";
import type { Sweeper } from "./sweep.js";

const SILENCE: Answer = { outcome: "ignored", lines: [] };

/** A platform may deliver a message again after the room has moved on to another drill. */
const DRILLS_CHECKED_FOR_REPEATS = 2;

function textOf(input: Input): string {
  if (input.kind === "slash") return [`/${input.name}`, ...Object.values(input.options)].join(" ");
  return input.kind === "text" ? input.text : "";
}

/** Takes each room's messages in turn, keeps to the limits, and has an answer whatever goes wrong. */
export class Reception {
  readonly #rooms = new Lanes();

  constructor(
    private readonly services: Services,
    private readonly sweeper: Sweeper,
    private readonly pace: Pace,
  ) {}

  handle(incoming: Incoming): Promise<Reply> {
    // Scripts at the terminal are the operator's own, and talk between people is none of our business.
    const counts =
      !incoming.room.id.startsWith("terminal:") && (!incoming.overheard || textOf(incoming.input).startsWith("/"));
    const admission = counts ? this.pace.admit(incoming.sender.id, this.services.now()) : "admitted";
    return this.inRoom(incoming.room.id, async () => {
      let visit: Visit = { ...incoming, profile: {}, record: {}, live: undefined };
      try {
        visit = await visitOf(this.services, incoming);
        const early = this.#pastLimit(incoming, admission) ?? ((await this.#isRepeat(visit)) ? SILENCE : undefined);
        if (early) return this.#reply(visit, incoming, early);
        if (visit.live) visit = { ...visit, live: await this.sweeper.present(visit.live) };
        return this.#withRecovery(visit, await dispatch(this.services, visit, incoming));
      } catch (error) {
        this.services.log.error({ err: error, room: incoming.room.id }, "A command failed");
        const key = error instanceof StoreError ? `store-${error.reason}` : "internal-error";
        return this.#reply(visit, incoming, refusal(phrase(key)));
      }
    });
  }

  inRoom<T>(room: string, job: () => Promise<T>): Promise<T> {
    return this.#rooms.run(room, job);
  }

  idle(): Promise<void> {
    return this.#rooms.idle();
  }

  #pastLimit({ input, overheard }: Incoming, admission: ReturnType<Pace["admit"]>): Answer | undefined {
    if (admission === "dropped") return SILENCE;
    if (admission === "refused") return refusal(phrase("too-fast", { limit: this.pace.limit }));
    const { length } = textOf(input);
    if (length <= MAX_MESSAGE_LENGTH) return undefined;
    return overheard ? SILENCE : refusal(phrase("too-long", { length, limit: MAX_MESSAGE_LENGTH }));
  }

  async #isRepeat({ id, record }: Visit): Promise<boolean> {
    if (id === undefined) return false;
    for (const drill of (record.drills ?? []).slice(-DRILLS_CHECKED_FOR_REPEATS)) {
      if (await this.services.store.drills.hasApplied(drill, id)) return true;
    }
    return false;
  }

  #reply(visit: Visit, { input }: Incoming, answer: Answer): Reply {
    const [opening = ""] = textOf(input).slice(0, 40).trim().split(/\s/, 1);
    const { languages } = parseMessage(this.services.table, opening, {});
    return new Desk(this.services, visit, chooseLanguage(visit, languages)).audience.reply(answer);
  }

  #withRecovery(visit: Visit, reply: Reply): Reply {
    if (!visit.live || reply.outcome === "ignored" || !this.services.store.drills.takeRecovery(visit.live.id))
      return reply;
    const text = new Desk(this.services, visit, reply.language).speaker.text("store-recovered");
    return { ...reply, notices: [{ kind: "recovered", text }, ...reply.notices] };
  }
}
