import { expect, test } from "vitest";
import { exploreTraffic, proveTraffic } from "../../drill/traffic-proof.js";
import { railwayOf } from "../testing/stations.js";
import { trafficStudies } from "./traffic.js";

const railway = railwayOf("berheci");
const studies = trafficStudies(railway.station);

test("at Berheci no two trains meet without a breach", () => {
  expect(exploreTraffic(railway, studies)).toEqual({ states: 6128, complete: true });
}, 60_000);

test("a judge that forgets the crossing is found out", () => {
  const decide = (...args) => {
    const decision = railway.decide(...args);
    return decision.finding?.rules.includes("judel:crossing") && decision.outcome === "breach"
      ? { ...decision, outcome: "done" }
      : decision;
  };
  const { safe, report } = proveTraffic({ ...railway, decide }, studies);
  expect(safe).toBe(false);
  expect(report.map(({ values }) => values?.command.action)).toContainEqual({
    verb: "exit",
    direction: "tecuci",
    line: 1,
  });
});
