import { createHash } from "node:crypto";
import { type Action, command, phrase, type Value } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { clip } from "../../formats/text.js";
import { squash } from "../../language/commands/vocabulary.js";
import type { RoomRecord, Upload } from "../../store/documents.js";
import { CLASS_LIMITS, classmate, instructs } from "../class/class.js";
import { changeClass, classesOf } from "../class/ledger.js";
import { hasRoomFor, instructedClass, uploadIn, withdrawUpload, withUpload } from "../class/uploads.js";
import { changeUploads } from "../operator/housekeeping.js";
import { isOwnerOrAdmin, mayChangeClassUpload, personOf, settleHost, uploadOwner } from "../permissions/owners.js";
import { UPLOAD_LIMITS } from "./fault.js";

/** `/drill` does not tell `early-bird` from `EarlyBird`, so they are one name. */
const nameInRoom = ({ received }: Context, typed: string): string | undefined =>
  Object.keys(received.record.uploads ?? {}).find((name) => squash(name) === squash(typed));

/** The refusal, where a file of this name in the room or in the sender's class is not theirs to replace or delete. */
export async function unlessUploadOwner(context: Context, typed: string): Promise<Answer | undefined> {
  const name = nameInRoom(context, typed);
  const owner = name === undefined ? undefined : await uploadOwner(context, name);
  if (!(await isOwnerOrAdmin(context, owner))) {
    return refusal(phrase("upload-not-yours", { name: name ?? "", owner: owner?.name ?? "" }));
  }
  const group = await instructedClass(context);
  const shared = group && uploadIn(group, typed);
  if (!shared || mayChangeClassUpload(context, group, shared)) return undefined;
  const values = { name: shared.name, class: group.name, owner: classmate(group, shared.owner)?.name ?? "" };
  return refusal(phrase("upload-not-yours-in-class", values));
}

function withoutFile(record: RoomRecord, name: string | undefined): RoomRecord {
  const others = <T>(entries: Readonly<Record<string, T>> = {}) =>
    Object.fromEntries(Object.entries(entries).filter(([other]) => other !== name));
  return { ...record, uploads: others(record.uploads), uploadOwners: others(record.uploadOwners) };
}

async function unlessNameIsFree(context: Context, name: string): Promise<Answer | undefined> {
  const { catalogue, received, sender } = context;
  const shipped = [...catalogue.railwayIds(), ...catalogue.course().map(({ id }) => id)];
  if (shipped.some((id) => squash(id) === squash(name))) return refusal(phrase("upload-name-taken", { name }));
  const taught = (await classesOf(context)).find((group) => !instructs(group, sender.id) && uploadIn(group, name));
  if (taught) return refusal(phrase("upload-name-of-class", { name, class: taught.name }));
  const others = Object.keys(received.record.uploads ?? {}).filter((known) => squash(known) !== squash(name));
  if (others.length < UPLOAD_LIMITS.perRoom) return unlessUploadOwner(context, name);
  return refusal(phrase("upload-room-full", { ...UPLOAD_LIMITS, names: others }));
}

/** Keeps a checked file for the room, and for the class that the sender instructs. */
export async function keep(
  context: Context,
  typed: string,
  upload: Upload,
  report: readonly string[],
): Promise<Answer> {
  const { received, services, sender } = context;
  const refused = await unlessNameIsFree(context, typed);
  if (refused) return refused;
  const group = await instructedClass(context);
  const [inRoom, inClass] = [nameInRoom(context, typed), group && uploadIn(group, typed)];
  const name = inClass?.name ?? inRoom ?? typed;
  if (group && !hasRoomFor(group, name)) return refusal(phrase("class-uploads-full", { limit: CLASS_LIMITS.uploads }));

  const owner = inRoom === undefined ? undefined : await uploadOwner(context, inRoom);
  const replaced = [inRoom && received.record.uploads?.[inRoom], inClass?.upload].filter((id) => id !== undefined);
  const id = createHash("sha256").update(JSON.stringify(upload)).digest("hex").slice(0, 32);
  await settleHost(context);
  await changeUploads(services, replaced, async () => {
    await services.store.uploads.update(id, () => ({ ...upload, keptAt: context.now }));
    await context.saveRoom((record) => {
      const { uploads, uploadOwners, ...rest } = withoutFile(record, inRoom);
      return {
        ...rest,
        uploads: { ...uploads, [name]: id },
        uploadOwners: { ...uploadOwners, [name]: personOf(context) },
      };
    });
    if (group) await changeClass(context, group, (latest) => ({ state: withUpload(latest, name, id, sender.id) }));
  });
  const action = { verb: "drill", name };
  const lines: Value[] = [
    phrase("upload-kept", { name, command: command(action) }),
    ...(replaced.length > 0 ? [phrase("upload-replaced", { name, owner: owner?.name ?? sender.name })] : []),
    ...(group ? [phrase("upload-open-to-class", { class: group.name })] : []),
    phrase("upload-is-yours", { command: command({ verb: "upload", delete: name } as Action) }),
  ];
  return { lines: [...lines, ...report], suggestions: [{ action }] };
}

export async function deleteUpload(context: Context, typed: string): Promise<Answer> {
  const { uploads = {} } = context.received.record;
  const group = await instructedClass(context);
  const [inRoom, inClass] = [nameInRoom(context, typed), group && uploadIn(group, typed)];
  const name = inRoom ?? inClass?.name;
  if (name === undefined) {
    const names = Object.keys(uploads);
    return refusal(
      phrase("upload-no-such", { name: clip(typed, 40) }),
      ...(names.length > 0 ? [phrase("course-uploads", { names })] : []),
    );
  }
  const deleted = [inRoom && uploads[inRoom], inClass?.upload].filter((id) => id !== undefined);
  await changeUploads(context.services, deleted, async () => {
    if (inRoom !== undefined) await context.saveRoom((record) => withoutFile(record, inRoom));
    if (group && inClass) await withdrawUpload(context, group, inClass.name);
  });
  return {
    lines: [
      ...(inRoom === undefined ? [] : [phrase("upload-deleted", { name })]),
      ...(group && inClass ? [phrase("upload-withdrawn", { name, class: group.name })] : []),
    ],
  };
}
