import { command, phrase } from "../../../core/phrase.js";
import type { Context, Response, Row } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { choice, optional } from "../../language/commands/params.js";
import { actionOf } from "../../language/commands/write.js";

const [LIVE, OFF] = [actionOf("panel", { showing: "live" }), actionOf("panel", { showing: "off" })];

const canPin = ({ room }: Context): boolean => /^(discord|telegram):/.test(room.id);

async function switchPanel(context: Context, isOn: boolean): Promise<Response> {
  if (!canPin(context)) return refusal(phrase("live-panel-not-here", { command: command({ verb: "panel" }) }));
  const language = isOn ? context.speaker.language : undefined;
  await context.saveRoom((record) => {
    const retired = record.panel?.message ?? record.panel?.retired;
    return { ...record, panel: language || retired ? { language, retired } : undefined };
  });
  return { lines: [phrase(isOn ? "live-panel-on" : "live-panel-off", { command: command(isOn ? OFF : LIVE) })] };
}

/** Gives each railway's `/panel` the choice to stay on show. Other rows pass unchanged. */
export function withLivePanel(row: Row): Row {
  const { name, run: draw } = row;
  if (name !== "panel" || !draw) return row;
  const showing = optional(choice("live-panel-choice", ["live", "off"], { key: "live-panel-param" }));
  return {
    ...row,
    params: { ...row.params, showing },
    async run({ showing, ...args }, context) {
      if (showing !== undefined) return switchPanel(context, showing === "live");
      const answer = await draw(args, context);
      if (!("lines" in answer) || !canPin(context) || context.received.record.panel?.language) return answer;
      return {
        ...answer,
        suggestions: [...(answer.suggestions ?? []), { label: phrase("live-panel-button"), action: LIVE }],
      };
    },
  };
}
