// How a message's parts are told apart on the screen. The words are never changed, and stay plain text.
import type { Reply } from "../../conversation/port.js";
import type { Message } from "../../formats/message.js";
import { splitText } from "../../formats/text.js";

export interface Line {
  readonly text: string;
  /** An outcome or an alert is strong, and the rule cited is faint. */
  readonly emphasis?: "strong" | "faint" | undefined;
  /** It tells what followed from the answer above it. */
  readonly quoted?: boolean;
}

/** A longer line is a paragraph, which is hard to read in bold. */
const LONGEST_HEADING = 240;
/** The most characters that a platform's markup adds to a line. */
const MARKUP = 6;

const ALERTS = ["entry-window", "exit-window", "about-to-be-held", "breach"];
/** Notices that do not tell of the railway's doings. */
const REMARKS = ["move", "debrief", "recovered", "remark"];

/** A citation stands on a line of its own, in brackets. */
const isCitation = (line: string): boolean => /^\(.+\)$/.test(line);

const emphasisOf = (text: string, isHeading: boolean): Line["emphasis"] =>
  isCitation(text) ? "faint" : isHeading && text.length <= LONGEST_HEADING ? "strong" : undefined;

/** Which line of a reply says how the command came out. A list or a question has none, and nor has a lone line. */
function headingIn(lines: readonly string[], reply: Message & Partial<Reply>): number | undefined {
  const { outcome, rules = [], notices, heard } = reply;
  const first = heard === undefined ? 0 : 1;
  if (outcome === "locked" || outcome === "breach") return Math.max(first, lines.findIndex(isCitation) - 1);
  const hasMore = notices.length > 0 || (rules.length > 0 && lines.length > first + 1);
  return outcome === "done" && hasMore ? first : undefined;
}

function linesOf(message: Message): Line[] {
  const own = message.text ? message.text.split("\n") : [];
  const heading = headingIn(own, message);
  const news = message.notices.flatMap(({ kind, text: whole }) =>
    (whole ? whole.split("\n") : []).map((text, index) => ({
      text,
      emphasis: emphasisOf(text, index === 0 && ALERTS.includes(kind)),
      quoted: own.length > 0 && !REMARKS.includes(kind) && text.trim() !== "",
    })),
  );
  return [...own.map((text, index) => ({ text, emphasis: emphasisOf(text, index === heading) })), ...news];
}

/** The message's lines, encoded, on as few pages as hold them. `marksUp` leaves room for markup around a line. */
export function pagesOf(message: Message, limit: number, encode: (text: string) => string, marksUp = false): Line[][] {
  const pages: Line[][] = [];
  let room = 0;
  for (const line of linesOf(message)) {
    const margin = marksUp && (line.emphasis || line.quoted) ? MARKUP : 0;
    const whole = encode(line.text);
    for (const text of whole.length + margin <= limit ? [whole] : splitText(line.text, limit - margin, encode)) {
      if (text.length + margin + 1 <= room) {
        pages.at(-1)?.push({ ...line, text });
        room -= text.length + margin + 1;
      } else if (text.trim()) {
        pages.push([{ ...line, text: text.trimStart() }]);
        room = limit - text.length - margin;
      } else room = 0;
    }
  }
  return pages.map((page) => page.slice(0, page.findLastIndex(({ text }) => text.trim()) + 1));
}
