import { type DestinationStream, type Logger, levels, pino, stdTimeFunctions } from "pino";
import { phrase } from "../../core/phrase.js";
import { type Env, Refusal } from "./context.js";

/** A shorter value is no real secret, and would blot out ordinary words. */
const SHORTEST_SECRET = 6;

/** Blots out the value of every setting that is named like a secret. */
export function scrubber(env: Env): (text: string) => string {
  const secrets = Object.entries(env)
    .filter(([name]) => /(TOKEN|KEY|SECRET)$/.test(name))
    .flatMap(([, value = ""]) => [value, JSON.stringify(value).slice(1, -1), encodeURIComponent(value)])
    .filter((secret) => secret.length >= SHORTEST_SECRET);
  return (text) => secrets.reduce((clean, secret) => clean.replaceAll(secret, "[hidden]"), text);
}

/** JSON lines. They are scrubbed as finished text, so that no library's error can carry a token through. */
export function createLog(env: Env, usualLevel: string, stream: DestinationStream = process.stderr): Logger {
  const level = env.SEMAFOR_LOG_LEVEL?.toLowerCase() ?? usualLevel;
  const known = [...Object.keys(levels.values), "silent"];
  if (!known.includes(level)) {
    throw new Refusal(phrase("cli-bad-setting", { name: "SEMAFOR_LOG_LEVEL", value: level, allowed: known }));
  }
  const scrub = scrubber(env);
  return pino(
    { level, base: null, timestamp: stdTimeFunctions.isoTime, formatters: { level: (name) => ({ level: name }) } },
    { write: (line) => stream.write(scrub(line)) },
  );
}
