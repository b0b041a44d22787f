import { minutesLate, type Scorecard, scorecards } from "../../../core/drill/debrief.js";
import type { TrainRun } from "../../../core/drill/railway.js";
import { phrase, type Value } from "../../../core/phrase.js";
import { wholeMinute } from "../../../core/time.js";
import type { Answer, Suggestion } from "../../conversation/command.js";
import type { Services } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import type { Composer } from "../../conversation/replies/composer.js";
import { ruleCard } from "../../conversation/replies/composer.js";
import type { Attachment } from "../../formats/message.js";
import { picture } from "../../formats/pictures/picture.js";
import { tellApart } from "../../language/namesakes.js";
import { startSuggestion } from "../course/course.js";
import { trainGraph } from "./graph.js";
import type { Mark } from "./marks.js";

const MAX_BREACHES_TOLD = 12;

function cardLines(composer: Composer, card: Scorecard, { drill }: Recorded, person: string): Value[] {
  const { score, breaches, hints, heldMinutes, failure } = card;
  const { script, passMark: mark } = drill.setup;
  // Free practice has no last train, so there is nothing to pass.
  const free = script.length === 0 && failure !== "accident";
  const verdict =
    failure === "practice" ? (drill.setup.eased ? "eased" : "altered") : free ? "practice" : (failure ?? "passed");
  const posts = card.posts.map((post) => ({ post }));
  const values = { person, posts, score, mark, time: { time: card.accidentAt ?? drill.now } };
  const unworked = card.unworked || card.actions + breaches.length === 0;
  const lines: Value[] = [phrase(`debrief-${unworked ? "unworked" : verdict}`, values)];
  for (const { at, finding, stopped } of breaches.slice(0, MAX_BREACHES_TOLD)) {
    const values = {
      time: { time: at },
      holds: finding.holds,
      rules: composer.cite(finding.rules, finding.reconstructed),
      next: finding.next,
    };
    lines.push(phrase(stopped ? "debrief-stopped-breach" : "debrief-breach", values));
  }
  if (breaches.length > MAX_BREACHES_TOLD)
    lines.push(phrase("debrief-more-breaches", { count: breaches.length - MAX_BREACHES_TOLD }));
  if (breaches.length === 0 && !unworked) lines.push(phrase("debrief-no-breach"));
  if (hints > 0) lines.push(phrase("debrief-hints", { count: hints }));
  if (heldMinutes > 0) lines.push(phrase("debrief-held", { minutes: heldMinutes }));
  return lines;
}

function punctuality(runs: readonly TrainRun[]): Value[] {
  if (runs.length === 0) return [];
  const delays = runs.map((run) => ({ train: run.train, minutes: minutesLate(run) }));
  const late = delays.flatMap(({ train, minutes }) =>
    minutes ? [phrase("debrief-late-train", { train, minutes })] : [],
  );
  const unfinished = delays.flatMap(({ train, minutes }) => (minutes === undefined ? [train] : []));
  return [
    phrase("debrief-on-time", { onTime: runs.length - late.length - unfinished.length, total: runs.length }),
    ...(late.length > 0 ? [phrase("debrief-late", { trains: late })] : []),
    ...(unfinished.length > 0 ? [phrase("debrief-unfinished-trains", { trains: unfinished })] : []),
  ];
}

/** A debrief is worth having even where its picture cannot be drawn. */
async function graphOf(
  services: Services,
  { speaker }: Composer,
  name: string,
  runs: readonly TrainRun[],
  breaches: readonly Mark[],
): Promise<Attachment[]> {
  if (runs.length === 0) return [];
  const title = speaker.text("debrief-graph", { railway: name });
  const times = [...new Set(breaches.map(({ at }) => wholeMinute(at)))]
    .sort((a, b) => a - b)
    .slice(0, MAX_BREACHES_TOLD);
  const marked =
    times.length > 0 ? [phrase("debrief-breaches-marked", { times: times.map((time) => ({ time })) })] : [];
  const description = [title, ...[...punctuality(runs), ...marked].map(speaker.say)].join(". ");
  try {
    return [await picture("train-graph", trainGraph(speaker, title, runs, breaches), description)];
  } catch (error) {
    services.log.warn({ err: error }, "The train graph could not be drawn");
    return [];
  }
}

function nextSteps(
  services: Services,
  { language }: Composer,
  { drill: { setup } }: Recorded,
  passed: boolean,
): Suggestion[] {
  const course = services.catalogue.course();
  const index = course.findIndex(({ id }) => id === setup.name);
  const next = passed && index >= 0 ? course[index + 1] : undefined;
  const again = { verb: "drill", name: setup.name, mode: setup.mode, manual: setup.manual, seed: setup.seed };
  return [
    ...(next ? [startSuggestion(next, language, "button-next-drill")] : []),
    { label: phrase(setup.demo ? "button-try" : "button-again"), action: again },
    { label: phrase("button-replay"), action: { verb: "replay" } },
    { label: phrase("button-course"), action: { verb: "drill" } },
  ];
}

/** `shows` tells whose scorecards to give. */
export async function debrief(
  services: Services,
  composer: Composer,
  recorded: Recorded,
  shows = (_person: string) => true,
): Promise<Answer> {
  const { railway, drill, history } = recorded;
  const cards = scorecards(drill, history).filter(({ member }) => shows(member.id));
  const nameOf = tellApart(cards.map(({ member }) => member));
  const runs = railway.runs(drill.railway).filter(({ calls }) => calls.length > 0);
  const rules = [...new Set(cards.flatMap(({ breaches }) => breaches.flatMap(({ finding }) => finding.rules)))];
  const heading = phrase(drill.ended === "finished" ? "debrief-finished" : "debrief-ended", {
    railway: railway.name,
    time: { time: drill.now },
  });
  const ruleCards = rules.slice(0, 3).map(ruleCard);
  return {
    lines: [
      heading,
      ...cards.flatMap((card) => cardLines(composer, card, recorded, nameOf(card.member))),
      ...punctuality(runs),
    ],
    rules,
    files: await graphOf(
      services,
      composer,
      railway.name,
      runs,
      cards.flatMap(({ breaches }) => breaches),
    ),
    suggestions: [
      ...nextSteps(
        services,
        composer,
        recorded,
        cards.some(({ failure }) => !failure),
      ),
      ...ruleCards,
    ],
  };
}
