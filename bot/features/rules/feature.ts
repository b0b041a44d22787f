import { defineCommand, type Feature } from "../../conversation/command.js";
import { optional, text } from "../../language/commands/params.js";

const MAX_QUERY = 300;

const rule = defineCommand<{ query: string | undefined }>({
  name: "rule",
  topic: "learn",
  harmless: true,
  params: { query: optional(text(MAX_QUERY)) },
  example: { query: "art. 62" },
  async knows({ query = "" }, { view }) {
    const [{ isRuleQuestion }, { bookOfRailway }, { readReference }] = await Promise.all([
      import("./search/search.js"),
      import("./practice.js"),
      import("./reference.js"),
    ]);
    const preferred = view && bookOfRailway(view.railway);
    return (
      query.length <= MAX_QUERY &&
      (readReference(query, preferred)?.kind === "rules" || isRuleQuestion(query, { preferred }))
    );
  },
  complete: async (_, typed, call) => (await import("./rule.js")).completeRule(typed.slice(0, MAX_QUERY), call),
  run: async ({ query }, call) => (await import("./rule.js")).answerRule(query, call),
});

const glossary = defineCommand<{ term: string | undefined }>({
  name: "glossary",
  topic: "learn",
  harmless: true,
  params: { term: optional(text(MAX_QUERY)) },
  example: { term: "impiegat" },
  knows: async ({ term = "" }, { speaker }) =>
    term.split(" ").length <= 3 && (await import("./glossary.js")).findTerms(term, speaker.language).length > 0,
  complete: async (_, typed, { speaker }) =>
    (await import("./glossary.js")).completeGlossary(typed.slice(0, MAX_QUERY), speaker.language),
  run: async ({ term }, { speaker }) => (await import("./glossary.js")).answerGlossary(term, speaker.language),
});

const quiz = defineCommand<{ answer: string | undefined }>({
  name: "quiz",
  topic: "learn",
  params: { answer: optional(text(MAX_QUERY)) },
  run: async ({ answer }, call) => (await import("./quiz/quiz.js")).answerQuiz(answer, call),
});

export const rules: Feature = { commands: [rule, glossary, quiz] };
