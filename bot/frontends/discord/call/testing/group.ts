import { DAVESession } from "@snazzah/davey";
import { Lanes } from "../../../../lanes.js";
import { ExternalSender, uint } from "./mls.js";

/** The bot's end of the voice gateway. */
export interface Remote {
  send(op: number, data: object): void;
  /** Resolves with the bot's answer, or when its socket closes. */
  ask(op: number, payload: Buffer, answer: number): Promise<unknown>;
}

const OP = { execute: 22, ready: 23, proposals: 27, ownCommit: 28, commit: 29, welcome: 30 };
const APPEND = 0;

/** A channel's DAVE group. Every member commits each change, and a person's commit is the one that wins. */
export class Group {
  readonly sender: ExternalSender;
  readonly #changes = new Lanes();
  #leaves: (DAVESession | Remote | undefined)[] = [];
  #epoch = 0;

  constructor(private readonly channelId: string) {
    this.sender = new ExternalSender(channelId);
  }

  get epoch(): number {
    return this.#epoch;
  }

  async addPerson(userId: string): Promise<DAVESession> {
    const session = new DAVESession(1, userId, this.channelId);
    session.setExternalSender(this.sender.package);
    await this.add(session, session.getSerializedKeyPackage());
    return session;
  }

  add(member: DAVESession | Remote, keyPackage: Buffer): Promise<void> {
    return this.#changes.run("", async () => {
      const welcome = await this.#commit(this.sender.add(this.#epoch, keyPackage));
      const free = this.#leaves.indexOf(undefined);
      this.#leaves[free < 0 ? this.#leaves.length : free] = member;
      if (!welcome) return;
      if (member instanceof DAVESession) member.processWelcome(welcome);
      else await this.#transition(member, OP.welcome, welcome);
    });
  }

  remove(member: DAVESession | Remote): Promise<void> {
    return this.#changes.run("", async () => {
      const leaf = this.#leaves.indexOf(member);
      if (leaf < 0) return;
      this.#leaves[leaf] = undefined;
      await this.#commit(this.sender.remove(this.#epoch, leaf));
    });
  }

  /** Gives the welcome, if the change has one. With no person left, the next to come starts a new group. */
  async #commit(proposal: Buffer): Promise<Buffer | undefined> {
    const people = this.#leaves.filter((member) => member instanceof DAVESession);
    const [won] = people.map((person) => person.processProposals(APPEND, proposal));
    if (!won?.commit) {
      this.#leaves = [];
      this.#epoch = 0;
      return undefined;
    }
    for (const person of people) person.processCommit(won.commit);
    this.#epoch++;
    for (const member of this.#leaves) {
      if (!member || member instanceof DAVESession) continue;
      await member.ask(OP.proposals, Buffer.concat([uint(1, APPEND), proposal]), OP.ownCommit);
      await this.#transition(member, OP.commit, won.commit);
    }
    return won.welcome;
  }

  async #transition(bot: Remote, op: number, message: Buffer): Promise<void> {
    await bot.ask(op, Buffer.concat([uint(2, this.#epoch), message]), OP.ready);
    bot.send(OP.execute, { transition_id: this.#epoch });
  }
}
