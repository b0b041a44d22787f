// The worker thread behind `picture`.
import { createRequire } from "node:module";
import { parentPort } from "node:worker_threads";
import { Resvg } from "@resvg/resvg-js";
import type { Painted } from "./picture.js";

const { resolve } = createRequire(import.meta.url);
const fontFiles = ["DejaVuSans", "DejaVuSans-Bold"].map((font) => resolve(`dejavu-fonts-ttf/ttf/${font}.ttf`));

function paint(source: string): Painted {
  try {
    const font = { fontFiles, loadSystemFonts: false, defaultFontFamily: "DejaVu Sans" };
    return { png: new Resvg(source, { font, fitTo: { mode: "zoom", value: 1.5 } }).render().asPng() };
  } catch (error) {
    return { error: String(error) };
  }
}

parentPort?.on("message", (source: string) => parentPort?.postMessage(paint(source)));
