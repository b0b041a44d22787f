import { expect, onTestFinished, test, vi } from "vitest";
import { PanelPacer } from "./panels.js";

vi.mock("./waiting.js", () => ({ pause: (ms) => new Promise((resolve) => setTimeout(resolve, ms)) }));

function pacer(works) {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const times = [];
  const refresh = async () => times.push(Date.now()) && works;
  return { times, panels: new PanelPacer(refresh, () => 12_000, new AbortController().signal) };
}

test("a change every second for half a minute takes four updates, the last after the last change", async () => {
  const { times, panels } = pacer(true);
  for (let second = 0; second < 30; second++) {
    panels.touch("room");
    await vi.advanceTimersByTimeAsync(1000);
  }
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 12_000, 24_000, 36_000]);
});

test("an update that fails is tried twice more", async () => {
  const { times, panels } = pacer(false);
  panels.touch("room");
  await vi.runAllTimersAsync();
  expect(times).toEqual([0, 12_000, 24_000]);
});
