import { handoverTo } from "../../../core/drill/handover.js";
import { hasEnded, noPost } from "../../../core/drill/refusals.js";
import { phrase } from "../../../core/phrase.js";
import type { Incoming, Reply } from "../port.js";
import type { Answer } from "../command.js";
import { type Parsed, parseMessage, parseOptions } from "../../language/commands/parse.js";
import { fits } from "../../language/commands/values.js";
import { actionOf } from "../../language/commands/write.js";
import { givenArgs } from "../replies/composer.js";
import { type Chosen, drillMark, ownerMark, type Press, type Stage, turnsOf } from "../buttons/buttons.js";
import { chooseLanguage, Desk, scopeOf, type Visit } from "../call.js";
import { keyboard } from "../buttons/keyboard.js";
import { misunderstood, refusal } from "./misunderstood.js";
import { ask, nextQuestion } from "../buttons/questions.js";
import type { Row, Services } from "../context.js";

/** Reads one message and carries it out. */
export function dispatch(services: Services, visit: Visit, { input, overheard }: Incoming): Promise<Reply> {
  const scope = scopeOf(visit);
  switch (input.kind) {
    case "text":
      return answerParsed(services, visit, parseMessage(services.table, input.text, { ...scope, overheard }));
    case "slash":
      return answerParsed(services, visit, parseOptions(services.table, input.name, input.options, scope));
    case "button":
      return answerPress(services, visit, services.buttons.decode(input.data));
    case "voice":
      return answerParsed(services, visit, { kind: "small-talk" });
  }
}

async function answerParsed(services: Services, visit: Visit, parsed: Parsed<Row>): Promise<Reply> {
  const desk = new Desk(services, visit, chooseLanguage(visit, parsed.languages));
  if (parsed.kind === "command") return carryOut(desk, parsed.row, parsed.args, undefined);
  return desk.audience.reply(misunderstood(desk, parsed));
}

async function answerPress(services: Services, visit: Visit, press: Press | undefined): Promise<Reply> {
  const desk = new Desk(services, visit, chooseLanguage(visit, press && [press.language]));
  if (press?.ticket.owner && press.ticket.owner !== ownerMark(desk.sender.id)) {
    return aside(desk, refusal(phrase("button-not-yours")));
  }
  const row = press && services.table.find(press.verb, visit.live?.railway.working);
  const chosen = row && (!row.inDrill || visit.live) && isFresh(visit, press) && chosenIn(desk, row, press);
  if (!chosen) return aside(desk, refusal(phrase("button-stale")));
  if (isForOthers(desk, row)) {
    const holdsPost = (desk.view?.turn.posts.length ?? 0) > 0;
    return aside(desk, holdsPost ? refusal(phrase("button-other-post")) : { ...noPost(), lines: [] });
  }
  const reply = await carryOut(desk, row, chosen, press.stage);
  // Only a question's buttons have an owner and come open, and a question that has been answered may go.
  const answersQuestion = press.ticket.owner !== undefined && press.stage !== "whole";
  return answersQuestion ? { ...reply, replaces: true } : reply;
}

const aside = (desk: Desk, answer: Answer): Reply => ({
  ...desk.audience.reply(answer, keyboard(desk.audience)),
  aside: true,
});

function isFresh({ live, sender, room }: Visit, { ticket }: Press): boolean {
  if (ticket.drill !== undefined && ticket.drill !== drillMark(live)) return false;
  const turns = turnsOf(live?.drill, (member) => (ticket.owner ? member.id === sender.id : member.room === room.id));
  return ticket.turns === undefined || ticket.turns === turns;
}

function chosenIn(desk: Desk, row: Row, { values }: Press): Chosen | undefined {
  const entries = Object.entries(row.params).map(([id, param], index) => ({ id, param, value: values[index] }));
  const isSound = ({ param, value }: (typeof entries)[number]) =>
    value === undefined || (value === null && param.optional) || fits(param, value, desk.view?.railway);
  if (!entries.every(isSound)) return undefined;
  return Object.fromEntries(entries.map(({ id, value }) => [id, value])) as Chosen;
}

/** A room's keyboard has the verbs of every post held there. */
function isForOthers({ view }: Desk, row: Row): boolean {
  if (!view || view.drill.ended || view.railway.roles[row.name] !== "operator") return false;
  const { railway, drill, turn } = view;
  const has = (post: string) => railway.verbsAt(drill.railway, post).includes(row.name);
  return railway.posts.some(has) && !turn.posts.some(has);
}

/** `stage` is missing for a command that was typed. */
async function carryOut(desk: Desk, row: Row, chosen: Chosen, stage: Stage | undefined): Promise<Reply> {
  const { audience, view } = desk;
  if (!row.run && view?.drill.ended) return audience.reply({ ...hasEnded(), lines: [] });
  const question = nextQuestion(desk, row, chosen, stage ?? "whole");
  if (question !== undefined) return ask(desk, row, chosen, question, stage === undefined);

  const args = givenArgs(chosen);
  const action = actionOf(row.name, args);
  if (!row.run) return desk.order({ type: "act", action });
  // An incoming operator may look at a post's box before accepting it.
  const offered = row.secret && view ? handoverTo(view.drill, desk.sender)?.posts : undefined;
  const response = await row.run(
    args,
    offered ? new Desk(desk.services, desk.visit, audience.language, offered) : desk,
  );
  if (!("lines" in response)) return response;
  const inDrill = (row.working !== undefined || row.inDrill) && !row.secret;
  return audience.reply(response, inDrill ? keyboard(audience) : [], row.secret ? action : undefined);
}
