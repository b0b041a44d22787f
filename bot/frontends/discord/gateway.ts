import { type Client, DiscordjsError, DiscordjsErrorCodes, Events, GatewayCloseCodes } from "discord.js";
import { type FrontEnd, type FrontEndOptions, forTheLog, reasonOf, SetupError } from "../shared/front-end.js";
import { pause, persist } from "../shared/waiting.js";
import { BAD_TOKEN, type DiscordAccess, INTENT_OFF } from "./api.js";
import { Session } from "./session.js";

export interface GatewayOptions extends FrontEndOptions, DiscordAccess {
  /** How long a client may stay silent before a new one takes its place. Two minutes, or three heartbeats, unless given. */
  readonly patienceMs?: number | undefined;
}

/** Keeps a client online, and replaces one that discord.js has left offline. `listen` is called for each new one. */
export async function openGateway(options: GatewayOptions, listen: (client: Client) => void): Promise<FrontEnd> {
  const { token, log, patienceMs = 120_000 } = options;
  const stopping = new AbortController();
  const warn = (what: string) => (error: unknown) => log.warn({ reason: reasonOf(error, token) }, what);
  let { messageContent } = options;

  async function logIn(signal: AbortSignal): Promise<Session> {
    const session = new Session({ ...options, messageContent });
    session.client.on(Events.Error, warn("The Discord client failed"));
    session.client.on(Events.ShardError, (error) => session.closeCode ?? warn("The Discord gateway failed")(error));
    listen(session.client);
    try {
      await session.logIn(token, patienceMs, signal);
      return session;
    } catch (error) {
      await session.end();
      if (session.isIntentRefused && messageContent) {
        log.warn(`The bot runs without the intent that it asked for. ${forTheLog.say(INTENT_OFF)}`);
        messageContent = false;
        return logIn(signal);
      }
      const isBadToken =
        session.closeCode === GatewayCloseCodes.AuthenticationFailed ||
        (error instanceof DiscordjsError && error.code === DiscordjsErrorCodes.TokenInvalid);
      throw isBadToken ? new SetupError(BAD_TOKEN) : error;
    }
  }

  const connect = (signal: AbortSignal) =>
    persist(() => logIn(signal), warn("Discord's gateway cannot be reached; trying again"), signal);

  let session = await connect(options.signal ?? stopping.signal);

  async function watch({ signal }: AbortController): Promise<void> {
    while (!signal.aborted) {
      await pause(Math.min(1000, patienceMs / 4), signal);
      if (signal.aborted || (session.closeCode === undefined && session.silentForMs() < patienceMs)) continue;
      log.warn({ closeCode: session.closeCode }, "The Discord client is offline; starting a new one");
      await session.end();
      session = await connect(signal);
    }
  }
  const watching = watch(stopping).catch((error) => stopping.signal.aborted || log.error(reasonOf(error, token)));

  return {
    isHealthy: () => !stopping.signal.aborted && session.isOnline() && session.silentForMs() < patienceMs,
    async stop() {
      stopping.abort();
      await watching;
      await session.end();
    },
  };
}
