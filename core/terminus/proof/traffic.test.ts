import { expect, test } from "vitest";
import { readData } from "../../block/testing/script.js";
import { exploreTraffic } from "../../drill/traffic-proof.js";
import { openTerminus, terminusSchema } from "../index.js";
import { trafficStudies } from "./traffic.js";

const layout = terminusSchema.parse(readData("termini/gara-de-nord"));

test("at a platform two trains meet only after a breach", () => {
  const studies = trafficStudies(layout).slice(0, 1);
  expect(exploreTraffic(openTerminus(layout), studies)).toEqual({ states: expect.any(Number), complete: true });
  expect(exploreTraffic(openTerminus(layout), studies, true).meeting.length).toBeGreaterThan(2);
}, 60_000);
