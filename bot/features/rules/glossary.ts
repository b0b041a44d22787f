import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import type { Answer } from "../../conversation/command.js";
import type { Completion } from "../../conversation/port.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import { button, cardButton, paged } from "./buttons.js";
import { cardsWithIds } from "./cards.js";
import { splitList } from "./data-file.js";
import { conceptsNear } from "./search/concepts-near.js";
import { glossaryTerms, headword, type Term } from "./terms.js";

const TERMS_A_PAGE = 10;
const MAX_SHOWN = 3;
const MAX_COMPLETIONS = 25;

const readerFirst = (language: Language) => [language, ...LANGUAGES.filter((other) => other !== language)];

const inAllLanguages = (term: Term, language: Language) =>
  readerFirst(language)
    .map((each) => headword(term, each))
    .join(" · ");

const alphabetical = (language: Language) =>
  glossaryTerms().toSorted((a, b) => headword(a, language).localeCompare(headword(b, language), language));

const wordsOf = (term: Term) => LANGUAGES.flatMap((language) => splitList(fold(term.words[language])));

/** The terms that the text names: as listed, else inflected or mistyped, else by the start of a word. */
export function findTerms(typed: string, language: Language): Term[] {
  const text = fold(typed).trim();
  const terms = alphabetical(language);
  const named = terms.filter((term) => wordsOf(term).includes(text));
  if (named.length > 0) return named.toSorted((a, b) => rank(a, text, language) - rank(b, text, language));
  const near = conceptsNear(typed).flatMap((id) => terms.filter((term) => term.id === id));
  const begun = terms.filter((term) => wordsOf(term).some((word) => ` ${word}`.includes(` ${text}`)));
  return [...new Set([...near, ...begun])];
}

const rank = (term: Term, text: string, language: Language) => (fold(headword(term, language)) === text ? 0 : 1);

export function answerGlossary(typed: string | undefined, language: Language): Answer {
  const text = typed?.trim() || "1";
  if (/^\d+$/.test(text)) return list(Number(text), language);
  const terms = findTerms(text, language).slice(0, MAX_SHOWN);
  if (terms.length === 0) {
    const ask = { verb: "rule", query: text };
    return {
      lines: [phrase("glossary-not-found", { term: text, all: command({ verb: "glossary" }), ask: command(ask) })],
      suggestions: [{ action: { verb: "glossary" } }],
    };
  }
  const rules = [...new Set(terms.map((term) => term.rule))];
  return {
    lines: terms.flatMap((term, index) => [
      ...(index > 0 ? [""] : []),
      ...readerFirst(language).map((each) => phrase(`glossary-in-${each}`, { words: term.words[each] })),
      term.meaning[language],
    ]),
    rules,
    suggestions: cardsWithIds(rules).map((card) => cardButton(card, language)),
  };
}

export const completeGlossary = (typed: string, language: Language): Completion[] =>
  findTerms(typed, language)
    .slice(0, MAX_COMPLETIONS)
    .map((term) => ({ label: inAllLanguages(term, language), value: headword(term, language) }));

function list(wanted: number, language: Language): Answer {
  const about = (term: string) => ({ verb: "glossary", term });
  const { items, page, pages, turns } = paged(alphabetical(language), TERMS_A_PAGE, wanted, (to) => about(`${to}`));
  return {
    lines: [phrase("glossary-page", { page, pages }), ...items.map((term) => inAllLanguages(term, language))],
    suggestions: [...items.map((term) => button(headword(term, language), about(headword(term, language)))), ...turns],
  };
}
