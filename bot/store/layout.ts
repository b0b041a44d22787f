/** In the order in which to copy a running bot's data: whatever a document refers to is in a later folder. */
export const FOLDERS = ["inbox", "people", "invitations", "ledgers", "rooms", "drills", "archive", "uploads"] as const;
export type FolderName = (typeof FOLDERS)[number];

export const SPARE = "spare";
export const DAMAGED = "damaged";
export const STAGED = "restoring";
export const REPLACED = "replaced";
export const MARKER = "semafor.json";
export const LOCK = "semafor.lock";
export const RECEIPTS = "delivered.log";
export const AGENDA = "agenda.json";

export interface StoreLog {
  warn(details: object, message: string): void;
  error(details: object, message: string): void;
}

export interface StoreSettings {
  readonly directory: string;
  readonly log: StoreLog;
  now(): number;
}
