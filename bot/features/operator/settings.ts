import { type Phrase, phrase } from "../../../core/phrase.js";
import type { Operator } from "../../conversation/context.js";
import type { Asker } from "../../conversation/port.js";
import { clip } from "../../formats/text.js";

type Env = Readonly<Record<string, string | undefined>>;

const ID = /^(discord:\d+|telegram:-?\d+(\/\d+)?)$/;
const MOST_DAYS = 36_500;

const listed = (env: Env) => env.SEMAFOR_ALLOW?.toLowerCase().match(/[^\s,;]+/g) ?? [];

/** A slip here would open the bot to all or erase records early, so the bot does not start on one. */
export function faultInSettings(env: Env): Phrase | undefined {
  const wrong = listed(env).find((id) => !ID.test(id)) ?? (listed(env).length === 0 && env.SEMAFOR_ALLOW?.trim());
  if (wrong) return phrase("operator-bad-allow", { typed: clip(wrong, 60) });
  const days = env.SEMAFOR_RETENTION_DAYS;
  if (!days || (/^\d+$/.test(days) && Number(days) <= MOST_DAYS)) return undefined;
  return phrase("operator-bad-retention", { typed: clip(days, 60), most: MOST_DAYS });
}

/** The ids by which a message could be let in: its sender's, its room's, and those of all that the room lies in. */
export const idsOf = ({ room, sender }: Asker): string[] => [
  ...new Set([sender.id, room.id, room.id.replace(/\/.*/, ""), ...(room.within ?? [])]),
];

export function operatorOf(env: Env): Operator {
  const allowed = new Set(listed(env));
  const days = Number(env.SEMAFOR_RETENTION_DAYS);
  return {
    admits: (asker) =>
      allowed.size === 0 || asker.room.id.startsWith("terminal:") || idsOf(asker).some((id) => allowed.has(id)),
    retentionDays: Number.isInteger(days) && days > 0 ? days : undefined,
  };
}
