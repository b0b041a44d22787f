import { isNode, isScalar, LineCounter, parseAllDocuments, visit } from "yaml";
import { phrase } from "../../../core/phrase.js";
import { decodeText } from "../../formats/encodings.js";
import { atLine, type Path, type Source, UPLOAD_LIMITS, UploadError } from "./fault.js";

const TIME_FIELDS: readonly unknown[] = ["start", "at"];
const WORDED_ERRORS = ["TAB_AS_INDENT", "DUPLICATE_KEY", "BAD_INDENT", "MISSING_CHAR", "BLOCK_AS_IMPLICIT_KEY"];

/** Reads a YAML file as people save it. Throws an `UploadError`. */
export function readYaml(bytes: Uint8Array): Source {
  if (bytes.length > UPLOAD_LIMITS.kilobytes * 1024) throw new UploadError(phrase("upload-too-big", UPLOAD_LIMITS));
  // Word processors indent and separate with no-break spaces, which YAML takes for letters.
  const text = decodeText(bytes)
    .replace(/\r\n?/g, "\n")
    .replace(/\u00a0/g, " ")
    .normalize("NFC");
  if (text.includes("\0")) throw new UploadError(phrase("upload-not-text"));
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  const documents = [...parseAllDocuments(text, { lineCounter, prettyErrors: false, merge: true })];
  const [document, second] = documents.filter(({ contents }) => !isScalar(contents) || contents.value !== null);
  if (!document) throw new UploadError(phrase("upload-empty"));
  const [error] = document.errors;
  if (error) {
    const key = WORDED_ERRORS.includes(error.code) ? error.code.toLowerCase().replaceAll("_", "-") : "other";
    throw new UploadError(atLine(lineAt(error.pos[0]), phrase(`upload-yaml-${key}`, { detail: error.message })));
  }
  if (second) throw new UploadError(atLine(lineAt(second.range[0]), phrase("upload-yaml-two-documents")));

  // `start: 10.20` is a time, not the number 10.2.
  visit(document, {
    Pair(_, { key, value }) {
      const isTime =
        isScalar(key) && TIME_FIELDS.includes(key.value) && isScalar(value) && /^\d\d?\.\d\d$/.test(value.source ?? "");
      if (isTime) value.value = value.source;
    },
  });
  function lineOf(path: Path): number {
    const node = document?.getIn(path, true);
    return isNode(node) || path.length === 0 ? lineAt(isNode(node) ? node.range?.[0] : 0) : lineOf(path.slice(0, -1));
  }
  try {
    return { content: document.toJS({ maxAliasCount: 50 }), lineOf };
  } catch {
    throw new UploadError(phrase("upload-yaml-aliases"));
  }
}
