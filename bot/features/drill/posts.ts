import { isMeant } from "../../../core/drill/handover.js";
import { holderOf } from "../../../core/drill/posts.js";
import type { Person } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { type Desk, knownPeople } from "../../conversation/call.js";
import { refusal } from "../../conversation/understanding/misunderstood.js";
import { deskCommand } from "../../conversation/context.js";
import { name, optional, person } from "../../language/commands/params.js";

/** A mention says who is meant. A bare name does only where one person in the drill has it. */
export function identify(desk: Desk, typed: string): Person | undefined {
  const isNamed = (known: Person) => isMeant({ name: typed }, known);
  const mentioned = desk.visit.mentions?.find(isNamed);
  const named = knownPeople(desk.visit).filter(isNamed);
  return mentioned ?? (named.length === 1 ? named[0] : undefined);
}

function assign(desk: Desk, post: string, typed: string | undefined) {
  if (typed === undefined) return desk.order({ type: "assign-post", post });
  // At the terminal a name is all that there is to a person.
  const atTerminal = desk.room.id.startsWith("terminal:") ? { id: `terminal:${fold(typed)}`, name: typed } : undefined;
  const meant = identify(desk, typed) ?? atTerminal;
  if (!meant) return refusal(phrase("assign-unknown", { name: typed, command: command({ verb: "post", post }) }));
  const known = desk.view?.drill.members.find(({ member }) => member.id === meant.id)?.member;
  return desk.order({ type: "assign-post", post, to: known ?? { id: meant.id, name: meant.name, room: desk.room.id } });
}

export const postCommands = [
  deskCommand({
    name: "post",
    topic: "drill",
    inDrill: true,
    shared: true,
    params: { post: name("post") },
    example: { post: "impiegat" },
    offers(_param, _soFar, { view }) {
      const free = view?.railway.posts.filter((post) => !holderOf(view.drill, post)) ?? [];
      return free.length > 0 ? free.map((value) => ({ value })) : undefined;
    },
    run: ({ post }, desk) => desk.order({ type: "take-post", post }),
  }),
  deskCommand({
    name: "leave",
    topic: "drill",
    inDrill: true,
    params: { post: optional(name("post")) },
    run: ({ post }, desk) => desk.order({ type: "leave-post", post }),
  }),
  deskCommand({
    name: "assign",
    topic: "instruct",
    inDrill: true,
    params: { post: name("post"), person: optional(person()) },
    example: { post: "acar1", person: "ion" },
    run: ({ post, person }, desk) => assign(desk, post, person),
  }),
];
