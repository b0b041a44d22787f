import type { Action, Finding, Value } from "../../../core/phrase.js";
import type { Language } from "../../formats/languages.js";
import type { Button } from "../../formats/message.js";
import { clip } from "../../formats/text.js";
import { citation } from "../../language/citation.js";
import type { Args, Signature } from "../../language/commands/signature.js";
import type { CommandTable } from "../../language/commands/table.js";
import { actionOf, argsOf, commandSpeaker, writeCommand } from "../../language/commands/write.js";
import type { Speaker } from "../../language/speaker.js";
import type { Buttons } from "../buttons/buttons.js";
import {
  type Chosen,
  type Draft,
  drillMark,
  meaningOf,
  ownerMark,
  type Stage,
  turnsOf,
  type Validity,
} from "../buttons/buttons.js";
import { layOut } from "../buttons/keyboard.js";
import type { Answer, Suggestion } from "../command.js";
import type { Live } from "../drills.js";
import type { Outcome, Reply } from "../port.js";

const MAX_LABEL = 80;
const MAX_SECRET = 200;
const MAX_RULE_BUTTONS = 2;
const REFUSALS: readonly Outcome[] = ["locked", "breach", "invalid"];

export function givenArgs(chosen: Chosen): Args {
  const args: Record<string, Args[string]> = {};
  for (const [id, value] of Object.entries(chosen)) if (value != null) args[id] = value;
  return args;
}

/** A rule's card, one tap away. */
export const ruleCard = (query: string): Suggestion => ({
  label: citation(query),
  action: actionOf("rule", { query }),
});

/** The readers of one message: their room, their language and their drill. It turns answers into words and buttons. */
export class Composer {
  readonly speaker: Speaker;

  constructor(
    readonly services: { readonly table: CommandTable; readonly buttons: Buttons },
    readonly room: string,
    readonly language: Language,
    readonly live: Live | undefined,
    /** The person being answered, if anyone is. */
    readonly person?: string,
  ) {
    this.speaker = commandSpeaker(services.table, language, live?.railway);
  }

  /** The same readers, once the drill has moved on. */
  in(live: Live | undefined): Composer {
    return new Composer(this.services, this.room, this.language, live, this.person);
  }

  /** For the person being answered, until their next command. */
  ownValidity(): Validity {
    const { live, person } = this;
    if (person === undefined) return this.roomValidity();
    return { drill: drillMark(live), owner: ownerMark(person), turns: turnsOf(live?.drill, ({ id }) => id === person) };
  }

  /** For anyone in the room, until the room's next command. */
  roomValidity(): Validity {
    return { drill: drillMark(this.live), turns: turnsOf(this.live?.drill, ({ room }) => room === this.room) };
  }

  button(label: Value, row: Signature, chosen: Chosen, validity: Validity, stage: Stage = "whole"): Button {
    return this.finish(this.draft(label, row, chosen, stage), validity);
  }

  finish({ label, command, meaning }: Draft, validity: Validity): Button {
    return { label, data: this.services.buttons.encode(meaning, validity), command };
  }

  draft(label: Value, row: Signature, chosen: Chosen, stage: Stage): Draft {
    return {
      label: clip(this.speaker.say(label).trim() || "…", MAX_LABEL),
      meaning: meaningOf(row, chosen, stage, this.language),
      command: writeCommand(row, givenArgs(chosen), this.language),
    };
  }

  rowFor({ verb }: Action): Signature | undefined {
    return this.services.table.find(verb, this.live?.railway.working);
  }

  suggest({ label, action }: Suggestion): Button[] {
    const row = this.rowFor(action);
    if (!row) return [];
    const validity = row.harmless ? {} : row.shared ? { drill: drillMark(this.live) } : this.ownValidity();
    return [this.button(label ?? { action }, row, argsOf(action), validity)];
  }

  cite(rules: readonly string[], reconstructed = false): string {
    const key = reconstructed ? "finding-rules-reconstructed" : "finding-rules";
    if (rules.length > 0) return this.speaker.text(key, { rules: rules.map(citation) });
    return reconstructed ? this.speaker.text("finding-reconstructed") : "";
  }

  /** What holds, under which rule, and what to do next. */
  explain({ holds, rules, next, reconstructed }: Finding, heading?: string): string {
    const { say, text } = this.speaker;
    const opening = heading ? text(heading, { holds }) : say(holds);
    return [opening, this.cite(rules, reconstructed), say(next)].filter(Boolean).join("\n");
  }

  ruleButtons(rules: readonly string[]): Button[] {
    return rules.slice(0, MAX_RULE_BUTTONS).flatMap((rule) => this.suggest(ruleCard(rule)));
  }

  /** `groups` are further buttons. `secretOf` is the command that shows the answer's secret again. */
  reply(answer: Answer, groups: readonly (readonly Button[])[] = [], secretOf?: Action): Reply {
    const { outcome = "done", finding, secret } = answer;
    const breach = this.live?.drill.setup.mode === "exam" ? "finding-breach" : "finding-stopped";
    const heading = outcome === "locked" ? "finding-locked" : outcome === "breach" ? breach : undefined;
    const lines = [...answer.lines.map(this.speaker.say), ...(finding ? [this.explain(finding, heading)] : [])];
    const suggested = (answer.suggestions ?? []).flatMap((suggestion) => this.suggest(suggestion));
    return {
      outcome,
      rules: [...new Set([...(finding?.rules ?? []), ...(answer.rules ?? [])])],
      language: this.language,
      text: lines.join("\n"),
      notices: [],
      files: answer.files ?? [],
      buttons: layOut(this, [suggested, this.ruleButtons(finding?.rules ?? []), ...groups], REFUSALS.includes(outcome)),
      ...(secret !== undefined && this.#secret(secret, secretOf ?? { verb: "apparatus" })),
    };
  }

  #secret(secret: Value, action: Action): Pick<Reply, "secret"> {
    const row = this.rowFor(action);
    if (!row) return {};
    const validity = { drill: drillMark(this.live), owner: ownerMark(this.person ?? "") };
    const button = this.button({ key: "button-reveal" }, row, argsOf(action), validity);
    return { secret: { text: clip(this.speaker.say(secret), MAX_SECRET), button } };
  }
}
