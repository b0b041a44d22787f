import type { Railway } from "../../../core/drill/railway.js";
import { command, type Phrase, phrase } from "../../../core/phrase.js";
import { scenarioSchema } from "../../conversation/catalogue/scenario.js";
import { startOf } from "../../conversation/catalogue/script.js";
import type { Services } from "../../conversation/context.js";
import { UPLOADED } from "../../conversation/drills.js";
import type { Language } from "../../formats/languages.js";
import { TableError } from "../../formats/tables/read.js";
import { readSheets } from "../../formats/tables/sheets.js";
import { squash } from "../../language/commands/vocabulary.js";
import { commandSpeaker } from "../../language/commands/write.js";
import type { Upload } from "../../store/documents.js";
import type { UploadedDrill } from "../course/library.js";
import { atLine, checked, type Source, UploadError } from "./fault.js";
import { isStartable, nameOf, usableName } from "./names.js";
import { checkedRailway } from "./railway-file.js";
import { rehearse } from "./rehearse.js";
import { readTimetable } from "./timetable/read.js";
import { readYaml } from "./yaml.js";

export interface Job {
  readonly name: string;
  readonly data: Uint8Array;
  readonly language: Language;
  /** The railway that a timetable is for. */
  readonly railway: string | undefined;
  /** The room's own railways, by name. */
  readonly own: Readonly<Record<string, { readonly uploadId: string; readonly content: unknown }>>;
}

/** Without `accepted`, the lines say why not. */
export interface Verdict {
  readonly lines: readonly string[];
  readonly accepted?: { readonly name: string; readonly upload: Upload };
}

const isTimetable = (name: string) => /\.(csv|tsv|txt|xls[xm]?|ods)$/i.test(name);

/** Everything that decides whether an instructor's file may be used. It can take seconds, so it runs in a worker. */
export async function checkUpload(
  { catalogue, table }: Pick<Services, "catalogue" | "table">,
  job: Job,
): Promise<Verdict> {
  let railway: Railway | undefined;
  /** What a timetable has that was not used. Every answer says so, since it may be why a train is refused. */
  let unused: readonly Phrase[] = [];
  const said = (phrases: readonly Phrase[]) =>
    [...phrases, ...unused].map(commandSpeaker(table, job.language, railway).say);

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
    const name = usableName(scenario.id, (id) => isStartable(table, id));
    const lines = said([
      ...(name === scenario.id ? [] : [phrase("timetable-renamed", { wanted: scenario.id, name })]),
      phrase("upload-drill-checked", { trains: scenario.timetable.length }),
      phrase("timetable-start", { start: { time: startOf(scenario) } }),
      ...remarks,
    ]);
    return { lines, accepted: { name, upload: { kind: "drill", content } } };
  }

  function acceptRailway(source: Source): Verdict {
    const { working, layout } = checkedRailway(source, catalogue.workings);
    railway = working.open(layout);
    if (!isStartable(table, railway.id))
      throw new UploadError(atLine(source.lineOf(["id"]), phrase("timetable-reserved-id", { name: railway.id })));
    const proof = working.verify?.(layout);
    if (proof && !proof.safe) return { lines: said([phrase("upload-unsafe"), ...proof.report]) };
    return {
      lines: said(proof?.report ?? []),
      accepted: { name: railway.id, upload: { kind: "railway", content: source.content } },
    };
  }

  async function acceptTimetable(): Promise<Verdict> {
    const opened = open(job.railway ?? "", (names) =>
      phrase("upload-which-railway", { names, command: command({ verb: "upload", railway: names[0] }) }),
    );
    const train = table.find("train", opened.railway.working);
    if (!train) throw new UploadError(phrase("upload-empty"));
    const timetable = readTimetable(await readSheets(job.data), { train, railway: opened.railway });
    unused = timetable.unused;
    // A station's timetable is often called after the station, and must not take its place.
    const taken = [...catalogue.railwayIds(), ...Object.keys(job.own), ...catalogue.course().map(({ id }) => id)].map(
      squash,
    );
    const wanted = nameOf(job.name);
    const name = usableName(wanted, (id) => isStartable(table, id) && !taken.includes(squash(id)));
    const { source, remarks } = timetable.drill(name);
    return acceptDrill(source, name === wanted ? remarks : [...remarks, phrase("timetable-renamed", { wanted, name })]);
  }

  try {
    if (isTimetable(job.name)) return await acceptTimetable();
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
