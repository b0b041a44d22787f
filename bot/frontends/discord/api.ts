import {
  type APIApplication,
  ApplicationIntegrationType,
  DiscordAPIError,
  REST,
  RESTJSONErrorCodes,
  type RESTOptions,
  Routes,
} from "discord.js";
import { phrase } from "../../../core/phrase.js";
import { checkedAddress, SetupError } from "../shared/front-end.js";

export interface DiscordAccess {
  readonly token: string;
  /** Without the version; `https://discord.com/api` unless given. */
  readonly apiUrl?: string | undefined;
  /** Asks for the privileged intent, with which the bot hears a channel's plain telegrams and voice messages. */
  readonly messageContent?: boolean | undefined;
}

export const BAD_TOKEN = phrase("setup-discord-bad-token");

export const INTENT_OFF = phrase("setup-discord-intent-off");

export const apiUrlOf = ({ apiUrl }: DiscordAccess): string =>
  checkedAddress(apiUrl || "https://discord.com/api", "DISCORD_API_URL");

/** It keeps to Discord's rate limits, and tries again after a 429 or 5xx. */
export function openRest(access: DiscordAccess, options: Partial<RESTOptions> = {}): REST {
  if (!/^[\w.-]+$/.test(access.token)) throw new SetupError(BAD_TOKEN);
  return new REST({ ...options, api: apiUrlOf(access) }).setToken(access.token);
}

export const hasCode = (error: unknown, code: number): boolean =>
  error instanceof DiscordAPIError && error.code === code;

export const isForbidden = (error: unknown): boolean =>
  hasCode(error, RESTJSONErrorCodes.MissingPermissions) || hasCode(error, RESTJSONErrorCodes.MissingAccess);

/** The channel is deleted, locked or closed to the bot, or the like: the same request will never work. */
export const isFinal = (error: unknown): boolean => error instanceof DiscordAPIError && error.status !== 401;

/** Discord refuses a command for people's own installs unless the developer portal allows those. */
export const allowsUserInstall = ({ integration_types_config: allowed }: APIApplication): boolean =>
  allowed?.[ApplicationIntegrationType.UserInstall] !== undefined;

export async function identify(rest: REST): Promise<APIApplication> {
  try {
    return (await rest.get(Routes.currentApplication())) as APIApplication;
  } catch (error) {
    throw error instanceof DiscordAPIError && error.status === 401 ? new SetupError(BAD_TOKEN) : error;
  }
}
