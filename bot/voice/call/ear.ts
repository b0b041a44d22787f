import type { Instant } from "../../../core/drill/state.js";
import { yesOrNo } from "../../conversation/understanding/answers.js";
import type { Sound } from "../../formats/audio/sound.js";
import { Lanes } from "../../lanes.js";
import type { Accepts, Answered } from "../dialogue.js";
import { type Heard, isTelegram } from "../hearing.js";
import type { Address } from "./address.js";
import type { Cut } from "./cutter.js";

/** What the call does for one person's ear. */
export interface EarHost {
  now(): Instant;
  spot(sound: Sound): Promise<Address | undefined>;
  hear(sound: Sound, accepts: Accepts): Promise<Answered>;
  isComputer(post: string): boolean;
  takesTelegrams(): boolean;
  /** The bot has put a question to this person. */
  isAsking(): boolean;
  /** Silences the bot until the returned function is called. */
  yield(): () => void;
  /** Both resolve once the words have been said. */
  answer(answered: Answered): Promise<void>;
  remark(key: string): Promise<void>;
  failed(error: unknown): void;
}

/** For a short while after the bot has spoken to a person, their next words need no address. */
interface Invitation {
  readonly to: "answer" | "order";
  until: Instant;
}

interface Utterance {
  /** As it stood when the utterance began, so that an earlier "yes" confirms nothing. */
  readonly invitation: Invitation | undefined;
  address?: Promise<Address | undefined>;
  /** Tells the latest pause whether it was the end. */
  settle?(wasTheEnd: boolean): void;
  wasRecognisedInVain?: boolean;
  release?: () => void;
}

const INVITED_MS = { answer: 20_000, order: 10_000 };
export const MOST_WAITING = 3;

const isAnswer = ({ text, reading }: Heard) =>
  yesOrNo(text) !== undefined || (reading !== undefined && reading.meaning.kind !== "command");

/** Follows one person's utterances, and passes on those that are meant for the bot. */
export class Ear {
  readonly #lane = new Lanes();
  #utterance: Utterance | "skipped" | undefined;
  #waiting = 0;
  #invitation: Invitation | undefined;
  #isClosed = false;

  constructor(private readonly host: EarHost) {}

  take(cut: Cut): void {
    this.#utterance ??= this.#begin();
    const utterance = this.#utterance;
    if (cut.kind === "ended" || cut.kind === "too-long") this.#utterance = undefined;
    if (utterance === "skipped") return;
    if (cut.kind === "opening") utterance.address = this.#spot(utterance, cut.sound);
    else if (cut.kind === "paused") this.#pause(utterance, cut.sound);
    else if (cut.kind === "resumed") utterance.settle?.(false);
    else this.#finish(utterance, cut.kind);
  }

  /** The sound has broken off, and half an order is not carried out. */
  breakOff(): void {
    if (typeof this.#utterance === "object") this.#finish(this.#utterance, "broken");
    this.#utterance = undefined;
  }

  /** Nor is anything that is still being recognised. */
  close(): void {
    this.#isClosed = true;
    this.breakOff();
  }

  #begin(): Utterance | "skipped" {
    if (this.#waiting >= MOST_WAITING) {
      void this.host.remark("call-busy");
      return "skipped";
    }
    this.#waiting++;
    const invitation = this.#invitation;
    return { invitation: invitation && this.host.now() <= invitation.until ? invitation : undefined };
  }

  #inTurn(job: () => Promise<void>): void {
    this.#lane.run("", job).catch(this.host.failed);
  }

  #finish(utterance: Utterance, how: "ended" | "too-long" | "broken"): void {
    utterance.settle?.(how === "ended");
    this.#inTurn(async () => {
      await utterance.address;
      if (how === "too-long" && utterance.release) void this.host.remark("call-too-long");
      utterance.release?.();
      this.#waiting--;
    });
  }

  async #spot(utterance: Utterance, sound: Sound): Promise<Address | undefined> {
    const address = await this.host.spot(sound).catch((error) => void this.host.failed(error));
    if (address?.kind === "name" && address.sure && this.#isOurs(address.post)) utterance.release ??= this.host.yield();
    return address;
  }

  #isOurs(post: string | undefined): boolean {
    return post === undefined || this.host.isComputer(post);
  }

  /** Recognition starts at a pause, and counts only if the pause turns out to be the end. One such bet may be lost. */
  #pause(utterance: Utterance, sound: Sound): void {
    const opening = utterance.address;
    let isOvertaken = false;
    const isTheEnd = new Promise<boolean>((resolve) => {
      utterance.settle = (wasTheEnd) => {
        isOvertaken ||= !wasTheEnd;
        resolve(wasTheEnd);
      };
    });
    this.#inTurn(async () => {
      if (utterance.wasRecognisedInVain) await isTheEnd;
      if (isOvertaken || this.#isClosed) return;
      const address = await (opening ?? this.#spot(utterance, sound));
      if (isOvertaken) return;
      if (address?.kind !== "name" || address.goesOn || opening) await this.#hear(utterance, address, sound, isTheEnd);
      else if (utterance.release && (await isTheEnd)) this.#invite("order", this.host.remark("call-go-ahead"));
    });
  }

  async #hear(utterance: Utterance, address: Address | undefined, whole: Sound, isTheEnd: Promise<boolean>) {
    const invited = utterance.invitation === this.#invitation ? utterance.invitation?.to : undefined;
    const name = address?.kind === "name" && (address.sure || !invited) ? address : undefined;
    const isCalled = name ? this.#isOurs(name.post) : invited === "order";
    // A name that was half heard counts only where a command follows.
    const isCertain = isCalled && name?.sure !== false;
    const mayBeTelegram = address !== undefined && this.host.takesTelegrams();
    const mayBeAnswer = invited === "answer" && !utterance.address;
    if (!isCalled && !mayBeTelegram && !mayBeAnswer) return;

    const fits = (one: Heard) =>
      (isCalled && one.reading?.meaning.kind === "command") ||
      (mayBeTelegram && isTelegram(one)) ||
      (mayBeAnswer && isAnswer(one));
    let isAccepted = false;
    const answered = await this.host.hear(whole.subarray(name?.end), async (heard) => {
      isAccepted = (isCertain || heard.some(fits)) && (await isTheEnd) && !this.#isClosed;
      return isAccepted;
    });
    utterance.wasRecognisedInVain = !(await isTheEnd);
    // Talk often opens with a station's name, so only the bot's own earns a "say again".
    const isForTheBot = (isCertain && !name?.post) || (isAccepted && answered.reply.outcome !== "ignored");
    if (utterance.wasRecognisedInVain || !isForTheBot || (this.#isClosed && !isAccepted)) return;

    utterance.release ??= this.host.yield();
    const said = this.host.answer(answered);
    if (this.host.isAsking()) this.#invite("answer", said);
    else this.#invitation = undefined;
  }

  #invite(to: Invitation["to"], said: Promise<void>): void {
    const invitation = { to, until: Infinity };
    this.#invitation = invitation;
    void said.then(() => {
      invitation.until = this.host.now() + INVITED_MS[to];
    });
  }
}
