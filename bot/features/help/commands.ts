import { command, phrase, type Value } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { keyboard } from "../../conversation/buttons/keyboard.js";
import { howToType } from "../../conversation/buttons/questions.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand, type Response } from "../../conversation/context.js";
import { Composer } from "../../conversation/replies/composer.js";
import { didYouMean, refusal } from "../../conversation/replies/refusals.js";
import { inEachLanguage, LANGUAGES, type Language } from "../../formats/languages.js";
import { clip } from "../../formats/text.js";
import { choice, flag, optional, text, word } from "../../language/commands/params.js";
import { TOPICS } from "../../language/commands/signature.js";
import { commandWord } from "../../language/commands/table.js";
import { nearest } from "../../language/commands/vocabulary.js";
import { message } from "../../language/messages.js";
import { joinClass, LINK_PREFIX } from "../class/joining.js";
import { isPassed, startSuggestion } from "../course/course.js";
import { personOf } from "../permissions/owners.js";

const languageChoices = (languages: readonly Language[]) =>
  languages.map((language) => ({
    label: message(language, "language-own-name"),
    action: { verb: "language", language },
  }));

/** The first drills that the person has yet to pass. */
function openDrills({ catalogue, profile }: Context) {
  const open = [];
  for (const scenario of catalogue.courseFromTheStart()) {
    if (!isPassed(profile.results ?? [], scenario)) open.push(scenario);
    if (open.length === 2) break;
  }
  return open;
}

const firstDrills = (context: Context, language: Language) => [
  ...openDrills(context).map((scenario) => startSuggestion(scenario, language)),
  { label: phrase("button-course"), action: { verb: "drill" } },
];

function welcome(context: Context): Answer {
  const { language } = context.speaker;
  const drills = firstDrills(context, language);
  const [first] = openDrills(context);
  const commands = {
    drill: command({ verb: "drill", ...(first && { name: context.catalogue.nameToType(first.id), manual: true }) }),
    rule: command({ verb: "rule" }),
    help: command({ verb: "help" }),
  };
  return {
    lines: [phrase("welcome", commands)],
    suggestions: [...drills, ...languageChoices(LANGUAGES.filter((other) => other !== language))],
  };
}

function overview({ services: { table }, view, speaker }: Context): Answer {
  const rows = table.names().flatMap((name) => table.find(name, view?.railway.working) ?? []);
  const lines = TOPICS.flatMap((topic): Value[] => {
    const listed = rows.filter((row) => row.topic === topic);
    const heading = speaker.text(`help-topic-${topic}`);
    const written = listed.map(({ name }) => `/${commandWord(name, speaker.language)}`);
    if (topic !== "operate") return listed.length > 0 ? [`${heading}: ${written.join(" ")}`] : [];
    if (!view) return [`${heading}: ${speaker.text("help-operate-later")}`];
    return [
      `${heading}:`,
      ...listed.map(({ name }, index) => `${written[index]} · ${speaker.text(`command-${name}.about`)}`),
    ];
  });
  const about = command({ verb: "help", command: commandWord("drill", speaker.language) });
  return { lines: [...lines, "", phrase("help-more", { command: about })] };
}

function explain(context: Context, typed: string): Answer {
  const { services, speaker } = context;
  const words = services.table.words();
  const name = words.get(fold(typed).replace(/^\//, ""))?.name;
  if (name === undefined) {
    const answer = refusal(phrase("unknown-command", { typed: clip(typed, 40), help: command({ verb: "help" }) }));
    const near = nearest(fold(typed), words.keys());
    return near ? didYouMean(answer, { verb: "help", command: near } as { verb: string }) : answer;
  }
  const own = context.rowOf(name);
  const names = inEachLanguage((language) => `/${commandWord(name, language)}`);
  return {
    lines: [
      `${names[speaker.language]} · ${speaker.text(`command-${name}.about`)}`,
      ...(own ? [own] : services.table.named(name)).flatMap((row) => howToType(context, row)),
      phrase("help-names", { names: [...new Set(Object.values(names))] }),
    ],
  };
}

async function setLanguage(
  context: Context,
  language: Language | undefined,
  forRoom: boolean | undefined,
): Promise<Response> {
  if (!language) return { lines: [phrase("language-choose")], suggestions: languageChoices(LANGUAGES) };
  if (forRoom) await context.saveRoom((record) => ({ ...record, language, host: personOf(context) }));
  else await context.saveProfile((profile) => ({ ...profile, language }));
  const { live } = context.received;
  const composer = new Composer(context.services, context.room.id, language, live, context.sender.id);
  const suggestions = live && !live.drill.ended ? [] : firstDrills(context, language);
  return composer.reply(
    { lines: [phrase(forRoom ? "language-room-set" : "language-set")], suggestions },
    keyboard(composer),
  );
}

export const helpCommands = [
  botCommand({
    name: "start",
    topic: "drill",
    harmless: true,
    // Telegram adds a parameter where the chat was opened from a link.
    params: { text: optional(text(100)) },
    run: ({ text }, context) => (text?.startsWith(LINK_PREFIX) ? joinClass(context, text) : welcome(context)),
  }),
  botCommand({
    name: "help",
    topic: "settings",
    harmless: true,
    params: { command: optional(word({ key: "help-param-command" })) },
    example: { command: "train" },
    offers: (_param, _soFar, { services, speaker }) =>
      services.table.names().map((name) => ({ value: commandWord(name, speaker.language) })),
    run: ({ command }, context) => (command === undefined ? overview(context) : explain(context, command)),
  }),
  botCommand({
    name: "language",
    topic: "settings",
    shared: true,
    params: {
      language: optional(choice("language", LANGUAGES, { key: "language-param" })),
      room: flag({ key: "language-param-room" }),
    },
    example: { language: "ro" },
    run: ({ language, room }, context) => setLanguage(context, language, room),
  }),
];
