import { phrase } from "../phrase.js";
import type { Calculation } from "./working.js";

export const DANGER_POINTS = ["road", "flat", "bridge", "tunnel"] as const;

export type DangerPoint =
  | {
      /** A level crossing. */
      readonly kind: "road";
      readonly busy?: boolean;
      /** Trains can be neither seen nor heard from it. */
      readonly hidden?: boolean;
      /** Left out, both cases are given. */
      readonly guarded?: boolean | undefined;
      readonly nearCabin?: boolean;
      readonly closedAtNight?: boolean;
    }
  /** Two lines cross on the level; `tram`: one of them is a tramway or other local line. */
  | { readonly kind: "flat"; readonly tram?: boolean }
  | { readonly kind: "bridge" }
  | { readonly kind: "tunnel"; readonly length: number; readonly curved?: boolean; readonly block?: boolean };

const LONG_TUNNEL = 1000;

const RULES = {
  road: "block:level-crossings",
  flat: "block:flat-crossings",
  bridge: "block:swing-bridges",
  tunnel: "block:tunnels",
} as const;

function measures(point: DangerPoint): (string | false | undefined)[] {
  switch (point.kind) {
    case "road":
      return [
        point.busy || point.hidden ? "road-signals" : "road-no-signals",
        point.guarded !== false && "road-warning",
        point.guarded !== true && "road-remote",
        point.nearCabin && (point.closedAtNight ? "road-not-from-cabin" : "road-from-cabin"),
      ];
    case "flat":
      return ["flat-signals", "flat-interlocked", ...(point.tram ? ["tram-distance", "tram-barriers"] : [])];
    case "bridge":
      return ["bridge-signals", "bridge-interlocked"];
    case "tunnel":
      return point.length >= LONG_TUNNEL || point.curved
        ? ["tunnel-signals", point.block && "tunnel-block"]
        : ["tunnel-none"];
  }
}

/** What Teodoru prescribes for covering a danger point. */
export const protectionFor = (point: DangerPoint): string[] =>
  measures(point).filter((name) => typeof name === "string");

export const explainProtection = (point: DangerPoint): Calculation => ({
  lines: protectionFor(point).map((name) => phrase(`calc-protect-${name}`)),
  rules: [RULES[point.kind]],
});
