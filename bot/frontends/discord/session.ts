import {
  Client,
  Events,
  GatewayCloseCodes,
  GatewayIntentBits,
  Options,
  Partials,
  SimpleShardingStrategy,
  Status,
  WebSocketShardStatus,
} from "discord.js";
import { waitAtMost } from "../../waiting.js";
import { pause } from "../shared/waiting.js";
import { apiUrlOf, type DiscordAccess } from "./api.js";

const INTENTS = [
  GatewayIntentBits.Guilds,
  GatewayIntentBits.GuildMessages,
  GatewayIntentBits.DirectMessages,
  GatewayIntentBits.GuildVoiceStates,
];
/** A little longer than discord.js allows a handshake. */
const HANDSHAKE_MS = 35_000;

/** One discord.js client, from its login to its end. It resumes dropped connections by itself. */
export class Session {
  readonly client: Client;
  /** The code with which Discord closed the gateway for good. */
  closeCode: GatewayCloseCodes | undefined;
  #sockets: SimpleShardingStrategy | undefined;
  #ended = false;
  #readyAt = Date.now();

  constructor(access: DiscordAccess) {
    this.client = new Client({
      intents: access.messageContent ? [...INTENTS, GatewayIntentBits.MessageContent] : INTENTS,
      // Discord announces no direct-message channels.
      partials: [Partials.Channel],
      rest: { api: apiUrlOf(access) },
      makeCache: Options.cacheWithLimits({ MessageManager: 0 }),
      ws: {
        buildStrategy: (manager) => {
          // A client destroyed between two tries to connect goes on trying for ever. Each try starts by asking this.
          const { retrieveSessionInfo } = manager.options;
          manager.options.retrieveSessionInfo = (shard) =>
            this.#ended ? new Promise(() => {}) : retrieveSessionInfo(shard);
          this.#sockets = new SimpleShardingStrategy(manager);
          return this.#sockets;
        },
      },
    });
    this.client.on(Events.ShardDisconnect, ({ code }) => {
      this.closeCode = code;
    });
  }

  get isIntentRefused(): boolean {
    return this.closeCode === GatewayCloseCodes.DisallowedIntents;
  }

  /** `client.isReady()` stays true through any outage, so the shards are asked. */
  isOnline(): boolean {
    const { shards } = this.client.ws;
    return this.client.isReady() && shards.every((shard) => shard.status === Status.Ready);
  }

  /** The time since Discord last answered a heartbeat on a working connection. */
  silentForMs(): number {
    if (this.isOnline()) {
      this.#readyAt = Math.max(
        this.#readyAt,
        Math.min(...this.client.ws.shards.map((shard) => shard.lastPingTimestamp)),
      );
    }
    return Date.now() - this.#readyAt;
  }

  async logIn(token: string, patienceMs: number, signal: AbortSignal): Promise<void> {
    const settled = new AbortController();
    const abandon = () => settled.abort();
    signal.addEventListener("abort", abandon);
    const ready = new Promise((resolve) => this.client.once(Events.ClientReady, resolve));
    try {
      await Promise.race([this.client.login(token).then(() => ready), pause(patienceMs, settled.signal)]);
    } finally {
      signal.removeEventListener("abort", abandon);
      abandon();
    }
    if (!this.isOnline()) throw new Error("The gateway did not answer.");
    this.#readyAt = Date.now();
  }

  /** A dead connection takes half a minute to close, which nobody waits for. */
  async end(): Promise<void> {
    this.#ended = true;
    this.client.removeAllListeners(Events.MessageCreate).removeAllListeners(Events.InteractionCreate);
    await waitAtMost(
      1000,
      this.#destroy().catch(() => {}),
    );
  }

  async #destroy(): Promise<void> {
    // Destroyed in mid-handshake, a socket loses its error listener, and its failure would then end the process.
    const isConnecting = async () =>
      (await this.#sockets?.fetchStatus())?.some((status) => status === WebSocketShardStatus.Connecting);
    for (let waited = 0; waited < HANDSHAKE_MS && (await isConnecting()); waited += 100) await pause(100);
    await this.client.destroy();
  }
}
