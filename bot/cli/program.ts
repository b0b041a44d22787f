import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { Command, CommanderError, Option } from "commander";
import { phrase } from "../../core/phrase.js";
import { LANGUAGES, type Language, languageOfLocale } from "../formats/languages.js";
import { neutral } from "../frontends/terminal/screen.js";
import { findMessage } from "../language/messages.js";
import { type Speaker, speakerFor } from "../language/speaker.js";
import { shipped } from "../paths.js";
import { useProxy } from "../proxy.js";
import { type Context, dataDirectory, type Env, Refusal } from "./context.js";
import { explain } from "./explain.js";
import { scrubber } from "./log.js";
import { demandToken, demandUsableProxy, hasToken, isUnattended, MISUSE, readSettings } from "./settings.js";

/** Resolves with the exit code. */
export async function runProgram(argv: readonly string[]): Promise<number> {
  const { env, warnings } = await readSettings();
  const speaker = speakerFor(languageIn(argv, env));
  const scrub = scrubber(env);
  const print = (line: string) => void process.stdout.write(`${neutral(scrub(line))}\n`);
  // A reader that has had enough, such as `head`, is no fault.
  process.stdout.on("error", () => {});

  let exitCode = 0;
  const program = describeProgram(speaker, async (subcommand) => {
    await useProxy(env);
    exitCode = await subcommand(context());
  });
  const directory = () => dataDirectory(program.opts().data, env);
  const context = (): Context => ({ env, warnings, speaker, print, directory: directory() });
  try {
    await program.parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISUSE;
    const says = explain(error, directory());
    const text = says ? speaker.say(says) : String(error instanceof Error ? error.stack : error);
    process.stderr.write(`${neutral(scrub(text))}\n`);
    return error instanceof Refusal ? error.exitCode : 1;
  }
}

/** Read ahead of the other options, since the help is in this language too. */
function languageIn(argv: readonly string[], env: Env): Language {
  const options = { language: { type: "string", short: "l" } } as const;
  const { language } = parseArgs({ args: argv.slice(2), options, strict: false }).values;
  return languageOfLocale(String(language ?? env.SEMAFOR_LANGUAGE ?? env.LC_ALL ?? env.LANG)) ?? "en";
}

async function serve(context: Context, onlyCheck = false): Promise<number> {
  demandToken(context);
  demandUsableProxy(context.env);
  return onlyCheck ? 0 : (await import("./serve.js")).serve(context);
}

type Run = (subcommand: (context: Context) => Promise<number>) => Promise<void>;

/** Each subcommand's code is loaded only when it runs. */
function describeProgram(speaker: Speaker, run: Run): Command {
  const about = (name: string) => speaker.text(`cli-about-${name}`);
  const title = (english: string) =>
    findMessage(speaker.language, `cli-title-${english.toLowerCase().replace(/\W/g, "")}`) ?? english;
  const program = new Command("semafor")
    .exitOverride()
    .configureHelp({ showGlobalOptions: true, styleTitle: title })
    .showHelpAfterError(speaker.text("cli-see-help"))
    .description(about("semafor"))
    .option("-d, --data <dir>", about("data"))
    .addOption(new Option("-l, --language <code>", about("language")).choices(LANGUAGES))
    .version(JSON.parse(readFileSync(shipped("package.json"), "utf8")).version, "-V, --version", about("version"))
    .helpOption("-h, --help", about("help"))
    .helpCommand("help [command]", about("help"));
  const add = (usage: string) => program.command(usage).description(about(usage.split(" ")[0] ?? usage));

  add("serve")
    .option("--check", about("check"))
    .action(({ check = false }) => run((context) => serve(context, check)));
  add("chat")
    .option("--json", about("json"))
    .option("--name <name>", about("name"))
    .action((options) => run(async (context) => (await import("./chat.js")).chat(context, options)));
  add("verify [station-or-file]").action((target) =>
    run(async (context) => (await import("./verify.js")).verify(context, target)),
  );
  add("audit <file> [other-file]").action((file, other) =>
    run(async (context) => (await import("./audit.js")).audit(context, other ? [file, other] : [file])),
  );
  add("doctor").action(() => run(async (context) => (await import("./doctor.js")).doctor(context)));
  add("backup [file-or-folder]").action((target) =>
    run(async (context) => (await import("./backup.js")).backup(context, target)),
  );
  add("restore <file>")
    .option("--live", about("live"))
    .action((file, { live = false }) =>
      run(async (context) => (await import("./backup.js")).restore(context, file, live)),
    );

  const models = add("models");
  const addModels = (usage: string, isDefault = false) =>
    models.command(usage, { isDefault }).description(about(`models-${usage.split(" ")[0]}`));
  addModels("list", true).action(() => run(async (context) => (await import("./models.js")).listModels(context)));
  addModels("install [estonian|parakeet]")
    .option("--from <dir>", about("models-from"))
    .action((name, { from }) =>
      run(async (context) => (await import("./models.js")).installModels(context, name, from)),
    );
  addModels("remove <estonian|parakeet>").action((name) =>
    run(async (context) => (await import("./models.js")).removeModel(context, name)),
  );
  addModels("test <folder>")
    .option("--recogniser <name>", about("models-recogniser"))
    .action((folder, { recogniser }) =>
      run(async (context) => (await import("./measure.js")).testModels(context, folder, recogniser)),
    );

  // Set after the subcommands, which would inherit it.
  return program.allowExcessArguments().action(() =>
    run(async (context) => {
      const [word] = program.args;
      const known = program.commands.map((command) => command.name());
      if (word) throw new Refusal(phrase("cli-unknown", { word, known }), MISUSE);
      return hasToken(context.env) || isUnattended() ? serve(context) : (await import("./chat.js")).chat(context);
    }),
  );
}
