import type { Railway } from "../../../core/drill/railway.js";
import { LARGEST_NUMBER } from "../../../core/speech/numerals.js";
import type { DrillView } from "../../conversation/command.js";
import type { Sender } from "../../conversation/port.js";
import { number, time } from "../../language/commands/params.js";
import type { CommandTable } from "../../language/commands/table.js";
import { termsOf } from "../../language/commands/vocabulary.js";
import type { Context, VoiceHost } from "../host.js";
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
    working: railway?.working,
    rows: rows.map(({ name, params, topic }) => ({ name, params, topic })),
    elsewhere: table.names().filter((name) => !rows.some((row) => row.name === name)),
    terms: Object.fromEntries(domains.map((domain) => [domain, termsOf(railway, domain)])),
    people,
    drills,
  };
}

/** Judged on the railway as it starts, so that nothing of how the drill stands can sway what is heard. */
function verbsAtOtherPosts({ railway, drill, turn }: DrillView): string[] {
  const start = railway.initialState(drill.setup);
  const verbsAt = (posts: readonly string[]) => new Set(posts.flatMap((post) => railway.verbsAt(start, post)));
  const own = verbsAt(turn.posts);
  return [...verbsAt(railway.posts)].filter((verb) => !own.has(verb));
}

function askedFor(table: CommandTable, { awaited, view }: Context): Setting["asked"] {
  if (awaited?.kind === "more") return { number: number(0, LARGEST_NUMBER), time: time() };
  const param = awaited?.kind === "value" && table.find(awaited.verb, view?.railway.working)?.params[awaited.param];
  return param ? { [awaited.param]: param } : {};
}

/** What this person can say where they are. */
export function settingFor(bot: VoiceHost, sender: Sender, context: Context): Setting {
  const { view, language, isLanguageChosen } = context;
  const people = new Set([sender.name, ...(view?.drill.members.map(({ member }) => member.name) ?? [])]);
  return {
    ...settingOf(bot.table, view?.railway, [...people].sort(), bot.railwayIds()),
    atOtherPosts: view ? verbsAtOtherPosts(view) : [],
    asked: askedFor(bot.table, context),
    // English is also the guess where nothing is known.
    language: isLanguageChosen || language !== "en" ? language : undefined,
  };
}
