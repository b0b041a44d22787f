/** Markup that is already safe. Anything else that goes into `svg` is escaped. */
export class Markup {
  constructor(readonly source: string) {}
}

type Part = string | number | Markup | false | undefined | readonly Part[];

/** Escapes text for XML or HTML, and drops the control characters that XML forbids. */
const escapeMarkup = (text: string): string =>
  text.replace(/[^\P{Cc}\t\n]|[\uFFFE\uFFFF]|\p{Cs}/gu, "").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

function write(part: Part): string {
  if (part === false || part === undefined) return "";
  if (part instanceof Markup) return part.source;
  return typeof part === "object" ? part.map(write).join("") : escapeMarkup(String(part));
}

/** A template tag in which users' text stays text. */
export const svg = (strings: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(strings.map((string, index) => string + write(parts[index])).join(""));

export const COLOURS = {
  paper: "#fdfcf7",
  ink: "#1c1c1c",
  faint: "#c9c6bb",
  red: "#c0271d",
  green: "#14753a",
  blue: "#1d4f9c",
  amber: "#b86e00",
} as const;

/** Pictures are this wide, so that text of size 20 and up is legible on a phone. */
export const PAGE_WIDTH = 720;

export interface TextStyle {
  readonly size?: number;
  readonly anchor?: "start" | "middle" | "end";
  readonly bold?: boolean;
  readonly fill?: string;
}

export function label(x: number, y: number, text: string | number, style: TextStyle = {}): Markup {
  const { size = 22, anchor = "start", bold = false, fill = COLOURS.ink } = style;
  const weight = bold ? "bold" : "normal";
  return svg`<text x="${x}" y="${y}" font-size="${size}" text-anchor="${anchor}" font-weight="${weight}" fill="${fill}">${text}</text>`;
}

export const page = (height: number, body: Part, width = PAGE_WIDTH): Markup =>
  svg`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="DejaVu Sans"><rect width="100%" height="100%" fill="${COLOURS.paper}"/>${body}</svg>`;
