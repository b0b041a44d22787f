import { randomUUID } from "node:crypto";
import { LRUCache } from "lru-cache";
import { holderOf, postsOf } from "../../../core/drill/posts.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Services } from "../../conversation/context.js";
import type { Live } from "../../conversation/drills.js";
import type { Asker, Reply, Sender } from "../../conversation/port.js";
import { Composer } from "../../conversation/replies/composer.js";
import type { Language } from "../../formats/languages.js";
import type { Message } from "../../formats/message.js";
import { message as translated } from "../../language/messages.js";
import { waitAtMost } from "../../waiting.js";
import type { Answered } from "../dialogue.js";
import type { Voice } from "../voice.js";
import { Consent } from "./consent.js";
import { Ear, type EarHost } from "./ear.js";
import type { Exchange, Line, VoiceChannel } from "./exchange.js";
import { Mouth } from "./mouth.js";
import { answerIn, newsIn } from "./sayings.js";

/** Why the bot left. Each has a message `call-left-<reason>`. */
export type Ending = "drill" | "empty" | "removed" | "unreachable" | "stopping";

export interface CallParts {
  readonly services: Services;
  readonly voice: Voice;
  readonly exchange: Exchange;
  readonly channel: VoiceChannel;
  readonly caller: Asker;
  readonly language: Language;
  readonly live: Live;
  onEnd(): void;
}

const FAREWELL_MS = 30_000;

/** The bot in one voice channel, for one room's drill. */
export class Call {
  readonly #line: Line;
  readonly #mouth: Mouth;
  readonly #consent = new Consent((sender, language) => new Ear(this.#hostFor(sender, language)));
  /** A message that could not be sent comes again. */
  readonly #told = new LRUCache<string, true>({ max: 200 });
  #live: Live;
  #present: readonly string[] = [];
  #state: "open" | "leaving" | "ended" = "open";
  #notice: Promise<void> | undefined;

  constructor(readonly parts: CallParts) {
    const { voice, channel, live } = parts;
    this.#live = live;
    this.#line = channel.dial({
      connected: () => {
        for (const ear of this.#consent.ears.values()) ear.breakOff();
        this.#sayItListens();
      },
      heard: (person, cut) => this.#consent.ears.get(person)?.take(cut),
      present: (people) => this.#seat(people),
      lost: (why) => this.end(why),
    });
    this.#mouth = new Mouth(
      (text, language) => voice.speak(text, language).catch((error) => void this.#failed(error)),
      (sound, signal) => this.#line.play(sound, signal),
    );
  }

  get heard(): string[] {
    return this.#consent.heard;
  }

  agree(sender: Sender, language: Language): void {
    this.#consent.give(sender, language);
    this.#listen();
    const text = translated(language, "call-hearing-you", { name: sender.name });
    if (this.#consent.ears.has(sender.id)) void this.#mouth.say({ rank: "answer", language, text, to: sender.id });
  }

  decline(person: string): void {
    this.#consent.withdraw(person);
    this.#listen();
  }

  /** Says the news in a message that the room is getting, and follows whatever changed in the drill. */
  tell(message: Message, key: string | undefined): void {
    if (this.#state !== "open") return;
    if (key !== undefined && !this.#told.has(key)) {
      this.#told.set(key, true);
      for (const saying of newsIn(message)) void this.#mouth.say(saying);
    }
    this.#review().catch((error) => this.#failed(error));
  }

  /** Without a reason, the room has been told already. */
  end(why?: Ending): void {
    if (this.#state === "ended") return;
    this.#state = "ended";
    this.#listen();
    this.#mouth.close();
    this.#line.close();
    this.parts.onEnd();
    if (!why) return;
    const { services, caller, language, channel } = this.parts;
    const line = phrase(`call-left-${why}`, { channel: channel.name, command: command({ verb: "call" }) });
    this.#post(caller, new Composer(services, caller.room.id, language, undefined).reply({ lines: [line] }));
  }

  async #review(): Promise<void> {
    const { services, caller, language } = this.parts;
    const live = await services.drills.ofRoom(caller.room.id, (await services.store.rooms.get(caller.room.id)) ?? {});
    if (this.#state !== "open") return;
    if (live?.id === this.#live.id && !live.drill.ended) {
      this.#live = live;
      return this.#listen();
    }
    this.#state = "leaving";
    this.#listen();
    const text = translated(language, "call-farewell");
    await waitAtMost(FAREWELL_MS, this.#mouth.say({ rank: "news", language, text }));
    this.end("drill");
  }

  #seat(people: readonly string[]): void {
    const hasNewcomer = this.#present.length > 0 && people.some((person) => !this.#present.includes(person));
    this.#present = people;
    this.#listen();
    if (people.length === 0) this.end("empty");
    else if (hasNewcomer) this.#sayItListens();
  }

  #sayItListens(): void {
    const { language } = this.parts;
    const text = translated(language, "call-listening");
    this.#notice ??= this.#mouth.say({ rank: "telegram", language, text }).then(() => {
      this.#notice = undefined;
    });
  }

  #listen(): void {
    const isHeard = (person: string) =>
      this.#state === "open" && this.#present.includes(person) && postsOf(this.#live.drill, person).length > 0;
    this.#line.listenTo(this.#consent.apply(isHeard));
  }

  #hostFor(sender: Sender, language: Language): EarHost {
    const { services, voice, caller } = this.parts;
    const asker = { room: caller.room, sender };
    return {
      now: services.now,
      spot: (sound) => voice.spot(asker, sound),
      hear: (sound, accepts) => voice.hear(asker, sound, accepts),
      isComputer: (post) => !holderOf(this.#live.drill, post),
      takesTelegrams: () => services.table.find("telegram", this.#live.railway.working) !== undefined,
      isAsking: () => services.memory.awaited({ ...asker, live: this.#live }) !== undefined,
      yield: () => this.#mouth.yieldTo(sender.id),
      answer: (answered) => this.#answer(asker, answered),
      remark: (key) => this.#mouth.say({ rank: "answer", language, text: translated(language, key), to: sender.id }),
      failed: (error) => this.#failed(error),
    };
  }

  #answer(asker: Asker, answered: Answered): Promise<void> {
    const { reply } = answered;
    const { language } = reply;
    const { id, name } = asker.sender;
    const said = this.#mouth.say({
      rank: "answer",
      language,
      text: answerIn(this.parts.services.table, answered),
      to: id,
    });
    this.tell(reply, reply.personal ? undefined : reply.delivery);
    this.#post(asker, { ...reply, text: `${translated(language, "call-said", { name })}\n${reply.text}`.trim() });
    return said;
  }

  #post(asker: Asker, reply: Reply): void {
    const { services, exchange } = this.parts;
    const { delivery } = reply;
    exchange.post(asker, reply, delivery ?? randomUUID()).then(
      () => delivery && services.store.outbox.delivered(delivery),
      (error) => (delivery ? services.store.outbox.undelivered(delivery) : this.#failed(error)),
    );
  }

  #failed(error: unknown): void {
    this.parts.services.log.warn({ err: error, room: this.parts.caller.room.id }, "Something failed in a call");
  }
}
