// Writes docs/commands.md from the command table: `npm run docs`.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { table } from "../bot/cli/features.js";
import { type Signature, TOPICS } from "../bot/language/commands/signature.js";
import { commandWord } from "../bot/language/commands/table.js";
import { writeCommand, writeUsage } from "../bot/language/commands/write.js";
import { message } from "../bot/language/messages.js";

const OPENING = `# Commands

This page is generated from the command table by \`npm run docs\`. In a chat, \`/help\` lists the commands that apply and
\`/help train\` explains one in your language.

- Any language's word works anywhere, and the slash is optional where the bot is addressed directly.
- Case, diacritics, older spellings, Roman or Arabic line numbers, number words and fillers (\`linia\`, \`de la\`, \`rong\`) make
  no difference. Arguments may come in any order in which they can be told apart.
- A command without its arguments offers them as buttons. A near miss gets a suggestion and is never carried out.
- Replies come in your language (\`/language ro\`), else the room's (\`/language ro room\`), else that of the command word.
`;

const code = (text: string) => `\`${text.replaceAll("|", "\\|")}\``;

function lineOf(row: Signature): string {
  const names = (["ro", "et"] as const).map((language) => code(`/${commandWord(row.name, language)}`));
  const example = row.example ? code(writeCommand(row, row.example, "en")) : "";
  return `| ${[code(writeUsage(row, "en")), ...names, message("en", `command-${row.name}.about`), example].join(" | ")} |`;
}

const section = (title: string, rows: readonly Signature[]) =>
  rows.length === 0
    ? []
    : [
        `## ${title}\n\n| Command | Română | Eesti | What it does | Example |\n|---|---|---|---|---|\n${rows.map(lineOf).join("\n")}\n`,
      ];

export function reference() {
  const general = TOPICS.flatMap((topic) =>
    section(
      message("en", `help-topic-${topic}`),
      table.rows.filter((row) => !row.working && row.topic === topic),
    ),
  );
  const workings = [...new Set(table.rows.flatMap((row) => row.working ?? []))];
  const special = workings.flatMap((working) =>
    section(
      `In a drill: ${working}`,
      table.rows.filter((row) => row.working === working),
    ),
  );
  return [OPENING, ...general, ...special].join("\n");
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(new URL("../docs/commands.md", import.meta.url), reference());
