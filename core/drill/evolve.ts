import { EMPTY_LEDGER, evolveLedger, withLapsed } from "./ledger.js";
import type { Railway } from "./railway.js";
import type { Drill, DrillEvent, Handover, Member } from "./state.js";

export function initialDrill(railway: Railway, event: DrillEvent): Drill {
  if (event.type !== "started") throw new Error(`A drill opens with "started", not with "${event.type}".`);
  const { setup, by, instant, at } = event;
  return {
    setup,
    instructor: by,
    startedAt: instant,
    rooms: [by.room],
    now: at,
    clock: { time: at, since: instant, speed: 1, manual: setup.manual },
    lastActive: instant,
    holders: [],
    members: [{ member: by, turns: 0 }],
    handovers: [],
    scriptPlayed: 0,
    railway: railway.initialState(setup),
  };
}

export function evolve(railway: Railway, before: Drill, event: DrillEvent): Drill {
  const drill = { ...before, now: event.at };
  switch (event.type) {
    case "railway":
      return { ...drill, railway: railway.evolve(drill.railway, event.event, event.at) };
    case "clock-set":
      return { ...drill, clock: event.clock };
    case "turn-taken":
      return { ...drill, lastActive: event.instant, members: withTurnOf(drill, event.by) };
    case "post-taken":
      return { ...drill, holders: [...without(drill, event.post), { post: event.post, member: event.by }] };
    case "post-freed":
      return { ...drill, holders: without(drill, event.post) };
    case "script-advanced":
      return { ...drill, scriptPlayed: drill.scriptPlayed + 1 };
    case "handover-offered":
      return { ...drill, handovers: [...drill.handovers, event.handover] };
    case "handover-noted":
    case "note-closed":
    case "handover-reminded":
      return { ...drill, handovers: drill.handovers.map((handover) => evolveWaiting(handover, event)) };
    case "handover-closed":
      return { ...drill, handovers: drill.handovers.filter(({ from }) => from.id !== event.handover.from.id) };
    case "room-linked":
      return { ...drill, rooms: [...drill.rooms, event.room] };
    case "room-unlinked":
      return { ...drill, rooms: drill.rooms.filter((room) => room !== event.room) };
    case "room-moved":
      return withRoomMoved(drill, event.from, event.to);
    case "duties-noted":
    case "duties-deferred":
    case "spells-noted":
      return { ...drill, ledger: evolveLedger(drill.ledger ?? EMPTY_LEDGER, event) };
    case "breached":
      return event.omitted ? { ...drill, ledger: withLapsed(drill.ledger ?? EMPTY_LEDGER, event.omitted.ids) } : drill;
    case "ended":
      return { ...drill, ended: event.how };
    case "started":
    case "waited":
    case "acted":
    case "hinted":
    case "refused":
    case "accident":
    case "held-train":
    case "undone":
      return drill;
    default:
      throw new Error(`Unknown drill event: ${JSON.stringify(event satisfies never)}`);
  }
}

function evolveWaiting(handover: Handover, event: DrillEvent): Handover {
  const { from, posts, notes, noteNumbers } = handover;
  if (event.type === "handover-reminded" && from.id === event.from) return { ...handover, remind: undefined };
  if (
    event.type === "handover-noted" &&
    (from.id === event.from || event.posts?.some((post) => posts.includes(post)))
  ) {
    const numbered = event.number && noteNumbers?.length === notes.length;
    return {
      ...handover,
      notes: [...notes, event.note],
      ...(numbered && { noteNumbers: [...noteNumbers, event.number] }),
    };
  }
  const at = event.type === "note-closed" ? (noteNumbers?.indexOf(event.number) ?? -1) : -1;
  return at < 0 ? handover : { ...handover, notes: notes.toSpliced(at, 1), noteNumbers: noteNumbers?.toSpliced(at, 1) };
}

const without = (drill: Drill, post: string) => drill.holders.filter((holder) => holder.post !== post);

function withTurnOf({ members }: Drill, by: Member): Drill["members"] {
  if (!members.some(({ member }) => member.id === by.id)) return [...members, { member: by, turns: 1 }];
  return members.map((known) => (known.member.id === by.id ? { member: by, turns: known.turns + 1 } : known));
}

function withRoomMoved(drill: Drill, from: string, to: string): Drill {
  const moved = (member: Member) => (member.room === from ? { ...member, room: to } : member);
  return {
    ...drill,
    rooms: drill.rooms.map((room) => (room === from ? to : room)),
    instructor: moved(drill.instructor),
    holders: drill.holders.map((holder) => ({ ...holder, member: moved(holder.member) })),
    members: drill.members.map((known) => ({ ...known, member: moved(known.member) })),
  };
}
