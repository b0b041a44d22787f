import { resolve } from "node:path";
import envPaths from "env-paths";
import type { Phrase } from "../../core/phrase.js";
import type { Speaker } from "../language/speaker.js";

export type Env = Readonly<Record<string, string | undefined>>;

/** What every subcommand is given. */
export interface Context {
  readonly env: Env;
  /** About the files that the settings come from. */
  readonly warnings: readonly Phrase[];
  /** The data directory, as an absolute path. */
  readonly directory: string;
  readonly speaker: Speaker;
  print(line: string): void;
}

/** A fault that the person at the keyboard can mend: it is shown as one line, without a stack. */
export class Refusal extends Error {
  constructor(
    readonly says: Phrase,
    readonly exitCode = 1,
  ) {
    super(says.key);
  }
}

export const dataDirectory = (given: string | undefined, env: Env): string =>
  resolve(given ?? env.SEMAFOR_DATA ?? envPaths("semafor", { suffix: "" }).data);

/** Aborts on the first request to stop. A second one ends the process at once. */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(name, () => (controller.signal.aborted ? process.exit(1) : controller.abort()));
  }
  return controller.signal;
}
