import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";
import type { ZodType } from "zod";
import type { Proof, Railway } from "../../../core/drill/railway.js";
import { shipped } from "../../paths.js";
import { type Scenario, scenarioSchema } from "./scenario.js";

/** A system of working: how its data files become railways. Each file has `working:` and `id:` at its top. */
export interface Working<Layout = unknown> {
  readonly name: string;
  /** Its folder in `data/`. */
  readonly folder: string;
  /** Bounds every size and checks every cross-reference, since instructors upload such files. */
  readonly schema: ZodType<Layout>;
  open(layout: Layout): Railway;
  verify?(layout: Layout): Proof;
  /** It tests the rules more than the file, and is slow, so an upload does not wait for it. */
  verifyTraffic?(layout: Layout): Proof;
}

/** The railways and drills that ship in `data/`. Each file is read and checked when it is first needed. */
export class Catalogue {
  readonly #railways = new Map<string, Railway>();
  #files: Map<string, Working> | undefined;
  #course: { readonly text: string; scenario?: Scenario }[] | undefined;

  constructor(readonly workings: readonly Working[]) {}

  railwayIds(): string[] {
    return [...this.#railwayFiles().keys()];
  }

  /** The checked contents of a railway's file. */
  layout(id: string): { working: Working; layout: unknown } | undefined {
    const working = this.#railwayFiles().get(id);
    return working && { working, layout: working.schema.parse(parse(readText(working.folder, id))) };
  }

  railway(id: string): Railway | undefined {
    if (!this.#railways.has(id)) {
      const file = this.layout(id);
      if (file) this.#railways.set(id, file.working.open(file.layout));
    }
    return this.#railways.get(id);
  }

  /** The system of working that a railway's file names. */
  workingOf(content: unknown): Working | undefined {
    const named = typeof content === "object" && content !== null && "working" in content ? content.working : undefined;
    return this.workings.find((working) => working.name === named);
  }

  /** Opens the contents of a file that does not ship with the package, and has been checked before. */
  open(content: unknown): Railway | undefined {
    const working = this.workingOf(content);
    return working?.open(working.schema.parse(content));
  }

  /** In the order in which to take them. */
  course(): readonly Scenario[] {
    return [...this.courseFromTheStart()];
  }

  /** Parses a drill only when it is reached: the greeting needs two, and all of them would delay the first prompt. */
  *courseFromTheStart(): Generator<Scenario> {
    const orderIn = (text: string) => Number(/^order: *(\d+)/m.exec(text)?.[1]);
    this.#course ??= namesIn("drills")
      .map((name) => ({ text: readText("drills", name) }))
      .sort((a, b) => orderIn(a.text) - orderIn(b.text));
    for (const file of this.#course) {
      file.scenario ??= scenarioSchema.parse(parse(file.text));
      yield file.scenario;
    }
  }

  /** What to tell a person to type: a course drill's number, since its id is English. Any other name stays. */
  nameToType(name: string): string {
    let number = 0;
    for (const { id } of this.courseFromTheStart()) {
      number++;
      if (id === name) return String(number);
    }
    return name;
  }

  #railwayFiles(): Map<string, Working> {
    this.#files ??= new Map(
      this.workings.flatMap((working) => namesIn(working.folder).map((id) => [id, working] as const)),
    );
    return this.#files;
  }
}

const namesIn = (folder: string): string[] =>
  (existsSync(shipped("data", folder)) ? readdirSync(shipped("data", folder)) : [])
    .filter((file) => file.endsWith(".yaml"))
    .map((file) => file.slice(0, -".yaml".length));

const readText = (folder: string, name: string): string =>
  readFileSync(shipped("data", folder, `${name}.yaml`), "utf8");
