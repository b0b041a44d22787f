// `semafor models`, as its own process. The real models are too big to test with, so none is ever installed here.
import { once } from "node:events";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../store/testing/scratch.js";
import { recorded, speechTest } from "../voice/testing/speech.js";
import { installTinyParakeet } from "../voice/testing/tiny-parakeet.js";
import { runToEnd } from "./testing/program.js";
import { loopbackProxy } from "./testing/proxy.js";

function setUp() {
  const folder = scratchFolder();
  const models = join(folder, "models");
  const run = (args, env = {}, input = "") =>
    runToEnd(join(folder, "data"), args.split(" "), input, { SEMAFOR_MODELS: models, ...env });
  return { folder, models, run };
}

test("list and doctor say what to install, and remove deletes a model", async () => {
  const { models, run } = setUp();
  expect((await run("models")).out).toMatch(/estonian \(3 MB\): not installed.*BSD-3.*parakeet \(670 MB\).*CC BY 4/s);
  expect((await run("doctor")).out).toMatch(/– .*models install estonian.*\n.*– .*models install parakeet/);
  installTinyParakeet(models, "seis");
  expect((await run("models list -l et")).out).toContain("parakeet: failid ei ole need");
  expect(await run("models remove parakeet")).toMatchObject({ code: 0, out: "parakeet is removed.\n" });
  expect(readdirSync(models)).toEqual([]);
  expect(await run("models remove ..")).toMatchObject({ code: 2, err: expect.stringContaining("estonian, parakeet") });
});

test("install shows the licence, goes through the proxy, and refuses files with the wrong sums", async () => {
  const { folder, models, run } = setUp();
  const server = createServer((_request, response) => response.end("not the model")).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const [host, proxy] = [`127.0.0.1:${server.address().port}`, await loopbackProxy()];
  const { code, out, err } = await run(`models install estonian --from http://${host}/et`, { HTTP_PROXY: proxy.host });
  expect([code, out, err]).toEqual([1, expect.stringContaining("BSD-3-Clause"), expect.stringContaining("checksum")]);
  expect(proxy.tunnels).toMatchObject([{ to: host, opening: expect.stringContaining("GET /et/feat.params") }]);
  expect(readdirSync(models)).not.toContain("estonian");
  expect((await run(`models install estonian --from ${folder}`)).err).toContain("It lacks: feat.params, mdef");
});

speechTest("test measures each recogniser on labelled clips, and names a faulty row", async () => {
  const { folder, models, run } = setUp();
  installTinyParakeet(models, "Așteaptă cinci minute.");
  mkdirSync(join(folder, "clips"));
  const write = (name, content) => writeFileSync(join(folder, "clips", name), content);
  write("five.ogg", await recorded("așteaptă cinci minute", "ro"));
  write("nine.ogg", await recorded("așteaptă nouă minute", "ro"));
  write("manifest.tsv", "file\tlanguage\texpect\nfive.ogg\tro\t/asteapta 5\nnine.ogg\tro\t/wait 9\n");
  const { code, out } = await run("models test clips");
  const [, parakeet, builtIn, together] = out.split(/^.*\(recordings: 2\)$/m);
  expect(code).toBe(0);
  expect(parakeet).toMatch(
    /nine.ogg: read back \/wait 5; expected \/wait 9\nro: commands right 1\/2 \(read back first: 1/,
  );
  expect(builtIn).toContain("commands right 2/2");
  expect(together).toMatch(/right 1\/2 \(read back first: 0.*carried out 0/);

  write("manifest.tsv", "file\texpect\nfive.ogg\t/wait 5\nten.ogg\t/wait 10\n");
  expect(await run("models test clips")).toMatchObject({ code: 2, err: expect.stringMatching(/row 3: “ten.ogg”/) });
});

speechTest("a Parakeet that crashes leaves the grammar to hear, and the program ends cleanly", async () => {
  const { folder, models, run } = setUp();
  writeFileSync(join(installTinyParakeet(models, "ajutor"), "joiner.int8.onnx"), "junk");
  writeFileSync(join(folder, "status.ogg"), await recorded("stare", "ro"));
  const { code, out, err } = await run("chat --json", {}, "ana: /exercitiu titu manual\nana: @status.ogg\n");
  expect([code, JSON.parse(out.split("\n")[1]).heard]).toEqual([0, "/status"]);
  expect(err).toContain("Parakeet ended");
});
