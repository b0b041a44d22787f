import { IDLE_MINUTES } from "../../../core/drill/clock.js";
import { evolve } from "../../../core/drill/evolve.js";
import { briefingFor } from "../../../core/drill/outstanding.js";
import { holderOf, postsIn } from "../../../core/drill/posts.js";
import type { Notice, Railway } from "../../../core/drill/railway.js";
import type { Run } from "../../../core/drill/run.js";
import type { Drill, DrillEvent } from "../../../core/drill/state.js";
import { command, type Finding, type Phrase, phrase } from "../../../core/phrase.js";
import { makeTime, type Time } from "../../../core/time.js";
import type { Hooks } from "../context.js";
import { nameIn } from "../people.js";
import type { Composer } from "./composer.js";

/** An event in words. */
export interface Item extends Notice {
  readonly at: Time;
  /** The person whose command it answers. */
  readonly answers?: string | undefined;
  readonly finding?: Finding;
}

type Told = Omit<Item, "at">;

/** Puts events into words. `before` is the drill as it stood before the first of them. */
export function itemsOf(hooks: Hooks, railway: Railway, before: Drill, events: readonly DrillEvent[]): Item[] {
  let drill = before;
  let actor: string | undefined;
  return events.flatMap((event) => {
    const previous = drill;
    drill = evolve(railway, drill, event);
    if (event.type === "turn-taken") actor = event.by.id;
    const ofFeatures = hooks.narrate(previous, event).map((notice) => ({ ...notice, answers: actor }));
    return [...tell(railway, previous, drill, event, actor), ...ofFeatures].map((told) => ({ ...told, at: event.at }));
  });
}

function tell(railway: Railway, before: Drill, drill: Drill, event: DrillEvent, actor?: string): Told[] {
  const answer = (kind: string, says: Phrase): Told[] => [{ kind, says, answers: actor }];
  switch (event.type) {
    case "railway":
      return railway.narrate(event.event, drill.railway).map((notice) => ({ ...notice, answers: event.person }));
    case "acted": {
      if (!event.why || !event.post) return [];
      const values = { post: { post: event.post }, command: command(event.action), why: event.why };
      return [{ kind: "demonstration", says: phrase("demo-step", values), rules: event.rules ?? [] }];
    }
    case "breached": {
      const holder = nameIn(drill, event.person);
      if (event.stopped || !holder) return [];
      const says = phrase("news-breach", { person: holder, post: { post: event.post } });
      // An exam says what was left undone, but not how to do it.
      const silent = event.omitted && drill.setup.mode === "exam";
      const next = phrase("owed-in-exam", { command: command({ verb: "status" }) });
      return [
        { kind: "breach", says, finding: silent ? { ...event.finding, next } : event.finding, seenBy: [event.post] },
      ];
    }
    case "waited":
      return answer("clock", phrase("news-time", { time: { time: event.at } }));
    case "clock-set":
      return clockNews(before, drill).flatMap((says) => answer("clock", says));
    case "post-taken": {
      const taken = phrase("news-post-taken", {
        person: nameIn(drill, event.by.id) ?? event.by.name,
        post: { post: event.post },
      });
      // The posts that a drill starts with are briefed in its opening.
      const briefing = actor === undefined ? [] : briefingFor(railway, drill.setup, [event.post]);
      return [...answer("post", taken), ...briefing.flatMap((says) => answer("briefing", says))];
    }
    case "post-freed":
      return answer("post", phrase("news-post-freed", { post: { post: event.post } }));
    case "room-linked":
      return answer("link", phrase("news-room-linked"));
    case "room-unlinked":
      return answer("link", phrase("news-room-unlinked"));
    case "undone":
      return [{ kind: "undo", says: phrase("news-undone", { time: { time: event.at } }) }];
    default:
      return [];
  }
}

function clockNews({ clock: was }: Drill, { clock }: Drill): Phrase[] {
  const values = { time: { time: clock.time }, command: command({ verb: "resume" }), minutes: IDLE_MINUTES };
  if (was.paused === "unstaffed") return clock.manual ? [] : [phrase("news-clock-started", values)];
  if (clock.paused !== was.paused) return [phrase(`news-clock-${clock.paused ?? "resumed"}`, values)];
  return clock.speed === was.speed ? [] : [phrase("news-clock-speed", { speed: clock.speed })];
}

/** A drill in one room hides nothing. Across rooms, each sees what its own posts would. */
export function isSeenIn(drill: Drill, room: string, { seenBy }: Notice): boolean {
  if (!seenBy || drill.rooms.length === 1) return true;
  return postsIn(drill, room).some((post) => seenBy.includes(post));
}

export function wordsOf(composer: Composer, item: Item): string {
  const said = composer.speaker.say(item.says);
  if (item.finding) return `${said} ${composer.explain(item.finding)}`;
  return item.kind === "demonstration" ? `${said} ${composer.cite(item.rules ?? [])}`.trim() : said;
}

/** A long wait can bring hundreds of steps. Past this many, the middle is left to the replay. */
const MAX_NOTICES = 200;

/** Each notice that comes at a new time opens with that time. */
export function noticesOf(composer: Composer, items: readonly Item[], since?: Time): { kind: string; text: string }[] {
  let shown = since === undefined ? "" : makeTime(since);
  const word = (item: Item) => {
    const [time, text] = [makeTime(item.at), wordsOf(composer, item)];
    const stamped = time === shown || text.startsWith(time) || item.kind === "clock" ? text : `${time} · ${text}`;
    shown = time;
    return { kind: item.kind, text: stamped };
  };
  if (items.length <= MAX_NOTICES) return items.map(word);
  const kept = MAX_NOTICES / 2;
  const omitted = { kind: "omitted", text: composer.speaker.text("news-omitted", { count: items.length - 2 * kept }) };
  return [...items.slice(0, kept).map(word), omitted, ...items.slice(-kept).map(word)];
}

/** Tells a guided room whose move it is, without saying what the move is. */
export function whoseMove({ room, person }: Composer, run: Run): Phrase | undefined {
  const { drill } = run;
  if (drill.ended || drill.setup.mode === "exam") return undefined;
  const skip = { command: command({ verb: "skip" }) };
  if (drill.setup.demo) return run.nextDue() === undefined ? undefined : phrase("move-demo", skip);
  const here = postsIn(drill, room);
  if (here.length === 0) return undefined;
  const steps = run.steps();
  const step = steps.find(({ post }) => here.includes(post)) ?? steps[0];
  const holder = step && holderOf(drill, step.post);
  if (step && holder) {
    if (holder.room !== room) return phrase("move-elsewhere");
    return phrase(holder.id === person ? "move-yours" : "move-theirs", {
      person: holder.name,
      post: { post: step.post },
    });
  }
  if (run.nextDue() !== undefined) return phrase("move-wait", { command: command({ verb: "next" }) });
  return drill.setup.script.length === 0
    ? phrase("move-add-train", { command: command({ verb: "train" }) })
    : undefined;
}
