// Two operators work a drill, and one of them makes one mistake.
import { scorecards } from "../../../../core/drill/debrief.js";
import { decide, startDrill } from "../../../../core/drill/decide.js";
import { INSTRUCTOR, setupFor } from "../../../../core/drill/testing/play.js";
import { MINUTE } from "../../../../core/time.js";
import { catalogue, table } from "../../../cli/features.js";
import { scriptOf, startOf } from "../../../conversation/catalogue/script.js";

export const tokenDrills = catalogue.course().filter(({ railway }) => catalogue.railway(railway).working === "phylax");

const COLLEAGUE = { id: "test:jaan", name: "jaan", room: INSTRUCTOR.room };
const TOO_LONG = 20 * MINUTE;

/** The action with each of its numbers in turn one too high, with a word or a token missing, or a token drawn too often. */
function corruptionsOf(action) {
  if (action.control !== undefined) return [[{ ...action, control: action.control + 1 }]];
  if (action.verb === "withdraw") return [Array(9).fill(action)];
  const field = ["text", "cells"].find((name) => name in action);
  if (!field) return [];
  const text = action[field];
  // A telegram's serial number is the sender's to choose, and a column's number is not a value.
  const numbers = [...text.matchAll(/(?<!^Nr\. |\d)\d+(?![\d=])/g)];
  const texts = numbers.map(
    ({ 0: found, index }) => `${text.slice(0, index)}${Number(found) + 1}${text.slice(index + found.length)}`,
  );
  const others = [text.replace(/ \S+$/, field === "text" ? "" : "$&x"), text.replace(/(?<=\d)[/–][\d:]+/, "")];
  return [...texts, ...others].filter((each) => each !== text).map((each) => [{ ...action, [field]: each }]);
}

/**
 * Plays an exam with the careless operator at `post`, beside a perfect one or the computer. At step `at` they
 * `omit` it and carry on with `plan`, `delay` it, or do something `instead`. Time passes for both, as on a running clock.
 */
export function playBeside(scenario, post, withPerson, { at = -1, omit, delay, instead, plan } = {}) {
  const railway = catalogue.railway(scenario.railway);
  const options = { start: startOf(scenario) - MINUTE, control: scenario.control, book: "self" };
  const setup = setupFor(railway, options, scriptOf(table, railway, scenario));
  const other = railway.posts.find((each) => each !== post);
  // It starts a minute early, so that both have their posts before the script plays.
  const run = startDrill(railway, setup, INSTRUCTOR, 0, [post]);
  if (withPerson) decide(run, { type: "take-post", post: other }, { member: COLLEAGUE });
  const taken = [];
  const refusals = { careless: [], perfect: [] };
  const act = (who, action) => {
    const refusal = decide(run, { type: "act", action }, { member: who === "careless" ? INSTRUCTOR : COLLEAGUE });
    if (refusal) refusals[who].push({ action, ...refusal });
  };
  let awayUntil = 0;
  let rest = null;
  for (let turn = 0; turn < 2000 && !run.drill.ended; turn++) {
    const theirs = withPerson && run.steps().find((step) => step.post === other);
    const own = rest
      ? rest[0]?.now <= run.now && rest[0]
      : run.now >= awayUntil && run.steps().find((step) => step.post === post);
    if (theirs) act("perfect", theirs.action);
    else if (own && rest) act("careless", rest.shift().action);
    else if (own) {
      const errs = taken.push({ now: run.now, action: own.action }) - 1 === at;
      if (errs && omit) rest = plan.slice(at + 1);
      else if (errs && delay) awayUntil = Math.max(run.now, own.deadline ?? 0) + TOO_LONG;
      else for (const action of errs ? instead : [own.action]) act("careless", action);
    } else {
      const times = [run.nextDue(), awayUntil, rest?.[0]?.now].filter((time) => time > run.now);
      if (
        times.length === 0 ||
        run.now > setup.start + 2000 * MINUTE ||
        (rest?.length === 0 && run.now > plan.at(-1).now + 60 * MINUTE)
      )
        break;
      run.advanceTo(Math.min(...times));
    }
  }
  const cards = scorecards(run.drill, run.events);
  const cardOf = ({ id }) => cards.find(({ member }) => member.id === id);
  return { run, taken, refusals, careless: cardOf(INSTRUCTOR), perfect: cardOf(COLLEAGUE) };
}

/** Every single mistake that can be made in a perfect run. */
export const mistakesIn = (plan) =>
  plan.flatMap(({ action }, at) => [
    { at, omit: true, plan },
    { at, delay: true },
    ...corruptionsOf(action).map((instead) => ({ at, instead })),
  ]);

export const isCaught = ({ careless, refusals, run }): boolean =>
  careless.score < 100 || run.drill.ended !== "finished" || refusals.careless.length > 0;
