import type { Hit } from "./ranking.js";
import { isUnderstood, type Reading } from "./reading.js";

const conceptSet = (ids: string) => new Set(ids.split(/\s+/).map((id) => `#${id}`));

/** Hardly spoken of away from a railway. */
const RAILWAY_ONLY = conceptSet(`train wagon engine token shunting semaphore distant crank lever pointsman signalman
  impiegat stationmaster guard interlocking trailing point-lock fouling-mark control-number exchange-plate line-clear
  banker work-train trolley block-post catch-siding hump fly-shunting gridiron turntable traverser capstan
  level-crossing halt detonator single-line derail siding henning judel nord titu berheci tutova railway`);

/** Ours, but everyday words too. */
const RAILWAY_ALSO = conceptSet(`signal line station points block cabin frame route command release entry exit barrier
  pedal shoe crossing overtaking apparatus section register handover warning written-authority relief interval sorting
  neck berth driver column telegram wire rod disc arm gradient goods gravity neighbour tunnel bridge duct oil`);

/** The least log-odds at which a question is taken up. */
const LEAST_ODDS = { asked: -2.5, withRailwayWord: -0.4, withNone: 1 };

/** `likely` will do with no `/rule` before the words, and `possible` only after one. */
export type OnTopic = "likely" | "possible" | "no";

/** Whether a question is about the books' subject. The weights are a logistic fit to the tuning set. */
export function onTopic({ senses, words, thesaurus, foreignWords, newWords }: Reading, best: Hit): OnTopic {
  // Word by word too, since a phrase such as "second train" has a concept of its own.
  const spoken = new Set([
    ...senses.map(({ concepts }) => concepts[0] ?? ""),
    ...words.filter((word) => !thesaurus.stopWords.has(word)).map((word) => `#${thesaurus.conceptsOf(word)[0]}`),
  ]);
  const count = (concepts: ReadonlySet<string>) => [...spoken].filter((concept) => concepts.has(concept)).length;
  const [only, also] = [count(RAILWAY_ONLY), count(RAILWAY_ALSO)];
  const understood = senses.filter(isUnderstood).length;
  const inFavour =
    (only + also > 0 ? 1.7 : 0) +
    1.3 * Math.min(only, 2) +
    0.7 * Math.min(also, 3) +
    1.3 * Math.min(understood, 4) +
    2.1 * best.meaning +
    6.6 * best.spelling;
  const against =
    4 * Math.min(foreignWords, 2) +
    2.4 * (1 - understood / senses.length) +
    1.6 * Math.min(newWords / senses.length, 1);
  const odds = inFavour - against - 5.9;
  if (odds >= (only + also > 0 ? LEAST_ODDS.withRailwayWord : LEAST_ODDS.withNone)) return "likely";
  const isWordOfACard = senses.length === 1 && newWords === 0;
  return odds >= LEAST_ODDS.asked || isWordOfACard ? "possible" : "no";
}
