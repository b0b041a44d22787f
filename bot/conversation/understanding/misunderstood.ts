import { command, type Phrase, phrase } from "../../../core/phrase.js";
import { clip } from "../../formats/text.js";
import type { Stuck } from "../../language/commands/arguments.js";
import { paramKey } from "../../language/commands/params.js";
import type { Parsed } from "../../language/commands/parse.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import { actionOf, writeValue } from "../../language/commands/write.js";
import { howToType } from "../buttons/questions.js";
import type { Answer } from "../command.js";
import type { Context, Row } from "../context.js";
import { didYouMean, noDrill, refusal } from "../replies/refusals.js";

const QUOTED = 40;

/** The answer to a message that is not a command that can be carried out. */
export function misunderstood(context: Context, parsed: Exclude<Parsed<Row>, { kind: "command" }>): Answer {
  const help = command({ verb: "help" });
  switch (parsed.kind) {
    case "small-talk":
      return { outcome: "ignored", lines: [phrase("small-talk", { start: command({ verb: "start" }), help })] };
    case "unknown": {
      const answer = refusal(phrase("unknown-command", { typed: clip(parsed.typed, QUOTED), help }));
      return parsed.meant ? didYouMean(answer, actionOf(parsed.meant.name, parsed.meant.args)) : answer;
    }
    case "elsewhere": {
      if (!context.view) return noDrill();
      const values = { command: command({ verb: parsed.name }), railway: context.view.railway.name };
      return refusal(phrase("drill-verb-not-here", values), phrase("drill-see-help", { command: help }));
    }
    case "stuck": {
      const { row, stuck, meant } = parsed;
      const fault = faultOf(context, row, stuck);
      return meant ? didYouMean(refusal(fault), actionOf(row.name, meant)) : refusal(fault, ...howToType(context, row));
    }
  }
}

function faultOf({ view, speaker }: Context, row: Row, { typed: whole, expected = "" }: Stuck): Phrase {
  const param = row.params[expected];
  const typed = clip(whole, QUOTED);
  if (!param) return phrase("argument-extra", { typed });
  const values = { typed, argument: phrase(paramKey(expected, param)) };
  switch (param.kind) {
    case "number":
      return phrase("argument-number", { ...values, min: param.min, max: param.max });
    case "name":
      return phrase("argument-among", { ...values, known: termsOf(view?.railway, param.domain).map(({ id }) => id) });
    case "choice": {
      const known = param.values.map((value) => writeValue(param, value, speaker.language));
      return phrase("argument-among", { ...values, known });
    }
    case "text":
      return phrase("argument-too-long", { max: param.max });
    case "line":
    case "time":
    case "train":
      return phrase(`argument-${param.kind}`, { typed });
    default:
      return phrase("argument-extra", { typed });
  }
}
