import { holderOf } from "../../../core/drill/posts.js";
import type { Person } from "../../../core/drill/state.js";
import { command, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { botCommand, type Context } from "../../conversation/context.js";
import { answeringTo, askWhich, mentionOf, peopleAround } from "../../conversation/people.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { name, optional, person } from "../../language/commands/params.js";

/** A mention says who is meant, if their account is known. A bare name may fit several people. */
function candidatesFor({ received }: Context, typed: string): Person[] {
  const around = peopleAround(received);
  const mention = mentionOf(received, typed, around);
  if (!mention) return answeringTo(typed, around);
  return "id" in mention ? [mention] : [];
}

function assign(context: Context, post: string, typed: string | undefined) {
  if (typed === undefined) return context.order({ type: "assign-post", post });
  // At the terminal a name is all that there is to a person.
  const atTerminal = context.room.id.startsWith("terminal:")
    ? { id: `terminal:${fold(typed)}`, name: typed }
    : undefined;
  const candidates = candidatesFor(context, typed);
  const options = candidates.map((whom) => ({ whom, action: { verb: "assign", post, person: whom.id } }));
  if (options.length > 1) return askWhich(typed, options);
  const meant = candidates[0] ?? atTerminal;
  if (!meant) return refusal(phrase("assign-unknown", { name: typed, command: command({ verb: "post", post }) }));
  const known = context.view?.drill.members.find(({ member }) => member.id === meant.id)?.member;
  return context.order({
    type: "assign-post",
    post,
    to: known ?? { id: meant.id, name: meant.name, room: context.room.id },
  });
}

export const postCommands = [
  botCommand({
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
    run: ({ post }, context) => context.order({ type: "take-post", post }),
  }),
  botCommand({
    name: "leave",
    drastic: () => true,
    topic: "drill",
    inDrill: true,
    params: { post: optional(name("post")) },
    run: ({ post }, context) => context.order({ type: "leave-post", post }),
  }),
  botCommand({
    name: "assign",
    topic: "instruct",
    inDrill: true,
    params: { post: name("post"), person: optional(person()) },
    example: { post: "acar1", person: "ion" },
    run: ({ post, person }, context) => assign(context, post, person),
  }),
];
