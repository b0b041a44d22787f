import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../../store/testing/scratch.js";
import { installed, remove, stateOf } from "./folder.js";
import { install } from "./install.js";

const FILES = {
  tokens: Buffer.from("a b c"),
  weights: Buffer.from(Array.from({ length: 90_000 }, (_, at) => at % 251)),
};

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A host that redirects to its files. Of the weights it sends `most` bytes a request, and `budget` in all. */
async function setUp(manner = {}) {
  const host = { most: Infinity, budget: Infinity, ranges: true, files: FILES, asked: [], ...manner };
  const source = await listening(
    createServer((request, response) => {
      const [, folder, name] = request.url.split("/");
      if (folder === "model") return response.writeHead(302, { location: `/store/${name}` }).end();
      const start = host.ranges ? Number(/\d+/.exec(request.headers.range ?? "0")[0]) : 0;
      host.asked.push(`${name} ${start}`);
      if (host.budget <= 0) return response.writeHead(503).end();
      const rest = host.files[name].subarray(start);
      const sent = name === "weights" ? rest.subarray(0, Math.min(host.most, host.budget)) : rest;
      if (name === "weights") host.budget -= sent.length;
      response.writeHead(start ? 206 : 200, { "content-length": rest.length });
      if (sent.length === rest.length) return response.end(sent);
      // The line drops once those bytes are on the client's disk.
      response.write(sent);
      const partial = join(env.SEMAFOR_MODELS, "toy.partial", name);
      const watch = setInterval(() => {
        if (readFileSync(partial).length < start + sent.length) return;
        clearInterval(watch);
        response.destroy();
      }, 5);
    }),
  );
  const files = Object.entries(FILES).map(([name, data]) => ({
    name,
    bytes: data.length,
    sha256: createHash("sha256").update(data).digest("hex"),
  }));
  const model = { name: "toy", author: "A", licence: { name: "MIT", address: "" }, source: `${source}/model`, files };
  const env = { SEMAFOR_MODELS: join(scratchFolder(), "models") };
  const weights = () => readFileSync(join(installed(model, env), "weights"));
  return { host, model, env, weights };
}

test("a model is installed with progress, once, and removed without a trace", async () => {
  const { host, model, env, weights } = await setUp();
  const progress = [];
  expect(await install(model, env, { onProgress: (bytes) => progress.push(bytes) })).toBe(true);
  expect(weights().equals(FILES.weights)).toBe(true);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(90_005);
  expect(await install(model, env)).toBe(false);
  expect(host.asked).toEqual(["tokens 0", "weights 0"]);
  await remove(model, env);
  expect(readdirSync(env.SEMAFOR_MODELS)).toEqual([]);
});

test("a dropped line is taken up where it broke", async () => {
  const { host, model, env, weights } = await setUp({ most: 40_000 });
  await install(model, env);
  expect(host.asked).toEqual(["tokens 0", "weights 0", "weights 40000", "weights 80000"]);
  expect(weights().equals(FILES.weights)).toBe(true);
});

test.each([
  ["resumes", true, "weights 30000"],
  ["starts again where the server cannot resume", false, "weights 0"],
])("a failed install leaves no model, and the next one %s", async (_, ranges, request) => {
  const { host, model, env, weights } = await setUp({ budget: 30_000 });
  await expect(install(model, env)).rejects.toMatchObject({ kind: "not-fetched", detail: "HTTP 503" });
  expect([installed(model, env), stateOf(model, env)]).toEqual([undefined, "partial"]);
  Object.assign(host, { budget: Infinity, ranges, asked: [] });
  await install(model, env);
  expect(host.asked).toEqual([request]);
  expect(weights().equals(FILES.weights)).toBe(true);
});

test.each([
  ["altered", Buffer.alloc(90_000)],
  ["short", FILES.weights.subarray(1)],
  ["long", Buffer.concat([FILES.weights, FILES.weights])],
])("a file that is %s is refused and not kept", async (_, weights) => {
  const { model, env } = await setUp({ files: { ...FILES, weights } });
  await expect(install(model, env)).rejects.toMatchObject({ kind: "wrong-sum", file: "weights" });
  expect(installed(model, env)).toBeUndefined();
  expect(existsSync(join(env.SEMAFOR_MODELS, "toy.partial", "weights"))).toBe(false);
});

test("only the damaged file of an installed model is fetched again", async () => {
  const { host, model, env } = await setUp();
  await install(model, env);
  writeFileSync(join(installed(model, env), "tokens"), "a b");
  expect(stateOf(model, env)).toBe("damaged");
  host.asked = [];
  await install(model, env);
  expect([host.asked, stateOf(model, env)]).toEqual([["tokens 0"], "installed"]);
});

test("a folder serves in place of the server", async () => {
  const { host, model, env } = await setUp();
  const from = scratchFolder();
  for (const [name, data] of Object.entries(FILES)) writeFileSync(join(from, name), data);
  await install(model, env, { from });
  expect([host.asked, stateOf(model, env)]).toEqual([[], "installed"]);
});
