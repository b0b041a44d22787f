import { createHash } from "node:crypto";
import { command, phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { optional, word } from "../../language/commands/params.js";
import { squash } from "../../language/commands/vocabulary.js";
import type { Job, Verdict } from "./check.js";
import { checkApart } from "./checker.js";
import { UPLOAD_LIMITS } from "./fault.js";

const MAX_BYTES = UPLOAD_LIMITS.kilobytes * 1024;

async function ownRailways({ received, services }: Context): Promise<Job["own"]> {
  const own: Record<string, Job["own"][string]> = {};
  for (const [name, uploadId] of Object.entries(received.record.uploads ?? {})) {
    const upload = await services.store.uploads.get(uploadId);
    if (upload?.kind === "railway") own[name] = { uploadId, content: upload.content };
  }
  return own;
}

async function keep(
  context: Context,
  { name, upload }: NonNullable<Verdict["accepted"]>,
  report: readonly string[],
): Promise<Answer> {
  const { catalogue, received, services } = context;
  const shipped = [...catalogue.railwayIds(), ...catalogue.course().map(({ id }) => id)];
  if (shipped.some((id) => squash(id) === squash(name))) return refusal(phrase("upload-name-taken", { name }));
  const others = Object.keys(received.record.uploads ?? {}).filter((known) => known !== name);
  if (others.length >= UPLOAD_LIMITS.perRoom)
    return refusal(phrase("upload-room-full", { ...UPLOAD_LIMITS, names: others }));
  const id = createHash("sha256").update(JSON.stringify(upload)).digest("hex").slice(0, 32);
  await services.store.uploads.update(id, () => upload);
  await context.saveRoom((record) => ({ ...record, uploads: { ...record.uploads, [name]: id } }));
  const action = { verb: "drill", name };
  return { lines: [phrase("upload-kept", { name, command: command(action) }), ...report], suggestions: [{ action }] };
}

async function upload(context: Context, railway: string | undefined): Promise<Answer> {
  if (!(await context.mayInstruct())) return refusal(phrase("drill-instructor-only"), phrase("upload-elsewhere"));
  const [file, another] = context.files;
  if (!file || another) return refusal(phrase("upload-attach-one", UPLOAD_LIMITS));
  const tooBig = refusal(phrase("upload-too-big", UPLOAD_LIMITS));
  if ((file.size ?? 0) > MAX_BYTES) return tooBig;
  const data = await file
    .read(MAX_BYTES)
    .catch((error: unknown) => (error instanceof RangeError ? tooBig : refusal(phrase("upload-not-fetched"))));
  if (!(data instanceof Uint8Array)) return data;

  const { language } = context.speaker;
  const verdict = await checkApart({
    name: file.name,
    data,
    language,
    railway: railway ?? context.view?.railway.id,
    own: await ownRailways(context),
  });
  if (typeof verdict === "string") return refusal(phrase(`upload-${verdict}`, UPLOAD_LIMITS));
  return verdict.accepted
    ? keep(context, verdict.accepted, verdict.lines)
    : refusal(phrase("upload-not-kept"), ...verdict.lines);
}

export const uploadCommands = [
  botCommand({
    name: "upload",
    topic: "instruct",
    takesFile: true,
    params: { railway: optional(word({ key: "upload-param-railway" })) },
    example: { railway: "titu" },
    offers: (_param, _soFar, { catalogue }) => catalogue.railwayIds().map((value) => ({ value })),
    run: ({ railway }, context) => upload(context, railway),
  }),
];
