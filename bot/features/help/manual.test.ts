import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { reference } from "../../../scripts/reference.js";
import { catalogue, table } from "../../cli/features.js";
import { conversation } from "../../cli/testing/conversation.js";
import { wholeText } from "../../formats/message.js";
import { shipped } from "../../paths.js";
import { checkUpload } from "../uploads/check.js";

const pages = [
  "README.md",
  ...readdirSync(shipped("docs")).flatMap((file) => (file.endsWith(".md") ? `docs/${file}` : [])),
];
const read = (page) => readFileSync(shipped(page), "utf8");

const fences = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, "gms"))].map(([, text], index) => ({
    page,
    number: index + 1,
    text,
  }));

// A line that starts with "> " quotes a part of the reply to the line above it.
test.each(pages.flatMap((page) => fences(page, "chat")))(
  "$page: conversation $number runs as shown",
  async ({ text }) => {
    const chat = await conversation();
    let shown = "";
    for (const line of text.split("\n")) {
      if (line.startsWith("> ")) expect(shown).toContain(line.slice(2));
      else shown = (await chat.play(line)).map(wholeText).join("") || shown;
    }
    expect(shown).not.toBe("");
  },
);

test.each(["yaml", "csv"])("the %s example for instructors passes the upload check", async (format) => {
  const [{ text }] = fences("docs/writing-drills.md", format);
  const verdict = await checkUpload(
    { catalogue, table },
    {
      name: `example.${format}`,
      data: Buffer.from(text),
      language: "en",
      railway: "titu",
      own: {},
    },
  );
  expect(verdict.accepted, verdict.lines.join("\n")).toBeDefined();
});

test("the command reference is up to date (npm run docs)", () => {
  // The formatter pads the tables.
  const unpadded = (text) => text.replace(/-{3,}| /g, "");
  expect(unpadded(read("docs/commands.md"))).toBe(unpadded(reference()));
});

test("every link leads to a file, and the README links to every page", () => {
  const links = (page) =>
    [...read(page).matchAll(/(?:\]\(|src=")(?!https?:|#)([^)#"]+)/g)].map(([, path]) => join(dirname(page), path));
  expect(pages.flatMap(links).filter((path) => !existsSync(shipped(path)))).toEqual([]);
  expect(pages.slice(1).filter((page) => !links("README.md").includes(page))).toEqual([]);
});

const tabledExamples = ["docs/calculators.md", "docs/yard.md"].flatMap((page) =>
  [...read(page).matchAll(/^\| `(\/(?:calc|yard) [^`]+)` +\| (.+?) +\|$/gm)].map(([, typed, answer]) => [
    typed,
    answer,
  ]),
);

test.each(tabledExamples)("%s gives the figures that its table shows", async (typed, answer) => {
  const [reply] = await (await conversation()).play(`ana: ${typed}`);
  expect(reply.outcome).toBe("done");
  for (const figure of answer.match(/(?<![§\d])\d+(\.\d+)?/g) ?? []) expect(wholeText(reply)).toContain(figure);
});
