import type { InternalDiscordGatewayAdapterCreator } from "discord.js";
import type { Sound } from "../../../formats/audio/sound.js";
import type { Line, LineEvents } from "../../../voice/call/exchange.js";
import { backoffMs, pause } from "../../shared/waiting.js";
import { Attempt, type Seat } from "./attempt.js";
import type { Order, Report } from "./signals.js";

export interface Route extends Seat {
  /** The way to the main gateway. It is asked for with each try, since the client may have been replaced. */
  adapter(): InternalDiscordGatewayAdapterCreator | undefined;
  warn(reason: string): void;
}

/** Tries in a row. People are waiting for the first connection, while a later outage may take minutes. */
const MOST_TRIES = { first: 2, later: 8 };
/** A connection that lasted this long was no failed try. */
const STEADY_MS = 60_000;
const PREFIX = "discord:";

/** Keeps a process connected to one voice channel, and replaces it when it fails. */
export class DiscordLine implements Line {
  readonly #closing = new AbortController();
  #attempt: Attempt | undefined;
  #users: readonly string[] = [];
  #playing: { readonly order: Order & { kind: "play" }; done(): void } | undefined;
  #played = 0;
  #isUp = false;
  #hasBeenUp = false;

  constructor(
    private readonly route: Route,
    private readonly events: Omit<LineEvents, "present">,
  ) {
    void this.#keepUp()
      .catch((error) => route.warn(String(error)))
      .then(() => this.#lose("unreachable"));
  }

  listenTo(people: readonly string[]): void {
    const users = people.map((person) => person.slice(PREFIX.length));
    if (`${users}` !== `${this.#users}`) this.#attempt?.send({ kind: "listen", users });
    this.#users = users;
  }

  play(sound: Sound, signal: AbortSignal): Promise<void> {
    return new Promise((done) => {
      const playing = { order: { kind: "play", id: ++this.#played, sound } as const, done };
      this.#playing = playing;
      if (this.#isUp) this.#attempt?.send(playing.order);
      signal.addEventListener("abort", () => {
        if (this.#playing !== playing) return;
        this.#attempt?.send({ kind: "hush" });
        this.#finishPlaying();
      });
    });
  }

  /** Leaves, and joins afresh. */
  redial(reason: string): void {
    this.#attempt?.end(reason);
  }

  close(): void {
    this.#closing.abort();
    this.#attempt?.end("The call is over.");
    this.#finishPlaying();
  }

  #lose(why: Parameters<LineEvents["lost"]>[0]): void {
    if (this.#closing.signal.aborted) return;
    this.close();
    this.events.lost(why);
  }

  #finishPlaying(): void {
    this.#playing?.done();
    this.#playing = undefined;
  }

  async #keepUp(): Promise<void> {
    const { signal } = this.#closing;
    for (let tries = 1; !signal.aborted; tries++) {
      const began = Date.now();
      const reason = await this.#try();
      this.#attempt = undefined;
      this.#isUp = false;
      if (signal.aborted) return;
      this.route.warn(reason);
      if (Date.now() - began > STEADY_MS) tries = 1;
      if (tries >= MOST_TRIES[this.#hasBeenUp ? "later" : "first"]) return;
      await pause(backoffMs(tries + 1), signal);
    }
  }

  async #try(): Promise<string> {
    const adapter = this.route.adapter();
    if (!adapter) return "The server is out of reach.";
    const onRemoved = () => this.#lose("removed");
    this.#attempt = new Attempt(this.route, adapter, (report) => this.#take(report), onRemoved);
    this.#attempt.send({ kind: "listen", users: this.#users });
    return this.#attempt.ended;
  }

  #take(report: Report): void {
    if (report.kind === "cut") this.events.heard(PREFIX + report.user, report.cut);
    if (report.kind === "played" && report.id === this.#playing?.order.id) this.#finishPlaying();
    if (report.kind === "down") this.#isUp = false;
    if (report.kind !== "up") return;
    this.#isUp = true;
    this.#hasBeenUp = true;
    if (this.#playing) this.#attempt?.send(this.#playing.order);
    this.events.connected();
  }
}
