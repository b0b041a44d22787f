// Which account a typed name or a mention means.
import { accountOf } from "../../core/drill/people.js";
import type { Drill, Person } from "../../core/drill/state.js";
import { type Action, phrase } from "../../core/phrase.js";
import { fold } from "../../core/text.js";
import { tellApart } from "../language/namesakes.js";
import type { Answer } from "./command.js";
import type { Received } from "./received.js";

const MAX_OPTIONS = 10;

/** Everyone whom a bare name may mean, each once and as last seen. */
export function peopleAround({ live, sender }: Received, others: readonly Person[] = []): Person[] {
  const members = live?.drill.members.map(({ member }) => member) ?? [];
  const people = live?.drill.ended ? [...members, ...others] : [...others, ...members];
  return [...new Map([...people, sender].map((person) => [person.id, person])).values()];
}

/** Whom the message mentions under this name. Telegram gives no id with an `@username`, so it may stay a handle. */
export function mentionOf(
  { mentions = [], handles = [], room }: Received,
  typed: string,
  around: readonly Person[],
): Person | { readonly handle: string } | undefined {
  const handle = handles.find((mentioned) => fold(mentioned) === fold(typed));
  if (handle === undefined) return mentions.find(({ name }) => fold(name) === fold(typed));
  const isOwner = (person: Person) =>
    person.handle && accountOf(person.id, person.handle) === accountOf(room.id, handle);
  return around.findLast(isOwner) ?? { handle };
}

/** Everyone with this id, or else with this account name, name or part of a name. */
export function answeringTo(typed: string, people: readonly Person[]): Person[] {
  const byId = people.filter(({ id }) => id === typed);
  const wanted = fold(typed).replace(/\s+/g, " ");
  const fits = ({ name, handle = "" }: Person) => fold(handle) === wanted || ` ${fold(name)} `.includes(` ${wanted} `);
  return byId.length > 0 ? byId : people.filter(fits);
}

/** A member's name, told apart from any namesake's in the drill. */
export function nameIn({ members }: Drill, id: string | undefined): string | undefined {
  const people = members.map(({ member }) => member);
  const person = people.find((known) => known.id === id);
  return person && tellApart(people)(person);
}

/** One reading of a name: a person, or a name that nobody here has yet. */
export interface Option {
  readonly whom: Person | string;
  readonly action: Action;
}

export function askWhich(typed: string, options: readonly Option[]): Answer {
  const nameOf = tellApart(options.flatMap(({ whom }) => (typeof whom === "string" ? [] : [whom])));
  const suggestions = options
    .slice(0, MAX_OPTIONS)
    .map(({ whom, action }) => ({ label: typeof whom === "string" ? whom : nameOf(whom), action }));
  const question = phrase("person-which", { typed, people: suggestions.map(({ label }) => label) });
  return { outcome: "invalid", lines: [question], suggestions };
}
