import type { Person } from "../../core/drill/state.js";
import { fold } from "../../core/text.js";

/** A way to write each of these people's names so that no two read alike: `Ion`, or `Ion (@ionp)` beside another Ion. */
export function tellApart(people: readonly Person[]): (person: Person) => string {
  const shared = (keyOf: (person: Person) => string) => {
    const first = new Map<string, string>();
    const keys = new Set<string>();
    for (const person of people) {
      const key = fold(keyOf(person));
      if (!first.has(key)) first.set(key, person.id);
      if (first.get(key) !== person.id) keys.add(key);
    }
    return (person: Person) => keys.has(fold(keyOf(person)));
  };
  const sharesName = shared(({ name }) => name);
  const withHandle = (person: Person) =>
    sharesName(person) ? `${person.name} (${person.handle ? `@${person.handle}` : person.id})` : person.name;
  // One handle may be two people on two platforms, and a name may be chosen to look like another's label.
  const sharesLabel = shared(withHandle);
  return (person) => (sharesLabel(person) ? `${person.name} (${person.id})` : withHandle(person));
}
