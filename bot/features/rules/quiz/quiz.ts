import { command, phrase } from "../../../../core/phrase.js";
import { seeded } from "../../../../core/random.js";
import { fold } from "../../../../core/text.js";
import type { Answer, Call } from "../../../conversation/command.js";
import { LANGUAGES, type Language } from "../../../formats/languages.js";
import { type Book, bookOf } from "../../../language/citation.js";
import type { Profile } from "../../../store/documents.js";
import { button, cardButton } from "../buttons.js";
import { cardLines, cardsWithIds } from "../cards.js";
import { bookNamed } from "../reference.js";
import { chooseRule, type Pending, type Posed, pose } from "./questions.js";

const LETTERS = ["A", "B", "C", "D"];
const MAX_SEED = 999_999;

/** A button names its question, so that an old one, or another person's, answers nothing. */
const FROM_BUTTON = /^(.*?)(?:\s*#(\d+))?$/s;

/** An answered question stays in the profile with its seed negated, so that the next one differs from it. */
const isAnswered = ({ seed }: Pending) => seed < 0;

const quiz = (answer?: string) => ({ verb: "quiz", ...(answer && { answer }) });

export async function answerQuiz(typed: string | undefined, call: Call): Promise<Answer> {
  const [, text = "", seed] = FROM_BUTTON.exec(typed?.trim() ?? "") ?? [];
  const pending = call.profile.quiz && isAnswered(call.profile.quiz) ? undefined : call.profile.quiz;
  const posed = pending && pose(pending);
  const chosen = posed && optionNamed(text, posed);
  const book = bookNamed(text);
  if (chosen === undefined && (!text || book)) return ask(book, call);
  if (!pending || !posed) return refusal("quiz-none-pending");
  if (seed && Number(seed) !== pending.seed) return refusal("quiz-not-yours");
  if (chosen === undefined) {
    const again = show(pending, posed, call.speaker.language);
    return { ...again, outcome: "invalid", lines: [phrase("quiz-no-such-option"), ...again.lines] };
  }
  return mark(pending, posed, chosen, call);
}

const refusal = (key: string): Answer => ({
  outcome: "invalid",
  lines: [phrase(key, { command: command(quiz()) })],
  suggestions: [button(phrase("quiz-next"), quiz())],
});

async function ask(book: Book | undefined, { profile, now, speaker, saveProfile }: Call): Promise<Answer> {
  const random = seeded((now + Math.abs(profile.quiz?.seed ?? 0) + sumOfCodes(profile.quiz?.rule ?? "")) % 2 ** 31);
  const rule = chooseRule(profile.weakness, random, book, profile.quiz?.rule);
  const pending = { rule, seed: random.between(1, MAX_SEED) };
  const posed = pose(pending);
  if (!posed) throw new Error(`There is no question on ${rule}.`);
  await saveProfile((latest) => ({ ...latest, quiz: pending }));
  const answer = show(pending, posed, speaker.language);
  return profile.weakness?.[rule] ? { ...answer, lines: [phrase("quiz-weak-rule"), ...answer.lines] } : answer;
}

const sumOfCodes = (text: string) => [...text].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % MAX_SEED, 0);

const optionLine = (index: number, { options }: Posed, language: Language) =>
  phrase("quiz-option", { letter: LETTERS[index] ?? "", option: options[index]?.[language] ?? "" });

const show = ({ seed }: Pending, posed: Posed, language: Language): Answer => ({
  lines: [
    posed.question.ask[language],
    ...posed.options.map((_, index) => optionLine(index, posed, language)),
    phrase("quiz-how", { command: command(quiz("A")) }),
  ],
  suggestions: LETTERS.slice(0, posed.options.length).map((letter) => button(letter, quiz(`${letter} #${seed}`))),
});

const plain = (text: string) => (fold(text).match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");

/** By its letter, its words in any language, or a start of them that no other option shares. */
function optionNamed(typed: string, { options }: Posed): number | undefined {
  const text = plain(typed);
  const matching = (test: (option: string) => boolean) =>
    options.flatMap((option, index) => (LANGUAGES.some((language) => test(plain(option[language]))) ? [index] : []));
  const ways = [
    options.flatMap((_, index) => (LETTERS[index]?.toLowerCase() === text ? [index] : [])),
    matching((option) => option === text),
    matching((option) => option.startsWith(`${text} `)),
  ];
  return ways.find((indexes) => indexes.length === 1)?.[0];
}

async function mark(
  { rule, seed }: Pending,
  posed: Posed,
  chosen: number,
  { speaker, saveProfile }: Call,
): Promise<Answer> {
  const { language } = speaker;
  const right = posed.options.indexOf(posed.question.right);
  const isRight = chosen === right;
  await saveProfile((profile) => ({
    ...profile,
    quiz: { rule, seed: -seed },
    weakness: changed(profile.weakness, rule, isRight ? -1 : 1),
  }));
  const cards = cardsWithIds(posed.question.rules.includes(rule) ? [rule] : posed.question.rules.slice(0, 1));
  const book = bookOf(rule);
  return {
    lines: [
      phrase(isRight ? "quiz-right" : "quiz-wrong", { answer: optionLine(right, posed, language) }),
      ...(isRight ? [] : cards.flatMap((card) => ["", ...cardLines(card, language)])),
    ],
    rules: cards.map((card) => card.id),
    suggestions: [
      button(phrase("quiz-next"), quiz()),
      ...(book ? [button(phrase("quiz-next-from", { book: phrase(`book-${book}`) }), quiz(book))] : []),
      ...cards.map((card) => cardButton(card, language)),
    ],
  };
}

function changed(weakness: Profile["weakness"], rule: string, by: number): Record<string, number> {
  const counts = { ...weakness, [rule]: (weakness?.[rule] ?? 0) + by };
  return Object.fromEntries(Object.entries(counts).filter(([, count]) => count > 0));
}
