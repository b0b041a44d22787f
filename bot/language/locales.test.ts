import { readdirSync, readFileSync } from "node:fs";
import { parse, Visitor } from "@fluent/syntax";
import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../formats/languages.js";
import { shipped } from "../paths.js";
import { findMessage } from "./messages.js";

const entriesOf = (language) =>
  readdirSync(shipped("locales", language))
    .filter((file) => file.endsWith(".ftl"))
    .flatMap((file) => parse(readFileSync(shipped("locales", language, file), "utf8"), {}).body);

function variablesIn(node) {
  const names = new Set();
  const visitor = new Visitor();
  visitor.visitVariableReference = (reference) => names.add(reference.id.name);
  visitor.visit(node);
  return [...names].sort();
}

// `.also` lists synonyms, of which a language may have none.
const outline = (language) =>
  Object.fromEntries(
    entriesOf(language)
      .filter((entry) => entry.type === "Message")
      .map((entry) => [
        entry.id.name,
        {
          attributes: entry.attributes.map((attribute) => attribute.id.name).filter((name) => name !== "also"),
          variables: variablesIn(entry),
        },
      ]),
  );

describe.each(LANGUAGES)("locales/%s", (language) => {
  test("is valid Fluent", () => {
    expect(entriesOf(language).filter((entry) => entry.type === "Junk")).toEqual([]);
  });

  test("defines each message once", () => {
    const ids = entriesOf(language).flatMap((entry) => (entry.type === "Message" ? [entry.id.name] : []));
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
  });

  test("gives every message, though each is parsed apart", () => {
    const messages = entriesOf(language).filter((entry) => entry.type === "Message");
    const variables = Object.fromEntries(messages.flatMap(variablesIn).map((name) => [name, 1]));
    const keys = messages.flatMap(({ id, value, attributes }) => [
      ...(value ? [id.name] : []),
      ...attributes.map((attribute) => `${id.name}.${attribute.id.name}`),
    ]);
    expect(keys.filter((key) => findMessage(language, key, variables) === undefined)).toEqual([]);
  });

  test("has no cedilla where Romanian has a comma below", () => {
    expect(JSON.stringify(entriesOf(language)).match(/.{20}[şţŞŢ]/g)).toBeNull();
  });
});

test.each(["ro", "et"])("locales/%s has every English message, with the same variables", (language) => {
  expect(outline(language)).toEqual(outline("en"));
});
