// What of a message is said to the channel. Everyone there hears it, so a reply's secret never is.
import type { Reply } from "../../conversation/port.js";
import type { Message } from "../../formats/message.js";
import type { CommandTable } from "../../language/commands/table.js";
import { message as translated } from "../../language/messages.js";
import type { Answered } from "../dialogue.js";
import type { Saying } from "./mouth.js";

const ALERTS = ["entry-window", "exit-window", "about-to-be-held", "train-due"];
const TELEGRAMS = [
  "line-clear-asked",
  "line-clear-granted",
  "line-clear-refused",
  "movement-reported",
  "telegram-disregarded",
  "report-queried",
  "regime-changed",
];
const FOR_THE_EYE = ["move", "debrief", "briefing", "omitted", "remark"];

/** A long wait brings more than anyone would listen to, so only the latest of each rank is said. */
const MOST = { alert: 3, telegram: 4, news: 3 };

/** The commands with which the rules have an operator announce a control number. */
const ANNOUNCING = ["ask", "grant", "telegram"];

const TIME_STAMP = /^\d\d:\d\d · /;

const rankOf = (kind: string) => (ALERTS.includes(kind) ? "alert" : TELEGRAMS.includes(kind) ? "telegram" : "news");

/** Notices are written for a whole room, and hold a control number only where it has gone over the wire. */
export function newsIn({ notices, language }: Message): Saying[] {
  const worthSaying = notices.filter(({ kind }) => !FOR_THE_EYE.includes(kind));
  return (["alert", "telegram", "news"] as const).flatMap((rank) =>
    worthSaying
      .filter(({ kind }) => rankOf(kind) === rank)
      .slice(-MOST[rank])
      .map(({ text }) => ({ rank, language, text: text.replace(TIME_STAMP, "") })),
  );
}

/** A reply repeats its command's values, as in the read-back of a takeover. */
const mayRepeatControl = (table: CommandTable, { understood = [] }: Reply): boolean =>
  understood.some((command) => {
    const name = /^\/(\S+)/.exec(command)?.[1] ?? "";
    const takesControl = name === "write" || table.named(name).some(({ params }) => "control" in params);
    return takesControl && !ANNOUNCING.includes(name) && /\d/.test(command);
  });

/** The short answer without its news, which takes its own place in the queue. */
export function answerIn(table: CommandTable, { reply, aloud }: Answered): string {
  const { language, outcome, notices, secret, aside, personal } = reply;
  if (outcome === "ignored") return translated(language, "call-say-again");
  if (aside || personal || mayRepeatControl(table, reply)) {
    return translated(language, outcome === "confirm" ? "call-confirm-in-text" : "call-in-text");
  }
  const news = notices.flatMap(({ text }) => text.split("\n"));
  const own = aloud.split("\n").filter((line) => line && !news.includes(line));
  const pointer = secret ? "call-secret-in-text" : own.length === 0 && "call-in-text";
  return [...own, ...(pointer ? [translated(language, pointer)] : [])].join("\n");
}
