import { existsSync, fstatSync, readFileSync } from "node:fs";
import { isatty } from "node:tty";
import { type Phrase, phrase } from "../../core/phrase.js";
import { decodeText } from "../formats/encodings.js";
import { proxySettings } from "../proxy.js";
import { codeOf } from "../store/disk.js";
import { type Context, type Env, Refusal } from "./context.js";
import { PLATFORMS } from "./platforms.js";

/** The exit code for a wrong command line or a missing setting. */
export const MISUSE = 2;

/** What Notepad and Explorer make of the name `.env`. */
const MISNAMED = [".env.txt", "env.txt"];

export interface Settings {
  readonly env: Env;
  /** What the operator should know about the files that they came from. */
  readonly warnings: readonly Phrase[];
}

/** The environment over `.env` in the working directory. A blank value counts as unset. */
export async function readSettings(): Promise<Settings> {
  const warnings = MISNAMED.filter((file) => existsSync(file)).map((file) => phrase("settings-misnamed", { file }));
  let file = {};
  try {
    const text = decodeText(readFileSync(".env"));
    file = (await import("dotenv")).parse(text);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") warnings.push(phrase("settings-unreadable", { code: String(codeOf(error)) }));
  }
  // Windows ignores case in these names, and writes `Path`.
  const named = (name: string) => (process.platform === "win32" ? name.toUpperCase() : name);
  const given = [...Object.entries<string>(file), ...Object.entries(process.env)];
  const all = Object.fromEntries(given.map(([name, value]) => [named(name), value?.trim()]));
  return { env: Object.fromEntries(Object.entries(all).filter(([, value]) => value)), warnings };
}

export const hasToken = (env: Env): boolean => PLATFORMS.some(({ setting }) => env[setting]);

export function demandToken({ env, warnings, speaker }: Context): void {
  if (hasToken(env)) return;
  for (const warning of warnings) process.stderr.write(`${speaker.say(warning)}\n`);
  throw new Refusal(phrase("settings-no-token"), MISUSE);
}

/** A container or a service manager gives the null device as input, where a chat would end at once. */
export const isUnattended = (): boolean => !isatty(0) && fstatSync(0).isCharacterDevice();

/** Its value is never shown, since it may hold a password. */
export function demandUsableProxy(env: Env): void {
  const bad = proxySettings(env).find(({ address }) => !address);
  if (bad) throw new Refusal(phrase("settings-bad-proxy", { name: bad.name }), MISUSE);
}
