import { clearLine, cursorTo, moveCursor } from "node:readline";
import type { Interface } from "node:readline/promises";
import type { Writable } from "node:stream";
import { packed } from "./choices.js";

export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number; hasColors?(): boolean };

const STYLES = { plain: "", faint: "2", notice: "33", refusal: "31", choice: "36" } as const;
export type Style = keyof typeof STYLES;

/** Control characters and direction overrides, with which a text could move the cursor or pose as another. */
const UNSAFE = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

export const neutral = (text: string): string => text.replace(UNSAFE, "\ufffd");

/** Prints above the prompt, and leaves what is being typed as it was. */
export class Screen {
  #prompting = false;
  #closed = false;

  constructor(
    private readonly output: Output,
    private readonly editor: Interface,
  ) {
    editor.on("line", () => {
      this.#prompting = false;
    });
    editor.on("close", () => {
      if (this.#prompting) output.write("\n");
      this.#closed = true;
      this.#prompting = false;
    });
  }

  get width(): number {
    return (this.output.columns || 80) - 1;
  }

  /** Breaks long lines between words. */
  wrap(text: string): string {
    if (!this.output.isTTY) return text;
    return text
      .split("\n")
      .flatMap((line) => packed(line.split(" "), this.width, " "))
      .join("\n");
  }

  print(parts: readonly (readonly [Style, string])[]): void {
    if (this.#prompting && this.output.isTTY) {
      moveCursor(this.output, 0, -this.editor.getCursorPos().rows);
      cursorTo(this.output, 0);
      clearLine(this.output, 0);
    }
    for (const [style, text] of parts) {
      const code = this.output.hasColors?.() && STYLES[style];
      if (text) this.output.write(code ? `\x1b[${code}m${neutral(text)}\x1b[0m\n` : `${neutral(text)}\n`);
    }
    if (!this.#prompting) return;
    // The editor climbs back over the rows that it last drew.
    this.output.write("\n".repeat(this.output.isTTY ? this.editor.getCursorPos().rows : 0));
    this.editor.prompt(true);
  }

  prompt(text: string): void {
    if (this.#closed) return;
    this.output.write("\n");
    this.editor.setPrompt(neutral(text));
    this.editor.prompt(true);
    this.#prompting = true;
  }
}
