import { timeAt } from "../../core/drill/clock.js";
import { type DrillCommand, decide } from "../../core/drill/decide.js";
import { turnOf } from "../../core/drill/posts.js";
import { type Actor, hasEnded } from "../../core/drill/refusals.js";
import type { Refusal, Run } from "../../core/drill/run.js";
import type { Instant, Member, Person } from "../../core/drill/state.js";
import { catchUp } from "../../core/drill/timekeeping.js";
import type { Asker, Incoming, IncomingFile, Reply, Room, Sender } from "./port.js";
import type { Answer, Call, DrillView } from "./command.js";
import type { Scope } from "../language/commands/values.js";
import { type Language, languageOfLocale } from "../formats/languages.js";
import type { Profile, RoomRecord } from "../store/documents.js";
import { Audience } from "./replies/composer.js";
import type { Live } from "./drills.js";
import { publish } from "./replies/compose.js";
import type { Services } from "./context.js";

/** What is known of a person and their room before their message is read. */
export interface Visit extends Asker, Pick<Incoming, "id" | "mentions" | "files"> {
  readonly profile: Profile;
  readonly record: RoomRecord;
  readonly live: Live | undefined;
}

export async function visitOf({ store, drills }: Services, asker: Asker & Partial<Incoming>): Promise<Visit> {
  const profile = (await store.people.get(asker.sender.id)) ?? {};
  const record = (await store.rooms.get(asker.room.id)) ?? {};
  return { ...asker, profile, record, live: await drills.ofRoom(asker.room.id, record) };
}

export const knownPeople = ({ live, mentions = [] }: Visit): Person[] => [
  ...mentions,
  ...(live?.drill.members.map(({ member }) => member) ?? []),
];

export const scopeOf = (visit: Visit): Scope => ({
  railway: visit.live?.railway,
  people: knownPeople(visit).map(({ name }) => name),
});

/** The person's language, else the room's, else that of the command word; `hinted` lists what that word may be. */
export function chooseLanguage({ profile, record, live, sender }: Visit, hinted: readonly Language[] = []): Language {
  const latest = live?.drill.members.find(({ member }) => member.id === sender.id)?.member.language;
  const habits = [latest, sender.locale].flatMap((locale) => languageOfLocale(locale) ?? []);
  const fitting = habits.find((language) => hinted.length === 0 || hinted.includes(language));
  return profile.language ?? record.language ?? fitting ?? hinted[0] ?? "en";
}

type Work = (run: Run, actor: Actor) => Refusal | undefined | Promise<Refusal | undefined>;

/** Everything that one command may use. Features see it as a `Call`. */
export class Desk implements Call {
  readonly sender: Sender;
  readonly room: Room;
  readonly now: Instant;
  readonly files: readonly IncomingFile[];
  readonly audience: Audience;
  readonly member: Member;
  readonly view: DrillView | undefined;

  /** `alsoAt` are posts that the sender may look at without holding them. */
  constructor(
    readonly services: Services,
    readonly visit: Visit,
    language: Language,
    alsoAt: readonly string[] = [],
  ) {
    const { sender, room, live } = visit;
    this.sender = sender;
    this.room = room;
    this.now = services.now();
    this.files = visit.files ?? [];
    this.audience = new Audience(services, room.id, language, live, sender.id);
    const { id, name, handle } = sender;
    this.member = { id, name, ...(handle && { handle }), room: room.id, language };
    if (!live) return;
    const { railway, drill } = live;
    const turn = turnOf(drill, id, drill.ended ? drill.now : Math.max(drill.now, timeAt(drill.clock, this.now)));
    this.view = { railway, drill, turn: { ...turn, posts: [...new Set([...alsoAt, ...turn.posts])] } };
  }

  get speaker() {
    return this.audience.speaker;
  }

  get catalogue() {
    return this.services.catalogue;
  }

  get profile(): Profile {
    return this.visit.profile;
  }

  readonly saveProfile = async (change: (profile: Profile) => Profile): Promise<void> => {
    await this.services.store.people.update(this.sender.id, (profile = {}) => change(profile));
  };

  async saveRoom(change: (record: RoomRecord) => RoomRecord): Promise<void> {
    await this.services.store.rooms.update(this.room.id, (record = {}) => change(record));
  }

  async isAdmin(): Promise<boolean> {
    return (await this.sender.isAdmin?.().catch(() => false)) ?? false;
  }

  /** For what belongs to the room rather than to a drill: its uploads, its results, its language. */
  async mayInstruct(): Promise<boolean> {
    const drill = this.visit.live?.drill;
    return this.room.private || !drill || drill.instructor.id === this.sender.id || (await this.isAdmin());
  }

  order(drillCommand: DrillCommand, answer?: (run: Run) => Answer): Promise<Reply> {
    return this.change((run, actor) => decide(run, drillCommand, actor), answer);
  }

  /** Does work on a drill, the room's unless another is named, and saves it with its reply. */
  change(work: Work, answer?: (run: Run) => Answer, id = this.visit.live?.id ?? ""): Promise<Reply> {
    return this.services.drills.use(id, async (live) => {
      if (!live) return this.audience.reply({ ...hasEnded(), lines: [] });
      const { run, refusal } = await this.attempt(live, work);
      const stands = !refusal || (refusal.outcome === "breach" && run.drill.setup.mode === "exam");
      const cause = {
        audience: this.audience,
        messageId: this.visit.id,
        refusal,
        answer: stands ? answer?.(run) : undefined,
      };
      return publish(this.services, { id, before: live.drill, run }, cause);
    });
  }

  /** Tries work on a drill without saving it. */
  async attempt({ railway, drill }: Live, work: Work): Promise<{ run: Run; refusal: Refusal | undefined }> {
    const run = catchUp(railway, drill, this.services.now());
    const refusal = await work(run, { member: this.member });
    // The admins of a room that only joined have no say over the drill.
    const mayBeAdmin = refusal?.needsInstructor && drill.rooms[0] === this.room.id;
    if (!mayBeAdmin || !(await this.isAdmin())) return { run, refusal };
    return { run, refusal: await work(run, { member: this.member, admin: true }) };
  }
}
