import { Worker } from "node:worker_threads";
import { compiled } from "../../paths.js";
import type { Attachment } from "../message.js";
import type { Markup } from "./svg.js";

export type Painted = { readonly png: Uint8Array } | { readonly error: string };

interface Painter {
  readonly worker: Worker;
  /** The worker answers in the order asked. */
  readonly waiting: ((painted: Painted) => void)[];
}

let painter: Painter | undefined;

function startPainter(): Painter {
  const worker = new Worker(compiled("bot/formats/pictures/painter.js"));
  const waiting: Painter["waiting"] = [];
  worker.on("message", (painted: Painted) => {
    waiting.shift()?.(painted);
    if (waiting.length === 0) worker.unref();
  });
  worker.on("error", (error) => {
    painter = undefined;
    for (const answer of waiting.splice(0)) answer({ error: String(error) });
  });
  return { worker, waiting };
}

/** Turns a page into a PNG, away from the thread that answers commands. */
export async function picture(name: string, page: Markup, description: string): Promise<Attachment> {
  painter ??= startPainter();
  const { worker, waiting } = painter;
  worker.ref();
  worker.postMessage(page.source);
  const painted = await new Promise<Painted>((resolve) => waiting.push(resolve));
  if ("error" in painted) throw new Error(`The picture "${name}" could not be drawn: ${painted.error}`);
  return { name: `${name}.png`, kind: "picture", data: painted.png, description };
}
