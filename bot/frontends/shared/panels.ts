import { pause } from "./waiting.js";

/** After so many failures in a row, a panel waits for the next change. */
const TRIES = 3;

/** Paces the updates of live panels: a burst of changes in a room becomes one update now, and one after a rest. */
export class PanelPacer {
  /** The rooms whose panel is being updated or is resting, and whether it has been asked for again since. */
  readonly #busy = new Map<string, { isStale: boolean }>();

  /** `refresh` must not reject, and tells whether the panel is now up to date. */
  constructor(
    private readonly refresh: (room: string) => Promise<boolean>,
    private readonly restMs: (room: string) => number,
    private readonly closed: AbortSignal,
  ) {}

  touch(room: string): void {
    const busy = this.#busy.get(room);
    if (busy) busy.isStale = true;
    else void this.#follow(room);
  }

  async #follow(room: string): Promise<void> {
    const state = { isStale: true };
    this.#busy.set(room, state);
    for (let failures = 0; state.isStale && !this.closed.aborted; ) {
      state.isStale = false;
      failures = (await this.refresh(room)) ? 0 : failures + 1;
      if (failures > 0 && failures < TRIES) state.isStale = true;
      await pause(this.restMs(room), this.closed);
    }
    this.#busy.delete(room);
  }
}
