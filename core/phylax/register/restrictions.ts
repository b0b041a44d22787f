// §3: a remark in column 7 that restricts traffic bars line clear. Remarks are free text, so they are told by their words.
import { command, type Finding } from "../../phrase.js";
import { fold } from "../../text.js";
import { parseTime, timeOfDay } from "../../time.js";
import type { Action } from "../state/actions.js";
import type { Event } from "../state/events.js";
import type { Desk, Restriction } from "../state/state.js";
import { finding } from "../telling/wording.js";

const anyOf = (...patterns: string[]) => new RegExp(`\\b(?:${patterns.join("|")})`);

const RESTRICTING = anyOf(
  "clos(?:ed|ure)|blocked|obstruct|restrict|barred|forbidden|prohibited|impassable",
  "no (?:more )?(?:train|traffic|movement|line clear)s?\\b(?! (?:was|were|has|have|had|came|ran|left|arrived))",
  "(?:do not|don't|must not) (?:send|grant|run|accept)|not (?:open|clear|free)|(?:traffic|trains) (?:is |are )?stopped|stop (?:all )?(?:traffic|trains)",
  "sule(?:tud|n\\b)|sulg|(?:tee|jaamadevahe) (?:on )?kinni|keel(?:atud|d\\b)|\\w*keeld\\b|\\w*piira|takist|liikumine (?:on )?(?:peatatud|katkestatud|seisatud)",
  "ei tohi (?:\\w+ )?(?:saata|valjuda|soita)|(?:ara|mitte) (?:\\w+ )?saa[dt]a|ei ole (?:vaba|avatud)",
  "inchi[sd]|interzi|blocat|obstacol|circulati\\w+ (?:este )?(?:oprita|intrerupta)|nu (?:se )?expedia?\\w*|nu este (?:liber|deschis)",
);
const ENDING = anyOf(
  "lifted|removed|withdrawn|cancell?ed|ended|is over|no longer|(?:no|without) (?:\\w+ )?(?:restrict|obstruct)|not (?:closed|blocked|restricted)",
  "tuhistatud|lopetatud|loppenud|korvaldatud|maha voetud|ei (?:ole|kehti) enam|(?:piirang|takistus)\\w* (?:ei ole|pole|puudu)|(?:piirangu|takistus)\\w*ta\\b|(?:ei ole|pole) suletud",
  "ridicat|anulat|incetat|inlaturat|nu mai este|(?:fara|nicio|niciun) (?:restric|obstacol)|nu este (?:inchis|blocat)",
);
const OPENING = anyOf("(?:re)?open|lifted|(?:is|now) (?:clear|free)|avatud|vaba\\b|(?:re)?deschis|liber|ridicat");
const PLAINLY_OPEN = anyOf("reopened|open again|now open|(?:jalle|taas|uuesti) avatud|redeschis");
/** Things that are closed every day with no harm to traffic. */
const HARMLESS = anyOf(
  "(?:box|lid|door|office|barrier|gate|aparaat|kaas|uks|tokkepuu|aparat|capac|usa|birou|barier)\\w* (?:\\w+ )?(?:closed|suletud|inchis)",
);
const UNTIL = /\b(?:until|till|kuni|pana)\b.*/;

/** What a remark does to the station's restriction, if anything. */
export function restrictionEvents(desk: Desk, text: string): Event[] {
  const { side, now } = desk;
  const folded = fold(text);
  const words = folded.replace(UNTIL, "").trim() || folded;
  const restricts = RESTRICTING.test(words) && !HARMLESS.test(words);
  if (restricts ? ENDING.test(words) || PLAINLY_OPEN.test(words) : OPENING.test(words)) {
    return restrictionAt(desk) ? [{ type: "restriction-lifted", side }] : [];
  }
  if (!restricts) return [];
  const reading = parseTime(UNTIL.exec(folded)?.[0].match(/\d{1,2}[:.]\d\d/)?.[0] ?? "");
  const until = reading === undefined ? {} : { until: now + timeOfDay(reading - now) };
  return [{ type: "traffic-restricted", side, restriction: { text, ...until } }];
}

export function restrictionAt({ state, side, now }: Pick<Desk, "state" | "side" | "now">): Restriction | undefined {
  const { restriction } = state.stations[side];
  return restriction && now < (restriction.until ?? Number.POSITIVE_INFINITY) ? restriction : undefined;
}

/** The remark that lifts it goes on the last row, which is always open. */
export function liftingAction({ state }: Pick<Desk, "state">): Action {
  const last = state.trains.toSorted((a, b) => (a.row?.order ?? -1) - (b.row?.order ?? -1)).at(-1);
  return { verb: "write", train: last?.number ?? "", cells: "7=piirang tühistatud" };
}

export function unlessUnrestricted(desk: Desk): Finding | undefined {
  const restriction = restrictionAt(desk);
  return restriction && finding("restricted", ["3"], { text: restriction.text, command: command(liftingAction(desk)) });
}
