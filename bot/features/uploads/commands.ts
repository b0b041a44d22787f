import { phrase } from "../../../core/phrase.js";
import type { Answer } from "../../conversation/command.js";
import type { Context } from "../../conversation/context.js";
import { botCommand } from "../../conversation/context.js";
import { refusal } from "../../conversation/replies/refusals.js";
import { optional, word } from "../../language/commands/params.js";
import type { Job } from "./check.js";
import { checkApart } from "./checker.js";
import { UPLOAD_LIMITS } from "./fault.js";
import { deleteUpload, keep } from "./keeping.js";

const MAX_BYTES = UPLOAD_LIMITS.kilobytes * 1024;

async function ownRailways({ received, services }: Context): Promise<Job["own"]> {
  const own: Record<string, Job["own"][string]> = {};
  for (const [name, uploadId] of Object.entries(received.record.uploads ?? {})) {
    const upload = await services.store.uploads.get(uploadId);
    if (upload?.kind === "railway") own[name] = { uploadId, content: upload.content };
  }
  return own;
}

async function upload(context: Context, railway: string | undefined): Promise<Answer> {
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
    ? keep(context, verdict.accepted.name, verdict.accepted.upload, verdict.lines)
    : refusal(phrase("upload-not-kept"), ...verdict.lines);
}

export const uploadCommands = [
  botCommand({
    name: "upload",
    topic: "instruct",
    takesFile: true,
    drastic: (args) => args.delete !== undefined,
    params: {
      railway: optional(word({ key: "upload-param-railway" })),
      delete: optional(word({ key: "upload-param-delete", keyed: "always" })),
    },
    example: { railway: "titu" },
    offers: (param, _soFar, { catalogue }) =>
      param === "railway" ? catalogue.railwayIds().map((value) => ({ value })) : undefined,
    run: ({ railway, delete: name }, context) =>
      name === undefined ? upload(context, railway) : deleteUpload(context, name),
  }),
];
