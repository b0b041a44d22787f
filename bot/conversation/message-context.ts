import { timeAt } from "../../core/drill/clock.js";
import { type DrillCommand, decide } from "../../core/drill/decide.js";
import { turnOf } from "../../core/drill/posts.js";
import { hasEnded } from "../../core/drill/refusals.js";
import type { Refusal, Run } from "../../core/drill/run.js";
import type { Instant, Member } from "../../core/drill/state.js";
import { catchUp } from "../../core/drill/timekeeping.js";
import type { Language } from "../formats/languages.js";
import type { Profile, RoomRecord } from "../store/documents.js";
import type { Answer, DrillView } from "./command.js";
import type { Change, Context, Row, Services, Work } from "./context.js";
import type { Live } from "./drills.js";
import type { IncomingFile, Reply, Room, Sender } from "./port.js";
import type { Received } from "./received.js";
import { Composer } from "./replies/composer.js";

/** How a command's work came out: the refusal if there was one, and what is said before the events' own words. */
export interface Verdict {
  readonly refusal?: Refusal | undefined;
  readonly answer?: Answer | undefined;
}

/** Saves a change that a command made, and gives the reply. */
export type Commit = (context: Context, change: Change, verdict: Verdict) => Promise<Reply>;

export class MessageContext implements Context {
  readonly sender: Sender;
  readonly room: Room;
  readonly now: Instant;
  readonly files: readonly IncomingFile[];
  readonly composer: Composer;
  readonly member: Member;
  readonly view: DrillView | undefined;

  /** `alsoAt` are posts that the sender may look at without holding them. */
  constructor(
    readonly services: Services,
    private readonly commit: Commit,
    readonly received: Received,
    language: Language,
    alsoAt: readonly string[] = [],
  ) {
    const { sender, room, live } = received;
    this.sender = sender;
    this.room = room;
    this.now = services.now();
    this.files = received.files ?? [];
    this.composer = new Composer(services, room.id, language, live, sender.id);
    const { id, name, handle } = sender;
    this.member = { id, name, ...(handle && { handle }), room: room.id, language };
    if (!live) return;
    const { railway, drill } = live;
    const turn = turnOf(drill, id, drill.ended ? drill.now : Math.max(drill.now, timeAt(drill.clock, this.now)));
    this.view = { railway, drill, turn: { ...turn, posts: [...new Set([...alsoAt, ...turn.posts])] } };
  }

  with({ language = this.speaker.language, alsoAt }: Parameters<Context["with"]>[0]): Context {
    return new MessageContext(this.services, this.commit, this.received, language, alsoAt);
  }

  get speaker() {
    return this.composer.speaker;
  }

  get catalogue() {
    return this.services.catalogue;
  }

  get profile(): Profile {
    return this.received.profile;
  }

  readonly saveProfile = async (change: (profile: Profile) => Profile): Promise<void> => {
    await this.services.store.people.update(this.sender.id, (profile = {}) => change(profile));
  };

  rowOf(verb: string): Row | undefined {
    return this.services.table.find(verb, this.view?.railway.working);
  }

  async saveRoom(change: (record: RoomRecord) => RoomRecord): Promise<void> {
    await this.services.store.rooms.update(this.room.id, (record = {}) => change(record));
  }

  async isAdmin(): Promise<boolean> {
    return (await this.sender.isAdmin?.().catch(() => false)) ?? false;
  }

  order(drillCommand: DrillCommand, answer?: (run: Run) => Answer): Promise<Reply> {
    return this.change((run, actor) => decide(run, drillCommand, actor), answer);
  }

  change(work: Work, answer?: (run: Run) => Answer, id = this.received.live?.id ?? ""): Promise<Reply> {
    return this.services.drills.use(id, async (live) => {
      if (!live) return this.composer.reply({ ...hasEnded(), lines: [] });
      const { run, refusal } = await this.attempt(live, work);
      const stands = !refusal || (refusal.outcome === "breach" && run.drill.setup.mode === "exam");
      return this.commit(
        this,
        { id, before: live.drill, run },
        { refusal, answer: stands ? answer?.(run) : undefined },
      );
    });
  }

  begin(id: string, run: Run, answer: Answer): Promise<Reply> {
    return this.services.drills.use(id, () => this.commit(this, { id, before: undefined, run }, { answer }));
  }

  async attempt({ railway, drill }: Live, work: Work): Promise<{ run: Run; refusal: Refusal | undefined }> {
    const run = catchUp(railway, drill, this.services.now());
    const refusal = await work(run, { member: this.member });
    // The admins of a room that only joined have no say over the drill.
    const mayBeAdmin = refusal?.needsInstructor && drill.rooms[0] === this.room.id;
    if (!mayBeAdmin || !(await this.isAdmin())) return { run, refusal };
    return { run, refusal: await work(run, { member: this.member, admin: true }) };
  }
}
