export { auditBooks, type Book, type BookAudit } from "./audit.js";
export { CUES, type Cue, type Row as BookRow } from "./entry.js";
export type { Numbering } from "./numbering.js";
export type { Violation, ViolationKind } from "./violation.js";
