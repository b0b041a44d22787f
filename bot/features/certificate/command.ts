import type { Person } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { zoneOf } from "../../language/dates.js";
import { writeDate } from "../../language/moments/write.js";
import { speakerFor } from "../../language/speaker.js";
import type { Result } from "../../store/documents.js";
import { titleOf } from "../class/marks.js";
import { completeTrainee, TRAINEE, withTrainee } from "../class/trainee.js";
import { printCertificate } from "./page.js";

/** The best pass of each exam, in the order in which they were passed. */
function bestExams(results: readonly Result[]): Result[] {
  const best = new Map<string, Result>();
  for (const result of results.filter(({ mode, passed }) => mode === "exam" && passed)) {
    const key = `${result.name} ${result.seed}`;
    if (result.score > (best.get(key)?.score ?? -1)) best.set(key, result);
  }
  return [...best.values()].sort((a, b) => a.endedAt - b.endedAt);
}

function certificate(context: Context, person: Person, results: readonly Result[]): Answer {
  const { catalogue, speaker, received, now } = context;
  const { language, say, text } = speaker;
  const passed = bestExams(results);
  if (passed.length === 0) {
    const exam = command({ verb: "drill", name: catalogue.course()[0]?.id, mode: "exam", manual: true });
    // It tells of marks as much as a certificate would, so it is an answer and no refusal.
    return { lines: [phrase("certificate-none", { person: person.name, command: exam })] };
  }
  const zone = zoneOf(received.record);
  const exams = passed.map((result) => {
    const scenario = catalogue.course().find(({ id }) => id === result.name);
    const railway = catalogue.railway(scenario?.railway ?? result.name);
    const remarks = [
      railway?.name ?? text("certificate-uploaded"),
      speakerFor(language, { railway }).say(result.posts.map((post) => ({ post }))),
      ...(result.book === "auto" ? [text("certificate-book-auto")] : []),
    ];
    const date = writeDate(result.endedAt, zone, language);
    return {
      title: say(titleOf(catalogue, result, language)),
      remarks: remarks.join(" · "),
      date,
      score: result.score,
    };
  });
  const account = person.handle ? `@${person.handle}, ${person.id}` : person.id;
  const page = printCertificate({ name: person.name, account, exams, issued: writeDate(now, zone, language) }, speaker);
  return {
    lines: [phrase("certificate-here", { person: person.name, count: exams.length })],
    files: [{ name: "certificate.html", kind: "document", data: new TextEncoder().encode(page) }],
  };
}

export const certificateCommand = botCommand({
  name: "certificate",
  topic: "records",
  harmless: true,
  params: { trainee: TRAINEE },
  complete: completeTrainee,
  run: ({ trainee }, context) =>
    trainee === undefined
      ? certificate(context, context.sender, context.profile.results ?? [])
      : withTrainee(context, trainee, async ({ member, results }) => certificate(context, member, results)),
});
