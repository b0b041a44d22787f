import { closeSync, openSync, renameSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import type { Instant } from "../../core/drill/state.js";
import { PRIVATE_FILE, readIfPresent, syncData } from "./disk.js";
import { RECEIPTS, type Site } from "./layout.js";

const SPARE_LINES = 20_000;

const lineFor = (drill: string, letter: string): string => `\n${JSON.stringify([drill, letter])}`;

/**
 * The letters that have gone out but still stand in their drill's document. Noting one is an unsynced append,
 * which outlives the process and spares each command a second synced write.
 */
export class Receipts {
  /** The drill that has been quiet longest comes first. */
  readonly #drills = new Map<string, { readonly letters: Set<string>; readonly at: Instant }>();
  readonly #path: string;
  #file: number | undefined;
  #linesAdded = 0;

  constructor(private readonly site: Site) {
    this.#path = join(site.directory, RECEIPTS);
    for (const line of readIfPresent(this.#path)?.split("\n") ?? []) {
      try {
        const [drill, letter]: unknown[] = JSON.parse(line);
        if (typeof drill === "string" && typeof letter === "string") this.#remember(drill, letter);
      } catch {
        // A torn line costs one repeated message at worst.
      }
    }
    this.#rewrite();
  }

  has(drill: string, letter: string): boolean {
    return this.#drills.get(drill)?.letters.has(letter) ?? false;
  }

  of(drill: string): string[] {
    return [...(this.#drills.get(drill)?.letters ?? [])];
  }

  add(drill: string, letter: string): void {
    this.#remember(drill, letter);
    try {
      this.#file ??= openSync(this.#path, "a", PRIVATE_FILE);
      writeSync(this.#file, lineFor(drill, letter));
    } catch (error) {
      this.#report(error);
    }
    if (++this.#linesAdded > SPARE_LINES + this.#drills.size) this.#rewrite();
  }

  /** The drill's document no longer holds these letters. */
  forget(drill: string, letters: readonly string[]): void {
    const known = this.#drills.get(drill)?.letters;
    for (const letter of letters) known?.delete(letter);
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

  #remember(drill: string, letter: string): void {
    const letters = this.#drills.get(drill)?.letters ?? new Set();
    this.#drills.delete(drill);
    this.#drills.set(drill, { letters: letters.add(letter), at: this.site.now() });
  }

  #rewrite(): void {
    this.#linesAdded = 0;
    const lines = [...this.#drills].flatMap(([drill, { letters }]) => [...letters].map((id) => lineFor(drill, id)));
    try {
      this.#letGo();
      writeFileSync(`${this.#path}.tmp`, lines.join(""), { mode: PRIVATE_FILE, flush: lines.length > 0 });
      renameSync(`${this.#path}.tmp`, this.#path);
    } catch (error) {
      this.#report(error);
    }
  }

  #letGo(): void {
    if (this.#file !== undefined) closeSync(this.#file);
    this.#file = undefined;
  }

  #report(error: unknown): void {
    this.site.log.warn({ err: error }, "A delivery could not be noted, so a restart may repeat the message");
  }
}
