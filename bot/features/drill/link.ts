import { createHash } from "node:crypto";
import { decide } from "../../../core/drill/decide.js";
import { catchUp } from "../../../core/drill/timekeeping.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Context } from "../../conversation/context.js";
import { botCommand, type Response, type Services } from "../../conversation/context.js";
import { moveLedgers } from "../../conversation/ledgers.js";
import { noDrill, refusal } from "../../conversation/replies/refusals.js";
import { announce } from "../../conversation/save.js";
import { text } from "../../language/commands/params.js";
import { squash } from "../../language/commands/vocabulary.js";
import { codeGroup, parseCode } from "../class/class.js";
import { joinClass } from "../class/joining.js";
import { aboutReplaced, retire, unlessReplaceable } from "./start.js";

const VALID_MINUTES = 60;

/** Only the hash is stored, so a backup holds no usable code. */
const invitationId = (code: string) => createHash("sha256").update(squash(code)).digest("hex");

async function link(context: Context): Promise<Response> {
  const { live } = context.received;
  if (!live) return noDrill();
  const code = Array.from({ length: 4 }, codeGroup).join("-");
  const invitation = { drill: live.id, expires: context.now + VALID_MINUTES * 60_000 };
  await context.services.store.invitations.update(invitationId(code), () => invitation);
  return { lines: [phrase("link-code", { command: command({ verb: "join", code }), minutes: VALID_MINUTES })] };
}

async function join(context: Context, code: string): Promise<Response> {
  const { store, drills } = context.services;
  const key = invitationId(code);
  const invitation = await store.invitations.get(key);
  const host =
    invitation && invitation.expires > context.now && (await drills.use(invitation.drill, async (live) => live));
  if (!host) return refusal(phrase("link-bad-code", { command: command({ verb: "link" }), minutes: VALID_MINUTES }));
  if (host.drill.rooms.includes(context.room.id)) return refusal(phrase("link-same-room"));
  const tried = await context.attempt(host, (run, actor) => decide(run, { type: "link-room" }, actor));
  const refused = tried.refusal ? { ...tried.refusal, lines: [] } : await unlessReplaceable(context);
  if (refused) return refused;

  await retire(context);
  await context.saveRoom((record) => ({
    ...record,
    drills: [...(record.drills ?? []).filter((id) => id !== host.id), host.id],
  }));
  const welcome = phrase("link-joined", { railway: host.railway.name, command: command({ verb: "post" }) });
  const reply = await context.change(
    (run, actor) => decide(run, { type: "link-room" }, actor),
    () => ({ lines: [...aboutReplaced(context), welcome] }),
    host.id,
  );
  await store.invitations.erase(key);
  return reply;
}

/** Carries a room's record and its drill over to the room's new id. */
export async function moveRoom(services: Services, from: string, to: string): Promise<void> {
  const { store, drills } = services;
  await moveLedgers(services, from, to);
  const record = await store.rooms.get(from);
  if (!record) return;
  await store.rooms.update(to, (newer = {}) => ({
    ...record,
    ...newer,
    drills: [...new Set([...(record.drills ?? []), ...(newer.drills ?? [])])],
  }));
  const present = await drills.ofRoom(from, record);
  if (present) {
    await drills.use(present.id, async (live = present) => {
      const run = catchUp(live.railway, live.drill, services.now());
      run.record({ type: "room-moved", from, to });
      await announce(services, { id: live.id, before: live.drill, run });
    });
  }
  await store.rooms.erase(from);
}

export const linkCommands = [
  botCommand({ name: "link", topic: "instruct", inDrill: true, params: {}, run: (_, context) => link(context) }),
  botCommand({
    name: "join",
    drastic: (_, inDrill) => inDrill,
    topic: "instruct",
    params: { code: text(40, { key: "link-param-code" }) },
    // A class's code is shorter than a drill's, and people give either to /join.
    run: ({ code }, context) => (parseCode(code) ? joinClass(context, code) : join(context, code)),
  }),
  botCommand({
    name: "unlink",
    drastic: () => true,
    topic: "instruct",
    inDrill: true,
    params: {},
    async run(_, context) {
      const reply = await context.order({ type: "unlink-room" });
      return reply.outcome === "done" ? { ...reply, notices: [], buttons: [] } : reply;
    },
  }),
];
