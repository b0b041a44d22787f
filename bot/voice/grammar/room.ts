import type { Railway } from "../../../core/drill/railway.js";
import type { CommandTable } from "../../language/commands/table.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import type { Setting } from "./setting.js";

/** What can be said in a room that has this railway, or none. */
export function settingOf(
  table: CommandTable,
  railway: Railway | undefined,
  people: string[],
  drills: string[],
): Setting {
  const rows = table.names().flatMap((name) => table.find(name, railway?.working) ?? []);
  const domains = railway ? [...Object.keys(railway.terms), "post"] : [];
  return {
    rows: rows.map(({ name, params }) => ({ name, params })),
    elsewhere: table.names().filter((name) => !rows.some((row) => row.name === name)),
    terms: Object.fromEntries(domains.map((domain) => [domain, termsOf(railway, domain)])),
    people,
    drills,
  };
}
