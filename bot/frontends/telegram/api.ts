import { Api, type ApiClientOptions, GrammyError, HttpError } from "grammy";
import type { UserFromGetMe } from "grammy/types";
import { request } from "undici";
import { phrase } from "../../../core/phrase.js";
import { checkedAddress, SetupError } from "../shared/front-end.js";

export interface TelegramAccess {
  readonly token: string;
  /** Without `/bot<token>`; Telegram's own unless given. */
  readonly apiRoot?: string | undefined;
}

export const BAD_TOKEN = phrase("setup-telegram-bad-token");

export const apiRootOf = ({ apiRoot }: TelegramAccess): string =>
  checkedAddress(apiRoot || "https://api.telegram.org", "TELEGRAM_API_URL");

type Fetch = ApiClientOptions["fetch"];

/** All that grammY asks of `fetch`, at about half the cost of its own. */
async function leanFetch(url: string, { headers, body, signal }: NonNullable<Parameters<typeof request>[1]>) {
  return (await request(url, { method: "POST", headers, body, signal })).body;
}

export function openApi(access: TelegramAccess, timeoutSeconds: number): Api {
  if (!/^\d+:[\w-]+$/.test(access.token)) throw new SetupError(BAD_TOKEN);
  return new Api(access.token, { apiRoot: apiRootOf(access), timeoutSeconds, fetch: leanFetch as unknown as Fetch });
}

type GrammySignal = NonNullable<Parameters<Api["getMe"]>[0]>;

/** grammY declares the signal of a polyfill, and works with Node's own. */
export const forGrammy = (signal: AbortSignal): GrammySignal => signal as unknown as GrammySignal;

export const statusOf = (error: unknown): number | undefined =>
  error instanceof GrammyError ? error.error_code : undefined;

export const saysThat = (error: unknown, pattern: RegExp): boolean =>
  error instanceof GrammyError && pattern.test(error.description);

/** The bot was removed or blocked, the topic is closed, or the like: the same request will never work. */
export const isFinal = (error: unknown): boolean => statusOf(error) === 400 || statusOf(error) === 403;

export const isNetworkFault = (error: unknown): boolean => error instanceof HttpError;

export async function identify(api: Api, signal?: AbortSignal): Promise<UserFromGetMe> {
  try {
    return await api.getMe(signal && forGrammy(signal));
  } catch (error) {
    throw statusOf(error) === 401 || statusOf(error) === 404 ? new SetupError(BAD_TOKEN) : error;
  }
}
