import { expect, test } from "vitest";
import { exploreTraffic } from "../../drill/traffic-proof.js";
import { lineSchema, openLine } from "../index.js";
import { readData } from "../testing/script.js";
import { trafficStudies } from "./traffic.js";

const layout = lineSchema.parse(readData("lines/block"));

test("between D and F two trains meet only after a breach", () => {
  const studies = trafficStudies(layout).slice(-6);
  expect(exploreTraffic(openLine(layout), studies)).toEqual({ states: expect.any(Number), complete: true });
  expect(exploreTraffic(openLine(layout), studies, true).meeting.length).toBeGreaterThan(2);
}, 60_000);
