import { expect, test } from "vitest";
import { decide } from "../judge/decide.js";
import { evolve } from "../state/evolve.js";
import { liivaSaku } from "../testing/sections.js";
import { prove } from "./proof.js";

const failureOf = ({ report }) => {
  const { property, steps } = report.find(({ key }) => key === "phylax-proof-fails").values;
  return [property.key.replace("phylax-proof-", ""), steps];
};

/** The engine with one refusal waved through. */
const without = (lock) => ({
  evolve,
  decide(...args) {
    const verdict = decide(...args);
    return verdict.outcome === "breach" && verdict.finding.holds.key === `phylax-${lock}`
      ? { ...verdict, outcome: "done" }
      : verdict;
  },
});

test("Liiva–Saku is safe in every study", { timeout: 120_000 }, () => {
  const { safe, report } = prove(liivaSaku);
  expect(safe).toBe(true);
  const states = report.filter(({ key }) => key === "phylax-proof-study").map(({ values }) => values.states);
  expect(states).toEqual([816, 3514, 2741, 1466, 412, 594, 4047, 1300, 577, 1130, 988, 994, 580, 295, 1530, 130]);
});

test.for([
  ["occupied", "opposing"],
  ["out-of-order", "order"],
])("without the lock %s, the property %s fails", { timeout: 120_000 }, ([lock, property]) => {
  const proof = prove(liivaSaku, without(lock));
  expect([proof.safe, failureOf(proof)[0]]).toEqual([false, property]);
});

test("a box that keeps a copy of a drawn token fails in one step", () => {
  const leaky = (state, event, at) => {
    const next = evolve(state, event, at);
    if (event.type !== "token-withdrawn") return next;
    const station = { ...next.stations[event.side], stack: state.stations[event.side].stack };
    return { ...next, stations: { ...next.stations, [event.side]: station } };
  };
  expect(failureOf(prove(liivaSaku, { decide, evolve: leaky }))).toEqual(["conserved", 1]);
});

test("a file whose boxes are painted out of step fails at the start", () => {
  expect(failureOf(prove({ ...liivaSaku, odd: { ...liivaSaku.odd, emptyShows: 32 } }))).toEqual(["numbers", 0]);
});
