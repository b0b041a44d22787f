import { type Language, languageOfLocale } from "../formats/languages.js";
import type { Scope } from "../language/commands/values.js";
import type { Profile, RoomRecord } from "../store/documents.js";
import type { Store } from "../store/port.js";
import type { Drills, Live } from "./drills.js";
import type { Asker, Incoming } from "./port.js";

/** What is known of a person and their room before their message is read. */
export interface Received extends Asker, Pick<Incoming, "id" | "mentions" | "handles" | "files"> {
  readonly profile: Profile;
  readonly record: RoomRecord;
  readonly live: Live | undefined;
}

export async function receive(
  { store, drills }: { store: Store; drills: Drills },
  asker: Asker & Partial<Incoming>,
): Promise<Received> {
  const profile = (await store.people.get(asker.sender.id)) ?? {};
  const record = (await store.rooms.get(asker.room.id)) ?? {};
  return { ...asker, profile, record, live: await drills.ofRoom(asker.room.id, record) };
}

/** A mention comes alone, or a member could capture it with a name that begins alike and runs on. */
export function namesIn({ live, mentions = [], handles = [] }: Received): string[] {
  const mentioned = [...mentions.map(({ name }) => name), ...handles];
  return mentioned.length > 0 ? mentioned : (live?.drill.members.map(({ member }) => member.name) ?? []);
}

export const scopeOf = (received: Received): Scope => ({
  railway: received.live?.railway,
  people: namesIn(received),
});

/** The person's language, else the room's, else that of the command word; `hinted` lists what that word may be. */
export function chooseLanguage(
  { profile, record, live, sender }: Received,
  hinted: readonly Language[] = [],
): Language {
  const latest = live?.drill.members.find(({ member }) => member.id === sender.id)?.member.language;
  const habits = [latest, sender.locale].flatMap((locale) => languageOfLocale(locale) ?? []);
  const fitting = habits.find((language) => hinted.length === 0 || hinted.includes(language));
  return profile.language ?? record.language ?? fitting ?? hinted[0] ?? "en";
}
