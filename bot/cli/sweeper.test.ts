import { afterEach, beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { startSweeper } from "./sweeper.js";

beforeEach(() => vi.useFakeTimers({ now: Date.UTC(2026, 9, 25, 0, 59, 57) }));
afterEach(() => vi.useRealTimers());

function start(sweep = async (_count) => {}, deadlines = []) {
  const began = Date.now();
  const times = [];
  const due = (now) => deadlines.map((after) => ({ dueAt: began + after })).filter(({ dueAt }) => dueAt <= now);
  const sweeper = startSweeper(() => sweep(times.push(Date.now() - began)), { due }, { error() {} });
  onTestFinished(() => sweeper.stop());
  return { ...sweeper, times };
}

it("sweeps each second through the autumn clock change, and at a deadline between ticks", async () => {
  const sweeper = start(undefined, [2300]);
  await vi.advanceTimersByTimeAsync(5500);
  sweeper.stop();
  await vi.advanceTimersByTimeAsync(5000);
  expect(sweeper.times).toEqual([1000, 2000, 2300, 3000, 4000, 5000]);
});

it("goes on after a sweep that fails and one that hangs", async () => {
  const sweeper = start(async (count) => {
    if (count === 1) throw new Error("failed");
    if (count === 2) await new Promise(() => {});
  });
  await vi.advanceTimersByTimeAsync(33_500);
  expect(sweeper.times).toEqual([1000, 2000, 32_000, 33_000]);
  expect(sweeper.isHealthy()).toBe(true);
});

it("is unhealthy once no sweep has ended for a minute", async () => {
  const sweeper = start(() => new Promise(() => {}));
  await vi.advanceTimersByTimeAsync(61_000);
  expect(sweeper.isHealthy()).toBe(false);
});
