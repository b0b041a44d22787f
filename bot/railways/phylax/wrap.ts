/** The mean width of a character of the pictures' font, as a share of its size. */
const CHARACTER_WIDTH = 0.57;

export const textWidth = (text: string, size: number): number => text.length * size * CHARACTER_WIDTH;

/** Breaks a text into lines that fit `width`, between words where it can. */
export function wrap(text: string, size: number, width: number): string[] {
  const length = Math.floor(width / (size * CHARACTER_WIDTH));
  const lines = text.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S{${length}}`, "gu")) ?? [];
  return lines.map((line) => line.trim());
}
