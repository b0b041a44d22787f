import { type ChildProcess, fork } from "node:child_process";
import { GatewayOpcodes, type InternalDiscordGatewayAdapterCreator } from "discord.js";
import { compiled } from "../../../paths.js";
import type { Order, Report } from "./signals.js";

export interface Seat {
  readonly guildId: string;
  readonly channelId: string;
}

/** How long a new process gets to connect, and the library to mend a drop by itself. */
const PATIENCE_MS = { join: 30_000, mend: 10_000 };
const LOG_KEPT = 4000;

/** One process's stay in a voice channel, from asking the main gateway for a seat to giving it up. */
export class Attempt {
  /** Resolves with why it is over. */
  readonly ended: Promise<string>;
  readonly #child: ChildProcess;
  readonly #adapter: ReturnType<InternalDiscordGatewayAdapterCreator>;
  #timer: NodeJS.Timeout | undefined;
  #end: ((reason: string) => void) | undefined;
  #isSeated = false;

  constructor(
    private readonly seat: Seat,
    createAdapter: InternalDiscordGatewayAdapterCreator,
    private readonly onReport: (report: Exclude<Report, { kind: "payload" }>) => void,
    onRemoved: () => void,
  ) {
    this.ended = new Promise((resolve) => {
      this.#end = resolve;
    });
    this.#child = this.#start();
    this.#adapter = createAdapter({
      onVoiceServerUpdate: (data) => this.send({ kind: "server", data }),
      onVoiceStateUpdate: (data) => {
        // Until Discord has seated the bot, news of its leaving is only the echo of the last attempt.
        if (data.channel_id !== seat.channelId) return this.#isSeated ? onRemoved() : undefined;
        this.#isSeated = true;
        this.send({ kind: "state", data });
      },
      destroy: () => this.end("The main gateway has closed."),
    });
    this.#allow(PATIENCE_MS.join);
  }

  send(order: Order): void {
    // A process that has gone is reported by its end.
    this.#child.send(order, () => {});
  }

  end(reason: string): void {
    if (!this.#end) return;
    this.#end(reason);
    this.#end = undefined;
    clearTimeout(this.#timer);
    this.#child.removeAllListeners("message").kill("SIGKILL");
    const d = { guild_id: this.seat.guildId, channel_id: null, self_deaf: false, self_mute: false };
    this.#adapter.sendPayload({ op: GatewayOpcodes.VoiceStateUpdate, d });
    this.#adapter.destroy();
  }

  #allow(ms: number): void {
    this.#timer = setTimeout(() => this.end("The voice server did not answer in time."), ms);
  }

  #start(): ChildProcess {
    // The bot's tokens are none of its business.
    const { SystemRoot, NODE_EXTRA_CA_CERTS } = process.env;
    const child = fork(compiled("bot/frontends/discord/call/child.js"), [this.seat.guildId, this.seat.channelId], {
      env: { SystemRoot, NODE_EXTRA_CA_CERTS },
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    let log = "";
    child.stderr?.on("data", (text) => {
      log = `${log}${text}`.slice(-LOG_KEPT);
    });
    return child
      .on("message", (report: Report) => this.#take(report))
      .on("error", (error) => this.end(String(error)))
      .on("close", (code, signal) => this.end(/^\[?\w*Error.*$/m.exec(log)?.[0] ?? `It ended with ${signal ?? code}.`));
  }

  #take(report: Report): void {
    if (report.kind === "payload") return void this.#adapter.sendPayload(report.payload);
    if (report.kind === "up") clearTimeout(this.#timer);
    if (report.kind === "down") this.#allow(PATIENCE_MS.mend);
    this.onReport(report);
  }
}
