import { type Action, command, phrase } from "../../../core/phrase.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { LANGUAGES } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { optional, text } from "../../language/commands/params.js";
import { squash } from "../../language/commands/vocabulary.js";
import { clockTime, zoneOf } from "../../language/dates.js";
import { wordList } from "../../language/messages.js";
import { personOf } from "../permissions/owners.js";

/** Reads `Europe/Tallinn`, a city, a local name from the locales, or `UTC+2`. */
export function findZone(typed: string): string | undefined {
  const [, sign, hours] = /^(?:utc|gmt) ?([+\-−]) ?(\d\d?)(?::00)?$/i.exec(typed) ?? [];
  const local = LANGUAGES.flatMap((language) => wordList(language, "timezone-places")).map((pair) => pair.split("="));
  const zones = Intl.supportedValuesOf("timeZone");
  const named =
    local.find(([place = ""]) => squash(place) === squash(typed))?.[1] ??
    zones.find((zone) => [zone, zone.replace(/.*\//, "")].some((name) => squash(name) === squash(typed)));
  // The database counts these zones' hours westwards.
  const timeZone = hours ? `Etc/GMT${sign === "+" ? "-" : "+"}${Number(hours)}` : (named ?? typed);
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    return undefined;
  }
}

const example = command({ verb: "timezone", zone: "Europe/Tallinn" } as Action);

export const timezoneCommand = botCommand({
  name: "timezone",
  topic: "settings",
  params: { zone: optional(text(64, { key: "timezone-param-zone" })) },
  example: { zone: "Europe/Tallinn" },
  complete: async (_param, typed) =>
    Intl.supportedValuesOf("timeZone")
      .filter((zone) => squash(zone).includes(squash(typed) || "europe"))
      .map((zone) => ({ label: zone, value: zone })),
  async run({ zone: typed }, context) {
    const zone = typed === undefined ? zoneOf(context.received.record) : findZone(typed);
    if (!zone) return refusal(phrase("timezone-unknown", { typed: clip(typed ?? "", 40), command: example }));
    const shown = phrase("timezone-is", { zone, time: clockTime(context.now, zone) });
    if (typed === undefined) return { lines: [shown, phrase("timezone-how", { command: example })] };
    await context.saveRoom((record) => ({ ...record, timeZone: zone, host: personOf(context) }));
    return { lines: [shown, phrase(zone.startsWith("Etc/") ? "timezone-fixed" : "timezone-set")] };
  },
});
