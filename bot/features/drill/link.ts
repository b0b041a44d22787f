import { createHash, randomInt } from "node:crypto";
import { decide } from "../../../core/drill/decide.js";
import { hasEnded, unlessInstructor } from "../../../core/drill/refusals.js";
import { catchUp } from "../../../core/drill/timekeeping.js";
import { command, phrase } from "../../../core/phrase.js";
import type { Desk } from "../../conversation/call.js";
import { noDrill, refusal } from "../../conversation/understanding/misunderstood.js";
import { publish } from "../../conversation/replies/compose.js";
import { deskCommand, type Response, type Services } from "../../conversation/context.js";
import { text } from "../../language/commands/params.js";
import { squash } from "../../language/commands/vocabulary.js";
import { retire, unlessReplaceable } from "./start.js";

/** No letter that could be taken for a digit. Sixteen of these are 78 bits. */
const ALPHABET = "ABCDEFGHJKMNPQRSTVWXYZ23456789";
const VALID_MINUTES = 60;

const group = () => Array.from({ length: 4 }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join("");

/** Only the hash is stored, so a backup holds no usable code. */
const invitationId = (code: string) => createHash("sha256").update(squash(code)).digest("hex");

async function link(desk: Desk): Promise<Response> {
  const { live } = desk.visit;
  if (!live) return noDrill();
  const tried = await desk.attempt(live, ({ drill }, actor) =>
    drill.ended ? hasEnded() : unlessInstructor(drill, actor),
  );
  if (tried.refusal) return { ...tried.refusal, lines: [] };
  const code = [group(), group(), group(), group()].join("-");
  const invitation = { drill: live.id, expires: desk.now + VALID_MINUTES * 60_000 };
  await desk.services.store.invitations.update(invitationId(code), () => invitation);
  return { lines: [phrase("link-code", { command: command({ verb: "join", code }), minutes: VALID_MINUTES })] };
}

async function join(desk: Desk, code: string): Promise<Response> {
  const { store, drills } = desk.services;
  const key = invitationId(code);
  const invitation = await store.invitations.get(key);
  const host =
    invitation && invitation.expires > desk.now && (await drills.use(invitation.drill, async (live) => live));
  if (!host) return refusal(phrase("link-bad-code", { command: command({ verb: "link" }), minutes: VALID_MINUTES }));
  if (host.drill.rooms.includes(desk.room.id)) return refusal(phrase("link-same-room"));
  const tried = await desk.attempt(host, (run, actor) => decide(run, { type: "link-room" }, actor));
  const refused = tried.refusal ? { ...tried.refusal, lines: [] } : await unlessReplaceable(desk);
  if (refused) return refused;

  await retire(desk);
  await desk.saveRoom((record) => ({
    ...record,
    drills: [...(record.drills ?? []).filter((id) => id !== host.id), host.id],
  }));
  const welcome = phrase("link-joined", { railway: host.railway.name, command: command({ verb: "post" }) });
  const reply = await desk.change(
    (run, actor) => decide(run, { type: "link-room" }, actor),
    () => ({ lines: [welcome] }),
    host.id,
  );
  await store.invitations.erase(key);
  return reply;
}

/** Carries a room's record and its drill over to the room's new id. */
export async function moveRoom(services: Services, from: string, to: string): Promise<void> {
  const { store, drills } = services;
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
      await publish(services, { id: live.id, before: live.drill, run });
    });
  }
  await store.rooms.erase(from);
}

export const linkCommands = [
  deskCommand({ name: "link", topic: "instruct", inDrill: true, params: {}, run: (_, desk) => link(desk) }),
  deskCommand({
    name: "join",
    topic: "instruct",
    params: { code: text(40, { key: "link-param-code" }) },
    run: ({ code }, desk) => join(desk, code),
  }),
  deskCommand({
    name: "unlink",
    topic: "instruct",
    inDrill: true,
    params: {},
    async run(_, desk) {
      const reply = await desk.order({ type: "unlink-room" });
      return reply.outcome === "done" ? { ...reply, notices: [], buttons: [] } : reply;
    },
  }),
];
