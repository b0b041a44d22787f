import { Worker } from "node:worker_threads";
import type { Sound } from "../formats/audio/sound.js";
import type { Language } from "../formats/languages.js";
import { Lanes } from "../lanes.js";
import { compiled } from "../paths.js";
import type { Address, Audience } from "./call/address.js";
import type { Hearing, Recording } from "./hearing.js";
import { MAX_QUEUED } from "./limits.js";
import { VoiceProblem } from "./problem.js";
import type { Env } from "./program.js";
import type { Speech } from "./speaking.js";
import type { Done, Task } from "./worker.js";

/** What the thread is told of the environment. The bot's tokens are not among it. */
const SETTINGS = /^(?:PATH$|SEMAFOR_|(?:https?|no)_proxy$)/i;

/** A bounded queue in front of the audio thread, which starts with the first task. */
export class AudioThread {
  #worker: Worker | undefined;
  #nextId = 0;
  readonly #waiting = new Map<number, (done: Done) => void>();
  /** One recording and one text at a time, so that a slow recognition holds up no spoken alert. */
  readonly #lanes = new Lanes();

  constructor(private readonly env: Env) {}

  hear(recording: Recording): Promise<Hearing> {
    return this.#queue("hear", { kind: "hear", recording });
  }

  /** It has a lane of its own, since the bot must stop talking as soon as it is spoken to. */
  spot(sound: Sound, audience: Audience): Promise<Address | undefined> {
    return this.#queue("spot", { kind: "spot", sound, audience });
  }

  speak(text: string, language: Language): Promise<Sound> {
    return this.#queue("speak", { kind: "speak", text, language });
  }

  record(text: string, language: Language): Promise<Speech> {
    return this.#queue("speak", { kind: "record", text, language });
  }

  async close(): Promise<void> {
    await this.#lanes.idle();
    if (this.#worker) await this.#send({ kind: "close" });
    await this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #queue<Result>(lane: "hear" | "spot" | "speak", task: Task): Promise<Result> {
    const queued =
      lane === "spot" ? this.#lanes.length(lane) : this.#lanes.length("hear") + this.#lanes.length("speak");
    if (queued >= MAX_QUEUED) throw new VoiceProblem("busy");
    const done = await this.#lanes.run(lane, () => this.#send(task));
    if ("problem" in done) throw new VoiceProblem(done.problem, done.detail);
    return done.result as Result;
  }

  #send(task: Task): Promise<Done> {
    const id = this.#nextId++;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, task });
    return new Promise<Done>((resolve) => this.#waiting.set(id, resolve)).finally(() => this.#waiting.delete(id));
  }

  #start(): Worker {
    const settings = Object.entries(this.env).filter(([name]) => SETTINGS.test(name));
    return new Worker(compiled("bot/voice/worker.js"), { workerData: Object.fromEntries(settings) })
      .on("message", (done: Done) => this.#waiting.get(done.id)?.(done))
      .on("error", (error) => {
        this.#worker = undefined;
        for (const [id, finish] of this.#waiting) finish({ id, problem: "failed", detail: String(error) });
      });
  }
}
