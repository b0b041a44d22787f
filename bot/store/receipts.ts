import { closeSync, openSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import type { Instant } from "../../core/drill/state.js";
import { PRIVATE_FILE, readIfPresent, syncData } from "./disk.js";
import { RECEIPTS, type StoreSettings } from "./layout.js";
import { renamePatientlySync } from "./rename.js";

const SPARE_LINES = 20_000;

const lineFor = (drill: string, delivery: string): string => `\n${JSON.stringify([drill, delivery])}`;

/**
 * The deliveries that have gone out but still stand in their drill's document. Noting one is an unsynced append,
 * which outlives the process and spares each command a second synced write.
 */
export class Receipts {
  /** The drill that has been quiet longest comes first. */
  readonly #drills = new Map<string, { readonly deliveries: Set<string>; readonly at: Instant }>();
  readonly #path: string;
  #file: number | undefined;
  #linesAdded = 0;

  constructor(private readonly settings: StoreSettings) {
    this.#path = join(settings.directory, RECEIPTS);
    for (const line of readIfPresent(this.#path)?.split("\n") ?? []) {
      try {
        const [drill, delivery]: unknown[] = JSON.parse(line);
        if (typeof drill === "string" && typeof delivery === "string") this.#remember(drill, delivery);
      } catch {
        // A torn line costs one repeated message at worst.
      }
    }
    this.#rewrite();
  }

  has(drill: string, delivery: string): boolean {
    return this.#drills.get(drill)?.deliveries.has(delivery) ?? false;
  }

  of(drill: string): string[] {
    return [...(this.#drills.get(drill)?.deliveries ?? [])];
  }

  add(drill: string, delivery: string): void {
    this.#remember(drill, delivery);
    try {
      this.#file ??= openSync(this.#path, "a", PRIVATE_FILE);
      writeSync(this.#file, lineFor(drill, delivery));
    } catch (error) {
      this.#report(error);
    }
    if (++this.#linesAdded > SPARE_LINES + this.#drills.size) this.#rewrite();
  }

  /** The drill's document no longer holds these deliveries. */
  forget(drill: string, deliveries: readonly string[]): void {
    const known = this.#drills.get(drill)?.deliveries;
    for (const delivery of deliveries) known?.delete(delivery);
    if (known?.size === 0) this.#drills.delete(drill);
  }

  quietSince(instant: Instant, limit: number): string[] {
    const quiet: string[] = [];
    for (const [drill, { at }] of this.#drills) {
      if (at > instant || quiet.length === limit) break;
      quiet.push(drill);
    }
    return quiet;
  }

  async sync(): Promise<void> {
    try {
      const file = openSync(this.#path, "a", PRIVATE_FILE);
      await syncData(file).finally(() => closeSync(file));
    } catch (error) {
      this.#report(error);
    }
  }

  async close(): Promise<void> {
    await this.sync();
    this.#letGo();
  }

  #remember(drill: string, delivery: string): void {
    const deliveries = this.#drills.get(drill)?.deliveries ?? new Set();
    this.#drills.delete(drill);
    this.#drills.set(drill, { deliveries: deliveries.add(delivery), at: this.settings.now() });
  }

  #rewrite(): void {
    this.#linesAdded = 0;
    const lines = [...this.#drills].flatMap(([drill, { deliveries }]) =>
      [...deliveries].map((id) => lineFor(drill, id)),
    );
    try {
      this.#letGo();
      writeFileSync(`${this.#path}.tmp`, lines.join(""), { mode: PRIVATE_FILE, flush: lines.length > 0 });
      renamePatientlySync(`${this.#path}.tmp`, this.#path);
    } catch (error) {
      this.#report(error);
    }
  }

  #letGo(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #report(error: unknown): void {
    this.settings.log.warn({ err: error }, "A delivery could not be noted, so a restart may repeat the message");
  }
}
