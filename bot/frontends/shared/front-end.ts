import type { Logger } from "pino";
import { type Phrase, phrase } from "../../../core/phrase.js";
import { speakerFor } from "../../language/speaker.js";

/** A front end that has connected. */
export interface FrontEnd {
  /** Takes no more messages, finishes those in hand, and leaves unsent replies to the outbox. */
  stop(): Promise<void>;
  isHealthy(): boolean;
}

export interface FrontEndOptions {
  readonly token: string;
  readonly log: Logger;
  /** Gives up a start that is still waiting for the service: the start then rejects. */
  readonly signal?: AbortSignal | undefined;
}

/** One line of `semafor doctor`. */
export interface Check {
  /** Left out, it is a remark: something optional is off. */
  readonly ok?: boolean;
  readonly says: Phrase;
}

/** Logs are in English. */
export const forTheLog = speakerFor("en");

/** A fault in the settings, which no retry will cure. Its message is one line with the remedy. */
export class SetupError extends Error {
  constructor(readonly says: Phrase) {
    super(forTheLog.say(says));
  }
}

/** All that may be logged of an error. The error itself holds the request's address, and with it the token. */
export function reasonOf(error: unknown, token: string): string {
  const words = (fault: unknown) => (fault instanceof Error ? fault.message || fault.name : String(fault));
  // grammY says only that a request failed, and keeps the cause in `error`.
  const cause = error instanceof Error && "error" in error ? ` ${words(error.error)}` : "";
  const text = words(error) + cause;
  return (token ? text.replaceAll(token, "[token]") : text).replace(/\s*\n\s*/g, "; ");
}

/** An API address without its closing slash. */
export function checkedAddress(address: string, setting: string): string {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
    throw new SetupError(phrase("setup-bad-address", { setting }));
  }
  return address.replace(/\/+$/, "");
}

/** Why a platform could not be checked at all. */
export function failureOf(error: unknown, platform: string, token: string): Phrase {
  if (error instanceof SetupError) return error.says;
  const setting = `${platform.toUpperCase()}_API_URL`;
  return phrase("setup-unreachable", { platform, setting, reason: reasonOf(error, token) });
}
