import { type APIApplication, RateLimitError, type REST, type RouteLike, Routes } from "discord.js";
import { LANGUAGES } from "../../formats/languages.js";
import { Lanes } from "../../lanes.js";
import { message } from "../../language/messages.js";
import { waitAtMost } from "../../waiting.js";
import { type FrontEndOptions, reasonOf } from "../shared/front-end.js";
import { persist, TooSoon } from "../shared/waiting.js";
import { allowsUserInstall, type DiscordAccess, identify, isFinal, openRest } from "./api.js";
import type { SlashCommand } from "./menu.js";
import { globalCommands, serverCommands } from "./registration.js";

/** How long the start waits for the first try at registering. */
const PATIENCE_MS = 10_000;

/** Tells Discord what the bot is and which commands it has. A refusal or a pause is logged, and stops nothing else. */
export class Registrar {
  /** Its own, which reports a 429 where the usual one would sit it out in silence, for up to a day. */
  readonly #rest: REST;
  readonly #stopping = new AbortController();
  readonly #inTurn = new Lanes();
  readonly #servers = new Set<string>();
  readonly #serverCommands: object;

  constructor(
    private readonly options: FrontEndOptions & DiscordAccess,
    private readonly commands: ReadonlyMap<string, SlashCommand>,
  ) {
    this.#rest = openRest(options, { rejectOnRateLimit: () => true });
    this.#serverCommands = serverCommands(commands);
  }

  /** It keeps trying an unreachable service, and rejects a bad token. */
  identify(): Promise<APIApplication> {
    const attempt = () => identify(this.#rest).catch(asTooSoon);
    return persist(attempt, this.#warning("Discord cannot be reached; trying again"), this.options.signal);
  }

  async registerGlobally(application: APIApplication): Promise<void> {
    const body = globalCommands(this.commands, allowsUserInstall(application));
    await waitAtMost(PATIENCE_MS, this.#put(Routes.applicationCommands(application.id), body));
    if (application.description) return;
    const description = LANGUAGES.map((language) => message(language, "platform-tagline")).join("\n");
    const describe = () => this.#rest.patch(Routes.currentApplication(), { body: { description } });
    await waitAtMost(PATIENCE_MS, describe().catch(this.#warning("The bot's description was not set")));
  }

  /** Once in a run for each server. */
  registerIn(application: string, server: string): void {
    if (this.#servers.has(server)) return;
    this.#servers.add(server);
    void this.#put(Routes.applicationGuildCommands(application, server), this.#serverCommands, server);
  }

  /** Discord drops a server's commands with the bot. */
  forget(server: string): void {
    this.#servers.delete(server);
  }

  stop(): void {
    this.#stopping.abort();
  }

  /** Resolves after the first try. Any further ones go on behind. */
  #put(route: RouteLike, body: object, server?: string): Promise<void> {
    const { signal } = this.#stopping;
    const send = async () => signal.aborted || this.#rest.put(route, { body });
    const refused = this.#warning(
      "Discord refused the slash commands; mentions and direct messages still work",
      server,
    );
    const late = this.#warning("The slash commands are not up to date; the bot runs, and will try again", server);
    return new Promise((tried) => {
      const attempt = () =>
        this.#inTurn
          .run("", send)
          .catch((error) => (isFinal(error) ? refused(error) : asTooSoon(error)))
          .finally(tried);
      persist(attempt, late, signal).catch(() => tried());
    });
  }

  #warning(what: string, server?: string): (error: unknown) => void {
    return (error) => this.options.log.warn({ server, reason: reasonOf(error, this.options.token) }, what);
  }
}

function asTooSoon(error: unknown): never {
  throw error instanceof RateLimitError ? new TooSoon("Discord", Math.max(error.retryAfter, error.timeToReset)) : error;
}
