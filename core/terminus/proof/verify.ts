import type { Proof } from "../../drill/railway.js";
import { phrase } from "../../phrase.js";
import type { Terminus } from "../layout/layout.js";

/**
 * A movement holds a place (at a semaphore, or on a platform line) while it waits for the next one. Trains can block
 * each other for good only if those waits form a circle, so this looks for one.
 */
export function verifyTerminus({ routes }: Terminus): Proof {
  const waits = new Map<string, Set<string>>();
  for (const { from, to, by, engine } of routes) {
    const places = [from, ...by, to].filter((place, index) =>
      typeof place === "number" ? !engine : index > 0 && index <= by.length,
    );
    places.forEach((place, index) => {
      const onward = waits.get(String(place)) ?? new Set();
      if (index + 1 < places.length) onward.add(String(places[index + 1]));
      waits.set(String(place), onward);
    });
  }
  const cleared = new Set<string>();
  function circleFrom(place: string, path: readonly string[]): string[] | undefined {
    if (path.includes(place)) return path.slice(path.indexOf(place));
    if (cleared.has(place)) return undefined;
    for (const next of waits.get(place) ?? []) {
      const circle = circleFrom(next, [...path, place]);
      if (circle) return circle;
    }
    cleared.add(place);
    return undefined;
  }
  for (const place of waits.keys()) {
    const places = circleFrom(place, []);
    if (places) return { safe: false, report: [phrase("nord-proof-circle", { places })] };
  }
  return { safe: true, report: [phrase("nord-proof-safe", { routes: routes.length, places: waits.size })] };
}
