import { type Scorecard, scorecards } from "../../../core/drill/debrief.js";
import type { Person } from "../../../core/drill/state.js";
import type { Services } from "../../conversation/context.js";
import type { Recorded } from "../../conversation/drills.js";
import type { Profile, Result } from "../../store/documents.js";

function resultOf({ id, drill, history }: Recorded, card: Scorecard): Result {
  const { name, mode, seed, upload, book } = drill.setup;
  return {
    drill: id,
    name,
    room: card.member.room,
    mode,
    ...(seed !== undefined && { seed }),
    ...(upload && { upload }),
    book,
    instructor: drill.instructor.id,
    endedAt: history.find((event) => event.type === "ended")?.instant ?? drill.lastActive,
    ending: drill.ended ?? "ended",
    posts: card.posts,
    score: card.score,
    passed: card.failure === undefined,
    breaches: card.breaches.flatMap(({ finding }) => finding.rules.slice(0, 1)),
  };
}

function withResult(profile: Profile, { name, handle }: Person, result: Result): Profile {
  const { results = [] } = profile;
  if (results.some(({ drill }) => drill === result.drill)) return profile;
  const weakness = { ...profile.weakness };
  for (const rule of result.breaches) weakness[rule] = (weakness[rule] ?? 0) + 1;
  return { ...profile, name, handle, results: [...results, result], weakness };
}

/** Copies an ended drill's scores to each person's record. Doing it twice changes nothing. */
export async function fileResults({ store }: Services, recorded: Recorded): Promise<void> {
  const tookPart = ({ actions, breaches }: Scorecard) => actions + breaches.length > 0;
  for (const card of scorecards(recorded.drill, recorded.history).filter(tookPart)) {
    const { id, room } = card.member;
    await store.people.update(id, (profile = {}) => withResult(profile, card.member, resultOf(recorded, card)));
    await store.rooms.update(room, (record = {}) =>
      record.people?.includes(id) ? record : { ...record, people: [...(record.people ?? []), id] },
    );
  }
  await store.drills.append(recorded.id, { events: [], deliveries: [], dueAt: undefined });
}
