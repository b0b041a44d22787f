import { command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer, Call, Suggestion } from "../../conversation/command.js";
import type { Completion } from "../../conversation/port.js";
import type { Language } from "../../formats/languages.js";
import { articleOf, BOOKS, type Book, isRuleId } from "../../language/citation.js";
import type { Speaker } from "../../language/speaker.js";
import { button, cardButton, paged } from "./buttons.js";
import { type Card, cardHeading, cardLines, cardsOf, cardsWithIds } from "./cards.js";
import { cardsFor } from "./look-up.js";
import { bookOfRailway, drillFor } from "./practice.js";
import { bookNamed, readReference } from "./reference.js";
import { answerLine } from "./search/answer-line.js";
import { search } from "./search/search.js";

const HITS = 5;
const CARD_BUTTONS = 4;
const CARDS_A_PAGE = 10;

const roomBook = ({ view }: Call) => view && bookOfRailway(view.railway);

const contentsAction = (book: Book, page: number, speaker: Speaker) => ({
  verb: "rule",
  query: `${book} ${speaker.text("param-page")} ${page}`,
});

const bookButton = (book: Book, speaker: Speaker): Suggestion =>
  button(phrase(`book-${book}`), contentsAction(book, 1, speaker));

const example = (key: string, speaker: Speaker) => command({ verb: "rule", query: speaker.text(key) });

export function answerRule(query: string | undefined, call: Call): Answer {
  const { speaker } = call;
  if (!query?.trim()) return shelf(speaker);
  const reference = readReference(query, roomBook(call));
  if (reference?.kind === "rules") return showCards(cardsWithIds(reference.ids), call);
  if (reference?.kind === "contents") return contents(reference.book, reference.page, speaker);
  if (reference?.kind === "missing") return noSuchRule(query, reference.books, reference.near, speaker);

  const book = bookNamed(query);
  const hits = cardsWithIds(search(query, { preferred: roomBook(call) }).slice(0, HITS));
  if (book && !isRuleId(`${book}:${query.trim().toLowerCase()}`)) {
    const listed = contents(book, 1, speaker);
    return { ...listed, rules: hits.map((card) => card.id) };
  }
  return showCards(hits, call, query);
}

export function completeRule(typed: string, call: Call): Completion[] {
  const { say, language } = call.speaker;
  return cardsFor(typed, roomBook(call)).map((card) => ({ label: say(cardHeading(card, language)), value: card.id }));
}

/** The answer comes first. A card that is all answer is followed by its heading, and is not repeated. */
function answering(question: string, card: Card, language: Language): Value[] {
  const whole = cardLines(card, language);
  const line = answerLine(question, card, language);
  if (!line) return whole;
  return line === card.text[language] ? [line, ...whole.filter((each) => each !== line)] : [line, "", ...whole];
}

function showCards(hits: readonly Card[], { speaker, catalogue }: Call, question?: string): Answer {
  const [best, ...others] = hits;
  if (!best) return nothingFits(speaker);
  const { language } = speaker;
  const next = [...new Set([...others.slice(0, 2), ...cardsWithIds(best.related), ...others])];
  const drill = drillFor(best, catalogue);
  const practice = drill && { verb: "drill", name: drill };
  const typed = drill && command({ verb: "drill", name: catalogue.nameToType(drill) });
  return {
    lines: [
      ...(question ? answering(question, best, language) : cardLines(best, language)),
      ...(typed ? [phrase("rule-practise", { command: typed })] : []),
      ...(others.length > 0 ? ["", phrase("rule-other-hits")] : []),
      ...others.slice(0, 2).map((card) => cardHeading(card, language)),
    ],
    rules: hits.map((card) => card.id),
    suggestions: [
      ...next.slice(0, CARD_BUTTONS).map((card) => cardButton(card, language)),
      ...(practice ? [button(phrase("rule-practise-button"), practice)] : []),
    ],
  };
}

const shelf = (speaker: Speaker): Answer => ({
  lines: [
    phrase("rule-shelf", {
      number: example("rule-example-number", speaker),
      question: example("rule-example-question", speaker),
    }),
    ...BOOKS.map((book) => phrase(`book-${book}.about`)),
  ],
  suggestions: BOOKS.map((book) => bookButton(book, speaker)),
});

function contents(book: Book, wanted: number, speaker: Speaker): Answer {
  const turnTo = (page: number) => contentsAction(book, page, speaker);
  const { items, page, pages, turns } = paged(cardsOf(book), CARDS_A_PAGE, wanted, turnTo);
  return {
    lines: [
      phrase("rule-contents", { book: phrase(`book-${book}`), page, pages }),
      ...items.map((card) => cardHeading(card, speaker.language)),
    ],
    suggestions: [...items.map(({ id }) => button(articleOf(id), { verb: "rule", query: id })), ...turns],
  };
}

const noSuchRule = (query: string, books: readonly Book[], near: readonly string[], speaker: Speaker): Answer => ({
  outcome: "invalid",
  lines: [phrase("rule-no-such", { query: query.trim() }), ...books.map((book) => phrase(`book-${book}.about`))],
  rules: [],
  suggestions: [
    ...cardsWithIds(near).map((card) => cardButton(card, speaker.language)),
    ...books.map((book) => bookButton(book, speaker)),
  ],
});

const nothingFits = (speaker: Speaker): Answer => ({
  lines: [phrase("rule-nothing-fits", { question: example("rule-example-question", speaker) })],
  rules: [],
  suggestions: BOOKS.map((book) => bookButton(book, speaker)),
});
