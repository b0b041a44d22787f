import { readFileSync } from "node:fs";
import { expect } from "vitest";
import { parse } from "yaml";
import { decide, startDrill } from "../../drill/decide.js";
import { INSTRUCTOR, setupFor } from "../../drill/testing/play.js";
import { parseTime } from "../../time.js";

export const readData = (path) => parse(readFileSync(new URL(`../../../data/${path}.yaml`, import.meta.url), "utf8"));

const POSITIONS = {
  ask: ["train", "kind"],
  grant: ["train"],
  refuse: ["train", "reason"],
  signal: ["signal", "aspect"],
  release: ["train", "by"],
  give: ["train"],
  train: ["train", "from", "to", "departs", "kind"],
  delay: ["train", "minutes"],
  fault: ["kind", "post"],
  regime: ["regime", "weather"],
  post: ["post"],
  leave: ["post"],
  wait: ["time"],
};

function readAction(text) {
  const [verb, ...words] = text.split(" ");
  const pairs = words.map((word, index) => {
    const [name, value] = word.includes("=") ? word.split("=") : [POSITIONS[verb][index], word];
    return [name, parseTime(value) ?? (["minutes", "on"].includes(name) ? Number(value) : value)];
  });
  return { verb, ...Object.fromEntries(pairs) };
}

/**
 * Reads steps such as `release 21 key => breach weerde sealed-key`: the outcome, the message and the first rule.
 * `+kind` and `-kind` say that a notice follows, or does not.
 */
export const readScript = (text) =>
  text
    .split(/[\n;]/)
    .map((step) => step.trim())
    .filter(Boolean)
    .map((step) => {
      const [command, result = ""] = step.split(" => ");
      const words = result.split(" ").filter(Boolean);
      const [outcome = "done", message, topic] = words.filter((word) => !/^[+-]/.test(word));
      const marked = (mark) => words.filter((word) => word[0] === mark).map((word) => word.slice(1));
      const rule = topic && `block:${topic}`;
      return { step, action: readAction(command), outcome, message, rule, present: marked("+"), absent: marked("-") };
    });

export function expectNotices({ step, present, absent }, kinds) {
  for (const kind of present) expect(kinds, step).toContain(kind);
  for (const kind of absent) expect(kinds, step).not.toContain(kind);
}

export const openDrill = (railway, mode = "guided", script = []) =>
  startDrill(railway, setupFor(railway, { mode }, script), INSTRUCTOR, 0);

export function carryOut(run, action) {
  const order = {
    post: { type: "take-post", post: action.post },
    leave: { type: "leave-post", post: action.post },
    wait: { type: "wait", until: action.time },
  }[action.verb] ?? { type: "act", action };
  return decide(run, order, { member: INSTRUCTOR });
}

/** Plays a script as one person, who is also the instructor, and checks each answer. */
export function playScript(railway, text, mode) {
  const run = openDrill(railway, mode);
  for (const line of readScript(text)) {
    const before = run.events.length;
    const refusal = carryOut(run, line.action);
    const message = refusal?.finding.holds.key.replace(/^\w+-/, "");
    expect([refusal?.outcome ?? "done", message], line.step).toEqual([line.outcome, line.message]);
    if (line.rule) expect(refusal.finding.rules[0], line.step).toBe(line.rule);
    expectButtons(run);
    const events = run.events.slice(before).filter(({ type }) => type === "railway");
    expectNotices(
      line,
      events.flatMap(({ event }) => railway.narrate(event, run.drill.railway)).map(({ kind }) => kind),
    );
  }
  expect(run.refusedSteps).toEqual([]);
  return run;
}

/** Hands every post to the computer and lets the clock run until nothing is due. */
export function finishByComputer(run) {
  for (const { post } of run.drill.holders) carryOut(run, { verb: "leave", post });
  for (let due = run.nextDue(); due !== undefined; due = run.nextDue()) run.advanceTo(due);
}

/** Every right step is on its post's keyboard, and each of its arguments among the buttons offered. */
function expectButtons(run) {
  const { railway, drill, situation } = run;
  for (const { post, action } of run.steps()) {
    const { verb, aspect: _, ...args } = action;
    expect(railway.verbsAt(drill.railway, post)).toContain(verb);
    for (const [param, value] of Object.entries(args)) {
      for (const posts of [[post], railway.posts]) {
        expect(railway.offers(drill.railway, action, param, { ...situation, posts })).toContainEqual({ value });
      }
    }
  }
}
