import type { Railway } from "../../../core/drill/railway.js";
import { command, type Phrase, phrase } from "../../../core/phrase.js";
import { fold } from "../../../core/text.js";
import { scenarioSchema } from "../../conversation/catalogue/scenario.js";
import type { Services } from "../../conversation/context.js";
import { UPLOADED } from "../../conversation/drills.js";
import type { Language } from "../../formats/languages.js";
import { TableError } from "../../formats/tables/read.js";
import { squash } from "../../language/commands/vocabulary.js";
import { commandSpeaker } from "../../language/commands/write.js";
import type { Upload } from "../../store/documents.js";
import type { UploadedDrill } from "../course/library.js";
import { atLine, checked, type Source, UploadError } from "./fault.js";
import { checkedRailway } from "./railway-file.js";
import { rehearse } from "./rehearse.js";
import { readTimetable } from "./timetable.js";
import { readYaml } from "./yaml.js";

export interface Job {
  readonly name: string;
  readonly data: Uint8Array;
  readonly language: Language;
  /** The railway that a CSV timetable is for. */
  readonly railway: string | undefined;
  /** The room's own railways, by name. */
  readonly own: Readonly<Record<string, { readonly uploadId: string; readonly content: unknown }>>;
}

/** Without `accepted`, the lines say why not. */
export interface Verdict {
  readonly lines: readonly string[];
  readonly accepted?: { readonly name: string; readonly upload: Upload };
}

const isTimetable = (name: string) => /\.(csv|tsv|txt|xlsx?|ods)$/i.test(name);

/** A file's name as a drill's: `Mers luni.csv` becomes `mers-luni`. */
function nameOf(file: string): string {
  const words = fold(file.replace(/^.*[\\/]|\.[^.]*$/g, "")).match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-");
  return (/^[a-z]/.test(name) ? name : ["timetable", ...words].join("-")).slice(0, 24).replace(/-$/, "");
}

/** Everything that decides whether an instructor's file may be used. It can take seconds, so it runs in a worker. */
export function checkUpload({ catalogue, table }: Pick<Services, "catalogue" | "table">, job: Job): Verdict {
  let railway: Railway | undefined;
  const said = (phrases: readonly Phrase[]) => phrases.map(commandSpeaker(table, job.language, railway).say);

  function open(typed: string, fault: (known: string[]) => Phrase): { railway: Railway; reference: string } {
    const known = [...catalogue.railwayIds(), ...Object.keys(job.own)];
    const name = known.find((id) => squash(id) === squash(typed)) ?? "";
    const own = Object.hasOwn(job.own, name) ? job.own[name] : undefined;
    railway = own ? catalogue.open(own.content) : catalogue.railway(name);
    if (!railway) throw new UploadError(fault(known));
    return { railway, reference: own ? UPLOADED + own.uploadId : name };
  }

  function acceptDrill(source: Source, remarks: readonly Phrase[] = []): Verdict {
    const scenario = checked(scenarioSchema, source);
    const opened = open(scenario.railway, (values) =>
      atLine(source.lineOf(["railway"]), phrase("upload-among", { field: "railway", values })),
    );
    rehearse(table, opened.railway, scenario, source);
    const content: UploadedDrill = { reference: opened.reference, file: source.content };
    const lines = said([phrase("upload-drill-checked", { trains: scenario.timetable.length }), ...remarks]);
    return { lines, accepted: { name: scenario.id, upload: { kind: "drill", content } } };
  }

  function acceptRailway(source: Source): Verdict {
    const { working, layout } = checkedRailway(source, catalogue.workings);
    railway = working.open(layout);
    const proof = working.verify?.(layout);
    if (proof && !proof.safe) return { lines: said([phrase("upload-unsafe"), ...proof.report]) };
    return {
      lines: said(proof?.report ?? []),
      accepted: { name: railway.id, upload: { kind: "railway", content: source.content } },
    };
  }

  function acceptTimetable(): Verdict {
    const opened = open(job.railway ?? "", (names) =>
      phrase("upload-which-railway", { names, command: command({ verb: "upload", railway: names[0] }) }),
    );
    const train = table.find("train", opened.railway.working);
    if (!train) throw new UploadError(phrase("upload-empty"));
    const { source, ignored } = readTimetable(job.data, nameOf(job.name), opened.railway, train);
    return acceptDrill(source, ignored.length > 0 ? [phrase("upload-ignored-columns", { columns: ignored })] : []);
  }

  try {
    if (isTimetable(job.name)) return acceptTimetable();
    const source = readYaml(job.data);
    if (!(source.content instanceof Object) || Array.isArray(source.content))
      throw new UploadError(phrase("upload-not-fields"));
    return "working" in source.content ? acceptRailway(source) : acceptDrill(source);
  } catch (error) {
    if (error instanceof UploadError) return { lines: said(error.faults) };
    if (error instanceof TableError) return { lines: said([error.says]) };
    throw error;
  }
}
