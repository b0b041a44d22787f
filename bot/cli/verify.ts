import { existsSync } from "node:fs";
import { phrase } from "../../core/phrase.js";
import type { Working } from "../conversation/catalogue/catalogue.js";
import { UploadError } from "../features/uploads/fault.js";
import { readRailwayFile } from "../features/uploads/railway-file.js";
import { squash } from "../language/commands/vocabulary.js";
import { commandSpeaker } from "../language/commands/write.js";
import { type Context, Refusal } from "./context.js";
import { catalogue, table } from "./features.js";
import { readNamedFile, UNREADABLE } from "./files.js";

interface Subject {
  readonly working: Working;
  readonly layout: unknown;
}

const verifiable = (): string[] =>
  catalogue.railwayIds().filter((id) => {
    const working = catalogue.layout(id)?.working;
    return working?.verify ?? working?.verifyTraffic;
  });

async function subjectsOf(target: string | undefined): Promise<Subject[]> {
  if (target === undefined) return verifiable().flatMap((id) => catalogue.layout(id) ?? []);
  const shipped = catalogue.layout(catalogue.railwayIds().find((id) => squash(id) === squash(target)) ?? "");
  if (shipped) return [shipped];
  if (!existsSync(target))
    throw new Refusal(phrase("cli-verify-unknown", { name: target, known: verifiable() }), UNREADABLE);
  return [readRailwayFile((await readNamedFile(target)).data, catalogue.workings)];
}

function prove({ speaker: { language }, print }: Context, { working, layout }: Subject): boolean {
  const railway = working.open(layout);
  const { name } = railway;
  const apparatus = working.verify?.(layout);
  const traffic = apparatus?.safe === false ? undefined : working.verifyTraffic?.(layout);
  const proof = traffic ? { ...traffic, report: [...(apparatus?.report ?? []), ...traffic.report] } : apparatus;
  if (!proof) throw new Refusal(phrase("cli-verify-none", { name, known: verifiable() }), UNREADABLE);
  const { say, text } = commandSpeaker(table, language, railway);
  print(text(proof.safe ? "cli-verify-safe" : "cli-verify-unsafe", { name }));
  for (const line of proof.report) print(`  ${say(line)}`);
  return proof.safe;
}

/** Exits with 0 where all are safe, 1 where one is not, and 2 where the file cannot be read. */
export async function verify(context: Context, target: string | undefined): Promise<number> {
  try {
    const verdicts = (await subjectsOf(target)).map((subject) => prove(context, subject));
    return verdicts.every(Boolean) ? 0 : 1;
  } catch (error) {
    if (!(error instanceof UploadError)) throw error;
    for (const fault of error.faults) context.print(context.speaker.say(fault));
    return UNREADABLE;
  }
}
