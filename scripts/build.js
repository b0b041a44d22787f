// Compiles the sources into dist/, unless dist/ is already newer than all of them.
// It is JavaScript, since plain node runs it on install.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const root = join(dirname(fileURLToPath(import.meta.url)), "..");
const stamp = join(root, "dist", ".built");

/** The libraries that come as many small files. */
const BUNDLED = ["zod", "yaml"];

function isFresh() {
  if (!existsSync(stamp)) return false;
  const built = statSync(stamp).mtimeMs;
  return ["bot", "core"].every((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .filter((file) => file.endsWith(".ts") && !file.endsWith(".test.ts") && !file.includes("testing"))
      .every((file) => statSync(join(root, folder, file)).mtimeMs <= built),
  );
}

/**
 * Loading some 400 modules one by one is a good part of the time to the first prompt. The chunks lie beside the
 * program, since it finds its data from its own place. The core and the workers stay as they are.
 */
function bundleProgram() {
  const outdir = join(root, "dist", "bot");
  const program = join(outdir, "main.js");
  require("esbuild").buildSync({
    entryPoints: [program],
    outdir,
    allowOverwrite: true,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(require("../package.json").dependencies).filter((name) => !BUNDLED.includes(name)),
    // yaml asks for Node's own modules in the CommonJS way.
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  });
  chmodSync(program, 0o755);
  for (const name of BUNDLED) {
    copyFileSync(join(dirname(require.resolve(`${name}/package.json`)), "LICENSE"), join(outdir, `LICENSE.${name}`));
  }
}

export default function build() {
  if (isFresh()) return;
  const typescript = dirname(require.resolve("typescript/package.json"));
  rmSync(join(root, "dist"), { recursive: true, force: true });
  // Standard output belongs to `chat --json`, and `npm run check` does the type checking.
  const args = [join(typescript, "bin", "tsc"), "--project", "tsconfig.build.json", "--noCheck"];
  execFileSync(process.execPath, args, { cwd: root, stdio: ["ignore", 2, 2] });
  bundleProgram();
  writeFileSync(stamp, "");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) build();
