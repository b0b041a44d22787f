import { z } from "zod";
import { type Random, seeded } from "../../../../core/random.js";
import type { Translated } from "../../../formats/languages.js";
import { type Book, bookOf } from "../../../language/citation.js";
import type { Profile } from "../../../store/documents.js";
import { findCard } from "../cards.js";
import { onFirstUse, readDataLists, ruleId, translated } from "../data-file.js";

/** Figures and signs need no translation. */
const option = z.union([
  z
    .string()
    .max(40)
    .transform((all) => ({ en: all, ro: all, et: all })),
  translated(90),
]);

const questionSchema = z.strictObject({
  /** Every rule that it tests. The main one first. */
  rules: z.array(ruleId).min(1),
  ask: translated(200),
  right: option,
  wrong: z.array(option).min(2).max(3),
});

export type Question = z.infer<typeof questionSchema>;

export const allQuestions = onFirstUse(() => readDataLists(questionSchema, "quiz"));

/** A rule with no question of its own borrows those of the nearest related card that has any. */
export function questionsOn(rule: string): Question[] {
  const own = (id: string) => allQuestions().filter((question) => question.rules.includes(id));
  return [rule, ...(findCard(rule)?.related ?? [])].map(own).find((questions) => questions.length > 0) ?? [];
}

export type Pending = NonNullable<Profile["quiz"]>;

export interface Posed {
  readonly question: Question;
  readonly options: readonly Translated[];
}

/** The same rule and seed always give the same question, with its options in the same order. */
export function pose({ rule, seed }: Pending): Posed | undefined {
  const questions = questionsOn(rule);
  if (questions.length === 0) return undefined;
  const random = seeded(seed);
  const question = random.pick(questions);
  return { question, options: random.shuffle([question.right, ...question.wrong]) };
}

/** The weakest rule, or any rule where none is weak. `except` is passed over, so that no question comes twice running. */
export function chooseRule(weakness: Profile["weakness"], random: Random, book?: Book, except?: string): string {
  const spent = except ? questionsOn(except) : [];
  const fits = (rule: string) =>
    (!book || bookOf(rule) === book) && questionsOn(rule).some((question) => !spent.includes(question));
  const weak = Object.entries(weakness ?? {}).filter(([rule, count]) => count > 0 && fits(rule));
  const worst = Math.max(...weak.map(([, count]) => count));
  const weakest = weak.filter(([, count]) => count === worst).map(([rule]) => rule);
  const any = () => [...new Set(allQuestions().flatMap((question) => question.rules.slice(0, 1)))].filter(fits);
  return random.pick(weakest.length > 0 ? weakest : any());
}
