/** Runs the jobs of one key in order, and those of different keys side by side. */
export class Lanes {
  readonly #lanes = new Map<string, { last: Promise<void>; length: number }>();

  run<T>(key: string, job: () => Promise<T>): Promise<T> {
    const lane = this.#lanes.get(key) ?? { last: Promise.resolve(), length: 0 };
    const leave = () => {
      if (--lane.length === 0) this.#lanes.delete(key);
    };
    const result = lane.last.then(job);
    lane.last = result.then(leave, leave);
    lane.length++;
    this.#lanes.set(key, lane);
    return result;
  }

  length(key: string): number {
    return this.#lanes.get(key)?.length ?? 0;
  }

  async idle(): Promise<void> {
    while (this.#lanes.size > 0) await Promise.all([...this.#lanes.values()].map((lane) => lane.last));
  }
}
