import { createHash } from "node:crypto";
import { LRUCache } from "lru-cache";
import type { Drill } from "../../../core/drill/state.js";
import { LANGUAGES, type Language } from "../../formats/languages.js";
import type { Signature } from "../../language/commands/signature.js";
import type { Live } from "../drills.js";

/** Arguments as a button carries them. Null is an optional one that was passed over. */
export type Chosen = Readonly<Record<string, string | number | boolean | null | undefined>>;

/** Who may press a button, and until when. Each part that is left out is no restriction. */
export interface Validity {
  readonly drill?: string;
  readonly owner?: string;
  /** How many commands its owner, or else its room, had given. One more, and the button is stale. */
  readonly turns?: number;
}

/** `whole`: as if typed. `open`: go on to ask for optional arguments too. `more`: its text is not finished. */
const STAGES = ["whole", "open", "more"] as const;
export type Stage = (typeof STAGES)[number];

export interface Press {
  readonly verb: string;
  /** In the order of the row's parameters. */
  readonly values: readonly unknown[];
  readonly stage: Stage;
  readonly language: Language;
  readonly validity: Validity;
}

/** Telegram's limit; Discord's is wider. */
const MAX_BYTES = 64;
const HEAD = /^([0-2])([0-2])([\w-]*)\.([\w-]*)\.(\d*):(.+)$/s;

const digest = (text: string, length: number) => createHash("sha256").update(text).digest("base64url").slice(0, length);

export const drillMark = (live: Live | undefined): string => live?.id.slice(-4) ?? "none";

export const ownerMark = (person: string): string => digest(person, 5);

export function turnsOf(drill: Drill | undefined, counts: (member: { id: string; room: string }) => boolean): number {
  return (drill?.members ?? []).reduce((sum, { member, turns }) => sum + (counts(member) ? turns : 0), 0);
}

/** What a button's data says, apart from who may press it and until when. */
export interface Meaning {
  readonly opening: string;
  readonly body: string;
}

/** A button that has yet to be given its validity, and so may serve many messages. */
export interface Draft {
  readonly label: string;
  readonly command: string;
  readonly meaning: Meaning;
}

export function meaningOf(row: Signature, chosen: Chosen, stage: Stage, language: Language): Meaning {
  // A list stands for an argument that has not been asked for yet.
  const values: unknown[] = Object.keys(row.params).map((id) => (chosen[id] === undefined ? [] : chosen[id]));
  while (Array.isArray(values.at(-1))) values.pop();
  return {
    opening: `${STAGES.indexOf(stage)}${LANGUAGES.indexOf(language)}`,
    body: JSON.stringify([row.name, ...values]).slice(1, -1),
  };
}

/** A button carries its whole command, and so outlives a restart. Only one too long for that is kept in memory. */
export class Buttons {
  readonly #long = new LRUCache<string, string>({ max: 50_000 });

  encode({ opening, body }: Meaning, validity: Validity): string {
    const data = `${opening}${validity.drill ?? ""}.${validity.owner ?? ""}.${validity.turns ?? ""}:${body}`;
    if (Buffer.byteLength(data) <= MAX_BYTES) return data;
    const key = `#${digest(data, 22)}`;
    this.#long.set(key, data);
    return key;
  }

  decode(data: string): Press | undefined {
    const [, stageIndex, languageIndex, drill, owner, turns, body] = HEAD.exec(this.#long.get(data) ?? data) ?? [];
    const [stage, language] = [STAGES[Number(stageIndex)], LANGUAGES[Number(languageIndex)]];
    const [verb, ...values] = parseList(body);
    if (!stage || !language || typeof verb !== "string") return undefined;
    return {
      verb,
      values: values.map((value) => (Array.isArray(value) ? undefined : value)),
      stage,
      language,
      validity: { ...(drill && { drill }), ...(owner && { owner }), ...(turns && { turns: Number(turns) }) },
    };
  }
}

function parseList(body: string | undefined): unknown[] {
  try {
    return JSON.parse(`[${body ?? ""}]`);
  } catch {
    return [];
  }
}
