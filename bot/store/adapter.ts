import {
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import type { Adapter } from "lowdb";
import { asStoreError, PRIVATE_FILE, PRIVATE_FOLDER, readIfPresent, replaceFile, syncFolder } from "./disk.js";
import { type Envelope, encodeDocument, fileNameOf, parseDocument } from "./format.js";
import { DAMAGED, type FolderName, SPARE, type StoreSettings } from "./layout.js";
import { StoreError } from "./port.js";
import { renamePatientlySync } from "./rename.js";

/** A lowdb adapter that syncs each write, and keeps a spare copy of the same text to mend the file from. */
export class SyncedFile<Data> implements Adapter<Envelope<Data> | null> {
  readonly #path: string;
  readonly #spare: string;

  constructor(
    private readonly settings: StoreSettings,
    private readonly folder: FolderName,
    private readonly name: string,
    private readonly onRecovery?: (id: string) => void,
  ) {
    this.#path = join(settings.directory, folder, name);
    this.#spare = join(settings.directory, SPARE, folder, name);
  }

  async read(): Promise<Envelope<Data> | null> {
    const text = readIfPresent(this.#path);
    const document = this.#parse(text);
    if (document) return document;

    const spareText = readIfPresent(this.#spare);
    if (text === undefined && spareText === undefined) return null;
    const spare = this.#parse(spareText);
    if (!spare) throw new StoreError("damaged", `${this.#path} and its spare copy are damaged. Restore a backup.`);

    const keptAs = this.#moveAside(this.#path, "");
    await replaceFile(this.#path, encodeDocument(spare));
    this.settings.log.warn({ file: this.#path, keptAs }, "A damaged or missing file was recovered from its spare copy");
    this.onRecovery?.(spare.id);
    return spare;
  }

  async write(document: Envelope<Data> | null): Promise<void> {
    if (!document) return this.erase();
    const bytes = encodeDocument(document);
    await replaceFile(this.#path, bytes);
    try {
      // Overwritten in place: emptying it first would make ext4 flush it on closing.
      const spare = openSync(this.#spare, constants.O_WRONLY | constants.O_CREAT, PRIVATE_FILE);
      try {
        writeFileSync(spare, bytes);
        ftruncateSync(spare, bytes.length);
      } finally {
        closeSync(spare);
      }
    } catch (error) {
      this.settings.log.warn({ file: this.#spare, err: error }, "The file is saved, but its spare copy is not");
    }
  }

  /** Frees the id of a document that cannot be mended. */
  setAside(): void {
    const keptAs = [this.#moveAside(this.#spare, ".spare"), this.#moveAside(this.#path, "")];
    this.settings.log.error({ file: this.#path, keptAs }, "A damaged file has no good copy and was set aside");
  }

  async erase(): Promise<void> {
    const damaged = join(this.settings.directory, DAMAGED);
    try {
      const kept = existsSync(damaged) ? readdirSync(damaged).filter((file) => file.startsWith(this.#label)) : [];
      // The spare goes first, or a crash in between would bring the document back.
      for (const path of [this.#spare, ...kept.map((file) => join(damaged, file)), `${this.#path}.tmp`, this.#path]) {
        if (!existsSync(path)) continue;
        rmSync(path);
        await syncFolder(dirname(path));
      }
    } catch (error) {
      throw asStoreError(error, this.#path);
    }
  }

  get #label(): string {
    return `${this.folder}.${this.name}`;
  }

  #parse(text: string | undefined): Envelope<Data> | undefined {
    const document = text === undefined ? undefined : parseDocument<Data>(text, this.#path);
    return document && fileNameOf(document.id) === this.name ? document : undefined;
  }

  #moveAside(path: string, suffix: string): string | undefined {
    if (!existsSync(path)) return undefined;
    const target = join(this.settings.directory, DAMAGED, `${this.#label}.${this.settings.now()}${suffix}`);
    try {
      mkdirSync(dirname(target), { recursive: true, mode: PRIVATE_FOLDER });
      renamePatientlySync(path, target);
    } catch (error) {
      throw asStoreError(error, path);
    }
    return target;
  }
}
