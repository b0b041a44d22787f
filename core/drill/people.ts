import { fold } from "../text.js";
import type { Handover, Person } from "./state.js";

/** The computer, under the name with which it signs the books. */
export const COMPUTER: Person = { id: "computer", name: "Semafor" };

export const isComputer = ({ id }: { readonly id?: string | undefined }): boolean => id?.split(":")[0] === COMPUTER.id;

/** An account name on the platform of a person's or a room's id: `telegram:@luik_1`. */
export const accountOf = (id: string, handle: string): string => `${id.split(":")[0]}:@${handle.toLowerCase()}`;

/** Someone who was mentioned is known by their account alone, so that taking their name does not take their post. */
export function isMeant({ id, account, name }: Handover["to"], person: Person): boolean {
  if (id !== undefined) return id === person.id;
  if (account !== undefined) return person.handle !== undefined && accountOf(person.id, person.handle) === account;
  if ([person.handle, person.name].some((known) => known !== undefined && fold(known) === fold(name))) return true;
  // Telegram keeps a first name apart from a last, and people go by the first.
  return person.id.startsWith("telegram:") && fold(person.name).startsWith(`${fold(name)} `);
}
