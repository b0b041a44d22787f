import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";
import type { Sound } from "../../formats/audio/sound.js";
import { compiled } from "../../paths.js";
import { freeTranscript, type Recogniser, type Transcript } from "../recogniser.js";

/** Enough to load the model from a slow disk and hear the longest message. */
const TIME_LIMIT = 90_000;
const LOG_KEPT = 2000;

export function hasParakeetLibrary(): boolean {
  try {
    return Boolean(createRequire(import.meta.url).resolve("sherpa-onnx-node"));
  } catch {
    return false;
  }
}

/**
 * Parakeet, in a process of its own: a crash of the native library fails one message, and the next starts a new
 * process. It hears one sound at a time, and the process ends with its parent.
 */
export class ParakeetRecogniser implements Recogniser {
  #child: ChildProcess | undefined;
  #log = "";

  constructor(
    private readonly folder: string,
    private readonly timeLimit = TIME_LIMIT,
  ) {}

  /** The running process's id. */
  get pid(): number | undefined {
    return this.#child?.pid;
  }

  transcribe(speech: Sound): Promise<Transcript> {
    this.#child ??= this.#start();
    const child = this.#child;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => child.kill("SIGKILL"), this.timeLimit);
      const finish = () => {
        clearTimeout(timer);
        child.off("message", heard).off("close", ended).off("error", ended);
      };
      const heard = (text: unknown) => {
        finish();
        resolve(freeTranscript(String(text)));
      };
      const ended = (code: unknown, signal?: string | null) => {
        finish();
        this.close();
        const cause = /^.*(?:Error|failed).*$/m.exec(this.#log)?.[0] ?? this.#log.trim().split("\n").at(-1);
        reject(new Error(`Parakeet ended (${signal ?? code}). ${cause}`.trim()));
      };
      child.on("message", heard).on("close", ended).on("error", ended);
      // A process that has gone is reported by its end.
      child.send(speech, () => {});
    });
  }

  close(): void {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  #start(): ChildProcess {
    // The bot's tokens are none of its business.
    const { PATH, SystemRoot, LD_LIBRARY_PATH, DYLD_LIBRARY_PATH } = process.env;
    const child = fork(compiled("bot/voice/parakeet/child.js"), [this.folder], {
      env: { PATH, SystemRoot, LD_LIBRARY_PATH, DYLD_LIBRARY_PATH },
      execArgv: [],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    this.#log = "";
    child.stderr?.on("data", (text) => {
      this.#log = `${this.#log}${text}`.slice(-LOG_KEPT);
    });
    const forget = () => {
      if (this.#child === child) this.#child = undefined;
    };
    return child.on("exit", forget).on("error", forget);
  }
}
