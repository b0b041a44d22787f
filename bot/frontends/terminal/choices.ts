import type { Button } from "../../formats/message.js";

/** The buttons on offer in one room, by the number that picks each. */
export class Choices {
  readonly #buttons = new Map<string, Button>();

  /** Numbers more buttons. One whose label is a number keeps it, so that typing 3 never pulls lever 7. */
  add(buttons: readonly Button[]): string[] {
    const reserved = new Set(buttons.map(({ label }) => label).filter((label) => /^\d+$/.test(label)));
    let next = 1;
    return buttons.map((button) => {
      const known = [...this.#buttons].find(([, other]) => other.data === button.data)?.[0];
      while (reserved.has(String(next)) || this.#buttons.has(String(next))) next++;
      const keepsLabel = reserved.has(button.label) && !this.#buttons.has(button.label);
      const key = known ?? (keepsLabel ? button.label : String(next));
      this.#buttons.set(key, button);
      return key === button.label ? `[${key}]` : `[${key}] ${button.label}`;
    });
  }

  pick(typed: string): Button | undefined {
    return this.#buttons.get(typed);
  }
}

/** Puts items side by side in lines of at most `width`, where they fit. */
export function packed(items: readonly string[], width: number, gap: string): string[] {
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + gap.length + item.length <= width) lines[lines.length - 1] += gap + item;
    else lines.push(item);
  }
  return lines;
}
